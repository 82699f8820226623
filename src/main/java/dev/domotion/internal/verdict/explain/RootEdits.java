package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.ElementState;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.GeneratedNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Folds each edit under the one that it follows from, such as a failed sheet or a changed class.
 */
final class RootEdits {
  private static final Pattern VARIABLE = Pattern.compile("var\\(\\s*(--[^\\s,)]+)");
  private static final Pattern POSITIONAL =
      Pattern.compile(":(nth|first|last|only)-(?!line|letter)|:empty| [+~] ");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final TreeMatch match;
  private final DeclaredChanges declared;
  private final Map<FactNode, List<Edit>> byOwner;
  private final Map<FactNode, Edit> childrenChanged = new HashMap<>();
  private final List<Edit> failures;
  private final Set<List<String>> rulesToday;
  private final Map<Edit, List<Edit>> roots = new LinkedHashMap<>();

  RootEdits(TreeMatch match, DeclaredChanges declared, List<Edit> edits) {
    this.match = match;
    this.declared = declared;
    byOwner = edits.stream().collect(Collectors.groupingBy(this::owner));
    failures = edits.stream().filter(edit -> edit.kind() == Kind.FAILURE).toList();
    rulesToday =
        match.pairs().stream()
            .flatMap(pair -> DeclaredChanges.blocks(pair.after()).stream())
            .map(RootEdits::identity)
            .collect(Collectors.toSet());
    edits.stream()
        .filter(edit -> edit.kind() == Kind.STRUCTURE && edit.context() != null)
        .forEach(edit -> childrenChanged.putIfAbsent(edit.context(), edit));
    for (Edit edit : edits) {
      Edit root = edit.kind() == Kind.FAILURE ? edit : rootOf(edit).orElse(edit);
      // A root may itself follow from another, as a variable does from a class.
      root = root.equals(edit) ? edit : rootOf(root).orElse(root);
      List<Edit> effects = roots.computeIfAbsent(root, unused -> new ArrayList<>());
      if (!root.equals(edit)) {
        effects.add(edit);
      }
    }
  }

  /** Each root with the edits that follow from it. */
  Map<Edit, List<Edit>> all() {
    return roots;
  }

  private Optional<Edit> rootOf(Edit edit) {
    return edit.kind() == Kind.FAILURE
        ? Optional.empty()
        : failure(edit)
            .or(() -> ownState(edit))
            .or(() -> className(edit))
            .or(() -> variable(edit))
            .or(() -> place(edit))
            .or(() -> scroll(edit))
            .or(() -> disclosure(edit));
  }

  private Optional<Edit> failure(Edit edit) {
    Change change = edit.change();
    boolean ruleLost =
        change != null
            && change.before() != null
            && !rulesToday.contains(identity(change.before().block()));
    boolean unexplained =
        change == null
            && (edit.kind().compareTo(Kind.RESOLVED) >= 0
                || edit.property().equals("display")
                || edit.node().isPart());
    return failures.stream()
        .filter(
            failure ->
                failure.after().startsWith("image")
                    ? failure.node().equals(owner(edit))
                        && (unexplained || edit.property().matches("src|.*-image"))
                    : failure.after().startsWith("font")
                        ? edit.kind() == Kind.GEOMETRY
                        : ruleLost || unexplained)
        .findFirst();
  }

  /**
   * The browser restyles an element for its tag or its state, and so do selectors that name one.
   */
  private Optional<Edit> ownState(Edit edit) {
    boolean byBrowser =
        edit.change() == null
            && (edit.kind().compareTo(Kind.RESOLVED) >= 0
                || (edit.node().isPart() && !edit.node().tag().startsWith("::")));
    FactNode owner = owner(edit);
    Optional<Edit> own =
        byOwner.getOrDefault(owner, List.of()).stream()
            .filter(root -> !root.equals(edit) && isState(root))
            .filter(
                root -> byBrowser || (root.property().equals(Edit.TAG) && edit.change() != null))
            .findFirst();
    return own.or(
        () ->
            selectors(edit).findAny().isEmpty()
                ? Optional.empty()
                : owner
                    .lineage()
                    .flatMap(node -> Stream.concat(Stream.of(node), node.children().stream()))
                    .flatMap(node -> byOwner.getOrDefault(node, List.of()).stream())
                    .filter(RootEdits::isState)
                    .filter(
                        root ->
                            selectors(edit)
                                .anyMatch(
                                    selector ->
                                        selector.contains(":" + root.property())
                                            || selector.contains("[" + root.property())))
                    .findFirst());
  }

  private static boolean isState(Edit edit) {
    return edit.kind() == Kind.VALUE
        && edit.change() == null
        && !edit.node().isPart()
        && edit.property()
            .matches(
                "tag|checked|indeterminate|disabled|hover|active|focus|open|value|type|dir|image content|src");
  }

  private Optional<Edit> className(Edit edit) {
    boolean hidden = edit.kind() == Kind.STRUCTURE && edit.property().equals("display");
    for (FactNode node :
        edit.change() == null && !hidden
            ? List.<FactNode>of()
            : owner(edit).lineage().limit(hidden ? 1 : Long.MAX_VALUE).toList()) {
      Pair pair = match.pairOf(node);
      if (pair != null && !pair.before().classes().equals(node.classes())) {
        List<String> lost = only(pair.before(), node);
        List<String> gained = only(node, pair.before());
        if (Stream.concat(lost.stream(), gained.stream())
            .anyMatch(
                name -> hidden || selectors(edit).anyMatch(selector -> names(selector, name)))) {
          return Optional.of(
              Edit.of(Kind.VALUE, pair, ElementState.CLASS, listed(lost), listed(gained)));
        }
      }
    }
    return Optional.empty();
  }

