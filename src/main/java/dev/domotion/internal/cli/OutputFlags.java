package dev.domotion.internal.cli;

import dev.domotion.export.ExportFormat;
import dev.domotion.export.ExportOptions;
import dev.domotion.export.PageOrientation;
import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.draw.export.Exports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code capture} that say where a result goes, and in what form. */
final class OutputFlags {
  /** An input and its file; without one it goes to standard output. */
  record Job(Source source, @Nullable Path file) {}

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .svg, .png, .jpg, .webp or .pdf, or - for standard output. Default: an SVG beside an input file, else standard output.")
  private @Nullable Path output;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write each input to DIR/<base name>.svg.")
  private @Nullable Path folder;

  @Option(
      names = "--format",
      paramLabel = "EXT",
      description = "The format when -o names no file. Default: svg.")
  private @Nullable String extension;

  @Option(
      names = "--optimize",
      description = "Make the SVG smaller, at the cost of readable diffs.")
  private boolean optimize;

  @Option(names = "--scale", paramLabel = "N", description = "Multiply the size of the result.")
  private @Nullable Double scale;

  @Option(names = "--output-width", paramLabel = "PX", description = "The width of the result.")
  private @Nullable Integer width;

  @Option(names = "--output-height", paramLabel = "PX", description = "The height of the result.")
  private @Nullable Integer height;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      description = "A CSS colour, or transparent, for where the page has none.")
  private @Nullable String background;

  @Option(
      names = "--quality",
      paramLabel = "0..1",
      description = "The quality of JPEG and WebP. Default: 1.")
  private double quality = ExportOptions.defaults().quality();

  @Option(
      names = "--orientation",
      paramLabel = "WAY",
      description = "portrait or landscape: fit a PDF to an A4 page.")
  private @Nullable PageOrientation orientation;

  ExportOptions exportOptions() {
    if (orientation != null && format() != ExportFormat.PDF) {
      throw new IllegalArgumentException("--orientation is for a PDF. Name a .pdf with -o.");
    }
    ExportOptions options = ExportOptions.defaults().withOptimize(optimize).withQuality(quality);
    options = scale == null ? options : options.withScale(scale);
    options = width == null ? options : options.withWidth(width);
    options = height == null ? options : options.withHeight(height);
    options = orientation == null ? options : options.withOrientation(orientation);
    return background == null ? options : options.withBackground(background);
  }

  /** Whether anything is asked for that only a still picture can have. */
  boolean needsStill() {
    return format() != ExportFormat.SVG || Exports.changesPicture(exportOptions());
  }

  ExportFormat format() {
    ExportFormat asked =
        ExportFormat.ofExtension(extension())
            .orElseThrow(
                () -> new IllegalArgumentException("--format must be svg, png, jpg, webp or pdf."));
    if (output == null || isStandardOutput(output)) {
      return asked;
    }
    ExportFormat named = Exports.formatOf(Exports.extensionOf(output));
    if (extension != null && asked != named) {
      throw new IllegalArgumentException(
          "--format disagrees with the name " + output + ". Give it that extension.");
    }
    return named;
  }

  /** Pairs each input with its file. No two get the same one, and none gets an input's. */
  List<Job> jobs(List<Source> sources, Consumer<String> notices) {
    if (folder != null && output != null) {
      throw new IllegalArgumentException(
          "Give -o for one file or --out-dir for a folder, not both.");
    }
    if (folder == null && sources.size() > 1) {
      throw new IllegalArgumentException("Several inputs need --out-dir DIR.");
    }
    List<Job> jobs =
        folder == null ? List.of(single(sources.get(0))) : spread(sources, folder, notices);
    for (Source source : sources) {
      if (source instanceof Source.File input
          && jobs.stream().anyMatch(job -> isSame(input.path(), job.file()))) {
        throw new IllegalArgumentException(
            "The result would replace the input " + input + ". Choose another place with -o.");
      }
    }
    return jobs;
  }

  static boolean isStandardOutput(Path file) {
    return file.toString().equals("-");
  }

  static boolean isSame(Path input, @Nullable Path file) {
    return file != null
        && input.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
  }

  private Job single(Source source) {
    if (output != null) {
      return new Job(source, isStandardOutput(output) ? null : output);
    }
    String name = source.baseName() + "." + extension();
    return new Job(
        source, source instanceof Source.File file ? file.path().resolveSibling(name) : null);
  }

  private List<Job> spread(List<Source> sources, Path into, Consumer<String> notices) {
    Set<String> wanted = new HashSet<>();
    sources.forEach(source -> wanted.add(folded(source.baseName())));
    Set<String> given = new HashSet<>();
    List<Job> jobs = new ArrayList<>();
    for (Source source : sources) {
      String name = source.baseName();
      if (!given.add(folded(name))) {
        for (int number = 2; !wanted.add(folded(name)); number++) {
          name = source.baseName() + "-" + number;
        }
        notices.accept(
            source
                + " has the same base name as an earlier input, so it goes to "
                + name
                + "."
                + extension());
      }
      jobs.add(new Job(source, into.resolve(name + "." + extension())));
    }
    return jobs;
  }

  private String extension() {
    return Objects.requireNonNullElse(extension, "svg");
  }

  /** Names that differ only in case are one file on macOS and Windows. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
