package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The failed results of a run that have the same causes, on whichever page and at whichever size.
 *
 * @param keys the keys of those causes; none for the failures that cannot be grouped
 * @param approvable whether the causes are all that changed, so that one approval may take them all
 * @param entries the results, in the run's order
 * @param base the larger group whose causes this one has too, if there is one
 */
public record CauseGroup(
    Set<String> keys, boolean approvable, List<Entry> entries, @Nullable CauseGroup base) {
  private static final Comparator<CauseGroup> LARGEST_FIRST =
      Comparator.comparing((CauseGroup group) -> group.keys.isEmpty())
          .thenComparingInt(group -> -group.entries.size())
          .thenComparing(group -> !group.approvable)
          .thenComparingInt(group -> group.keys.size());

  private record Likeness(Set<String> keys, boolean approvable) {
    static Likeness of(Entry entry) {
      Set<String> keys =
          entry.result().causes().stream().map(Cause::key).collect(Collectors.toUnmodifiableSet());
      return !entry.candidate() || keys.isEmpty() || keys.contains("")
          ? new Likeness(Set.of(), false)
          : new Likeness(keys, entry.result().explained());
    }
  }

  public CauseGroup {
    keys = Set.copyOf(keys);
    entries = List.copyOf(entries);
  }

  /** The groups of a run: the largest first, each followed by those that have it as their base. */
  public static List<CauseGroup> of(StoredRun run) {
    Map<Likeness, List<Entry>> alike =
        run.with(Status.FAILED).stream()
            .collect(Collectors.groupingBy(Likeness::of, LinkedHashMap::new, Collectors.toList()));
    List<CauseGroup> bySize =
        alike.entrySet().stream()
            .map(
                same ->
                    new CauseGroup(
                        same.getKey().keys(), same.getKey().approvable(), same.getValue(), null))
            .sorted(LARGEST_FIRST)
            .toList();
    List<List<CauseGroup>> families = new ArrayList<>();
    for (CauseGroup group : bySize) {
      families.stream()
          .filter(family -> family.get(0).shared() && group.keys.containsAll(family.get(0).keys))
          .findFirst()
          .ifPresentOrElse(
              family ->
                  family.add(
                      new CauseGroup(group.keys, group.approvable, group.entries, family.get(0))),
              () -> families.add(new ArrayList<>(List.of(group))));
    }
    return families.stream().flatMap(List::stream).toList();
  }

  /** Names the group on a command line. The same causes get the same id in every run. */
  public String id() {
    return Hashes.sha256(
            approvable + keys.stream().map(Hashes::sha256).sorted().collect(Collectors.joining()))
        .substring(0, 10);
  }

  /** Whether one approval takes several results. */
  public boolean shared() {
    return approvable && entries.size() > 1;
  }

  /** Each cause once, as the first result tells it. */
  public List<Cause> causes() {
    Map<String, Cause> byKey = new LinkedHashMap<>();
    for (Cause cause : entries.get(0).result().causes()) {
      if (keys.contains(cause.key())) {
        byKey.putIfAbsent(cause.key(), cause);
      }
    }
    return List.copyOf(byKey.values());
  }

  /** The causes that its base lacks; all of them if it has none. */
  public List<Cause> ownCauses() {
    Set<String> inherited = base == null ? Set.of() : base.keys;
    return causes().stream().filter(cause -> !inherited.contains(cause.key())).toList();
  }
}
