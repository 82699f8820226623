package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.draw.optimize.SubtreeGrammar.Symbol;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Defines once what an SVG repeats, be it an element or a run of them, and refers to it. */
final class Sharing {
  // What a <use> and a named <g> take in bytes.
  private static final int USE_COST = 22;
  private static final int DEFINITION_COST = 20;

  /** Elements that act on their parent or on the document, and so mean something else elsewhere. */
  private static final Set<String> BOUND =
      Set.of(
          "defs",
          "style",
          "title",
          "desc",
          "metadata",
          "set",
          "animate",
          "animateMotion",
          "animateTransform");

  /** What stands for a symbol in the output, and about how many bytes that takes. */
  private record Output(List<Element> elements, long size) {}

  private final Map<Symbol, Integer> uses = new HashMap<>();
  private final Map<Symbol, Output> outputs = new HashMap<>();
  private final Map<String, Element> definitions = new TreeMap<>();

  private Sharing() {}

  /**
   * Rewrites a root. Its own patches stay where they are. So do elements with a class: an animation
   * inside a {@code use} is beyond the reach of a page that embeds the SVG.
   */
  static void apply(Element root) {
    Element defs =
        root.children().stream()
            .filter(child -> child.name().equals("defs"))
            .findFirst()
            .orElse(Element.of("defs"));
    Element body = Element.of("g");
    root.children().stream().filter(child -> child != defs).forEach(body::add);

    List<Element> patches =
        body.children().stream().filter(e -> e.get("data-raster") != null).toList();
    Symbol symbol =
        SubtreeGrammar.of(
            body, e -> e.get("class") != null || BOUND.contains(e.name()) || patches.contains(e));
    Sharing sharing = new Sharing();
    sharing.count(symbol);
    root.children().clear();
    root.add(defs);
    symbol.parts.forEach(part -> sharing.output(part).elements().forEach(e -> root.add(e.copy())));
    sharing.definitions.values().forEach(definition -> defs.add(definition.copy()));
  }

  private void count(Symbol symbol) {
    if (uses.merge(symbol, 1, Integer::sum) == 1 && isRegrouped(symbol)) {
      symbol.parts.forEach(this::count);
    }
  }

  private Output output(Symbol symbol) {
    Output known = outputs.get(symbol);
    if (known != null) {
      return known;
    }
    Output inline = inline(symbol);
    long count = uses.getOrDefault(symbol, 1);
    boolean pays = (count - 1) * inline.size() > DEFINITION_COST + count * USE_COST;
    Output output = symbol.movable && pays ? new Output(List.of(use(inline)), USE_COST) : inline;
    outputs.put(symbol, output);
    return output;
  }

  private Output inline(Symbol symbol) {
    Element element = symbol.element;
    if (element != null && !isRegrouped(symbol)) {
      return new Output(List.of(element), SvgWriter.write(element).length());
    }
    List<Element> children = new ArrayList<>();
    long size = 0;
    for (Symbol part : symbol.parts) {
      children.addAll(output(part).elements());
      size += output(part).size();
    }
    if (element == null) {
      return new Output(children, size);
    }
    Element group = Element.of("g");
    group.attributes().putAll(element.attributes());
    size += SvgWriter.write(group).length();
    group.children().addAll(children);
    return new Output(List.of(group), size);
  }

  private Element use(Output content) {
    Element definition = Element.of("g");
    definition.children().addAll(content.elements());
    String id = Defs.idOf(SvgWriter.write(definition));
    if (content.elements().size() == 1 && content.elements().get(0).get("id") == null) {
      definition = content.elements().get(0).copy();
    }
    definitions.putIfAbsent(id, definition.set("id", id));
    return Element.of("use").set("href", "#" + id);
  }

  private static boolean isRegrouped(Symbol symbol) {
    return symbol.element == null || symbol.element.name().equals("g");
  }
}
