package dev.domotion.internal.draw;

import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.layout.OwnLayers;
import dev.domotion.internal.draw.layout.SceneBuilder;
import dev.domotion.internal.draw.paint.Drawing;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.draw.paint.Painter;
import dev.domotion.internal.draw.picture.Pictures;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.draw.text.Shaper;
import dev.domotion.internal.draw.verify.Patch;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.draw.verify.Verifier;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stages from a capture to its SVG: scene, text, paint, verify. {@link Sketch} runs them. */
final class Renderer {
  private final Capture capture;
  private final Image screenshot;
  private final Host host;
  private final Pictures pictures;
  private final DeepStack stack;
  private final List<String> warnings = new ArrayList<>();

  Renderer(Capture capture, Image screenshot, Host host) {
    this.capture = capture;
    this.screenshot = screenshot;
    this.host = host;
    this.pictures = new Pictures(capture.content().resources(), host);
    this.stack = new DeepStack(capture.content().root());
    warnings.addAll(capture.warnings());
    warnings.addAll(capture.content().warnings());
  }

  /** A drawing, its markup, and how that compares with the screenshot. */
  record Draft(Drawing drawing, String markup, List<Patch> patches, Verifier verifier) {
    long patchedArea() {
      return patches.stream().mapToLong(patch -> patch.box().area()).sum();
    }
  }

  Node scene(Predicate<DomNode> isolate, Set<DomNode> movedLayers) {
    boolean opaque = Arrays.stream(screenshot.pixels()).allMatch(pixel -> pixel >>> 24 == 255);
    return stack.run(
        () -> SceneBuilder.build(capture, opaque, pictures::find, isolate, movedLayers));
  }

  Drawing paint(Node scene, Function<ShapingRun, @Nullable Nudge> nudges) {
    Function<ShapingRun, ShapedRun> shapes = Shaper.shape(scene, host, capture.scale());
    Rect frame = new Rect(0, 0, capture.region().width(), capture.region().height());
    return stack.run(() -> Painter.paint(scene, frame, capture.scale(), shapes, nudges, pictures));
  }

  /** Begins to verify a drawing. The browser goes on with that until the supplier is asked. */
  Supplier<Draft> verify(Drawing drawing) {
    String markup = SvgWriter.write(drawing.root());
    Supplier<Image> picture =
        Rasterizer.begin(host, markup, screenshot.width(), screenshot.height(), capture.scale());
    return () -> {
      Verifier verifier = new Verifier(capture, screenshot, drawing, picture.get(), host);
      return new Draft(drawing, markup, verifier.patches(), verifier);
    };
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Patches a drawing, and lets {@code afterPaint} change the result. */
  Rendering finish(Draft draft, List<Consumer<Element>> afterPaint) {
    Element root = draft.drawing().root();
    String vector = draft.markup();
    List<Patch> patches = draft.patches();
    patches.forEach(patch -> root.add(Verifier.cut(patch, capture, screenshot)));
    afterPaint.forEach(edit -> edit.accept(root));

    warnings.addAll(Verifier.warnings(patches, capture));
    String markup = patches.isEmpty() && afterPaint.isEmpty() ? vector : SvgWriter.write(root);
    return new Rendering(
        root,
        markup,
        markup.equals(vector) ? markup : vector,
        patches,
        warnings.stream().distinct().toList(),
        draft.drawing().fonts());
  }

  Set<DomNode> layersUnder(List<Patch> patches) {
    List<Rect> areas =
        patches.stream()
            .map(
                patch ->
                    Verifier.inCssPixels(patch.box(), capture)
                        .translate(capture.region().x(), capture.region().y()))
            .toList();
    return areas.isEmpty()
        ? Set.of()
        : capture.content().root().subtree().stream()
            .filter(node -> node.isElement() && OwnLayers.isOne(node))
            .filter(
                node ->
                    areas.stream()
                        .anyMatch(
                            Objects.requireNonNullElse(node.bounds(), Rect.EMPTY)::intersects))
            .collect(Collectors.toSet());
  }
}
