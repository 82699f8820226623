package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.facts.CanvasDrawing;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.Provenance;
import dev.domotion.internal.verdict.facts.StableValues;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What is equal for the same change on any page. One approval takes all snapshots with equal keys,
 * so a key errs towards telling changes apart. Declared values stand for the computed ones, which
 * depend on the page's size.
 */
final class CauseKey {
  private CauseKey() {}

  /**
   * The key of some edits that are alike.
   *
   * @param rule the selector behind them; empty if each is the element's own
   * @param effects what follows from them
   */
  static String of(List<Edit> alike, String rule, List<Edit> effects) {
    Edit edit = alike.get(0);
    List<String> where =
        rule.isEmpty() ? alike.stream().map(CauseKey::subject).sorted().toList() : List.of(rule);
    // One class may do other things on another page, while a variable's change is all there is to
    // it.
    List<String> ownEffects =
        effects.stream()
            .filter(effect -> effect.node().equals(edit.node()))
            .flatMap(effect -> Stream.ofNullable(effect.change()))
            .filter(change -> !change.isByVariable())
            .map(change -> change.longhand() + values(change))
            .sorted()
            .toList();
    Change change = edit.change();
    return StableValues.digest(
        List.of(
                where,
                edit.property(),
                change == null ? List.of(edit.before(), edit.after()) : values(change),
                ownEffects)
            .toString());
  }

  private static String subject(Edit edit) {
    FactNode node = edit.node();
    boolean whole =
        edit.property().startsWith(Edit.CREATED) || edit.property().startsWith(Edit.REMOVED);
    Stream<FactNode> content =
        edit.property().endsWith("wrapper") ? Stream.of(node) : node.subtree();
    return node.shortLabel()
        + (whole
            ? content.map(CauseKey::source).toList()
            : edit.kind() == Kind.STRUCTURE ? node.texts() : "");
  }

  /** What the author wrote for an element. */
  private static List<?> source(FactNode node) {
    Provenance provenance = node.fact().provenance();
    CanvasDrawing canvas = provenance.canvas();
    return List.of(
        node.tag(),
        node.fact().text(),
        new TreeMap<>(node.fact().attributes()),
        new TreeMap<>(provenance.state()),
        canvas == null ? "" : canvas.picture(),
        provenance.blocks().stream()
            .map(block -> block.declarations() + new TreeMap<>(block.variables()))
            .toList());
  }

  private static List<String> values(Change change) {
    return Stream.of(change.before(), change.after())
        .map(side -> side == null ? "" : side.winner().whole())
        .toList();
  }
}
