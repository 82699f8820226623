package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ScrollState;
import dev.domotion.internal.capture.dom.Stacking;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Part;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.content.Contents;
import dev.domotion.internal.draw.style.effect.Effects;
import dev.domotion.internal.draw.style.text.Formulas;
import dev.domotion.internal.draw.style.text.HighlightGrounds;
import dev.domotion.internal.draw.style.text.TextRuns;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Puts a document's paint in the order of CSS 2.1, appendix E. */
final class PaintOrder {
  private final DocumentView view;
  private final RootElement root;
  private final DomNode backgroundSource;
  private final DomNode overflowSource;
  private final Predicate<DomNode> isolate;
  private final Scope top;
  private final List<Layer> topLayer = new ArrayList<>();

  /**
   * What an element inherits from the boxes around it.
   *
   * @param flow the clips of in-flow children
   * @param absolute the clips of absolutely positioned descendants
   * @param fixed the clips of fixed descendants
   * @param whole whether it is inside a {@link Part}, where what is out of sight is drawn too
   */
  private record Scope(ClipChain flow, ClipChain absolute, ClipChain fixed, boolean whole) {

    /** That of a document's root. A frame has a layer of its own only if it scrolls. */
    static Scope of(DocumentView view) {
      boolean top = view.document().parent() == null;
      ClipChain none = ClipChain.NONE;
      Point viewport = view.viewportOrigin();
      ClipChain fixed = top && viewport.y() <= 0 ? none.scrolledFrom(viewport, view.scale()) : none;
      ClipChain flow =
          top || view.overflows() ? fixed.scrolledFrom(view.documentOrigin(), view.scale()) : none;
      return new Scope(flow, flow, fixed, false);
    }

    ClipChain clipsOf(DomNode node) {
      return switch (node.style().get("position")) {
        case "absolute" -> absolute;
        case "fixed" -> fixed;
        default -> flow;
      };
    }
  }

  /** An element that is painted out of the flow's order, by its z-index. */
  private record Layer(DomNode node, Scope scope, DisplayList paint) {}

  /** The steps of one element that is painted as a whole. */
  private static final class Phases {
    final DisplayList blocks = new DisplayList();
    final DisplayList backplates = new DisplayList();
    final DisplayList floats = new DisplayList();
    final DisplayList inlines = new DisplayList();
    final DisplayList outlines = new DisplayList();
  }

  PaintOrder(DocumentView view, RootElement root, Predicate<DomNode> isolate) {
    this.view = view;
    this.root = root;
    this.backgroundSource = root.backgroundSource();
    this.overflowSource = root.overflowSource();
    this.isolate = isolate;
    this.top = Scope.of(view);
  }

  Group paintRoot() {
    DisplayList out = new DisplayList();
    paintContext(root.node(), top, out);
    // Painting one element of the top layer may find another inside it.
    for (int i = 0; i < topLayer.size(); i++) {
      Layer layer = topLayer.get(i);
      paintContext(layer.node(), layer.scope(), layer.paint());
    }
    topLayer.sort(
        Comparator.comparingInt(
            layer -> Objects.requireNonNull(layer.node().detail(Stacking.class)).paintOrder()));
    topLayer.forEach(layer -> out.add(layer.paint()));
    return out.fold(ClipChain.NONE);
  }

  private void paintContext(DomNode node, Scope outer, DisplayList out) {
    Rect border = view.boxOf(node);
    boolean part = isolate.test(node);
    if (border == null || (node.style().is("opacity", "0") && !part)) {
      return;
    }
    Scope scope = part ? new Scope(outer.flow(), outer.absolute(), outer.fixed(), true) : outer;
    List<Layer> layers = new ArrayList<>();
    DisplayList own = new DisplayList();
    DisplayList flow = new DisplayList();
    if (node.equals(root.node())) {
      own.add(ClipChain.NONE, BoxDecorations.canvas(backgroundSource, node, root.area(), view));
    }
    paintWhole(node, scope, layers, own, flow);
    layers.sort(Comparator.comparingInt(layer -> BoxKinds.zIndex(layer.node())));
    layers.stream()
        .filter(layer -> BoxKinds.zIndex(layer.node()) < 0)
        .forEach(layer -> own.add(layer.paint()));
    own.add(flow);
    layers.stream()
        .filter(layer -> BoxKinds.zIndex(layer.node()) >= 0)
        .forEach(layer -> own.add(layer.paint()));

    ClipChain clips = scope.clipsOf(node);
    Matrix transform = view.geometry().transformOf(node);
    boolean blending = layers.stream().anyMatch(layer -> blends(layer.node()));
    ClipChain applied = BoxKinds.containsFixed(node) ? clips : own.sharedWith(clips);
    Group content = own.fold(applied);
    if (blending) {
      content = Group.of(List.of(Effects.isolate(content)));
    }
    Node painted = Effects.apply(node, BoxModel.of(node, border), content, view);
    painted = OwnLayers.resampled(node, painted, view);
    if (!transform.isIdentity()) {
      painted = new Transform(transform, Group.of(List.of(painted)));
    }
    if (part) {
      Point pivot = border.origin().plus(Transforms.origin(node.style()));
      painted = new Part(node.backendId(), border, pivot, Group.of(List.of(painted)));
    }
    out.add(applied, painted);
  }

  /** The paint of a box that replaced content places among its own. */
  private Group paintApart(DomNode node, boolean whole) {
    DisplayList out = new DisplayList();
    paintContext(node, new Scope(ClipChain.NONE, ClipChain.NONE, ClipChain.NONE, whole), out);
    return out.fold(ClipChain.NONE);
  }

