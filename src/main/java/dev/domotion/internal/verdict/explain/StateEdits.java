package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.CanvasDrawing;
import dev.domotion.internal.verdict.facts.ElementState;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.Provenance;
import dev.domotion.internal.verdict.facts.StableValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds what changed about elements apart from their styles: state, images, canvases, attributes.
 */
final class StateEdits {
  private static final Set<String> FLAGS =
      Set.of("checked", "indeterminate", "disabled", "hover", "active", "focus");

  /** Digests. They are named only where nothing else accounts for a change. */
  private static final Set<String> OPAQUE =
      Set.of("attributes", "references", "worklet", ElementState.DEFINITIONS);

  private final List<Edit> edits = new ArrayList<>();

  StateEdits(TreeMatch match) {
    for (Pair pair : match.pairs()) {
      if (pair.shown()) {
        Provenance then = pair.before().fact().provenance();
        Provenance now = pair.after().fact().provenance();
        Set<String> names = new TreeSet<>(then.state().keySet());
        names.addAll(now.state().keySet());
        names.stream()
            .filter(
                name ->
                    !StableValues.equivalent(pair.before().state(name), pair.after().state(name)))
            .forEach(
                name -> compare(pair, name, pair.before().state(name), pair.after().state(name)));
        if (!then.marks().equals(now.marks())) {
          add(pair, "highlight", or(then.marks(), "none"), or(now.marks(), "none"));
        }
        if (then.canvas() != null && now.canvas() != null && !then.canvas().sameAs(now.canvas())) {
          addDrawing(pair, then.canvas(), now.canvas());
        }
        compareValue(pair);
      }
    }
  }

  List<Edit> edits() {
    return edits;
  }

  private void compare(Pair pair, String name, String before, String after) {
    switch (name) {
      // A class is a cause only through the styles that follow from it.
      case ElementState.CLASS, Provenance.PART -> {}
      case ElementState.FAILED ->
          after
              .lines()
              .filter(file -> before.lines().noneMatch(file::equals))
              .forEach(file -> edits.add(Edit.of(Kind.FAILURE, pair, Edit.FAILED, "", file)));
      case ElementState.IMAGE -> addImage(pair, before, after);
      case ElementState.PICTURE -> add(pair, "picture", "#" + before, "#" + after);
      case ElementState.SCROLL -> addScroll(pair, or(before, "0, 0"), or(after, "0, 0"));
      default -> {
        String absent = FLAGS.contains(name) ? "false" : "none";
        Kind kind = OPAQUE.contains(name) ? Kind.UNDECLARED : Kind.VALUE;
        edits.add(
            Edit.of(kind, pair, name.replace('.', ' '), or(before, absent), or(after, absent)));
      }
    }
  }

  private void addImage(Pair pair, String before, String after) {
    List<String> known = List.of(before.split(" ", -1));
    Optional<String> broken =
        Stream.of(after.split(" ", -1))
            .filter(file -> file.endsWith(ElementState.BROKEN) && !known.contains(file))
            .findFirst();
    boolean renamed =
        !pair.before().fact().attributes().equals(pair.after().fact().attributes())
            || Stream.of("background-image", "mask-image", "border-image-source", "content")
                .anyMatch(name -> !pair.before().value(name).equals(pair.after().value(name)));
    if (broken.isPresent()) {
      edits.add(
          Edit.of(
              Kind.FAILURE,
              pair,
              Edit.FAILED,
              "",
              ("image " + broken.get().replace(ElementState.BROKEN, "")).strip()));
    } else if (!renamed) {
      add(pair, "image content", before, after);
    }
  }

  /** The window's offset is no cause where the capture shows the same part of the page anyway. */
  private void addScroll(Pair pair, String before, String after) {
    if (!pair.after().tag().equals("html") || Reflow.moved(pair)) {
      add(pair, "scroll offset", before, after);
    }
  }

  private void addDrawing(Pair pair, CanvasDrawing before, CanvasDrawing after) {
    String gone = missing(before.labels(), after.labels());
    String come = missing(after.labels(), before.labels());
    if (gone.equals(come)) {
      add(pair, "drawing", "#" + before.picture(), "#" + after.picture());
    } else {
      add(pair, "drawn text", Excerpts.quote(gone), Excerpts.quote(come));
    }
  }

  private static String missing(List<String> labels, List<String> others) {
    return labels.stream().filter(label -> !others.contains(label)).findFirst().orElse("");
  }

  /** What a field shows lies in parts of the browser's own, which come and go with it. */
  private void compareValue(Pair pair) {
    if (pair.after().tag().matches("input|textarea|select")
        && pair.after().children().stream().anyMatch(FactNode::isPart)) {
      String before = String.join(" ", pair.before().texts());
      String after = String.join(" ", pair.after().texts());
      if (!before.equals(after)) {
        add(pair, "value", Excerpts.quote(before), Excerpts.quote(after));
      }
    }
  }

  private void add(Pair pair, String property, String before, String after) {
    edits.add(Edit.of(Kind.VALUE, pair, property, before, after));
  }

  private static String or(String value, String absent) {
    return value.isEmpty() ? absent : value;
  }
}
