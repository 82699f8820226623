package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.picture.Pictures;
import dev.domotion.internal.draw.scene.Backdrop;
import dev.domotion.internal.draw.scene.BoxPaint;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ContentPaint;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Part;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextPaint;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Paints a scene: it draws the structure itself and hands each leaf to the painter of its kind. */
public final class Painter {
  private final TextPainter text;

  private Painter(TextPainter text) {
    this.text = text;
  }

  /** Paints the part of a scene that lies in a frame at the origin, for a device of some scale. */
  public static Drawing paint(
      Node scene,
      Rect frame,
      double scale,
      Function<ShapingRun, ShapedRun> shapes,
      Function<ShapingRun, @Nullable Nudge> nudges,
      Pictures pictures) {
    Defs defs = new Defs();
    ImagePainter images = new ImagePainter(pictures, defs);
    Painter painter = new Painter(new TextPainter(shapes, nudges));
    Element root = Element.root(frame.width(), frame.height());
    new Canvas(
            new Canvas.Sheet(defs, images, painter::paint),
            root,
            Matrix.scaling(scale, scale),
            frame)
        .draw(scene);
    images.finish();
    root.children().add(0, defs.toElement());
    return new Drawing(root, painter.text.areas(), painter.text.runs(), painter.text.fonts());
  }

  private void paint(Node node, Canvas canvas) {
    if (node instanceof Group group) {
      group.children().forEach(canvas::draw);
    } else if (node instanceof TextPaint paint) {
      text.paint(paint, canvas);
    } else if (node instanceof BoxPaint paint) {
      BoxPainter.paint(paint, canvas);
    } else if (node instanceof ContentPaint paint) {
      ContentPainter.paint(paint, canvas);
    } else if (node instanceof ClipGroup clip) {
      paintClip(clip, canvas);
    } else if (node instanceof Transform transform && transform.matrix().isInvertible()) {
      canvas
          .transformed(transform.matrix())
          .group(Element.of("g").transform(transform.matrix()), transform.content());
    } else if (node instanceof Shape shape) {
      Element path = Element.path(shape.outline());
      canvas.add(
          shape.strokeWidth() > 0
              ? path.set("fill", "none").stroke(shape.color(), shape.strokeWidth())
              : path.fill(shape.color()));
    } else if (node instanceof Part part) {
      paintPart(part, canvas);
    } else if (node instanceof Backdrop backdrop) {
      canvas.add(Element.rect(backdrop.bounds()).fill(backdrop.color()).set("data-canvas", ""));
    }
  }

  private static void paintClip(ClipGroup clip, Canvas canvas) {
    Element group = Element.of("g");
    canvas
        .showing(canvas.visible().intersect(clip.shape().rect()))
        .inside(group)
        .draw(clip.content());
    if (!group.children().isEmpty()) {
      canvas.add(group.set("clip-path", ClipPaths.inside(canvas, clip.shape())));
    }
  }

  private static void paintPart(Part part, Canvas canvas) {
    Rect box = part.box();
    Element group =
        Element.of("g")
            .set("data-part", part.id())
            .set("data-box", Numbers.list(box.x(), box.y(), box.width(), box.height()))
            .set("data-pivot", Numbers.list(part.pivot().x(), part.pivot().y()));
    canvas.showing(Rect.EVERYTHING).group(group, part.content());
  }
}
