package dev.domotion.internal.draw;

import dev.domotion.image.Image;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.draw.verify.Patch;
import dev.domotion.internal.draw.verify.Verifier;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The verified SVG of a capture.
 *
 * @param tree the SVG; copy it before a change
 * @param markup the SVG as text
 * @param vectorMarkup the drawing without its patches
 * @param patches where the drawing disagrees with the screenshot
 * @param warnings all that went wrong, from settling to patching
 * @param fonts the fonts that drew text, by the {@code font-family} that asked for them
 */
public record Rendering(
    Element tree,
    String markup,
    String vectorMarkup,
    List<Patch> patches,
    List<String> warnings,
    Map<String, DrawnFonts> fonts) {

  static Rendering of(StandIn standIn, Capture capture) {
    Element tree = standIn.drawing();
    Element vectors = tree.copy();
    List<Patch> patches = Verifier.takePatches(vectors, capture);
    String markup = SvgWriter.write(tree);
    List<String> warnings =
        Stream.concat(capture.warnings().stream(), Verifier.warnings(patches, capture).stream())
            .toList();
    return new Rendering(
        tree,
        markup,
        patches.isEmpty() ? markup : SvgWriter.write(vectors),
        patches,
        warnings,
        standIn.fonts());
  }

  /** The whole screenshot as one patch. */
  static Rendering ofPatch(Capture capture, Image screenshot, String reason) {
    Element tree = Element.root(capture.region().width(), capture.region().height());
    String vectors = SvgWriter.write(tree);
    Patch patch = new Patch(screenshot.bounds(), reason, "html");
    tree.add(Verifier.cut(patch, capture, screenshot));
    return new Rendering(
        tree, SvgWriter.write(tree), vectors, List.of(patch), capture.warnings(), Map.of());
  }
}
