package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.draw.optimize.Phrase.Line;
import dev.domotion.internal.draw.optimize.Phrase.Placed;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.svg.PathData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Sets the text of an SVG again in fewer bytes: in coarser units, with a definition for each
 * syllable or word that recurs, and with none for a glyph that does not.
 */
final class Typesetter {
  /** A glyph's thousandths of the font size become this many times larger. */
  private static final int COARSENESS = 8;

  /** In pixels: text with larger units than this keeps its exact outlines. */
  private static final double LARGEST_UNIT = 1;

  /** In pixels: how far a glyph may move so that it can be part of a phrase. */
  private static final double TOLERANCE = 0.15;

  // What a <use>, and an id with the element that has it, take in bytes.
  private static final int USE_COST = 24;
  private static final int DEFINITION_COST = 18;

  private final List<Element> definitions;
  private final Map<String, Element> originals = new HashMap<>();
  private final Map<String, Phrase> glyphs = new HashMap<>();
  private final Map<Phrase, Integer> uses = new HashMap<>();
  private final Map<Phrase, Integer> copies = new HashMap<>();
  private final Map<Phrase, String> ids = new HashMap<>();

  private Typesetter(Element root) {
    definitions = References.definitions(root);
    definitions.forEach(definition -> originals.put("#" + definition.get("id"), definition));
  }

  /** Adds definitions of its own, and leaves the original glyphs to whatever else uses them. */
  static void apply(Element root) {
    Typesetter typesetter = new Typesetter(root);
    typesetter.set(GlyphGroup.in(root, typesetter.originals));
  }

  private void set(List<GlyphGroup> runs) {
    // Equal runs, as in the frames of an animation, are set once, and are shared whole later.
    Map<List<Placed>, List<GlyphGroup>> equalRuns = new LinkedHashMap<>();
    for (GlyphGroup run : runs) {
      if (run.unit() * COARSENESS <= LARGEST_UNIT) {
        equalRuns.computeIfAbsent(glyphsOf(run), key -> new ArrayList<>()).add(run);
      }
    }
    Map<Line, List<GlyphGroup>> lines = new LinkedHashMap<>();
    equalRuns.forEach(
        (placed, same) -> {
          double unit =
              same.stream().mapToDouble(GlyphGroup::unit).max().orElseThrow() * COARSENESS;
          lines.put(new Line(placed, TOLERANCE / unit), same);
        });
    Phrase.find(List.copyOf(lines.keySet()));
    lines.keySet().forEach(line -> line.items().forEach(this::countUses));
    lines.keySet().forEach(line -> line.items().forEach(this::countCopies));
    lines.forEach(
        (line, same) -> {
          List<Element> content = draw(line.items());
          same.forEach(run -> restate(run, content));
        });
  }

  private List<Placed> glyphsOf(GlyphGroup run) {
    List<Placed> placed = new ArrayList<>();
    for (Element use : run.group().children()) {
      Point at = GlyphGroup.positionOf(use);
      Phrase glyph = glyphs.computeIfAbsent(GlyphGroup.value(use, "href"), Phrase::new);
      placed.add(
          new Placed(
              glyph,
              new Point(
                  (double) Math.round(at.x() / COARSENESS),
                  (double) Math.round(at.y() / COARSENESS))));
    }
    return placed;
  }

  private static void restate(GlyphGroup run, List<Element> content) {
    String scale = Numbers.format(run.scale() * COARSENESS, 7);
    run.group().set("transform", "matrix(" + scale + " 0 0 " + scale + " " + run.origin() + ")");
    run.group().children().clear();
    content.forEach(element -> run.group().add(element.copy()));
  }

  /** Counts how often each phrase is named, by a line or by another phrase. */
  private void countUses(Placed item) {
    if (uses.merge(item.phrase(), 1, Integer::sum) == 1) {
      item.phrase().parts.forEach(this::countUses);
    }
  }

  /** Counts how often each phrase is written, once those that do not pay are spelled out. */
  private void countCopies(Placed item) {
    if (copies.merge(item.phrase(), 1, Integer::sum) == 1 || !pays(item.phrase())) {
      item.phrase().parts.forEach(this::countCopies);
    }
  }

  private boolean pays(Phrase phrase) {
    int count = uses.getOrDefault(phrase, 1);
    return count > 1
        && (count - 1) * length(phrase) * USE_COST > DEFINITION_COST + count * USE_COST;
  }

  /** How many elements it takes to spell a phrase out. */
  private int length(Phrase phrase) {
    return phrase.parts.isEmpty()
        ? 1
        : phrase.parts.stream()
            .mapToInt(part -> pays(part.phrase()) ? 1 : length(part.phrase()))
            .sum();
  }

  private List<Element> draw(List<Placed> items) {
    List<Element> elements = new ArrayList<>();
    Outline.Builder loose = Outline.builder();
    items.forEach(item -> draw(item.phrase(), item.at(), elements, loose));
    if (!loose.build().segments().isEmpty()) {
      elements.add(Element.of("path").set("d", PathData.of(loose.build(), 0)));
    }
    return elements;
  }

  private void draw(Phrase phrase, Point at, List<Element> elements, Outline.Builder loose) {
    if (!phrase.parts.isEmpty() && !pays(phrase)) {
      phrase.parts.forEach(part -> draw(part.phrase(), at.plus(part.at()), elements, loose));
      return;
    }
    Optional<Outline> once =
        phrase.parts.isEmpty() && copies.getOrDefault(phrase, 1) == 1
            ? outline(phrase, at)
            : Optional.empty();
    if (once.isPresent() && original(phrase).attributes().size() == 2) {
      once.get().segments().forEach(loose::add);
    } else {
      elements.add(
          Element.of("use").set("href", "#" + define(phrase)).set("x", at.x()).set("y", at.y()));
    }
  }

  private String define(Phrase phrase) {
    String known = ids.get(phrase);
    if (known != null) {
      return known;
    }
    Element definition = Element.of("g");
    if (phrase.parts.isEmpty()) {
      definition = coarseGlyph(phrase);
    } else {
      draw(phrase.parts).forEach(definition::add);
    }
    String id = "text-" + ids.size();
    ids.put(phrase, id);
    definitions.add(definition.set("id", id));
    return id;
  }

  private Element coarseGlyph(Phrase glyph) {
    Element copy = original(glyph).copy();
    String shrunk =
        "scale(" + Numbers.format(1.0 / COARSENESS, 7) + ") " + GlyphGroup.value(copy, "transform");
    return outline(glyph, Point.ZERO)
        .map(outline -> copy.set("d", PathData.of(outline, 0)))
        .orElseGet(() -> copy.set("transform", shrunk.strip()));
  }

  /** A glyph's outline at a position, unless it is a picture or has several layers. */
  private Optional<Outline> outline(Phrase glyph, Point at) {
    Element original = original(glyph);
    return original.get("transform") != null
        ? Optional.empty()
        : GlyphPaths.read(GlyphGroup.value(original, "d"), 1.0 / COARSENESS, at)
            .map(OutlineSimplifier::simplified);
  }

  private Element original(Phrase glyph) {
    return Objects.requireNonNull(originals.get(glyph.glyph));
  }
}
