package dev.domotion.stale;

import dev.domotion.error.DomotionException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * How the baselines of a fixture folder stand to their sources. Nothing is rendered, so a check
 * takes milliseconds, and it sees a change to a fixture's own file only.
 *
 * <pre>{@code
 * Staleness found = Staleness.check(Path.of("__snapshots__"), Path.of("fixtures"));
 * assertThat(found.stale()).isEmpty();
 * }</pre>
 *
 * <p>A baseline that a fixture suite recorded knows the content of its source. Others are judged by
 * git's history, and by file times only where git knows nothing. A fresh clone makes none stale.
 *
 * @param stale the baselines whose source has changed since they were recorded
 * @param unrecorded the sources that have no baseline
 * @param orphans the baselines that have no source
 */
public record Staleness(List<Stale> stale, List<Path> unrecorded, List<Path> orphans) {

  /**
   * A baseline whose source has changed.
   *
   * @param name the baseline's file name without its extension
   * @param source the fixture
   * @param baseline the baseline's PNG, or its SVG if it has no PNG
   * @param lag how much newer the source is; zero if only its content tells
   */
  public record Stale(String name, Path source, Path baseline, Duration lag) {}

  /**
   * Copies the lists.
   *
   * @param stale the baselines whose source has changed since they were recorded
   * @param unrecorded the sources that have no baseline
   * @param orphans the baselines that have no source
   */
  public Staleness {
    stale = List.copyOf(stale);
    unrecorded = List.copyOf(unrecorded);
    orphans = List.copyOf(orphans);
  }

  /**
   * Checks the {@code .html} files of a folder.
   *
   * @param baselines as for {@link #check(Path, Path, String)}
   * @param sources the fixture folder
   * @return what was found, each list in the order of its names
   * @throws DomotionException if the fixture folder cannot be read
   */
  public static Staleness check(Path baselines, Path sources) {
    return check(baselines, sources, ".html");
  }

  /**
   * Checks the files of a folder that have an extension, matching them to baselines by base name.
   *
   * @param baselines the folder of the baselines; or the snapshots folder, in which the class's
   *     folder that matches the most sources is taken, from this platform's folder if that has one
   * @param sources the fixture folder
   * @param extension that of the sources, with or without its dot
   * @return what was found, each list in the order of its names
   * @throws DomotionException if the fixture folder cannot be read
   */
  public static Staleness check(Path baselines, Path sources, String extension) {
    FixtureSources fixtures = new FixtureSources(sources, extension);
    return new StaleScan(fixtures, new ChangeTimes(sources, baselines)).of(baselines);
  }

  /**
   * Whether there is nothing to report.
   *
   * @return true if no baseline is stale or orphaned, and no source is unrecorded
   */
  public boolean isUpToDate() {
    return stale.isEmpty() && unrecorded.isEmpty() && orphans.isEmpty();
  }
}
