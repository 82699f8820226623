package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.capture.dom.SvgTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows an element's references to filters, masks, paints and symbols, which are no facts. */
final class SvgReferences {
  private static final List<String> PROPERTIES =
      List.of("filter", "backdrop-filter", "clip-path", "mask-image", "fill", "stroke");
  private static final Pattern LOCAL = Pattern.compile("(?:^|url\\([\"']?)#([^\"')]+)");

  private final DomNode root;
  private @Nullable Map<String, List<DomNode>> byId;

  SvgReferences(DomNode root) {
    this.root = root;
  }

  /** All elements in the definitions that an element uses, directly or through others. */
  Set<DomNode> from(DomNode element) {
    Set<DomNode> found = new LinkedHashSet<>();
    Deque<DomNode> pending = new ArrayDeque<>(List.of(element));
    while (!pending.isEmpty()) {
      idsIn(pending.remove())
          .flatMap(id -> byId().getOrDefault(id, List.of()).stream())
          .flatMap(definition -> definition.subtree().stream())
          .filter(found::add)
          .forEach(pending::add);
    }
    return found;
  }

  /** What an element of a definition says, less its ids, which a page may generate anew. */
  static Map<String, String> attributes(DomNode node) {
    Map<String, String> attributes = new TreeMap<>(node.attributes());
    attributes
        .entrySet()
        .removeIf(entry -> entry.getKey().matches("id|class|data-.*") || refers(entry));
    attributes.replaceAll(
        (name, value) -> name.endsWith("href") ? StableValues.address(value) : value);
    if (!node.text().isBlank()) {
      attributes.put("text", StableValues.text(node.text()));
    }
    return attributes;
  }

  /** A digest of the definitions that a drawing uses, with their styles; empty if it uses none. */
  static String digestOfDefinitions(InlineSvg svg) {
    StringBuilder all = new StringBuilder();
    Set<Integer> seen = new HashSet<>();
    Deque<SvgTree> drawing = new ArrayDeque<>(List.of(svg.root()));
    Deque<SvgTree> definitions = new ArrayDeque<>();
    while (!drawing.isEmpty() || !definitions.isEmpty()) {
      Deque<SvgTree> pending = drawing.isEmpty() ? definitions : drawing;
      if (drawing.isEmpty()) {
        all.append(definitions.element().name())
            .append(new TreeMap<>(definitions.element().attributes()));
      }
      SvgTree tree = pending.remove();
      pending.addAll(tree.children());
      new TreeMap<>(tree.references())
          .values().stream()
              .filter(seen::add)
              .map(svg.definitions()::get)
              .filter(Objects::nonNull)
              .forEach(definitions::add);
    }
    return all.isEmpty() ? "" : StableValues.digest(all.toString());
  }

  private static boolean refers(Map.Entry<String, String> attribute) {
    String value = attribute.getValue();
    return attribute.getKey().endsWith("href") ? value.startsWith("#") : value.contains("url(");
  }

  private static Stream<String> idsIn(DomNode node) {
    Stream<String> styles =
        PROPERTIES.stream().map(node.style()::get).filter(value -> value.contains("url("));
    Stream<String> attributes =
        node.attributes().entrySet().stream()
            .filter(entry -> !node.is("a") && refers(entry))
            .map(Map.Entry::getValue);
    return Stream.concat(styles, attributes)
        .flatMap(value -> LOCAL.matcher(value).results())
        .map(id -> id.group(1));
  }

  private Map<String, List<DomNode>> byId() {
    if (byId == null) {
      byId =
          root.subtree().stream()
              .filter(node -> node.attribute("id") != null)
              .collect(Collectors.groupingBy(node -> node.attributes().getOrDefault("id", "")));
    }
    return byId;
  }
}