  /** A generated class changes because its style did, so it is no cause. */
  private static List<String> only(FactNode one, FactNode other) {
    Set<String> others = Set.copyOf(other.classes());
    return one.classes().stream()
        .filter(name -> !others.contains(name) && !GeneratedNames.includes(name))
        .toList();
  }

  private static String listed(List<String> classes) {
    return classes.isEmpty() ? "none" : String.join(" ", classes);
  }

  private static boolean names(String selector, String className) {
    return Pattern.compile("\\." + Pattern.quote(className) + "(?![\\w-])")
        .matcher(selector.replace("\\", ""))
        .find();
  }

  /** The nearest changed definition of a variable that the declaration uses, directly or not. */
  private Optional<Edit> variable(Edit edit) {
    Change change = edit.change();
    if (change == null || !change.isByVariable()) {
      return Optional.empty();
    }
    List<Pair> lineage =
        change.pair().after().lineage().map(match::pairOf).filter(Objects::nonNull).toList();
    List<String> names = variablesIn(change.sides().findFirst().orElseThrow().winner().written());
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Optional<Change> defined =
          lineage.stream()
              .flatMap(pair -> declared.of(pair).stream())
              .filter(each -> each.longhand().equals(name))
              .findFirst();
      if (defined.isPresent()) {
        return defined.map(each -> DeclaredEdits.edit(List.of(each)));
      }
      Pattern definition = Pattern.compile("(?:^|; )" + Pattern.quote(name) + ":([^;]*)");
      lineage.stream()
          .flatMap(pair -> DeclaredChanges.blocks(pair.after()).stream())
          .flatMap(block -> definition.matcher(block.declarations()).results())
          .flatMap(found -> variablesIn(found.group(1)).stream())
          .distinct()
          .filter(other -> !names.contains(other))
          .toList()
          .forEach(names::add);
    }
    return Optional.empty();
  }

  private static List<String> variablesIn(String value) {
    return VARIABLE
        .matcher(value)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A row that another was put before changes its stripe and its number. */
  private Optional<Edit> place(Edit edit) {
    boolean positional = selectors(edit).anyMatch(selector -> POSITIONAL.matcher(selector).find());
    if (!positional && !edit.property().equals(Edit.TEXT)) {
      return Optional.empty();
    }
    return edit.node()
        .lineage()
        .filter(node -> childrenChanged.containsKey(node.parent()))
        .filter(
            node -> positional ? !isOfChangedRule(edit) : isRenumbered(edit, match.pairOf(node)))
        .map(node -> childrenChanged.get(node.parent()))
        .findFirst();
  }

  private boolean isOfChangedRule(Edit edit) {
    Change change = edit.change();
    return change != null
        && change.before() != null
        && change.after() != null
        && change.before().block().selector().equals(change.after().block().selector());
  }

  private static boolean isRenumbered(Edit edit, @Nullable Pair row) {
    Matcher before = NUMBER.matcher(edit.before());
    Matcher after = NUMBER.matcher(edit.after());
    return row != null
        && before.find()
        && after.find()
        && Integer.parseInt(after.group()) - Integer.parseInt(before.group())
            == position(row.after()) - position(row.before())
        && before.replaceFirst("").equals(after.replaceFirst(""));
  }

  private static int position(FactNode node) {
    return Objects.requireNonNull(node.parent()).children().indexOf(node);
  }

  /** What came into sight or left it in a scroller was not created or removed. */
  private Optional<Edit> scroll(Edit edit) {
    FactNode context = edit.context();
    boolean sight =
        edit.kind() == Kind.GEOMETRY
            || edit.property().equals(Edit.CREATED)
            || edit.property().equals(Edit.REMOVED);
    return context == null || !sight
        ? Optional.empty()
        : context
            .lineage()
            .flatMap(node -> byOwner.getOrDefault(node, List.of()).stream())
            .filter(root -> root.property().equals("scroll offset"))
            .findFirst();
  }

  /** What a {@code details} shows or hides as it opens or closes. */
  private Optional<Edit> disclosure(Edit edit) {
    boolean text =
        edit.property().equals(Edit.TEXT) && (edit.before().isEmpty() || edit.after().isEmpty());
    FactNode holder = text ? owner(edit) : edit.kind() == Kind.STRUCTURE ? edit.context() : null;
    return Stream.ofNullable(holder)
        .map(FactNode::owner)
        .filter(node -> node.tag().equals("details"))
        .flatMap(node -> byOwner.getOrDefault(node, List.of()).stream())
        .filter(root -> root.property().equals("open"))
        .findFirst();
  }

  /** Today's element, or that of which the edit's is a part. */
  private FactNode owner(Edit edit) {
    Pair pair = match.pairOf(edit.node().owner());
    return pair == null ? edit.node().owner() : pair.after();
  }

  private static Stream<String> selectors(Edit edit) {
    Change change = edit.change();
    return change == null || change.isByVariable()
        ? Stream.empty()
        : change.sides().map(side -> side.block().selector());
  }

  private static List<String> identity(AuthorBlock block) {
    return List.of(block.selector(), block.declarations());
  }
}
