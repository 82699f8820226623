package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.SvgTree;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the inline SVG in sight, and the clips, masks and filters that CSS takes from any. */
final class InlineSvgReader {
  private static final String SCRIPT =
      Elements.script(
          "inline-svg.js", "svg-values.js", "svg-definitions.js", "svg-text.js", "svg-cascade.js");
  private static final List<String> EFFECTS = List.of("clip-path", "mask-image", "filter");
  private static final List<String> FONT_PROPERTIES =
      Properties.NAMES.stream()
          .filter(
              name ->
                  name.matches(
                      "font-.*|.*-spacing|text-(rendering|shadow|transform|decoration-line)|-webkit-locale"))
          .toList();

  /** The nodes to read, each with the element in whose tree its addresses are looked up. */
  private final Map<DomNode, DomNode> wanted = new LinkedHashMap<>();

  /** One {@code use} for each symbol in another file: only its copy can be reached. */
  private final Map<String, DomNode> foreignUses = new LinkedHashMap<>();

  private record Reply(List<SvgTree> definitions, List<SvgTree> trees) {}

  InlineSvgReader(List<DomNode> inSight) {
    Set<DomNode> inSvg = new HashSet<>();
    for (DomNode node : inSight) {
      DomNode parent = node.parent();
      if (parent == null || !node.isElement()) {
        continue;
      }
      if (!parent.is("foreignObject") && (parent.is("svg") || inSvg.contains(parent))) {
        inSvg.add(node);
        noteUse(node);
      } else if (node.is("svg") || !addressesOf(node).isEmpty()) {
        DomNode element = node.name().startsWith("::") ? parent : node;
        if (element.bounds() != null
            && element.backendId() != 0
            && element.attribute("data-domotion") == null) {
          wanted.put(node, element);
        }
      }
    }
  }

  /** The elements that reading needs. */
  List<DomNode> elements() {
    return Stream.concat(wanted.values().stream(), foreignUses.values().stream()).toList();
  }

  void read(Elements elements, Rect viewport) {
    wanted.values().removeIf(element -> !elements.has(element));
    if (wanted.isEmpty()) {
      return;
    }
    List<DomNode> nodes = List.copyOf(wanted.keySet());
    List<Object> arguments = new ArrayList<>();
    arguments.add(nodes.stream().map(InlineSvgReader::addressesOf).toList());
    arguments.add(FONT_PROPERTIES);
    foreignUses.values().stream()
        .map(elements::shadowRootOf)
        .filter(Objects::nonNull)
        .forEach(arguments::add);
    Reply reply = elements.read(SCRIPT, Reply.class, List.copyOf(wanted.values()), arguments);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).attach(new InlineSvg(reply.trees().get(i), reply.definitions()));
      if (nodes.get(i).is("svg")) {
        ForeignObjects.hoist(nodes.get(i), reply.trees().get(i), viewport);
      }
    }
  }

  private void noteUse(DomNode node) {
    String address = node.attributes().getOrDefault("href", node.attribute("xlink:href"));
    if (node.is("use")
        && node.bounds() != null
        && address != null
        && !address.strip().startsWith("#")) {
      foreignUses.putIfAbsent(address, node);
    }
  }

  private static List<String> addressesOf(DomNode node) {
    return EFFECTS.stream()
        .flatMap(property -> Values.urls(node.style().get(property)).stream())
        .filter(url -> url.contains("#") && !url.startsWith("data:"))
        .toList();
  }
}
