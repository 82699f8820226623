package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.Formula;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of a MathML formula that no text box describes: fraction bars, radical signs and
 * stretched operators. The glyph sheet lays the formula out again and supplies them.
 */
public final class Formulas {
  private static final Set<String> INKED = Set.of("mfrac", "msqrt", "mroot", "mo");
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "display",
          "displaystyle",
          "scriptlevel",
          "dir",
          "mathvariant",
          "linethickness",
          "form",
          "stretchy",
          "symmetric",
          "largeop",
          "movablelimits",
          "lspace",
          "rspace",
          "minsize",
          "maxsize",
          "accent",
          "accentunder",
          "width",
          "height",
          "depth",
          "voffset",
          "columnspan",
          "rowspan");
  private static final List<String> SPACING =
      Stream.of("margin-%s", "padding-%s", "border-%s-width", "border-%s-style")
          .flatMap(name -> Stream.of("top", "right", "bottom", "left").map(name::formatted))
          .toList();

  private Formulas() {}

  /** Whether a text node is an operator, which its formula draws. */
  public static boolean isOperator(DomNode text) {
    DomNode parent = text.parent();
    return parent != null && parent.is("mo") && parent.style().get("display").contains("math");
  }

  /** The bars, radicals and operators of a {@code math} element, one node for each colour. */
  public static List<Node> of(DomNode math, Rect box) {
    Font font = Fonts.of(math.style(), math);
    Map<String, List<WebFont>> families = new TreeMap<>();
    math.subtree().forEach(node -> families.putAll(Fonts.of(node.style(), math).webFamilies()));
    Font withAllFaces =
        new Font(font.declarations(), font.language(), font.size(), families, font.family());
    // Bars are snapped to pixels, so the sheet must have the formula at the same fraction of one.
    Point anchor = new Point(Math.floor(box.x()), Math.floor(box.y()));
    Font placed =
        withAllFaces.with(
            "margin", (box.y() - anchor.y()) + "px 0 0 " + (box.x() - anchor.x()) + "px");
    List<Node> nodes = new ArrayList<>();
    for (Color color :
        math.subtree().stream()
            .filter(Formulas::isInked)
            .map(node -> node.style().color("color"))
            .distinct()
            .toList()) {
      ShapingRun run =
          new ShapingRun(
              "", placed, false, box.width(), null, ShapingRun.Ink.TEXT, formula(math, color));
      nodes.add(new TextRun(run, anchor, false, color, null, "", box.outset(font.size())));
    }
    return nodes;
  }

  private static boolean isInked(DomNode node) {
    return INKED.contains(node.name()) && node.style().is("visibility", "visible");
  }

  private static Formula formula(DomNode node, Color color) {
    Map<String, String> attributes = new TreeMap<>(node.attributes());
    attributes.keySet().retainAll(ATTRIBUTES);
    Map<String, String> css = new TreeMap<>(Fonts.of(node.style(), node).declarations());
    SPACING.forEach(name -> css.put(name, node.style().get(name)));
    String text = node.children().stream().map(DomNode::text).collect(Collectors.joining());
    // The sheet makes a lone letter italic itself.
    text =
        node.style().is("text-transform", "math-auto")
            ? Normalizer.normalize(text, Normalizer.Form.NFKC)
            : text;
    List<Formula> children =
        node.children().stream()
            .filter(child -> child.isElement() && child.bounds() != null)
            .map(child -> formula(child, color))
            .toList();
    // Other elements than MathML's have no place in the sheet; a row stands in for them.
    String name = node.name().matches("m[a-z]+|semantics|none") ? node.name() : "mrow";
    return new Formula(
        name,
        attributes,
        css,
        isInked(node) && node.style().color("color").equals(color),
        text,
        children);
  }
}
