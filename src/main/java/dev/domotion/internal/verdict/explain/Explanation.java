package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.RuleLocator;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.CssProperty;
import dev.domotion.internal.verdict.facts.ElementState;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.Facts;
import dev.domotion.internal.verdict.results.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What changed among a page's elements, joined to where its pixels changed. */
public final class Explanation {
  /** How far a shadow or an outline usually reaches beyond its box, in CSS pixels. */
  private static final int REACH = 48;

  private final TreeMatch match;
  private final DeclaredChanges declared;
  private final List<Edit> edits;
  private final Map<String, Integer> heirs;
  private final Map<Edit, List<Edit>> roots;
  private final CauseWriter writer;
  private final RuleLocator locator;

  private record Scored(Edit edit, double score) {}

  /**
   * Compares the facts of a baseline with today's.
   *
   * @param otherBrowser whether another build recorded them
   */
  public Explanation(
      Facts before, Facts after, Cascade cascade, RuleLocator locator, boolean otherBrowser) {
    match = new TreeMatch(before, before.withProvenance() ? after : after.withoutProvenance());
    declared = new DeclaredChanges(match.pairs(), cascade, otherBrowser);
    List<String> shared =
        after.properties().stream().filter(before.properties()::contains).toList();
    ValueEdits values =
        new ValueEdits(
            match, shared, before.knowsAllRules() && after.knowsAllRules() ? declared : null);
    List<Edit> found = new ArrayList<>(new StructureEdits(match).edits());
    found.addAll(new StateEdits(match).edits());
    found.addAll(values.edits());
    found.addAll(DeclaredEdits.of(match, declared));
    this.locator = locator;
    edits = new Reflow(match, found).edits();
    heirs = values.heirs();
    roots = new RootEdits(match, declared, edits).all();
    writer = new CauseWriter(roots, match, locator);
  }

  private Explanation(Explanation whole, List<Edit> edits) {
    this.match = whole.match;
    this.declared = whole.declared;
    this.heirs = whole.heirs;
    this.locator = whole.locator;
    this.edits = edits;
    this.roots = new RootEdits(match, declared, edits).all();
    this.writer = new CauseWriter(roots, match, locator);
  }

  /** This explanation for a page whose fonts were replaced, which accounts for resized boxes. */
  public Explanation withOtherFonts() {
    return new Explanation(
        this, edits.stream().filter(edit -> edit.kind().compareTo(Kind.RESOLVED) < 0).toList());
  }

  /** Where nothing proves that the elements in a picture of some bounds paint as they did. */
  public List<Doubt> doubts(Rect picture) {
    return new Doubts(match, declared, picture).find();
  }

  /** Where elements lie that are known to look different, to have moved or to have another size. */
  public List<Rect> changedAreas() {
    Stream<Rect> repainted =
        edits.stream().filter(edit -> !CssProperty.onlyArranges(edit.property())).map(Edit::area);
    return Stream.concat(
            repainted, rearranged().map(pair -> pair.before().box().union(pair.after().box())))
        .toList();
  }

  /** Where elements lie that have any edit, even one that only arranges. */
  public List<Rect> editedAreas() {
    return Stream.concat(edits.stream().map(Edit::area), changedAreas().stream()).toList();
  }

  /** The causes of the changed regions, the likeliest first. All are in CSS pixels. */
  public List<Cause> causes(List<Rect> regions) {
    return writer.write(ranked(regions, true), true);
  }

  /** The causes that lie at one region. */
  public List<Cause> causesAt(Rect region) {
    return writer.write(ranked(List.of(region), false), false);
  }

  /** The element that paints a region, as the cause where no edit is known. */
  public Optional<Cause> painterAt(Rect region) {
    return match
        .today()
        .subtree()
        .filter(
            node ->
                node.fact().shown()
                    && node.parent() != null
                    && node.box().outset(1).intersects(region))
        .max(
            Comparator.comparing(FactNode::paints)
                .thenComparingDouble(node -> fit(node.box().outset(1), region)))
        .map(node -> new Cause(node.label(), node.path(), "pixels changed", "", ""));
  }

  /** A line for each group of elements that only inherited from a cause or gave way to it. */
  public List<String> consequences(List<Rect> regions) {
    return Consequences.describe(match, withEffects(ranked(regions, true)).toList(), heirs);
  }

