package dev.domotion.internal.draw.verify;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.draw.paint.Drawing;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.ImageKind;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Holds a drawing against the screenshot, so that an SVG is never silently wrong. */
public final class Verifier {
  private static final String MARK = "data-raster";

  private final Capture capture;
  private final Image screenshot;
  private final Image drawn;
  private final Drawing drawing;
  private final BitSet wrong;

  /** Compares the screenshot with a drawing, of which {@code drawn} is the picture. */
  public Verifier(Capture capture, Image screenshot, Drawing drawing, Image drawn, Host host) {
    this.capture = capture;
    this.screenshot = screenshot;
    this.drawing = drawing;
    this.drawn = withOverhang(drawn, screenshot, capture);
    this.wrong =
        Mismatch.find(screenshot, this.drawn, drawing.textAreas(), () -> Hinting.isOn(host));
  }

  /** At a fractional scale the last row and column reach past the SVG, which cannot fill them. */
  private static Image withOverhang(Image drawn, Image screenshot, Capture capture) {
    int width = screenshot.width();
    int columns = (int) Math.min(width, capture.region().width() * capture.scale() + 0.001);
    int rows =
        (int) Math.min(screenshot.height(), capture.region().height() * capture.scale() + 0.001);
    if (columns == width && rows == screenshot.height()) {
      return drawn;
    }
    int[] pixels = screenshot.pixels().clone();
    for (int y = 0; y < rows; y++) {
      System.arraycopy(drawn.pixels(), y * width, pixels, y * width, columns);
    }
    return Image.wrap(width, screenshot.height(), pixels);
  }

  /** The moves that would put wrong runs of text right. */
  public IdentityHashMap<ShapingRun, Nudge> nudges() {
    return TextFit.of(drawing.runs(), wrong, screenshot, drawn, capture.scale());
  }

  /** The regions where the drawing disagrees with the screenshot. */
  public List<Patch> patches() {
    List<List<Box>> clusters = WrongRegions.of(wrong, screenshot.width(), screenshot.height());
    if (clusters.isEmpty()) {
      return List.of();
    }
    PatchCause blame = new PatchCause(capture.content().root());
    List<Patch> patches = new ArrayList<>();
    for (List<Box> cluster : clusters) {
      Rect hull = inCssPixels(cluster.stream().reduce(Box::union).orElseThrow(), capture);
      PatchCause.Culprit culprit =
          blame.at(hull.translate(capture.region().x(), capture.region().y()));
      cluster.forEach(box -> patches.add(new Patch(box, culprit.reason(), culprit.element())));
    }
    return patches;
  }

  /** The piece of the screenshot that goes on top of the drawing for a patch. */
  public static Element cut(Patch patch, Capture capture, Image screenshot) {
    byte[] png = screenshot.crop(patch.box()).encode(ImageFormat.PNG);
    return Element.of("image")
        .set(MARK, patch.element() + ": " + patch.reason())
        .at(inCssPixels(patch.box(), capture))
        .set("preserveAspectRatio", "none")
        .set("href", ImageKind.PNG.dataUrl(png));
  }

  /** Takes the patches that {@link #cut} made off a drawing. */
  public static List<Patch> takePatches(Element drawing, Capture capture) {
    List<Patch> patches = new ArrayList<>();
    for (Element image : drawing.children()) {
      String cause = image.get(MARK);
      if (cause != null) {
        ToIntFunction<String> pixels =
            name ->
                (int)
                    Math.round(
                        Double.parseDouble(image.attributes().getOrDefault(name, "0"))
                            * capture.scale());
        Box box =
            new Box(
                pixels.applyAsInt("x"),
                pixels.applyAsInt("y"),
                pixels.applyAsInt("width"),
                pixels.applyAsInt("height"));
        String[] parts = cause.split(": ", 2);
        patches.add(new Patch(box, parts[parts.length - 1], parts[0]));
      }
    }
    drawing.children().removeIf(child -> child.get(MARK) != null);
    return patches;
  }

  /** One warning for each element and reason. */
  public static List<String> warnings(List<Patch> patches, Capture capture) {
    Map<String, Box> hulls = new LinkedHashMap<>();
    patches.forEach(
        patch -> hulls.merge(patch.element() + ": " + patch.reason(), patch.box(), Box::union));
    List<String> warnings = new ArrayList<>();
    hulls.forEach(
        (cause, hull) -> {
          Rect at = inCssPixels(hull, capture);
          warnings.add(
              String.format(
                  Locale.ROOT,
                  "%s; patched from the screenshot (%.0f×%.0f at %.0f,%.0f)",
                  cause,
                  at.width(),
                  at.height(),
                  at.x(),
                  at.y()));
        });
    return warnings;
  }

  /** Some pixels of a screenshot, in CSS pixels from its corner. */
  public static Rect inCssPixels(Box box, Capture capture) {
    double unit = 1 / capture.scale();
    return new Rect(box.x() * unit, box.y() * unit, box.width() * unit, box.height() * unit);
  }
}
