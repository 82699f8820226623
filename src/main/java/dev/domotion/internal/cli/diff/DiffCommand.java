package dev.domotion.internal.cli.diff;

import dev.domotion.error.DomotionException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
    description =
        "Compare two pictures (PNG, JPEG, WebP, QOI or SVG), two folders of them, or two JSON files.",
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
    HTML,
    PNG
  }

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "[METHOD] A B [OUT]",
      hideParamSyntax = true,
      description =
          "A value of --method, the earlier and the later file or folder, and the diff picture (.png, .jpg, .qoi) or the report (.html, or a folder).")
  private List<String> words;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Another way to give OUT.")
  private @Nullable Path output;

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
      description =
          "json (the default), text, or with the JSON: html for a report, png for a picture.")
  private Format format = Format.JSON;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "The device scale at which an SVG is drawn. Default: 1.")
  private double scale = 1;

  @Mixin private MethodOptions method;

  @Override
  public Integer call() {
    Operands operands = checked(() -> Operands.parse(words, output));
    try (Inputs inputs = new Inputs(scale)) {
      if (operands.areJson()) {
        return compareJson(operands);
      }
      Differ differ =
          checked(
              () ->
                  new Differ(
                      inputs,
                      pixels.pixelDiff(operands.method()),
                      method.scoring(operands.method(), givenFlags()),
                      interpret || format == Format.HTML));
      return compare(operands, differ, checked(() -> destination(operands)));
    } catch (OutOfMemoryError e) {
      // Left alone it would end the JVM with 1, which here means "different".
      throw new DomotionException("The files need more memory. Raise the heap with -Xmx.", e);
    }
  }

  /** Turns a refusal of the arguments into a usage error. */
  private <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private int compareJson(Operands operands) {
    if (operands.method().isPresent()
        || operands.out() != null
        || (format != Format.JSON && format != Format.TEXT)
        || !givenFlags().stream().allMatch("--output-format"::equals)) {
      throw new ParameterException(
          spec.commandLine(),
          "Two JSON files take no method, no OUT and no flag but --output-format json or text.");
    }
    Outcome outcome = JsonFiles.compare(operands.before(), operands.after());
    return finish(printer().files(outcome, Optional.empty()), List.of(outcome));
  }

  private int compare(Operands operands, Differ differ, Destination destination) {
    if (destination instanceof Destination.Report report) {
      return operands.areFolders()
          ? reportFolders(operands, differ, report.place())
          : reportFiles(operands, differ, report.place());
    }
    Outcome outcome =
        differ.files(
            operands.before(),
            operands.after(),
            (pair, compared) -> {
              if (destination instanceof Destination.Picture picture) {
                picture.write(pair.picture());
              }
            });
    return finish(printer().files(outcome, Optional.empty()), List.of(outcome));
  }

  private int reportFiles(Operands operands, Differ differ, Path place) {
    String name = String.valueOf(operands.after().getFileName());
    Outcome outcome;
    Path page;
    try (DiffReport report = new DiffReport(place, title(operands))) {
      outcome =
          differ.files(
              operands.before(),
              operands.after(),
              (pair, compared) -> report.add(name, pair, compared));
      if (outcome instanceof Outcome.Unreadable) {
        report.add(name, outcome);
      }
      page = report.page();
    }
    return finish(printer().files(outcome, Optional.of(page)), List.of(outcome));
  }

  private int reportFolders(Operands operands, Differ differ, Path place) {
    FolderPair folders = FolderPair.list(operands.before(), operands.after());
    Map<String, Outcome> outcomes;
    Path page;
    try (DiffReport report = new DiffReport(place, title(operands))) {
      outcomes = differ.folders(folders, report);
      page = report.page();
    }
    return finish(printer().folders(outcomes, page), outcomes.values());
  }

  private int finish(String printed, Collection<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Unreadable) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + outcome.message());
      } else if (outcome instanceof Outcome.Compared compared) {
        compared
            .warnings()
            .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
      }
    }
    if (!printed.isEmpty()) {
      spec.commandLine().getOut().println(printed);
    }
    return outcomes.stream().mapToInt(Outcome::exitCode).max().orElseThrow();
  }

  private Destination destination(Operands operands) {
    Flags.requireBetween("--compression", compression, 0, 9);
    Flags.requireBetween("--quality", quality, 1, 100);
    Flags.requireBetween("--scale", scale, 1, MAX_SCALE);
    Path out = operands.out();
    Destination destination;
    if (operands.areFolders() || format == Format.HTML || (out != null && DiffReport.isPage(out))) {
      if (format == Format.PNG) {
        throw new IllegalArgumentException(
            "--output-format png asks for a picture, but the result is a report. Leave the flag out.");
      }
      destination = Destination.report(out);
    } else {
      destination =
          out == null ? new Destination.None() : Destination.picture(out, compression, quality);
    }
    destination.checkApartFrom(operands.before());
    destination.checkApartFrom(operands.after());
    return destination;
  }

  private List<String> givenFlags() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private Printer printer() {
    return format == Format.TEXT ? new TextPrinter() : new JsonPrinter();
  }

  private static String title(Operands operands) {
    return operands.before() + " and " + operands.after();
  }
}
