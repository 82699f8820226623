package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.draw.scene.Backdrop;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.effect.BackdropFilters;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the scene of a document: its canvas, its root element and its top layer. */
public final class SceneBuilder {
  private static final Color DARK_CANVAS = Color.rgb(0x121212);

  private SceneBuilder() {}

  /**
   * The scene of a capture, with the top left of its region at the origin.
   *
   * @param opaque whether the browser painted its own colour behind the page
   * @param isolate the elements to keep whole, as {@link Part}s
   * @param movedLayers the {@link OwnLayers} that were moved after they were painted
   */
  public static Group build(
      Capture capture,
      boolean opaque,
      Function<String, @Nullable ImageRef> images,
      Predicate<DomNode> isolate,
      Set<DomNode> movedLayers) {
    DomNode document = capture.content().root();
    Rect area = new Rect(0, 0, capture.region().width(), capture.region().height());
    Group page =
        document(
            new DocumentView(
                document, capture.region(), Point.ZERO, capture.scale(), images, movedLayers),
            area,
            isolate);
    return BackdropFilters.resolve(
        opaque ? Group.of(List.of(new Backdrop(area, canvasColor(document)), page)) : page,
        area,
        capture.scale());
  }

  /** The paint of the document inside a frame element. */
  static List<Node> frame(
      DomNode owner, BoxModel box, DocumentView outer, Predicate<DomNode> isolate) {
    List<Node> nodes = new ArrayList<>();
    RoundRect window = box.contentShape();
    for (DomNode document : owner.children()) {
      if (document.is(DomNode.DOCUMENT)) {
        // A frame is see-through unless its colour scheme differs from that of its element.
        if (isDark(document)
            != (isDark(outer.document()) && !owner.style().is("color-scheme", "light"))) {
          nodes.add(Shape.filled(window.outline(), canvasColor(document)));
        }
        nodes.add(
            new ClipGroup(
                window,
                document(outer.frame(document, window.rect().origin()), window.rect(), isolate)));
      }
    }
    return nodes;
  }

  private static Group document(DocumentView view, Rect area, Predicate<DomNode> isolate) {
    DomNode root =
        view.document().children().stream()
            .filter(node -> node.bounds() != null)
            .findFirst()
            .orElse(null);
    return root == null
        ? Group.EMPTY
        : new PaintOrder(view, new RootElement(root, area), isolate).paintRoot();
  }

  private static Color canvasColor(DomNode document) {
    ForcedColors forced = ForcedColors.of(document);
    if (forced != null) {
      return forced.canvas();
    }
    return isDark(document) ? DARK_CANVAS : Color.WHITE;
  }

  private static boolean isDark(DomNode document) {
    DocumentFacts facts = document.detail(DocumentFacts.class);
    return facts != null && facts.dark();
  }
}
