package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.draw.cascade.Winner;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The edits that no computed value shows: to a canvas, a selection or an undrawn property. */
final class ProvenanceEdits {
  private final TreeMatch match;
  private final DeclaredChanges declared;

  ProvenanceEdits(TreeMatch match, DeclaredChanges declared) {
    this.match = match;
    this.declared = declared;
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (Pair pair : match.pairs()) {
      if (pair.shown()) {
        Provenance then = pair.before().fact().provenance();
        Provenance now = pair.after().fact().provenance();
        if (!then.marks().equals(now.marks())) {
          edits.add(
              Edit.of(Kind.VALUE, pair, "highlight", orNone(then.marks()), orNone(now.marks())));
        }
        if (then.canvas() != null && now.canvas() != null && !then.canvas().sameAs(now.canvas())) {
          edits.add(redrawn(pair, then.canvas().labels(), now.canvas().labels()));
        }
        declared.of(pair).stream()
            .filter(change -> change.role() == PropertyRole.UNDRAWN)
            .filter(change -> !change.subject().startsWith(ProvenanceReader.INHERITED))
            .map(change -> declaration(pair, change))
            .distinct()
            .forEach(edits::add);
      }
    }
    return edits;
  }

  /**
   * Whether all that the author can do to an element is known to be the same, so that a computed
   * value that differs is the browser's own default or spelling.
   */
  boolean isUntouched(Pair element) {
    boolean owned = true;
    for (Pair pair = element; pair != null; pair = match.pairOf(pair.after().parent())) {
      Provenance then = pair.before().fact().provenance();
      Provenance now = pair.after().fact().provenance();
      List<Change> changes = declared.of(pair);
      if (owned
          ? !changes.isEmpty() || !then.state().equals(now.state())
          : changes.stream().anyMatch(change -> change.subject().contains("::part"))) {
        return false;
      }
      // A pseudo-element, or a part of a control, is styled through its owner.
      owned &= pair.after().tag().startsWith("::") || now.equals(Provenance.NONE);
    }
    return true;
  }

  private static Edit redrawn(Pair pair, List<String> before, List<String> after) {
    String gone = firstMissing(before, after);
    String come = firstMissing(after, before);
    return gone.equals(come)
        ? Edit.of(Kind.VALUE, pair, "drawing changed", "", "")
        : Edit.of(Kind.VALUE, pair, "drawn text", '"' + gone + '"', '"' + come + '"');
  }

  private static String firstMissing(List<String> labels, List<String> others) {
    return labels.stream().filter(label -> !others.contains(label)).findFirst().orElse("");
  }

  private static Edit declaration(Pair pair, Change change) {
    Winner before = change.before();
    Winner after = change.after();
    String subject = change.subject().isEmpty() ? "" : change.subject() + " ";
    boolean oneName = before == null || after == null || before.name().equals(after.name());
    Function<@Nullable Winner, String> value =
        winner ->
            winner == null ? "unset" : StableValues.css(oneName ? winner.whole() : winner.value());
    String name = oneName ? Objects.requireNonNullElse(after, before).name() : change.longhand();
    return Edit.of(Kind.VALUE, pair, subject + name, value.apply(before), value.apply(after));
  }

  private static String orNone(String marks) {
    return marks.isEmpty() ? "none" : marks;
  }
}
