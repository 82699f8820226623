package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.RuleLocator;
import dev.domotion.internal.capture.dom.RuleLocator.Answer;
import dev.domotion.internal.capture.dom.RuleLocator.Question;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Declaration;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.results.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts roots into words, with the rule behind each and what follows from it. */
final class CauseWriter {
  /** The same edit to more elements than this is given as one cause. */
  private static final int MAX_REPEATS = 2;

  private static final int MAX_NAMED_EFFECTS = 4;

  /** Each costs a round trip or two, and a message shows fewer. */
  private static final int MAX_LOCATED = 12;

  private final Map<Edit, List<Edit>> effects;
  private final TreeMatch match;
  private final RuleLocator locator;
  private final Map<Question, Answer> answers = new HashMap<>();

  CauseWriter(Map<Edit, List<Edit>> effects, TreeMatch match, RuleLocator locator) {
    this.effects = effects;
    this.match = match;
    this.locator = locator;
  }

  /** The causes of some roots, in their order. {@code locate} asks the page for their lines. */
  List<Cause> write(List<Edit> roots, boolean locate) {
    Map<List<String>, List<Edit>> alike = new LinkedHashMap<>();
    for (Edit root : roots) {
      String kind = root.kind() == Kind.STRUCTURE ? root.node().tag() : rule(root).orElse("");
      alike
          .computeIfAbsent(
              List.of(kind, root.property(), root.before(), root.after()),
              unused -> new ArrayList<>())
          .add(root);
    }
    List<List<Edit>> groups =
        alike.values().stream()
            .flatMap(
                group ->
                    group.size() > MAX_REPEATS ? Stream.of(group) : group.stream().map(List::of))
            .toList();
    if (locate) {
      answers.putAll(
          locator.locate(
              groups.stream()
                  .limit(MAX_LOCATED)
                  .flatMap(group -> question(group.get(0)).stream())
                  .toList()));
    }
    Map<Edit, String> keys = new HashMap<>();
    for (List<Edit> same : alike.values()) {
      String key =
          CauseKey.of(
              same, rule(same.get(0)).orElse(""), effects.getOrDefault(same.get(0), List.of()));
      same.forEach(root -> keys.put(root, key));
    }
    return groups.stream().map(group -> cause(group, keys.getOrDefault(group.get(0), ""))).toList();
  }

  private Cause cause(List<Edit> group, String key) {
    Edit edit = group.get(0);
    FactNode node = edit.node();
    boolean text = edit.property().equals(Edit.TEXT);
    UnaryOperator<String> quoted = value -> text ? Excerpts.quote(value) : value;
    String follows =
        describe(
            group.stream()
                .flatMap(root -> effects.getOrDefault(root, List.of()).stream())
                .filter(effect -> effect.kind() != Kind.UNDECLARED && !isInnerWorking(effect))
                .toList(),
            node);
    if (edit.kind() == Kind.FAILURE && !edit.after().startsWith("image")) {
      return new Cause(edit.after(), "", edit.property(), "", "", "", follows, edit.after(), key);
    }
    String others = group.size() > 1 ? " and " + (group.size() - 1) + " more" : "";
    return new Cause(
        node.label() + (text ? "" : words(edit)) + others,
        node.path(),
        edit.property(),
        quoted.apply(Excerpts.against(edit.before(), edit.after())),
        quoted.apply(Excerpts.against(edit.after(), edit.before())),
        source(edit),
        follows,
        node.shortLabel(),
        key);
  }

  /** A control's parts come, go and change their text with its state. */
  private static boolean isInnerWorking(Edit effect) {
    return effect.node().isPart() && !effect.node().tag().startsWith("::");
  }

  /** The text by which a reader knows an element. One that came or went gets more of it. */
  private static String words(Edit edit) {
    FactNode node = edit.node();
    boolean whole = edit.property().equals(Edit.CREATED) || edit.property().equals(Edit.REMOVED);
    if (node.firstText().isEmpty()
        || edit.property().matches("value|" + Edit.ORDER)
        || (!whole && (node.shortLabel().contains("#") || node.fact().depth() <= 1))) {
      return "";
    }
    return " "
        + Excerpts.quote(
            Excerpts.start(
                whole && node.fact().text().isEmpty()
                    ? String.join(" ", node.texts())
                    : node.firstText()));
  }