  /** Where the causes of some regions can have changed pixels, by painting or by pushing. */
  public List<Rect> explainedAreas(List<Rect> regions) {
    List<Edit> causes =
        withEffects(ranked(regions, true)).filter(edit -> edit.kind() != Kind.UNDECLARED).toList();
    Stream<Rect> pushed =
        causes.stream().anyMatch(Edit::affectsLayout)
            ? rearranged()
                .flatMap(pair -> Stream.of(pair.before(), pair.after()))
                .map(Explanation::reach)
            : Stream.empty();
    return Stream.concat(causes.stream().map(Explanation::reach), pushed).toList();
  }

  /** Whether something differs at the regions that is no cause, and may yet have changed pixels. */
  public boolean hasOpaqueChange(List<Rect> regions) {
    List<Edit> named =
        edits.stream().filter(edit -> edit.property().matches("\\w+\\d+ .*")).toList();
    return edits.stream()
        .filter(edit -> edit.property().matches("references|worklet|" + ElementState.DEFINITIONS))
        .anyMatch(
            edit ->
                overlap(edit, regions) > 0
                    && named.stream().noneMatch(other -> edit.node().contains(other.node())));
  }

  private Stream<Pair> rearranged() {
    return match.pairs().stream()
        .filter(
            pair ->
                pair.shown()
                    ? Reflow.moved(pair) || Reflow.resized(pair)
                    : pair.before().fact().shown() || pair.after().fact().shown());
  }

  private Stream<Edit> withEffects(List<Edit> chosen) {
    return chosen.stream()
        .flatMap(
            root -> Stream.concat(Stream.of(root), roots.getOrDefault(root, List.of()).stream()));
  }

  /**
   * An edit away from every region changed no pixel, unless it did so by pushing other boxes. One
   * that the author did not make is offered only for a region that has no other.
   */
  private List<Edit> ranked(List<Rect> regions, boolean withPushers) {
    boolean pushed = withPushers && rearranged().findAny().isPresent();
    List<Edit> authored =
        roots.keySet().stream().filter(root -> root.kind() != Kind.UNDECLARED).toList();
    boolean anyPusher = withEffects(authored).anyMatch(Edit::affectsLayout);
    List<Rect> known =
        Stream.concat(
                withEffects(authored).map(Explanation::reach),
                anyPusher
                    ? rearranged()
                        .flatMap(pair -> Stream.of(pair.before().box(), pair.after().box()))
                    : Stream.empty())
            .toList();
    List<Rect> orphans =
        authored.size() == roots.size()
            ? List.of()
            : regions.stream()
                .filter(region -> known.stream().noneMatch(region::intersects))
                .toList();
    return roots.keySet().stream()
        .map(
            root ->
                new Scored(
                    root,
                    withEffects(List.of(root))
                        .mapToDouble(
                            edit ->
                                overlap(edit, root.kind() == Kind.UNDECLARED ? orphans : regions))
                        .max()
                        .orElse(0)))
        .filter(
            scored ->
                scored.score() > 0
                    || (pushed
                        && withEffects(List.of(scored.edit())).anyMatch(Edit::affectsLayout)))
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
    Rect area = reach(edit);
    return regions.stream().mapToDouble(region -> fit(area, region)).max().orElse(0);
  }

  private static double fit(Rect area, Rect region) {
    return area.intersects(region) ? area.intersect(region).area() / area.union(region).area() : 0;
  }

  private static Rect reach(Edit edit) {
    FactNode node = edit.node();
    if (node.tag().matches("html|body") && edit.property().startsWith("background")) {
      return Rect.EVERYTHING;
    }
    boolean boxOnly =
        edit.property().matches("(background|border)-.*color")
            && !node.value("background-clip").equals("text");
    boolean halo =
        CssProperty.paintsOutside(edit.property())
            || (!boxOnly && node.subtree().anyMatch(Explanation::hasHalo));
    return edit.area().outset(halo ? REACH : 2);
  }

  private static Rect reach(FactNode node) {
    return node.box().outset(hasHalo(node) ? REACH : 2 + node.fact().provenance().spill());
  }

  private static boolean hasHalo(FactNode node) {
    return node.fact().shown()
        && Stream.of("box-shadow", "text-shadow", "outline-style", "filter")
            .anyMatch(name -> !node.value(name).equals("none"));
  }
}