  private static boolean blends(DomNode node) {
    return !node.style().is("mix-blend-mode", "normal");
  }

  /** Paints an element with all its content, apart from the layers, which it adds to a list. */
  private void paintWhole(
      DomNode node, Scope scope, List<Layer> layers, DisplayList background, DisplayList rest) {
    Phases phases = new Phases();
    paintBox(node, scope, layers, phases, BoxKinds.isInlineBox(node) ? phases.inlines : background);
    List.of(phases.blocks, phases.backplates, phases.floats, phases.inlines, phases.outlines)
        .forEach(rest::add);
  }

  private void paintBox(
      DomNode node, Scope scope, List<Layer> layers, Phases phases, DisplayList background) {
    BoxModel box = BoxModel.of(node, Objects.requireNonNull(view.boxOf(node)));
    ClipChain clips = scope.clipsOf(node);
    boolean visible = node.style().is("visibility", "visible");
    boolean inline = BoxKinds.isInlineBox(node);
    List<BoxModel> fragments =
        visible && !node.is(DomNode.GENERATED_IMAGE) ? view.fragmentsOf(node) : List.of();
    fragments.forEach(fragment -> background.add(clips, decorations(node, fragment)));

    boolean clipsItself = !inline && !node.equals(overflowSource) && !node.equals(root.node());
    ClipChain inner = clips.narrowedTo(clipsItself ? box.overflowClip() : null);
    ScrollState scroll = clipsItself ? node.detail(ScrollState.class) : null;
    if (scroll != null && scroll.overflows()) {
      Point offset = new Point(scroll.horizontal().offset(), scroll.vertical().offset());
      inner = inner.scrolledFrom(box.border().snap().origin().minus(offset), view.scale());
    }
    if (!BoxKinds.isReplaced(node)) {
      if (!inline) {
        view.lines().edit(node, box.content());
        phases.backplates.add(inner, visible ? Backplates.of(node, view) : List.of());
      }
      boolean holdsFixed = BoxKinds.containsFixed(node);
      Scope inside =
          new Scope(
              inner,
              holdsFixed || BoxKinds.isPositioned(node) ? inner : scope.absolute(),
              holdsFixed ? inner : scope.fixed(),
              scope.whole());
      BoxKinds.paintedChildren(node).forEach(child -> paintChild(child, inside, layers, phases));
    } else if (visible) {
      phases.inlines.add(
          inner,
          BoxKinds.isFrame(node)
              ? SceneBuilder.frame(node, box, view, isolate)
              : Contents.replaced(node, box, view, child -> paintApart(child, scope.whole())));
      phases.inlines.add(clips, selection(node));
    }
    if (node.is("math")) {
      phases.inlines.add(inner, Formulas.of(node, box.border()));
    }
    if (!fragments.isEmpty()) {
      phases.blocks.add(clips, BoxDecorations.collapsedBorders(node, view));
      phases.inlines.add(clips, Contents.scrollbars(node, box, view));
      phases.outlines.add(
          clips, BoxDecorations.outline(node, fragments.stream().map(BoxModel::border).toList()));
    }
  }

  private List<Node> selection(DomNode element) {
    Rect box = Objects.requireNonNull(view.boxOf(element));
    return HighlightGrounds.over(element, box, () -> view.lineOf(element, box));
  }

  private List<Node> decorations(DomNode node, BoxModel box) {
    if (node.equals(backgroundSource)) {
      return BoxDecorations.borderAndShadows(node, box, view);
    }
    List<Node> widget = Contents.widget(node, box, view);
    return widget == null ? BoxDecorations.of(node, box, view) : widget;
  }

  private void paintChild(DomNode node, Scope scope, List<Layer> layers, Phases phases) {
    if (node.is(DomNode.TEXT)) {
      view.shownPieces(node, scope.whole())
          .forEach(
              piece ->
                  phases.inlines.add(
                      scope.flow(), TextRuns.of(piece, () -> view.lineOf(node, piece.box()))));
    } else if (view.boxOf(node) == null || view.lines().hides(node)) {
      return;
    } else if (node.is("br")) {
      phases.inlines.add(scope.flow(), selection(node));
    } else if (node.is(DomNode.GENERATED_IMAGE)) {
      paintBox(
          node,
          new Scope(scope.flow(), scope.flow(), scope.flow(), scope.whole()),
          layers,
          phases,
          phases.inlines);
    } else if (BoxKinds.isInTopLayer(node)) {
      topLayer.add(new Layer(node, top, new DisplayList()));
    } else if (BoxKinds.isStackingContext(node) || isolate.test(node)) {
      Layer layer = new Layer(node, scope, new DisplayList());
      layers.add(layer);
      paintContext(node, scope, layer.paint());
    } else if (BoxKinds.isPositioned(node)) {
      Layer layer = new Layer(node, scope, new DisplayList());
      layers.add(layer);
      paintWhole(node, scope, layers, layer.paint(), layer.paint());
    } else if (BoxKinds.isFloat(node)) {
      paintWhole(node, scope, layers, phases.floats, phases.floats);
    } else if (BoxKinds.isAtomicInline(node) || BoxKinds.isItem(node)) {
      paintWhole(node, scope, layers, phases.inlines, phases.inlines);
    } else {
      paintBox(
          node, scope, layers, phases, BoxKinds.isInlineBox(node) ? phases.inlines : phases.blocks);
    }
  }
}
