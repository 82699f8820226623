package dev.domotion.internal.review.approve;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.NaturalOrder;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.baseline.SnapshotName;
import dev.domotion.internal.verdict.results.PlatformFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The baselines that the last run did not use, sorted by how sure that makes it that no test does.
 *
 * @param unused those that no test uses, as paths in the snapshots folder without an extension
 * @param unfinished how many belong to a class of which a test did not run or did not pass
 * @param ofInvocations how many may belong to an invocation that the run left out
 */
public record Pruning(List<String> unused, int unfinished, int ofInvocations) {
  public Pruning {
    unused = List.copyOf(unused);
  }

  /**
   * Compares a snapshots folder with a run. The baselines of platforms other than the run's are not
   * looked at.
   *
   * @param unfiltered whether the user vouches that the run left out no invocation of a test
   */
  public static Pruning of(
      StoredRun run, SnapshotFolder snapshots, Path project, boolean unfiltered) {
    Set<String> used =
        run.entries().stream()
            .map(entry -> SnapshotName.fold(entry.baseline()))
            .collect(Collectors.toSet());
    String platform = platform(run);
    Map<String, List<String>> leftByFolder =
        baselines(snapshots.root().resolve(platform)).stream()
            .filter(baseline -> !used.contains(SnapshotName.fold(platform + baseline)))
            .collect(
                Collectors.groupingBy(
                    baseline -> baseline.substring(0, baseline.indexOf('/')),
                    () -> new TreeMap<>(NaturalOrder::compare),
                    Collectors.mapping(platform::concat, Collectors.toList())));
    Coverage coverage = new Coverage(run);
    KnownClasses classes = new KnownClasses(run.progress().classes(), project);
    List<String> unused = new ArrayList<>();
    List<String> unfinished = new ArrayList<>();
    List<String> ofInvocations = new ArrayList<>();
    leftByFolder.forEach(
        (folder, baselines) -> {
          List<String> group =
              switch (coverage.of(folder)) {
                case ALL -> unused;
                case ALL_METHODS -> unfiltered ? unused : ofInvocations;
                case PART -> unfinished;
                case NONE -> classes.isGone(folder) ? unused : unfinished;
              };
          group.addAll(baselines);
        });
    return new Pruning(unused, unfinished.size(), ofInvocations.size());
  }

  /** Keeps the baselines that were written after the run, of whose tests it knew nothing. */
  public Pruning asOf(Instant run, SnapshotFolder snapshots) {
    List<String> older =
        unused.stream()
            .filter(
                baseline ->
                    files(snapshots, baseline).stream()
                        .allMatch(file -> file.toFile().lastModified() <= run.toEpochMilli()))
            .toList();
    return new Pruning(older, unfinished + unused.size() - older.size(), ofInvocations);
  }

  /** The files of an unused baseline. */
  public static List<Path> files(SnapshotFolder snapshots, String baseline) {
    Path stem = snapshots.stem(baseline);
    return Stream.of(BaselineStore.svg(stem), BaselineStore.png(stem))
        .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
        .toList();
  }

  /** Deletes the unused baselines. */
  public void delete(SnapshotFolder snapshots) {
    unused.forEach(baseline -> files(snapshots, baseline).forEach(snapshots::delete));
  }

  /** Merged shards do not say on which platform a test ran, so they must agree on one. */
  private static String platform(StoredRun run) {
    List<String> prefixes =
        run.entries().stream()
            .map(Entry::baseline)
            .filter(baseline -> !baseline.isEmpty())
            .map(PlatformFolder::prefix)
            .distinct()
            .toList();
    if (prefixes.size() > 1) {
      throw new DomotionException(
          "This run used the baselines of several platforms. Prune with the output folder of one platform at a time.");
    }
    return prefixes.isEmpty() ? "" : prefixes.get(0);
  }

  /** Every {@code folder/name} of which there is an SVG or a PNG. Links are not followed. */
  private static List<String> baselines(Path root) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try {
      Path real = root.toRealPath();
      try (Stream<Path> files = Files.find(real, 2, (file, kind) -> kind.isRegularFile())) {
        return files
            .map(file -> real.toUri().relativize(file.toUri()).getPath())
            .filter(path -> path.matches("[^/\\\\:]+/[^/.\\\\:][^/\\\\:]*\\.(?:svg|png)"))
            .map(path -> path.substring(0, path.lastIndexOf('.')))
            .distinct()
            .sorted(NaturalOrder::compare)
            .toList();
      }
    } catch (IOException e) {
      throw Disk.failure("read", root, e);
    }
  }
}
