package dev.domotion.internal.verdict.baseline;

import static dev.domotion.internal.verdict.baseline.RecordingFormat.child;
import static dev.domotion.internal.verdict.baseline.RecordingFormat.children;
import static dev.domotion.internal.verdict.baseline.RecordingFormat.required;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.verdict.facts.CssProperty;
import dev.domotion.internal.verdict.facts.Fact;
import dev.domotion.internal.verdict.facts.Fact.Presence;
import dev.domotion.internal.verdict.facts.Facts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@link Facts} as XML, one element a line. A line has only the properties that differ from what is
 * expected there, and the file says itself what that is, so later versions can add properties.
 */
final class FactsFormat {
  private static final String ATTRIBUTE = "attr-";

  /** Where the expected value of a property comes from. */
  private enum Source {
    /** The parent. */
    INHERITED,
    /** The root. */
    INITIAL,
    /** The element's own {@code color}, which is inherited and so comes earlier. */
    CURRENTCOLOR;

    static Source of(String property) {
      if (CssProperty.followsColor(property)) {
        return CURRENTCOLOR;
      }
      return CssProperty.isInherited(property) ? INHERITED : INITIAL;
    }
  }

  private record Column(String property, Source source, String root) {}

  private final List<Column> columns;
  private final int color;
  private final ProvenanceFormat provenance = new ProvenanceFormat();

  /** The styles of the elements that are open, by depth. */
  private final List<List<String>> ancestors = new ArrayList<>();

  private FactsFormat(List<Column> columns) {
    this.columns = columns;
    this.color = columns.stream().map(Column::property).toList().indexOf("color");
  }

  static Element write(Facts facts) {
    List<String> root =
        facts.elements().stream()
            .filter(Fact::shown)
            .findFirst()
            .map(Fact::style)
            .orElse(List.of());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < root.size(); i++) {
      String property = facts.properties().get(i);
      columns.add(new Column(property, Source.of(property), root.get(i)));
    }
    Element all = Element.of("facts");
    for (Source source : Source.values()) {
      Element line = Element.of(word(source));
      columns.stream()
          .filter(column -> column.source() == source)
          .forEach(column -> line.set(xmlName(column.property()), column.root()));
      all.add(line);
    }
    FactsFormat format = new FactsFormat(columns);
    List<Element> lines = facts.elements().stream().map(format::writeLine).toList();
    all.children().addAll(format.provenance.rules());
    all.children().addAll(lines);
    return all;
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IllegalArgumentException if a part is missing or malformed
   */
  static Facts read(Element all, boolean withProvenance) {
    List<Column> columns = new ArrayList<>();
    for (Source source : Source.values()) {
      child(all, word(source))
          .attributes()
          .forEach((name, root) -> columns.add(new Column(cssName(name), source, root)));
    }
    FactsFormat format = new FactsFormat(columns);
    format.provenance.readRules(all);
    List<Fact> elements = new ArrayList<>();
    children(all, "node").forEach(line -> elements.add(format.readLine(line)));
    Facts facts = new Facts(columns.stream().map(Column::property).toList(), elements, true);
    return withProvenance ? facts : facts.withoutProvenance();
  }

  private Element writeLine(Fact fact) {
    Rect box = fact.box();
    Element line = Element.of("node").set("depth", fact.depth()).set("is", fact.label());
    if (fact.presence() != Presence.BOXLESS) {
      line.set("box", Numbers.list(box.x(), box.y(), box.width(), box.height()));
    }
    if (!fact.shown()) {
      return line.set("presence", word(fact.presence()));
    }
    if (!fact.text().isEmpty()) {
      line.set("says", fact.text());
    }
    fact.attributes().forEach((name, value) -> line.set(ATTRIBUTE + name, value));
    Map<String, String> own = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!fact.style().get(i).equals(expected(i, fact.depth(), fact.style()))) {
        own.put(xmlName(columns.get(i).property()), fact.style().get(i));
      }
    }
    CssProperty.SHORTHANDS.forEach(
        (shorthand, sides) -> {
          String first = own.get(sides.get(0));
          if (first != null && sides.stream().map(own::get).allMatch(first::equals)) {
            sides.forEach(own::remove);
            own.put(shorthand, first);
          }
        });
    line.attributes().putAll(own);
    provenance.write(fact.provenance(), line);
    enter(fact.depth(), fact.style());
    return line;
  }

  private Fact readLine(Element line) {
    int depth = Integer.parseInt(required(line, "depth"));
    if (depth < 0 || depth > ancestors.size()) {
      throw new IllegalArgumentException("a node at depth " + depth + " has no parent");
    }
    Map<String, String> own = new HashMap<>(line.attributes());
    Rect box = box(own.getOrDefault("box", "0 0 0 0"));
    Presence presence =
        Presence.valueOf(own.getOrDefault("presence", "shown").toUpperCase(Locale.ROOT));
    if (presence != Presence.SHOWN) {
      return Fact.unseen(depth, required(line, "is"), presence, box);
    }
    Map<String, String> attributes = new TreeMap<>();
    line.attributes()
        .forEach(
            (name, value) -> {
              if (name.startsWith(ATTRIBUTE)) {
                attributes.put(name.substring(ATTRIBUTE.length()), value);
              }
              CssProperty.SHORTHANDS
                  .getOrDefault(name, List.of())
                  .forEach(side -> own.put(side, value));
            });
    List<String> style = new ArrayList<>(columns.size());
    for (int i = 0; i < columns.size(); i++) {
      style.add(own.getOrDefault(xmlName(columns.get(i).property()), expected(i, depth, style)));
    }
    enter(depth, style);
    return new Fact(
        depth,
        required(line, "is"),
        presence,
        box,
        own.getOrDefault("says", ""),
        attributes,
        style,
        provenance.read(line));
  }

  private String expected(int column, int depth, List<String> style) {
    String root = columns.get(column).root();
    return switch (columns.get(column).source()) {
      case INHERITED -> depth == 0 ? root : ancestors.get(depth - 1).get(column);
      case INITIAL -> root;
      case CURRENTCOLOR -> color >= 0 && color < style.size() ? style.get(color) : root;
    };
  }

  private void enter(int depth, List<String> style) {
    ancestors.subList(depth, ancestors.size()).clear();
    ancestors.add(style);
  }

  private static Rect box(String text) {
    double[] sides = Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    if (sides.length != 4) {
      throw new IllegalArgumentException("a node's box is \"" + text + "\", not four numbers");
    }
    return new Rect(sides[0], sides[1], sides[2], sides[3]);
  }

  /** An XML name cannot start with a hyphen. */
  private static String xmlName(String property) {
    return property.startsWith("-") ? property.substring(1) : property;
  }

  private static String cssName(String name) {
    return name.startsWith("webkit-") ? "-" + name : name;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
