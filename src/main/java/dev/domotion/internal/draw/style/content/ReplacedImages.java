package dev.domotion.internal.draw.style.content;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ImageSources;
import dev.domotion.internal.capture.dom.Media;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Picture;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.ViewBox;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.control.ShapeList;
import dev.domotion.internal.draw.style.effect.ClipShapes;
import dev.domotion.internal.draw.style.image.ObjectFit;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** The picture in an image, a canvas, a video or an embedded object. */
final class ReplacedImages {
  private ReplacedImages() {}

  static List<Node> of(DomNode node, BoxModel box, Surroundings around) {
    Media media = node.detail(Media.class);
    String address = ImageSources.of(node);
    ImageRef image = address == null ? null : around.image(address);
    if (node.is("img") && (address == null || address.isEmpty())) {
      return placeholder(box.content().snap());
    }
    if (image == null || box.content().isEmpty()) {
      return List.of();
    }
    Style style = node.style();
    Rect whole =
        media == null
            ? new Rect(0, 0, image.width(), image.height())
            : new Rect(0, 0, media.width(), media.height());
    Rect view = media == null ? whole : viewBox(media.viewBox(), whole);
    double zoom = Ancestry.zoom(node);
    Point natural = new Point(zoom * view.width(), zoom * view.height());
    double ratio = view.equals(whole) ? image.ratio() : view.width() / view.height();
    Rect fitted = ObjectFit.place(style, box.content(), natural, ratio);
    Rect place = view.equals(whole) ? fitted : ViewBox.fit(view, fitted, "none").apply(whole);
    boolean pixelated = Replaced.isPixelated(style.get("image-rendering"));
    return box.clipContent(new Picture(image, place.snap(), pixelated), style);
  }

  /** The frame that marks an image with no source, or with one that is still to be loaded. */
  private static List<Node> placeholder(Rect box) {
    boolean shown = box.width() > 2 && box.height() > 2;
    return shown
        ? List.of(new ShapeList().frame(box, 0, Color.rgb(0xc0c0c0), 1).group())
        : List.of();
  }

  /** The part of the content that {@code object-view-box} keeps. It computes to an inset(). */
  private static Rect viewBox(String computed, Rect whole) {
    List<Value> components = Values.components(computed);
    if (components.isEmpty() || !(components.get(0) instanceof Value.Call inset)) {
      return whole;
    }
    Rect view = ClipShapes.inset(inset.arguments().get(0), whole).rect();
    return view.isEmpty() ? whole : view;
  }
}