  /** The selector behind an edit, unless it is a style attribute, which is the element's own. */
  private static Optional<String> rule(Edit edit) {
    return Stream.ofNullable(edit.change())
        .flatMap(Change::sides)
        .findFirst()
        .map(side -> side.block().selector())
        .filter(selector -> !isElementsOwn(selector));
  }

  private static boolean isElementsOwn(String selector) {
    return selector.equals("the style attribute")
        || selector.equals("an animation")
        || selector.equals("a paint worklet");
  }

  private Optional<Question> question(Edit edit) {
    Change change = edit.change();
    if (change == null) {
      return Optional.of(new Question(edit.node().fact().provenance().backendId(), "display", ""))
          .filter(asked -> edit.property().equals("display") && asked.backendId() != 0);
    }
    return Optional.ofNullable(change.after())
        .filter(side -> !isElementsOwn(side.block().selector()))
        .map(
            side ->
                new Question(
                    change.pair().after().fact().provenance().backendId(),
                    change.longhand(),
                    side.block().selector()));
  }

  private String source(Edit edit) {
    Change change = edit.change();
    Optional<Answer> answer = question(edit).map(answers::get);
    if (change == null) {
      return answer
          .map(found -> Excerpts.selector(found.selector()) + " at " + found.place())
          .orElse("");
    }
    List<String> parts = new ArrayList<>();
    Declaration after = change.after();
    if (after != null) {
      parts.add(
          answer
                  .map(
                      found -> Excerpts.selector(after.block().selector()) + " at " + found.place())
                  .orElse(inFile(after.block()))
              + through(after));
    }
    Declaration before = change.before();
    if (before != null
        && (after == null || !after.block().selector().equals(before.block().selector()))) {
      fate(before.block(), change).ifPresent(parts::add);
    }
    return String.join("; ", parts);
  }

  private static String through(Declaration declaration) {
    Matcher variable =
        Pattern.compile("var\\(\\s*(--(?!computed-)[^\\s,)]+)")
            .matcher(declaration.winner().written());
    return variable.find() ? ", through " + variable.group(1) : "";
  }

  /** What became of the rule that won before; empty if it is merely overruled or renamed. */
  private Optional<String> fate(AuthorBlock old, Change change) {
    Predicate<FactNode> has =
        node ->
            DeclaredChanges.blocks(node).stream()
                .anyMatch(block -> block.selector().equals(old.selector()));
    Declaration after = change.after();
    boolean overruled =
        after != null
            && DeclaredChanges.blocks(change.pair().before()).stream()
                .noneMatch(
                    block ->
                        block.selector().equals(after.block().selector())
                            && block.declarations().equals(after.block().declarations()));
    if (overruled) {
      return Optional.empty();
    }
    if (has.test(change.pair().after()) || isElementsOwn(old.selector())) {
      return Optional.of(inFile(old) + " no longer sets it");
    }
    boolean elsewhere = match.pairs().stream().map(Pair::after).anyMatch(has);
    return Optional.of(
        "the old rule " + inFile(old) + (elsewhere ? " no longer matches" : " is gone"));
  }

  private static String inFile(AuthorBlock block) {
    return Excerpts.selector(block.selector())
        + (block.sheet().isEmpty() ? "" : " in " + block.sheet());
  }

  private static String describe(List<Edit> effects, FactNode root) {
    if (effects.isEmpty()) {
      return "";
    }
    List<String> properties = effects.stream().map(Edit::property).distinct().toList();
    List<FactNode> nodes = effects.stream().map(edit -> edit.node().owner()).distinct().toList();
    Edit first = effects.get(0);
    boolean oneValue =
        effects.stream()
            .allMatch(
                edit -> edit.before().equals(first.before()) && edit.after().equals(first.after()));
    String what =
        properties.size() == 1 && oneValue && !first.before().isEmpty() && !first.after().isEmpty()
            ? first.property()
                + " "
                + Excerpts.against(first.before(), first.after())
                + " → "
                + Excerpts.against(first.after(), first.before())
            : String.join(
                    ", ", properties.subList(0, Math.min(MAX_NAMED_EFFECTS, properties.size())))
                + (properties.size() > MAX_NAMED_EFFECTS
                    ? " and " + (properties.size() - MAX_NAMED_EFFECTS) + " more"
                    : "");
    String whose =
        nodes.get(0).shortLabel()
            + (nodes.size() > 1 ? " and " + Words.count(nodes.size() - 1, "other") : "");
    return "with it " + what + (nodes.equals(List.of(root)) ? "" : " of " + whose);
  }
}
