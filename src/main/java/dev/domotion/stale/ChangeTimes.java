package dev.domotion.stale;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.stale.GitHistory.Commit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a source and its baseline changed last. A checkout's file times do not say. */
final class ChangeTimes {
  /**
   * Copying or unpacking a folder writes its files moments apart, and zip and FAT round to this.
   */
  private static final Duration COPY_TOLERANCE = Duration.ofSeconds(2);

  private final Path sources;
  private final Path baselines;
  private @Nullable GitHistory history;

  ChangeTimes(Path sources, Path baselines) {
    this.sources = sources;
    this.baselines = baselines;
  }

  /** How much later the source changed than the last of a baseline's files, if it did. */
  Optional<Duration> lag(Path source, List<Path> baseline) {
    List<Duration> lags = baseline.stream().flatMap(file -> lag(source, file).stream()).toList();
    return lags.size() == baseline.size()
        ? lags.stream().min(Comparator.naturalOrder())
        : Optional.empty();
  }

  private Optional<Duration> lag(Path source, Path file) {
    if (history == null) {
      history = GitHistory.of(sources, baselines);
    }
    Commit sourceCommit = history.lastCommit(source);
    Commit fileCommit = history.lastCommit(file);
    if (sourceCommit != null && fileCommit != null) {
      Duration lag = Duration.between(fileCommit.time(), sourceCommit.time());
      return sourceCommit.age() < fileCommit.age()
          ? Optional.of(lag.isNegative() ? Duration.ZERO : lag)
          : Optional.empty();
    }
    Instant changed = modified(source);
    if (sourceCommit != null && sourceCommit.time().isBefore(changed)) {
      changed = sourceCommit.time();
    }
    Duration tolerance = fileCommit == null ? COPY_TOLERANCE : Duration.ZERO;
    return Optional.of(Duration.between(modified(file), changed))
        .filter(lag -> lag.compareTo(tolerance) > 0);
  }

  private static Instant modified(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant();
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
  }
}
