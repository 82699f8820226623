package dev.domotion.internal.cli.diff;

import dev.domotion.compare.Changes;
import dev.domotion.compare.ValueChange;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How the comparison of two files ended. It holds no picture. */
sealed interface Outcome {
  int SAME = 0;
  int DIFFERENT = 1;
  int ERROR = 2;

  int exitCode();

  /** The JSON's word for why the files do not match; empty if they do. */
  Optional<String> reason();

  String message();

  /** A metric's score. */
  record Score(Method method, double value) {}

  /** Both pictures were read. The warnings say what in their files was ignored. */
  record Compared(
      Optional<String> reason,
      String message,
      int pixels,
      double percentage,
      Optional<Score> score,
      Optional<Changes> changes,
      List<String> warnings)
      implements Outcome {
    @Override
    public int exitCode() {
      return reason.isEmpty() ? SAME : DIFFERENT;
    }
  }

  /** Two JSON files were read. */
  record Structural(List<ValueChange> changes) implements Outcome {
    @Override
    public int exitCode() {
      return changes.isEmpty() ? SAME : DIFFERENT;
    }

    @Override
    public Optional<String> reason() {
      return changes.isEmpty() ? Optional.empty() : Optional.of("data-diff");
    }

    @Override
    public String message() {
      return changes.isEmpty()
          ? "The files hold the same data."
          : "The files differ in "
              + changes.size()
              + (changes.size() == 1 ? " place." : " places.");
    }
  }

  /** Only one of two folders has the file. */
  record Unpaired(boolean added) implements Outcome {
    @Override
    public int exitCode() {
      return DIFFERENT;
    }

    @Override
    public Optional<String> reason() {
      return Optional.of(added ? "added" : "removed");
    }

    @Override
    public String message() {
      return "Only the " + (added ? "second" : "first") + " folder has this picture.";
    }
  }

  /** A file is missing, or holds no picture that can be read. */
  record Unreadable(Path file, boolean exists, String message) implements Outcome {
    @Override
    public int exitCode() {
      return ERROR;
    }

    @Override
    public Optional<String> reason() {
      return Optional.of(exists ? "error" : "file-not-exists");
    }
  }
}
