package dev.domotion.internal.review.approve;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Fingerprint;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.FileRole;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run's candidates the baselines, and takes that back. It keeps no state: the content of a
 * baseline shows whether it is the old one, the candidate or someone else's.
 */
public final class Approvals {
  private final OutputFolder output;
  private final Function<Origin, SnapshotFolder> snapshots;

  /** Approves from an output folder into the snapshots folder of each result. */
  public Approvals(OutputFolder output, Function<Origin, SnapshotFolder> snapshots) {
    this.output = output;
    this.snapshots = snapshots;
  }

  /** Whether the baseline is this candidate. */
  public boolean isApproved(Entry entry) {
    try {
      return Fingerprint.ofBaseline(stem(entry)).equals(entry.candidateHash());
    } catch (DomotionException unreachable) {
      return false;
    }
  }

  /**
   * Writes a candidate over the baseline that it failed against.
   *
   * @return false if it was the baseline already
   * @throws DomotionException with the reason for a refusal
   */
  public boolean approve(Entry entry) {
    Path stem = stem(entry);
    Path svg = picture(entry, FileRole.ACTUAL_SVG);
    Path png = picture(entry, FileRole.ACTUAL_PNG);
    String current = Fingerprint.ofBaseline(stem);
    if (current.equals(entry.candidateHash())) {
      return false;
    }
    if (!current.equals(entry.baselineHash())) {
      throw new DomotionException(
          "Its baseline has changed since the run. Run the test again to compare with that one.");
    }
    if (png == null || !Fingerprint.of(svg, png).equals(entry.candidateHash())) {
      throw new DomotionException(
          "Its pictures in " + output.root() + " are missing or damaged. Run the test again.");
    }
    BaselineStore.write(stem, Disk.read(png), svg == null ? null : Disk.read(svg));
    return true;
  }

  /**
   * Puts back the files that the run found, byte for byte, or removes a baseline that was new.
   *
   * @throws DomotionException with the reason for a refusal
   */
  void undo(Entry entry) {
    Path stem = stem(entry);
    Path svg = picture(entry, FileRole.BASELINE_SVG);
    Path png = picture(entry, FileRole.BASELINE_PNG);
    String current = Fingerprint.ofBaseline(stem);
    if (current.equals(entry.baselineHash())) {
      return;
    }
    if (!current.equals(entry.candidateHash())) {
      throw new DomotionException("Its baseline has changed since it was approved, so it stays.");
    }
    if (!Fingerprint.of(svg, png).equals(entry.baselineHash())) {
      throw new DomotionException(
          "The copy of its old baseline is missing or damaged. Restore it from version control.");
    }
    restore(entry, png, BaselineStore.png(stem));
    restore(entry, svg, BaselineStore.svg(stem));
  }

  private Path stem(Entry entry) {
    return snapshots.apply(entry.origin()).stem(entry.baseline());
  }

  private void restore(Entry entry, @Nullable Path copy, Path file) {
    if (copy == null) {
      snapshots.apply(entry.origin()).delete(file);
    } else {
      Disk.write(file, Disk.read(copy));
    }
  }

  private @Nullable Path picture(Entry entry, FileRole role) {
    return Optional.ofNullable(entry.pictures().get(role))
        .flatMap(picture -> output.picture(picture.path()))
        .orElse(null);
  }
}
