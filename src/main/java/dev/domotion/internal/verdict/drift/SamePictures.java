package dev.domotion.internal.verdict.drift;

import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.CanvasDrawing;
import dev.domotion.internal.verdict.facts.Facts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives an old drawing today's copy of each embedded picture that is known to be the same. */
final class SamePictures {
  private SamePictures() {}

  /**
   * Changes {@code before}. An id comes from the file, though each browser shrinks it its own way.
   */
  static void share(Element before, Facts then, Element after, Facts now) {
    Map<String, Element> today = definitions(after);
    Map<String, String> twins = new HashMap<>();
    List<CanvasDrawing> canvases = canvases(now);
    for (CanvasDrawing old : canvases(then)) {
      canvases.stream()
          .filter(old::sameAs)
          .findFirst()
          .ifPresent(twin -> twins.put(old.picture(), twin.picture()));
    }
    definitions(before)
        .forEach(
            (id, old) -> {
              Element twin = today.get(twins.getOrDefault(id, id));
              if (twin != null && twin.name().equals("symbol") && old.name().equals("symbol")) {
                old.children().clear();
                old.children().addAll(twin.children());
              }
            });
  }

  static Map<String, Element> definitions(Element drawing) {
    Map<String, Element> byId = new HashMap<>();
    drawing.children().stream()
        .filter(child -> child.name().equals("defs"))
        .flatMap(defs -> defs.children().stream())
        .forEach(
            definition -> byId.put(definition.attributes().getOrDefault("id", ""), definition));
    return byId;
  }

  private static List<CanvasDrawing> canvases(Facts facts) {
    return facts.elements().stream()
        .map(fact -> fact.provenance().canvas())
        .filter(Objects::nonNull)
        .toList();
  }
}
