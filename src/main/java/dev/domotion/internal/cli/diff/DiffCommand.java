package dev.domotion.internal.cli.diff;

import dev.domotion.error.DomotionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code domotion diff}. */
@Command(
    name = "diff",
    description = "Compare two pictures (PNG, JPEG, QOI or SVG), or two folders of them.",
    footer = "%nExit codes: 0 same, 1 different, 2 error.",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = Outcome.ERROR)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class DiffCommand implements Callable<Integer> {
  private static final int MAX_SCALE = 8;

  private enum Format {
    JSON,
    TEXT,
    HTML
  }

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "The earlier picture or folder.")
  private Path before;

  @Parameters(index = "1", paramLabel = "B", description = "The later picture or folder.")
  private Path after;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The diff picture (.png, .jpg, .qoi), or the report (.html, or a folder).")
  private @Nullable Path out;

  @Mixin private PixelOptions pixels;

  @Option(
      names = {"-c", "--compression"},
      paramLabel = "0..9",
      description = "How hard to compress a PNG. Default: ${DEFAULT-VALUE}.")
  private int compression = 0;

  @Option(
      names = {"-q", "--quality"},
      paramLabel = "1..100",
      description = "The quality of a JPEG. Default: ${DEFAULT-VALUE}.")
  private int quality = 90;

  @Option(
      names = "--interpret",
      description = "Group the changed pixels into regions, and say what happened in each.")
  private boolean interpret;

  @Option(
      names = "--output-format",
      paramLabel = "FORMAT",
      description = "json (the default), text, or html for a report as well as the JSON.")
  private Format format = Format.JSON;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "The device scale at which an SVG is drawn. Default: 1.")
  private double scale = 1;

  @Mixin private MethodOptions method;

  @Override
  public Integer call() {
    try (Inputs inputs = new Inputs(scale)) {
      Differ differ;
      Destination destination;
      try {
        differ =
            new Differ(
                inputs,
                pixels.pixelDiff(),
                method.scoring(givenFlags()),
                interpret || format == Format.HTML);
        destination = destination();
      } catch (IllegalArgumentException e) {
        throw new ParameterException(spec.commandLine(), e.getMessage(), e);
      }
      return compare(differ, destination);
    } catch (OutOfMemoryError e) {
      // Left alone it would end the JVM with 1, which here means "different".
      throw new DomotionException("The pictures need more memory. Raise the heap with -Xmx.", e);
    }
  }

  private int compare(Differ differ, Destination destination) {
    if (destination instanceof Destination.Report report) {
      return areFolders()
          ? reportFolders(differ, report.place())
          : reportFiles(differ, report.place());
    }
    Outcome outcome =
        differ.files(
            before,
            after,
            (pair, compared) -> {
              if (destination instanceof Destination.Picture picture) {
                picture.write(pair.picture());
              }
            });
    return finish(printer().files(outcome, Optional.empty()), List.of(outcome));
  }

  private int reportFiles(Differ differ, Path place) {
    String name = String.valueOf(after.getFileName());
    Outcome outcome;
    Path page;
    try (DiffReport report = new DiffReport(place, title())) {
      outcome = differ.files(before, after, (pair, compared) -> report.add(name, pair, compared));
      if (outcome instanceof Outcome.Unreadable) {
        report.add(name, outcome);
      }
      page = report.page();
    }
    return finish(printer().files(outcome, Optional.of(page)), List.of(outcome));
  }

  private int reportFolders(Differ differ, Path place) {
    FolderPair folders = FolderPair.list(before, after);
    Map<String, Outcome> outcomes;
    Path page;
    try (DiffReport report = new DiffReport(place, title())) {
      outcomes = differ.folders(folders, report);
      page = report.page();
    }
    return finish(printer().folders(outcomes, page), outcomes.values());
  }

  private int finish(String printed, Collection<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Unreadable) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + outcome.message());
      }
    }
    if (!printed.isEmpty()) {
      spec.commandLine().getOut().println(printed);
    }
    return outcomes.stream().mapToInt(Outcome::exitCode).max().orElseThrow();
  }

  private Destination destination() {
    Flags.requireBetween("--compression", compression, 0, 9);
    Flags.requireBetween("--quality", quality, 1, 100);
    Flags.requireBetween("--scale", scale, 1, MAX_SCALE);
    Destination destination;
    if (areFolders() || format == Format.HTML || (out != null && DiffReport.isPage(out))) {
      destination = Destination.report(out);
    } else {
      destination =
          out == null ? new Destination.None() : Destination.picture(out, compression, quality);
    }
    destination.checkApartFrom(before);
    destination.checkApartFrom(after);
    return destination;
  }

  private boolean areFolders() {
    if (Files.isDirectory(before) == Files.isDirectory(after)) {
      return Files.isDirectory(before);
    }
    Path folder = Files.isDirectory(before) ? before : after;
    Path other = Files.isDirectory(before) ? after : before;
    throw new IllegalArgumentException(
        folder
            + " is a folder, and "
            + other
            + (Files.exists(other) ? " is not" : " does not exist")
            + ". Name two files or two folders.");
  }

  private List<String> givenFlags() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private Printer printer() {
    return format == Format.TEXT ? new TextPrinter() : new JsonPrinter();
  }

  private String title() {
    return before + " and " + after;
  }
}
