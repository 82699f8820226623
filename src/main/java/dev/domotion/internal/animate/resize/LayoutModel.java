package dev.domotion.internal.animate.resize;

import dev.domotion.internal.animate.timeline.Measures;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Authored;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.draw.cascade.Winner;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Finds the {@link Anchor}s of elements whose page may be long gone. The boxes around them are
 * rebuilt in the scratch page from the page's own declarations, since a computed value no longer
 * says which offset, margin or size was {@code auto}.
 */
final class LayoutModel {
  private static final String PROBE = Texts.resource(LayoutModel.class, "anchors.js");
  private static final List<String> COMPUTED =
      List.of(
          ("display position float order box-sizing flex-direction flex-wrap justify-content align-items"
                  + " row-gap column-gap vertical-align direction writing-mode text-align font-size"
                  + " line-height text-wrap-mode border-spacing")
              .split(" "));
  private static final Pattern DECLARED =
      Pattern.compile(
          "(margin|inset|align|justify|grid|flex)-.*|top|right|bottom|left|aspect-ratio"
              + "|(min-|max-)?(width|height|inline-size|block-size)|transform|translate");

  private record Block(
      int parent, List<List<String>> css, int probed, double width, double height) {}

  private final List<DomNode> targets;

  /** How many targets each node holds, itself included. */
  private final Map<DomNode, Integer> held = new HashMap<>();

  private LayoutModel(List<DomNode> targets) {
    this.targets = targets;
    for (DomNode target : targets) {
      for (DomNode node = target; node != null; node = node.parent()) {
        held.merge(node, 1, Integer::sum);
      }
    }
  }

  /** The anchors of some elements of a shot, in their order. */
  static List<Anchor> anchorsOf(List<DomNode> targets, Shot shot) {
    String blocks = Gsons.GSON.toJson(new LayoutModel(targets).blocks(shot));
    Object found = shot.host().withScratch(1, scratch -> scratch.page().evaluate(PROBE, blocks));
    return Measures.of(found).list("anchors").stream()
        .map(anchor -> new Anchor(anchor.member("box").point(), anchor.member("content").point()))
        .toList();
  }

  private List<Block> blocks(Shot shot) {
    Map<DomNode, Integer> parents = new LinkedHashMap<>();
    Map<DomNode, Integer> opened = new HashMap<>();
    for (DomNode node : shot.read().content().root().subtree()) {
      Integer parent = node.parent() == null ? Integer.valueOf(-1) : opened.get(node.parent());
      if (parent != null && node.bounds() == null) {
        // With display: contents, the children belong to the box around it.
        opened.put(node, parent);
      } else if (parent != null) {
        if (held.containsKey(node)) {
          opened.put(node, parents.size());
        }
        parents.put(node, parent);
      }
    }
    Iterator<Map<String, Map<String, Winner>>> declared =
        new Cascade(shot.host())
            .resolve(parents.keySet().stream().map(LayoutModel::rulesOf).toList())
            .iterator();
    List<Block> blocks = new ArrayList<>();
    parents.forEach(
        (node, parent) -> {
          Rect bounds = Objects.requireNonNull(node.bounds());
          List<List<String>> css = css(node, bounds, declared.next().getOrDefault("", Map.of()));
          blocks.add(
              new Block(parent, css, targets.indexOf(node), bounds.width(), bounds.height()));
        });
    return blocks;
  }

  private List<List<String>> css(DomNode node, Rect bounds, Map<String, Winner> declared) {
    List<List<String>> css = new ArrayList<>();
    BiConsumer<String, String> set = (name, value) -> css.add(List.of(name, value));
    Style style = node.style();
    if (node.isElement()) {
      COMPUTED.forEach(name -> set.accept(name, style.get(name)));
      for (Side side : Side.ALL) {
        String key = side.keyword();
        set.accept("margin-" + key, style.get("margin-" + key));
        set.accept("padding-" + key, style.get("padding-" + key));
        set.accept("border-" + key, style.get("border-" + key + "-width") + " solid");
        // Without its rules, a box is taken to hang on the nearer side of its containing block.
        if (!hasKnownRules(node)
            && Positions.isAbsolute(style)
            && style.number(key) <= style.number(side.opposite().keyword())) {
          set.accept(key, style.get(key));
        }
      }
      declared.entrySet().stream()
          .filter(entry -> DECLARED.matcher(entry.getKey()).matches())
          .sorted(Comparator.comparingInt(entry -> entry.getValue().block()))
          .forEach(entry -> set.accept(entry.getKey(), entry.getValue().value()));
      if (Transforms.reshapes(style)) {
        set.accept("transform", "none");
      }
    } else if (node.is(DomNode.DOCUMENT)) {
      set.accept("contain", "layout");
    }
    if (keepsItsSize(node)) {
      if (node.is(DomNode.TEXT)
          || (style.is("display", "inline") && (!held.containsKey(node) || Replaced.is(node)))) {
        set.accept("display", "inline-block");
      }
      set.accept("box-sizing", "border-box");
      set.accept("width", bounds.width() + "px");
      set.accept("height", bounds.height() + "px");
    }
    return css;
  }

  /**
   * Nothing else is seen to move, so only an invisible wrapper of one target follows its size. The
   * row around a chart's bars does not follow the tallest.
   */
  private boolean keepsItsSize(DomNode node) {
    Style style = node.style();
    return held.getOrDefault(node, 0) != 1
        || targets.contains(node)
        || !node.isElement()
        || !hasKnownRules(node)
        || style.color("background-color").isVisible()
        || style.has("background-image")
        || style.has("box-shadow")
        || !style.sides("border-", "-width").isZero();
  }

  private static boolean hasKnownRules(DomNode node) {
    Authored authored = node.detail(Authored.class);
    return authored != null && (authored.complete() || !authored.blocks().isEmpty());
  }

  private static List<AuthorBlock> rulesOf(DomNode node) {
    Authored authored = node.detail(Authored.class);
    return authored == null ? List.of() : authored.blocks();
  }
}
