package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.Fact.Presence;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.results.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changed among a page's elements, joined to where its pixels changed. */
public final class Explanation {
  static final String REMOVED = "removed";

  /** How far a shadow or an outline usually reaches beyond its box, in CSS pixels. */
  private static final int REACH = 48;

  /** The same edit to more elements than this is given as one cause. */
  private static final int MAX_REPEATS = 2;

  private final TreeMatch match;
  private final DeclaredChanges declared;
  private final List<Edit> edits;
  private final Map<String, Integer> heirs;

  private record Scored(Edit edit, double score) {}

  /**
   * Compares the facts of a baseline with today's.
   *
   * @param otherBrowser whether another build recorded them, whose defaults are then no edits
   */
  public Explanation(Facts before, Facts after, Cascade cascade, boolean otherBrowser) {
    match = new TreeMatch(before, before.withProvenance() ? after : after.withoutProvenance());
    declared = new DeclaredChanges(match.pairs(), cascade, otherBrowser);
    ProvenanceEdits authored = new ProvenanceEdits(match, declared);
    List<String> shared =
        after.properties().stream().filter(before.properties()::contains).toList();
    boolean rulesKnown = before.knowsAllRules() && after.knowsAllRules();
    ValueEdits values =
        new ValueEdits(
            match, shared, pair -> otherBrowser && rulesKnown && authored.isUntouched(pair));
    List<Edit> found = structure();
    found.addAll(values.edits());
    found.addAll(authored.edits());
    edits = new Reflow(match, found).edits();
    heirs = values.heirs();
  }

  private Explanation(Explanation whole, List<Edit> edits) {
    this.match = whole.match;
    this.declared = whole.declared;
    this.heirs = whole.heirs;
    this.edits = edits;
  }

  /** This explanation for a page whose fonts were replaced, which accounts for resized boxes. */
  public Explanation withOtherFonts() {
    return new Explanation(
        this, edits.stream().filter(edit -> edit.kind() != Kind.GEOMETRY).toList());
  }

  /** Where nothing proves that the elements in a picture of some bounds paint as they did. */
  public List<Doubt> doubts(Rect picture) {
    return new Doubts(match, declared, picture).find();
  }

  /** Where elements lie that are known to look different, to have moved or to have another size. */
  public List<Rect> changedAreas() {
    Stream<Rect> repainted =
        edits.stream().filter(edit -> !CssProperty.onlyArranges(edit.property())).map(Edit::area);
    Stream<Rect> rearranged =
        match.pairs().stream()
            .filter(pair -> pair.shown() && (Reflow.moved(pair) || Reflow.resized(pair)))
            .map(pair -> pair.before().box().union(pair.after().box()));
    return Stream.concat(repainted, rearranged).toList();
  }

  /** The causes of the changed regions, the likeliest first. All are in CSS pixels. */
  public List<Cause> causes(List<Rect> regions) {
    return fold(ranked(regions, true));
  }

  /** The causes that lie at one region. */
  public List<Cause> causesAt(Rect region) {
    return fold(ranked(List.of(region), false));
  }

  /** A line for each group of elements that only inherited from a cause or gave way to it. */
  public List<String> consequences(List<Rect> regions) {
    return Consequences.describe(match, ranked(regions, true), heirs);
  }

  private List<Edit> structure() {
    List<Edit> found = new ArrayList<>();
    for (FactNode node : match.created()) {
      found.add(new Edit(Kind.STRUCTURE, node, node.parent(), node.extent(), "created", "", ""));
    }
    for (FactNode node : match.removed()) {
      found.add(
          new Edit(Kind.STRUCTURE, node, today(node.parent()), node.extent(), REMOVED, "", ""));
    }
    for (Pair pair : match.pairs()) {
      String before = display(pair.before());
      String after = display(pair.after());
      if (!pair.shown() && !before.isEmpty() && !after.isEmpty() && !before.equals(after)) {
        found.add(Edit.of(Kind.STRUCTURE, pair, "display", before, after));
      }
    }
    return found;
  }

  private @Nullable FactNode today(@Nullable FactNode node) {
    Pair pair = match.pairOf(node);
    return pair == null ? null : pair.after();
  }

  private static String display(FactNode node) {
    return node.fact().presence() == Presence.BOXLESS ? "none" : node.value("display");
  }

  /** An edit away from every region changed no pixel, unless it did so by pushing other boxes. */
  private List<Edit> ranked(List<Rect> regions, boolean withPushers) {
    return edits.stream()
        .map(edit -> new Scored(edit, overlap(edit, regions)))
        .filter(scored -> scored.score() > 0 || (withPushers && scored.edit().affectsLayout()))
        .sorted(
            Comparator.comparing((Scored scored) -> scored.score() == 0)
                .thenComparing(scored -> scored.edit().kind())
                .thenComparingDouble(
                    scored -> scored.edit().kind() == Kind.GEOMETRY ? 0 : -scored.score()))
        .map(Scored::edit)
        .toList();
  }

  /** From 0, for an element away from the regions, to 1, for one that coincides with a region. */
  private static double overlap(Edit edit, List<Rect> regions) {
    Rect area = edit.area().outset(CssProperty.paintsOutside(edit.property()) ? REACH : 2);
    double best = 0;
    for (Rect region : regions) {
      if (area.intersects(region)) {
        best = Math.max(best, size(area.intersect(region)) / size(area.union(region)));
      }
    }
    return best;
  }

  private static double size(Rect rect) {
    return rect.width() * rect.height();
  }

  private static List<Cause> fold(List<Edit> ranked) {
    Map<List<String>, List<Edit>> alike = new LinkedHashMap<>();
    for (Edit edit : ranked) {
      String tag = edit.kind() == Kind.STRUCTURE ? edit.node().tag() : "";
      List<String> key = List.of(tag, edit.property(), edit.before(), edit.after());
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(edit);
    }
    List<Cause> causes = new ArrayList<>();
    for (List<Edit> group : alike.values()) {
      if (group.size() > MAX_REPEATS) {
        causes.add(cause(group.get(0), " and " + (group.size() - 1) + " more"));
      } else {
        group.forEach(edit -> causes.add(cause(edit, "")));
      }
    }
    return causes;
  }

  private static Cause cause(Edit edit, String others) {
    FactNode node = edit.node();
    String before = Excerpts.against(edit.before(), edit.after());
    String after = Excerpts.against(edit.after(), edit.before());
    if (edit.property().equals("text")) {
      return new Cause(node.label() + others, node.path(), "text", quote(before), quote(after));
    }
    boolean unique = node.label().contains("#") || node.fact().depth() <= 1;
    String words =
        unique || node.firstText().isEmpty() ? "" : " " + quote(Excerpts.start(node.firstText()));
    return new Cause(node.label() + words + others, node.path(), edit.property(), before, after);
  }

  private static String quote(String text) {
    return '"' + text + '"';
  }
}
