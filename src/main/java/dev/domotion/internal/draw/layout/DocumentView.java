package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.text.Fonts;
import dev.domotion.internal.draw.style.text.Formulas;
import dev.domotion.internal.draw.style.text.Line;
import dev.domotion.internal.draw.style.text.TextPiece;
import dev.domotion.internal.draw.style.text.TextRuns;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One document as the parsers see it: its boxes, its lines and the images. */
final class DocumentView implements Surroundings {
  // Text further than this and its own size from the region is not shaped.
  private static final double TEXT_MARGIN = 50;

  private final DomNode document;
  private final Rect region;
  private final double scale;
  private final Function<String, @Nullable ImageRef> images;
  private final Set<DomNode> movedLayers;
  private final Point origin;
  private final Geometry geometry;
  private final Lines lines;
  private final Map<DomNode, InlineContent> inlineContent = new HashMap<>();

  /** A view in which a region of the document has its top left corner at a point of the scene. */
  DocumentView(
      DomNode document,
      Rect region,
      Point corner,
      double scale,
      Function<String, @Nullable ImageRef> images,
      Set<DomNode> movedLayers) {
    this.movedLayers = movedLayers;
    this.document = document;
    this.region = region;
    this.scale = scale;
    this.images = images;
    this.origin = corner.minus(region.origin());
    this.geometry = new Geometry(document, Matrix.translation(origin.x(), origin.y()));
    this.lines = new Lines(geometry);
  }

  /** The view of a frame's document, whose viewport starts at a point of the scene. */
  DocumentView frame(DomNode inner, Point corner) {
    return new DocumentView(
        inner, Objects.requireNonNull(inner.bounds()), corner, scale, images, movedLayers);
  }

  DomNode document() {
    return document;
  }

  /** Where the document's top left corner is in the scene. */
  Point documentOrigin() {
    return origin;
  }

  /** Where its viewport's is. */
  Point viewportOrigin() {
    return Objects.requireNonNull(document.bounds()).origin().plus(origin);
  }

  /** Whether the document is larger than its viewport. */
  boolean overflows() {
    DocumentFacts facts = document.detail(DocumentFacts.class);
    return facts != null
        && !Objects.requireNonNull(document.bounds()).outset(1).contains(facts.content());
  }

  /** Whether an element is one of the {@link OwnLayers} that were moved after they were painted. */
  boolean isMovedLayer(DomNode node) {
    return movedLayers.contains(node);
  }

  Geometry geometry() {
    return geometry;
  }

  Lines lines() {
    return lines;
  }

  /** The line that holds a box of a node. */
  Line lineOf(DomNode node, Rect box) {
    return inlineContent
        .computeIfAbsent(InlineContent.blockOf(node), block -> new InlineContent(block, this))
        .lineOf(node, box);
  }

  /** The pieces of a text node that may be seen, or all that are not hidden. */
  List<TextPiece> shownPieces(DomNode text, boolean evenOutOfSight) {
    Rect near = region.outset(TEXT_MARGIN + text.style().number("font-size"));
    Rect bounds = text.bounds();
    if (bounds == null
        || !text.style().is("visibility", "visible")
        || Formulas.isOperator(text)
        || !(evenOutOfSight || near.intersects(bounds.outset(1)))) {
      return List.of();
    }
    return lines.piecesOf(text).stream()
        .filter(piece -> evenOutOfSight || near.intersects(piece.source().bounds().outset(1)))
        .toList();
  }

  /** The box of an element in each of its lines or columns. */
  List<BoxModel> fragmentsOf(DomNode node) {
    List<Rect> boxes = new ArrayList<>(geometry.fragmentsOf(node));
    boolean inline = BoxKinds.isInlineBox(node);
    if (inline
        && node.name().startsWith("::")
        && node.children().size() == 1
        && node.children().get(0).textBoxes().size() > 1) {
      boxes = aroundItsText(node);
    } else if (inline && boxes.size() > 1) {
      // A block inside an inline box splits it, and has no part of its background.
      for (DomNode child : node.children()) {
        Rect block =
            child.isElement()
                    && !child.style().get("display").contains("inline")
                    && !BoxKinds.isOutOfFlow(child)
                    && !BoxKinds.isFloat(child)
                    && !BoxKinds.isInlineBox(child)
                ? boxOf(child)
                : null;
        boxes.removeIf(box -> block != null && box.contains(block));
      }
    }
    if (boxes.size() == 1) {
      return List.of(BoxModel.of(node, boxes.get(0)));
    }
    ToDoubleFunction<Rect> length =
        inline != Fonts.isVertical(node.style()) ? Rect::width : Rect::height;
    double whole = boxes.stream().mapToDouble(length).sum();
    double before = 0;
    List<BoxModel> fragments = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      fragments.add(
          BoxModel.fragment(node, boxes.get(i), i == 0, i == boxes.size() - 1, before, whole));
      before += length.applyAsDouble(boxes.get(i));
    }
    return fragments;
  }

  // No script can measure a pseudo-element's pieces, but they lie around those of its text.
  private List<Rect> aroundItsText(DomNode pseudo) {
    DomNode text = pseudo.children().get(0);
    Insets edges =
        pseudo.style().sides("border-", "-width").plus(pseudo.style().sides("padding-", ""));
    int last = text.textBoxes().size() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                geometry
                    .textBoxOf(text, i)
                    .inset(
                        new Insets(
                                edges.top(),
                                i == last ? edges.right() : 0,
                                edges.bottom(),
                                i == 0 ? edges.left() : 0)
                            .times(-1)))
        .toList();
  }

  @Override
  public @Nullable Rect boxOf(DomNode node) {
    return geometry.boxOf(node);
  }

  @Override
  public Rect viewportOf(DomNode node) {
    return geometry.localize(node, Objects.requireNonNull(document.bounds()));
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public @Nullable ImageRef image(String url) {
    return images.apply(url);
  }

  @Override
  public Group textInside(DomNode element) {
    List<Node> nodes = new ArrayList<>();
    for (DomNode node : element.subtree()) {
      if (node.is(DomNode.TEXT)) {
        shownPieces(node, false).forEach(piece -> nodes.addAll(TextRuns.silhouette(piece)));
      }
    }
    return Group.of(nodes);
  }
}
