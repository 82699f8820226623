package dev.domotion.internal.cli.diff;

import dev.domotion.compare.PixelDiff;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFile;
import dev.domotion.internal.cli.diff.Inputs.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Compares files by the method that the flags chose. */
record Differ(Inputs inputs, PixelDiff pixelDiff, Optional<Scoring> scoring, boolean interpret) {
  /** Compares two files and, if both could be read, lets {@code keeper} write what it will. */
  Outcome files(Path before, Path after, BiConsumer<Pair, Outcome.Compared> keeper) {
    try {
      List<ImageFile> files = inputs.read(before, after);
      List<String> warnings = new ArrayList<>();
      Image earlier =
          files.get(0).shownBeside(files.get(1), it -> warnings.add(before + ": " + it));
      Image later = files.get(1).shownBeside(files.get(0), it -> warnings.add(after + ": " + it));
      Pair pair = Pair.compare(earlier, later, pixelDiff, scoring);
      Outcome.Compared outcome = pair.outcome(interpret, warnings);
      keeper.accept(pair, outcome);
      return outcome;
    } catch (UnreadableException e) {
      return e.outcome();
    }
  }

  /** Compares the pictures that have the same name. One that is unreadable stops no other. */
  Map<String, Outcome> folders(FolderPair folders, DiffReport report) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (String name : folders.names()) {
      Path before = folders.before().get(name);
      Path after = folders.after().get(name);
      Outcome outcome =
          before == null || after == null
              ? unpaired(name, before, after, report)
              : files(before, after, (pair, compared) -> report.add(name, pair, compared));
      if (outcome instanceof Outcome.Unreadable) {
        report.add(name, outcome);
      }
      outcomes.put(name, outcome);
    }
    return outcomes;
  }

  private Outcome unpaired(
      String name, @Nullable Path before, @Nullable Path after, DiffReport report) {
    try {
      Outcome.Unpaired outcome = new Outcome.Unpaired(before == null);
      Path only = Objects.requireNonNull(before == null ? after : before);
      report.add(name, inputs.read(only).get(0).shown(ofNoConsequence -> {}), outcome);
      return outcome;
    } catch (UnreadableException e) {
      return e.outcome();
    }
  }
}
