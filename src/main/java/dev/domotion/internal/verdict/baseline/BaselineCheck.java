package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.compare.Tolerance;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.settings.UpdateMode;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One candidate against one baseline: judges, records where that is allowed, and reports. */
final class BaselineCheck {
  private static final int MAX_PENDING = 5;

  private final String title;
  private final Path stem;
  private final Candidate candidate;
  private final Tolerance tolerance;
  private final Reporter reporter;

  /**
   * What a check may write.
   *
   * @param update which baselines that exist
   * @param recordsMissing whether one that does not exist
   * @param repeated whether the test has used the name already, which rules out writing
   */
  record Rights(UpdateMode update, boolean recordsMissing, boolean repeated) {}

  BaselineCheck(
      String title, Path stem, Candidate candidate, Tolerance tolerance, Reporter reporter) {
    this.title = title;
    this.stem = stem;
    this.candidate = candidate;
    this.tolerance = tolerance;
    this.reporter = reporter;
  }

  /** Passes, records or throws. */
  void requireMatch(Rights rights, Runnable beforeNewFile) {
    UpdateMode update = rights.repeated() ? UpdateMode.NONE : rights.update();
    try {
      Optional<Baseline> baseline = Baseline.read(stem, candidate.hasDrawing());
      if (baseline.isPresent()) {
        compare(baseline.get(), update, rights.repeated());
      } else if (rights.recordsMissing()) {
        beforeNewFile.run();
        write(
            drawn(Status.NEW, title + " had no baseline, so one was recorded").notes(pending()),
            ResultFiles.ofBaseline(stem));
      } else {
        String message = title + " has no baseline, and none is recorded when CI=true";
        Result.Builder failure =
            drawn(Status.FAILED, message)
                .notes(
                    List.of(
                        "Missing: " + BaselineStore.png(stem), "Record it and commit its files"));
        throw reporter.recordFailure(failure, actual().asCandidate(), candidate.captureWarnings());
      }
    } catch (DamagedBaseline damage) {
      repair(damage, update);
    }
  }

  /** Throws unless there is a baseline and the candidate differs from it. Writes nothing. */
  void requireChange() {
    Optional<Baseline> baseline = Baseline.read(stem, candidate.hasDrawing());
    if (baseline.isPresent()
        && Verdict.on(candidate, baseline.get(), tolerance) instanceof Verdict.Changed) {
      Result.Builder passed =
          result(Status.PASSED, title + " differs from its baseline, as it should");
      reporter.record(
          passed, ResultFiles.ofBaseline(stem).with(FileRole.ACTUAL_PNG, candidate.png()));
      return;
    }
    String message =
        baseline.isPresent()
            ? title + " matches its baseline, but should differ from it"
            : title + " has no baseline to differ from. Record one with matchesBaseline first";
    ResultFiles evidence = ResultFiles.ofBaseline(stem).with(FileRole.ACTUAL_PNG, candidate.png());
    throw reporter.recordFailure(result(Status.FAILED, message), evidence, List.of());
  }

  private void compare(Baseline baseline, UpdateMode update, boolean repeated) {
    Verdict verdict = Verdict.on(candidate, baseline, tolerance);
    if (verdict instanceof Verdict.Changed changed) {
      changed(
          ChangeAccount.of(changed, candidate, baseline, tolerance), baseline, update, repeated);
    } else if (update == UpdateMode.ALL) {
      write(
          drawn(Status.UPDATED, title + " was recorded again").notes(pending()),
          withOld(baseline, actual()));
    } else if (verdict instanceof Verdict.Drift drift) {
      drifted(drift, baseline);
    } else {
      reporter.record(
          result(Status.PASSED, title + " matches its baseline"), ResultFiles.ofBaseline(stem));
    }
  }

