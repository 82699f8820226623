package dev.domotion.stale;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.results.PlatformFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sets the baselines of a folder against its fixtures. */
final class StaleScan {
  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparing(Match::ofSuite).thenComparingLong(Match::sources).reversed();

  private final FixtureSources fixtures;
  private final ChangeTimes times;

  StaleScan(FixtureSources fixtures, ChangeTimes times) {
    this.fixtures = fixtures;
    this.times = times;
  }

  Staleness of(Path folder) {
    List<Staleness.Stale> stale = new ArrayList<>();
    Set<Path> unrecorded = new LinkedHashSet<>(fixtures.all());
    List<Path> orphans = new ArrayList<>();
    List<BaselineFiles> baselines = baselines(folder);
    boolean ofSuite = ofSuite(baselines);
    for (BaselineFiles baseline : baselines) {
      Path file = baseline.files().get(0);
      Path source = fixtures.sourceOf(baseline).orElse(null);
      if (source != null) {
        unrecorded.remove(source);
        lag(source, baseline)
            .ifPresent(lag -> stale.add(new Staleness.Stale(baseline.name(), source, file, lag)));
      } else if (!ofSuite || baseline.sourceHash().isPresent()) {
        // Beside a suite's baselines, one that names no source is an ordinary test's.
        orphans.add(file);
      }
    }
    return new Staleness(stale, List.copyOf(unrecorded), orphans);
  }

  /** Present if the baseline is stale. */
  private Optional<Duration> lag(Path source, BaselineFiles baseline) {
    Optional<String> recorded = baseline.sourceHash();
    if (recorded.isEmpty()) {
      return times.lag(source, baseline.files());
    }
    return recorded.get().equals(Hashes.sha256(Disk.readText(source)))
        ? Optional.empty()
        : times.lag(source, baseline.files()).or(() -> Optional.of(Duration.ZERO));
  }

  /**
   * Those in the folder itself, or else of the classes of this platform, or else of the shared
   * ones.
   */
  private List<BaselineFiles> baselines(Path folder) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    List<BaselineFiles> found = BaselineFiles.in(folder);
    Path platform = folder.resolve(PlatformFolder.current());
    if (found.isEmpty() && Files.isDirectory(platform)) {
      found = ofBestClasses(platform);
    }
    return found.isEmpty() ? ofBestClasses(folder) : found;
  }

  /** Those in the classes' folders that match the most fixtures. */
  private List<BaselineFiles> ofBestClasses(Path folder) {
    List<Match> matches =
        Folders.list(folder).stream()
            .filter(Files::isDirectory)
            .map(child -> match(BaselineFiles.in(child)))
            .filter(match -> match.sources() > 0)
            .sorted(BEST_FIRST)
            .toList();
    return matches.stream()
        .takeWhile(match -> BEST_FIRST.compare(match, matches.get(0)) == 0)
        .flatMap(match -> match.baselines().stream())
        .toList();
  }

  private Match match(List<BaselineFiles> baselines) {
    long sources =
        baselines.stream().map(fixtures::sourceOf).flatMap(Optional::stream).distinct().count();
    return new Match(baselines, sources > 0 && ofSuite(baselines), sources);
  }

  private static boolean ofSuite(List<BaselineFiles> baselines) {
    return baselines.stream().anyMatch(baseline -> baseline.sourceHash().isPresent());
  }

  /** How well a class's folder fits the fixtures. An ordinary test may share a name by chance. */
  private record Match(List<BaselineFiles> baselines, boolean ofSuite, long sources) {}
}
