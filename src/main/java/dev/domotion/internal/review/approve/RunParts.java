package dev.domotion.internal.review.approve;

import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.TestClass;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Splits a run by the snapshots folders of its results, so that each is pruned by its own. */
public final class RunParts {
  private RunParts() {}

  /** A part for each folder, with one of that folder's origins as its own. */
  public static List<StoredRun> of(StoredRun run, Function<Origin, SnapshotFolder> snapshots) {
    Map<Path, List<Entry>> byFolder =
        run.entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> snapshots.apply(entry.origin()).root(),
                    TreeMap::new,
                    Collectors.toList()));
    if (byFolder.isEmpty()) {
      return List.of(run);
    }
    return byFolder.values().stream()
        .map(
            entries ->
                new StoredRun(
                    run.title(),
                    entries.get(0).origin(),
                    entries,
                    byFolder.size() == 1 ? run.progress() : progress(run, entries)))
        .toList();
  }

  /**
   * The end of a test does not say in which module it came. So a class counts only if it was loaded
   * from one place and has results in this folder alone; any other keeps its baselines.
   */
  private static Progress progress(StoredRun run, List<Entry> entries) {
    Set<String> ids = entries.stream().map(Entry::id).collect(Collectors.toSet());
    Set<String> own = classes(run, entry -> ids.contains(entry.id()));
    own.removeAll(classes(run, entry -> !ids.contains(entry.id())));
    List<TestClass> declared =
        run.progress().classes().stream()
            .collect(Collectors.groupingBy(TestClass::name))
            .values()
            .stream()
            .filter(namesakes -> namesakes.size() == 1 && own.contains(namesakes.get(0).name()))
            .flatMap(List::stream)
            .toList();
    return new Progress(declared, run.progress().tests());
  }

  private static Set<String> classes(StoredRun run, Predicate<Entry> chosen) {
    Set<String> tests =
        run.entries().stream()
            .filter(chosen)
            .map(entry -> entry.result().test())
            .collect(Collectors.toSet());
    return run.progress().tests().stream()
        .filter(test -> tests.contains(test.id()))
        .map(Progress.Ending::testClass)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
