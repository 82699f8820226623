package dev.domotion.internal.review.approve;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.report.GroupWording;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks results by their causes, as the command line names them. */
public final class CauseSelection {
  private static final int MAX_LISTED = 20;

  private final List<CauseGroup> groups;
  private final Set<String> namedGroups = new HashSet<>();
  private final Set<String> namedKeys = new HashSet<>();

  /**
   * Looks each name up: as a group's id or title, or else as words of a single cause.
   *
   * @throws DomotionException if one fits nothing or several things, or leads to no approval
   */
  public CauseSelection(StoredRun run, List<String> names) {
    groups = CauseGroup.of(run).stream().filter(group -> !group.keys().isEmpty()).toList();
    Map<String, Set<String>> keysByName = new LinkedHashMap<>();
    names.forEach(name -> keysByName.put(name, lookUp(name)));
    keysByName.forEach(
        (name, keys) -> {
          if (groups.stream().noneMatch(group -> takes(group) && group.keys().containsAll(keys))) {
            throw refusal(
                "Every snapshot with the cause \""
                    + name
                    + "\" has a further change. Name that with another --cause, or approve a snapshot by its name.");
          }
        });
  }

  /** The results in which nothing changed but what was named. */
  public List<Entry> chosen() {
    return groups.stream().filter(this::takes).flatMap(group -> group.entries().stream()).toList();
  }

  /** The groups that have the causes of a chosen one, and further changes that keep them out. */
  public List<CauseGroup> left() {
    List<CauseGroup> taken = groups.stream().filter(this::takes).toList();
    return groups.stream()
        .filter(
            group ->
                !takes(group)
                    && taken.stream().anyMatch(other -> group.keys().containsAll(other.keys())))
        .toList();
  }

  private boolean takes(CauseGroup group) {
    return group.approvable()
        && (namedGroups.contains(group.id()) || namedKeys.containsAll(group.keys()));
  }

  /** Notes what a name stands for, and gives the keys of its causes. */
  private Set<String> lookUp(String name) {
    List<CauseGroup> whole =
        groups.stream()
            .filter(
                group ->
                    group.id().equals(name)
                        || (group.keys().size() > 1 && GroupWording.title(group).equals(name)))
            .toList();
    if (whole.size() == 1) {
      if (!whole.get(0).approvable()) {
        throw refusal(
            "The snapshots of \""
                + name
                + "\" have changes that their causes do not explain. Look at each, and approve it by its name.");
      }
      namedGroups.add(whole.get(0).id());
      return whole.get(0).keys();
    }
    Set<String> keys = keys(cause -> GroupWording.name(cause).equalsIgnoreCase(name.strip()));
    if (keys.isEmpty()) {
      keys = keys(cause -> mentions(cause, name));
    }
    if (keys.size() > 1 || !whole.isEmpty()) {
      throw refusal(
          "\""
              + name
              + "\" fits "
              + Math.max(keys.size(), whole.size())
              + " different changes. Add words, or give a group's id.");
    }
    if (keys.isEmpty()) {
      throw refusal("No cause matches \"" + name + "\".");
    }
    namedKeys.addAll(keys);
    return keys;
  }

  private Set<String> keys(Predicate<Cause> test) {
    return groups.stream()
        .flatMap(group -> group.entries().stream())
        .flatMap(entry -> entry.result().causes().stream())
        .filter(test)
        .map(Cause::key)
        .collect(Collectors.toSet());
  }

  private static boolean mentions(Cause cause, String words) {
    String text =
        String.join(
                "\n",
                cause.subject(),
                cause.element(),
                cause.property(),
                cause.before(),
                cause.after(),
                cause.source())
            .toLowerCase(Locale.ROOT);
    return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
  }

  private DomotionException refusal(String reason) {
    if (groups.isEmpty()) {
      return new DomotionException(
          reason + " The last run has no groups; approve by name, or with --all.");
    }
    int more = groups.size() - MAX_LISTED;
    return new DomotionException(
        groups.stream()
            .limit(MAX_LISTED)
            .map(
                group ->
                    "\n  "
                        + (group.approvable() ? group.id() : " ".repeat(group.id().length()))
                        + "  "
                        + GroupWording.wholeLine(group)
                        + GroupWording.values(group))
            .collect(
                Collectors.joining(
                    "", reason + " The groups are:", more > 0 ? "\n  and " + more + " more" : "")));
  }
}
