package dev.domotion.internal.capture.read;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Highlights;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads where a document's selection and custom highlights lie, and how they look. */
final class HighlightReader {
  private static final String SCRIPT =
      "(...rest) => %s(%s(), ...rest)"
          .formatted(
              Texts.script(HighlightReader.class, "highlights.js"),
              Texts.script(HighlightReader.class, "highlight-styles.js"));

  private HighlightReader() {}

  /**
   * One highlight on one node, as a script reports it.
   *
   * @param boxes x, y, width and height of each part
   * @param goesOn whether it reaches past the node
   */
  record Mark(
      boolean selection, Map<String, String> values, List<List<Double>> boxes, boolean goesOn) {}

  static void read(Set<DomNode> inSight, Rect viewport, Inspector inspector) {
    Rect area =
        inSight.stream()
            .filter(node -> node.children().isEmpty())
            .map(DomNode::bounds)
            .filter(Objects::nonNull)
            .reduce(viewport, Rect::union)
            .translate(-viewport.x(), -viewport.y());
    Map<Integer, String> marks = inspector.callForNodes(SCRIPT, area.y(), area.bottom());
    for (DomNode node : inSight) {
      String json = marks.get(node.backendId());
      if (json != null) {
        List<Mark> own = List.of(GSON.fromJson(json, Mark[].class));
        withFirstLetter(node).forEach(part -> attach(part, own, viewport.origin()));
      }
    }
  }

  /** A node, and the letter that a pseudo-element may have taken from it. */
  private static Stream<DomNode> withFirstLetter(DomNode node) {
    List<DomNode> siblings = Objects.requireNonNull(node.parent()).children();
    boolean first =
        siblings.stream()
            .filter(sibling -> !sibling.name().startsWith("::"))
            .findFirst()
            .filter(node::equals)
            .isPresent();
    return Stream.concat(
        Stream.of(node),
        siblings.stream()
            .takeWhile(sibling -> first && !sibling.equals(node))
            .filter(sibling -> sibling.is("::first-letter"))
            .flatMap(letter -> letter.children().stream()));
  }

  /** Attaches marks whose boxes are measured from a point of the document. */
  static void attach(DomNode node, List<Mark> marks, Point origin) {
    Rect bounds = node.bounds();
    if (bounds == null || marks.isEmpty()) {
      return;
    }
    List<TextBox> boxes = node.isElement() ? List.of(new TextBox(bounds, 0, 1)) : boxesOf(node);
    boolean vertical = !node.style().is("writing-mode", "horizontal-tb");
    Matrix axes = vertical ? Matrix.SWAP_AXES : Matrix.IDENTITY;
    node.attach(
        new Highlights(
            marks.stream()
                .map(
                    mark ->
                        new Highlights.Layer(
                            mark.selection(), mark.values(), spans(mark, boxes, origin, axes)))
                .toList()));
  }

  // In columns, only a text's quads tell where its boxes are.
  private static List<TextBox> boxesOf(DomNode text) {
    List<TextBox> boxes = text.textBoxes();
    Quads quads = text.detail(Quads.class);
    if (quads == null || quads.pieces().size() != boxes.size()) {
      return boxes;
    }
    return IntStream.range(0, boxes.size())
        .mapToObj(
            i ->
                new TextBox(
                    Rect.around(quads.pieces().get(i)),
                    boxes.get(i).start(),
                    boxes.get(i).length()))
        .toList();
  }

  private static List<Highlights.Span> spans(
      Mark mark, List<TextBox> boxes, Point origin, Matrix axes) {
    List<Rect> parts =
        mark.boxes().stream()
            .map(
                at ->
                    axes.apply(
                        new Rect(
                            origin.x() + at.get(0), origin.y() + at.get(1), at.get(2), at.get(3))))
            .toList();
    List<Highlights.Span> spans = new ArrayList<>();
    for (TextBox text : boxes.stream().sorted(Comparator.comparingInt(TextBox::start)).toList()) {
      Rect box = axes.apply(text.bounds());
      for (Rect part : parts) {
        if (Math.abs(part.center().y() - box.center().y()) < 1
            && part.x() > box.x() - 1
            && part.right() < box.right() + 1
            && (part.width() == 0) == (box.width() == 0)) {
          double from = part.x() - box.x() < 0.1 ? 0 : (part.x() - box.x()) / box.width();
          double to = box.right() - part.right() < 0.1 ? 1 : (part.right() - box.x()) / box.width();
          spans.add(new Highlights.Span(text.start(), from, to, true));
        }
      }
    }
    if (!spans.isEmpty()) {
      Highlights.Span last = spans.remove(spans.size() - 1);
      spans.add(new Highlights.Span(last.box(), last.from(), last.to(), mark.goesOn()));
    }
    return spans.stream().distinct().toList();
  }
}
