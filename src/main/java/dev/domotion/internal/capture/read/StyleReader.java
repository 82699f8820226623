package dev.domotion.internal.capture.read;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads computed styles by script, for the few nodes of a large document that are in sight. */
final class StyleReader {
  private static final String SCRIPT =
      "(...rest) => %s(%s, ...rest)"
          .formatted(
              Texts.script(StyleReader.class, "computed-styles.js"),
              Texts.script(StyleReader.class, "follow-steps.js"));

  private final Inspector inspector;
  private final List<String> names;
  private final Map<DomNode, List<String>> styles = new HashMap<>();

  private record Reply(List<String> styles, List<Integer> indexes) {}

  private StyleReader(Inspector inspector, List<String> names) {
    this.names = names;
    this.inspector = inspector;
  }

  /** The styles of some elements and pseudo-elements, which include their ancestors. */
  static Map<DomNode, Style> read(DomNode document, Set<DomNode> wanted, Inspector inspector) {
    IdentityHashMap<List<String>, Style> distinct = new IdentityHashMap<>();
    Map<DomNode, Style> styles = new HashMap<>();
    values(Properties.NAMES, document, wanted, inspector)
        .forEach((node, values) -> styles.put(node, distinct.computeIfAbsent(values, Style::of)));
    return styles;
  }

  /** The same for any properties, with the values in their order. */
  static Map<DomNode, List<String>> values(
      List<String> names, DomNode document, Set<DomNode> wanted, Inspector inspector) {
    StyleReader reader = new StyleReader(inspector, names);
    ElementSteps way =
        ElementSteps.to(
            document, node -> wanted.contains(node) && node.detail(ClosedShadow.class) == null);
    reader.ask(wanted, way.elements(), way.steps(), List.of());

    // Only the protocol reaches into closed shadow trees.
    Map<DomNode, Inspector.Handle> rest = new LinkedHashMap<>();
    wanted.stream()
        .filter(node -> !isPseudo(node) && !reader.styles.containsKey(node))
        .forEach(
            node -> rest.computeIfAbsent(node, hidden -> inspector.objectOf(hidden.backendId())));
    if (!rest.isEmpty()) {
      reader.ask(wanted, List.copyOf(rest.keySet()), List.of(), rest.values());
    }
    return reader.styles;
  }

  private void ask(
      Set<DomNode> wanted,
      List<DomNode> elements,
      List<List<?>> steps,
      Collection<Inspector.Handle> handles) {
    Map<DomNode, List<?>> questions = new LinkedHashMap<>();
    for (int i = 0; i < elements.size(); i++) {
      addQuestions(elements.get(i), i, "", wanted, questions);
    }
    List<Object> arguments = new ArrayList<>(List.of(names, steps, questions.values()));
    arguments.addAll(handles);
    Reply reply =
        GSON.fromJson(inspector.call(SCRIPT, arguments.toArray()).getAsString(), Reply.class);
    Map<String, String> values = new HashMap<>();
    List<List<String>> distinct =
        reply.styles().stream()
            .map(
                text ->
                    Stream.of(text.split("\n", -1))
                        .map(value -> values.computeIfAbsent(value, same -> same))
                        .toList())
            .toList();
    Iterator<Integer> indexes = reply.indexes().iterator();
    for (DomNode node : questions.keySet()) {
      int index = indexes.next();
      if (index >= 0) {
        styles.put(node, distinct.get(index));
      }
    }
  }

  private static void addQuestions(
      DomNode node, int at, String pseudo, Set<DomNode> wanted, Map<DomNode, List<?>> questions) {
    questions.put(node, List.of(at, pseudo));
    for (DomNode child : node.children()) {
      if (isPseudo(child) && wanted.contains(child)) {
        addQuestions(child, at, pseudo + child.name(), wanted, questions);
      }
    }
  }

  private static boolean isPseudo(DomNode node) {
    return node.name().startsWith("::");
  }
}