  private void drifted(Verdict.Drift drift, Baseline baseline) {
    List<String> warnings = new ArrayList<>(candidate.warnings());
    String message = title + " draws the same as its baseline; only the rasteriser differs";
    if (!drift.proven()) {
      message = title + " looks like its baseline, which is too old to prove that it is the same";
      warnings.add(0, Result.UNPROVEN_DRIFT);
    }
    Image diff = tolerance.pixelDiff().compare(baseline.image(), candidate.image()).picture();
    reporter.record(
        drawn(Status.DRIFT, message)
            .notes(List.of(drift.pages().environments()))
            .warnings(warnings),
        actual().with(FileRole.DIFF_PNG, diff.encode(ImageFormat.PNG)));
  }

  private void changed(
      ChangeAccount finding, Baseline baseline, UpdateMode update, boolean repeated) {
    boolean accepted = update != UpdateMode.NONE;
    String verb = accepted ? " was recorded again; it differed" : " differs";
    List<String> notes = new ArrayList<>(finding.notes());
    notes.addAll(pending());
    if (repeated) {
      notes.add("Two snapshots of this test claim the same baseline. Give each a name of its own");
    }
    Result.Builder result =
        drawn(
                accepted ? Status.UPDATED : Status.FAILED,
                title + verb + " from its baseline " + finding.extent())
            .causes(finding.causes())
            .explained(finding.explained())
            .notes(notes)
            .regions(finding.regions());
    ResultFiles evidence = actual().with(FileRole.DIFF_PNG, finding.diff().encode(ImageFormat.PNG));
    if (accepted) {
      write(result, withOld(baseline, evidence));
    } else if (repeated) {
      throw reporter.recordFailure(result, evidence, candidate.captureWarnings());
    } else {
      throw reporter.recordFailure(result, evidence.asCandidate(), candidate.captureWarnings());
    }
  }

  private void repair(DamagedBaseline damage, UpdateMode update) {
    String fault = String.valueOf(damage.getMessage());
    if (update == UpdateMode.ALL || (update == UpdateMode.CHANGED && !damage.isNewerFormat())) {
      write(drawn(Status.UPDATED, title + " was recorded again").notes(List.of(fault)), actual());
      return;
    }
    Result.Builder failure = drawn(Status.FAILED, fault);
    String message =
        damage.isNewerFormat()
            ? reporter.recordFault(failure, actual())
            : reporter.recordFault(failure, actual().asCandidate());
    throw new DomotionException(message, damage);
  }

  private void write(Result.Builder result, ResultFiles evidence) {
    try {
      BaselineStore.write(stem, candidate.png(), svg());
    } catch (DomotionException e) {
      Result.Builder failure = drawn(Status.FAILED, String.valueOf(e.getMessage()));
      throw new DomotionException(reporter.recordFault(failure, actual().asCandidate()), e);
    }
    reporter.record(result, evidence);
  }

  private List<String> pending() {
    List<String> all = candidate.pending();
    String more = all.size() > MAX_PENDING ? " and " + (all.size() - MAX_PENDING) + " more" : "";
    return all.isEmpty()
        ? List.of()
        : List.of(
            Result.PENDING
                + all.stream().limit(MAX_PENDING).collect(Collectors.joining(", "))
                + more);
  }

  private Result.Builder result(Status status, String message) {
    return Result.of(title, Check.BASELINE, status)
        .message(message)
        .warnings(candidate.captureWarnings());
  }

  /** A result with what only the drawing knows. */
  private Result.Builder drawn(Status status, String message) {
    return result(status, message).patches(candidate.patches()).warnings(candidate.warnings());
  }

  private ResultFiles actual() {
    ResultFiles evidence = ResultFiles.ofBaseline(stem).with(FileRole.ACTUAL_PNG, candidate.png());
    byte[] svg = svg();
    return svg == null ? evidence : evidence.with(FileRole.ACTUAL_SVG, svg);
  }

  private static ResultFiles withOld(Baseline baseline, ResultFiles evidence) {
    ResultFiles withPng = evidence.with(FileRole.BASELINE_PNG, baseline.png());
    return baseline.svg().map(svg -> withPng.with(FileRole.BASELINE_SVG, svg)).orElse(withPng);
  }

  private byte @Nullable [] svg() {
    return candidate
        .recording()
        .map(recording -> RecordingFormat.write(recording, candidate.png()).getBytes(UTF_8))
        .orElse(null);
  }
}
