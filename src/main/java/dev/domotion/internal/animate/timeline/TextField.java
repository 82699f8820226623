package dev.domotion.internal.animate.timeline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InnerTree;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.style.text.Fonts;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An element of a capture that text is typed into.
 *
 * @param editor the box in it whose font the text gets
 * @param room where its lines go, in the coordinates of the capture
 */
public record TextField(DomNode element, DomNode editor, Rect room) {
  private static final String EDITABLE =
      "textarea, [contenteditable]:not([contenteditable=false i]),"
          + " input:not([type=checkbox i], [type=radio i], [type=range i], [type=color i], [type=file i],"
          + " [type=button i], [type=submit i], [type=reset i], [type=image i])";
  private static final List<String> INHERITED =
      List.of(
          "text-align", "text-indent", "text-transform", "line-height", "direction", "text-shadow");

  /** The first element that a selector matches. */
  public static TextField matching(Shot shot, String selector) {
    return Selectors.match(shot, selector).stream()
        .findFirst()
        .map(node -> of(node, shot))
        .orElseThrow(
            () ->
                new DomotionException(
                    "The typing overlay's \""
                        + selector
                        + "\" matches no element that is displayed. Check the selector."));
  }

  /** The editable element that shows at a point of a capture. */
  public static Optional<TextField> at(Shot shot, Point point) {
    Point inPage = point.plus(shot.capture().region().origin());
    return Selectors.match(shot, EDITABLE).stream()
        .filter(TextField::isSeen)
        .filter(
            node ->
                Objects.requireNonNull(node.bounds())
                    .contains(new Rect(inPage.x(), inPage.y(), 0, 0)))
        .reduce((earlier, later) -> later)
        .map(node -> of(node, shot));
  }

  private static boolean isSeen(DomNode node) {
    return node.style().is("visibility", "visible")
        && Stream.iterate(node, Objects::nonNull, DomNode::parent)
            .noneMatch(each -> each.style().is("opacity", "0"));
  }

  private static TextField of(DomNode element, Shot shot) {
    DomNode editor = editorOf(element);
    // The editor of a textarea moves as it scrolls.
    DomNode frame = element.is("textarea") ? element : editor;
    Point origin = shot.capture().region().origin();
    Rect room =
        Objects.requireNonNull(frame.bounds())
            .inset(frame.style().sides("border-", "-width"))
            .inset(frame.style().sides("padding-", ""));
    return new TextField(element, editor, room.translate(-origin.x(), -origin.y()));
  }

  /** A control's own box for its value, which has no id, or the first paragraph of an editor. */
  private static DomNode editorOf(DomNode element) {
    Predicate<DomNode> isEditor =
        element.detail(InnerTree.class) != null
            ? node -> node.is("div") && node.attribute("id") == null
            : node -> element.attribute("contenteditable") != null && node.name().matches("p|div");
    return element.subtree().stream()
        .skip(1)
        .filter(node -> node.bounds() != null)
        .filter(isEditor)
        .findFirst()
        .orElse(element);
  }

  /** Whether it shows no text but a placeholder. */
  public boolean isEmpty() {
    return textHolders().stream()
        .allMatch(
            node -> node.name().startsWith("::") || "placeholder".equals(node.attribute("id")));
  }

  /** Whether a point on a baseline is about where the first character goes. */
  public boolean startsNear(Point point) {
    double size = editor.style().number("font-size");
    boolean fromLeft =
        editor.style().is("direction", "ltr")
            && editor.style().get("text-align").matches("start|left");
    double firstLine = Math.max(1.5 * size, editor.style().number("line-height"));
    return (element.is("input") || point.y() < room.y() + firstLine)
        && (!fromLeft || point.x() < room.x() + 2 * size);
  }

  /** The elements in it that show text. */
  public List<DomNode> textHolders() {
    return element.subtree().stream()
        .filter(node -> node.bounds() != null)
        .filter(node -> node.children().stream().anyMatch(child -> !child.text().isBlank()))
        .toList();
  }

  /** Whether it scrolls to keep its caret in sight, and cuts off the rest. */
  public boolean scrolls() {
    return element.is("input") || element.is("textarea");
  }

  public boolean isPassword() {
    return element.is("input") && "password".equalsIgnoreCase(element.attribute("type"));
  }

  public Font font() {
    return Fonts.of(editor.style(), editor);
  }

  /** The declarations that lay text out as in its {@link #room}, apart from the font. */
  public Map<String, String> layout() {
    Map<String, String> css = new HashMap<>();
    INHERITED.forEach(name -> css.put(name, editor.style().get(name)));
    boolean inline = editor.style().is("display", "inline");
    boolean arranged = editor.style().get("display").matches(".*(flex|grid)");
    if (arranged && editor.style().is("justify-content", "center")) {
      css.put("text-align", "center");
    }
    if (arranged && editor.style().is("align-items", "center")) {
      css.put("margin-top", "calc((" + room.height() + "px - 1lh) / 2)");
    }
    if (element.is("input") || inline) {
      css.put("white-space", "pre");
      css.put("line-height", room.height() > 0 ? room.height() + "px" : "normal");
    }
    if (!inline && room.width() > 0) {
      css.put("width", room.width() + "px");
    }
    return css;
  }
}
