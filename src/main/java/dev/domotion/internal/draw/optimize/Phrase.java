package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.geom.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A glyph, or two phrases that often stand side by side: a syllable, a word, a sentence. */
final class Phrase {
  /** A phrase at a position. */
  record Placed(Phrase phrase, Point at) {}

  /** A line of text, in which a glyph may be moved by up to {@code tolerance} to match another. */
  static final class Line {
    private final List<Point> exact;
    private final double tolerance;
    private List<Placed> items;

    Line(List<Placed> glyphs, double tolerance) {
      this.items = glyphs;
      this.exact = glyphs.stream().map(Placed::at).toList();
      this.tolerance = tolerance;
    }

    List<Placed> items() {
      return items;
    }
  }

  private record Pair(Phrase first, Phrase second) {}

  /** Two neighbours of a line that may become one. {@code joined} holds the round's changes. */
  private record Site(Line line, int index, int firstGlyph, Map<Integer, Phrase> joined) {
    Point gap() {
      return line.items.get(index + 1).at().minus(line.items.get(index).at());
    }

    boolean isFree() {
      return !joined.containsKey(index - 1)
          && !joined.containsKey(index)
          && !joined.containsKey(index + 1);
    }

    boolean fits(Phrase phrase) {
      for (int i = 0; i < phrase.offsets.size(); i++) {
        Point error =
            line.items
                .get(index)
                .at()
                .plus(phrase.offsets.get(i))
                .minus(line.exact.get(firstGlyph + i));
        if (Math.abs(error.x()) + Math.abs(error.y()) > line.tolerance) {
          return false;
        }
      }
      return true;
    }
  }

  /** The glyph's {@code #id}; empty for a phrase that has parts. */
  final String glyph;

  final List<Placed> parts;
  private final List<Point> offsets = new ArrayList<>();

  Phrase(String glyph) {
    this.glyph = glyph;
    this.parts = List.of();
    offsets.add(Point.ZERO);
  }

  private Phrase(Pair pair, Point gap) {
    this.glyph = "";
    this.parts = List.of(new Placed(pair.first(), Point.ZERO), new Placed(pair.second(), gap));
    parts.forEach(
        part -> part.phrase().offsets.forEach(offset -> offsets.add(part.at().plus(offset))));
  }

  /** Joins the neighbours that recur, the most frequent first, until none are left. */
  static void find(List<Line> lines) {
    boolean changed = true;
    while (changed) {
      changed = joinOnce(lines);
    }
  }

  private static boolean joinOnce(List<Line> lines) {
    Map<Pair, List<Site>> sites = new LinkedHashMap<>();
    Map<Line, Map<Integer, Phrase>> changes = new LinkedHashMap<>();
    for (Line line : lines) {
      Map<Integer, Phrase> joined = new HashMap<>();
      changes.put(line, joined);
      int glyph = 0;
      for (int i = 0; i + 1 < line.items.size(); i++) {
        Pair pair = new Pair(line.items.get(i).phrase(), line.items.get(i + 1).phrase());
        sites.computeIfAbsent(pair, key -> new ArrayList<>()).add(new Site(line, i, glyph, joined));
        glyph += pair.first().offsets.size();
      }
    }
    sites.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .forEach(entry -> join(entry.getKey(), entry.getValue()));
    changes.forEach(Phrase::apply);
    return changes.values().stream().anyMatch(joined -> !joined.isEmpty());
  }

  /** Glyphs sit on quarter pixels, so the gap of a pair varies a little around its mean. */
  private static void join(Pair pair, List<Site> all) {
    List<Site> free =
        all.stream()
            .filter(Site::isFree)
            .sorted(Comparator.comparingDouble(site -> site.gap().x()))
            .toList();
    if (free.size() < 2) {
      return;
    }
    Point median = free.get(free.size() / 2).gap();
    Phrase best = new Phrase(pair, median);
    for (int nudge : new int[] {-1, 1}) {
      Phrase other = new Phrase(pair, median.plus(new Point(nudge, 0)));
      best = fitting(other, free).size() > fitting(best, free).size() ? other : best;
    }
    List<Site> fitting = fitting(best, free);
    for (Site site : fitting.size() < 2 ? List.<Site>of() : fitting) {
      if (site.isFree()) {
        site.joined().put(site.index(), best);
      }
    }
  }

  private static List<Site> fitting(Phrase phrase, List<Site> sites) {
    return sites.stream().filter(site -> site.fits(phrase)).toList();
  }

  private static void apply(Line line, Map<Integer, Phrase> joined) {
    List<Placed> items = new ArrayList<>();
    for (int i = 0; i < line.items.size(); i += joined.containsKey(i) ? 2 : 1) {
      Placed item = line.items.get(i);
      items.add(new Placed(joined.getOrDefault(i, item.phrase()), item.at()));
    }
    line.items = items;
  }
}
