package dev.domotion.internal.cli;

import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.stale.Staleness;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code domotion stale}. */
@Command(
    name = "stale",
    description = "List the stale, unrecorded and orphaned baselines of a fixture folder.",
    footer = "%nExit codes: 0, or with --strict 1 if a baseline is stale; 2 usage error.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class StaleCommand implements Callable<Integer> {
  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description =
          "The baselines. Default: __snapshots__/visual or, where there is none, the class's"
              + " folder in __snapshots__ that matches the sources.")
  private @Nullable Path baseline;

  @Option(
      names = "--source",
      paramLabel = "DIR",
      description = "The fixtures. Default: docs/components or, where there is none, fixtures.")
  private @Nullable Path source;

  @Option(names = "--ext", paramLabel = ".EXT", description = "Their extension. Default: .html.")
  private String extension = ".html";

  @Option(names = "--unattended", description = "Never ask whether to record again.")
  private boolean unattended;

  @Option(names = "--strict", description = "Exit with 1 if a baseline is stale.")
  private boolean strict;

  @Option(names = "--quiet", description = "Print nothing when all is up to date.")
  private boolean quiet;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Path here = FolderOptions.workingFolder();
    List<Path> projects =
        baseline != null || source != null
            ? List.of()
            : Stream.concat(Stream.of(here), BuildTree.modulesOf(here).stream())
                .filter(project -> Files.isDirectory(sources(project)))
                .toList();
    int exitCode = 0;
    for (Path project : projects.isEmpty() ? List.of(here) : projects) {
      exitCode = Math.max(exitCode, check(project));
    }
    return exitCode;
  }

  private Path sources(Path project) {
    return source != null
        ? source
        : FolderOptions.shown(
            either(project.resolve("docs/components"), project.resolve("fixtures")));
  }

  private int check(Path project) {
    Path setting =
        Settings.fromSystem(project)
            .path(Settings.SNAPSHOTS)
            .orElse(Path.of(Settings.DEFAULT_SNAPSHOTS));
    Path snapshots = FolderOptions.shown(project.resolve(setting).normalize());
    Path baselines = baseline != null ? baseline : either(snapshots.resolve("visual"), snapshots);
    Path sources = sources(project);
    Staleness found = Staleness.check(baselines, sources, extension);
    Rerecording rerecording =
        Rerecording.of(found, FolderOptions.workingFolder(), moduleOf(baselines, project));
    print(found, baselines, sources, rerecording);
    if (!found.stale().isEmpty() && wantsToRecord()) {
      if (!rerecording.run()) {
        return 1;
      }
      found = Staleness.check(baselines, sources, extension);
    }
    return strict && !found.stale().isEmpty() ? 1 : 0;
  }

  /** The flag may name the baselines of a module. */
  private static Path moduleOf(Path baselines, Path project) {
    return BuildTree.modulesOf(project).stream()
        .filter(baselines.toAbsolutePath().normalize()::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .orElse(project);
  }

  private void print(Staleness found, Path baselines, Path sources, Rerecording rerecording) {
    PrintWriter out = spec.commandLine().getOut();
    if (found.isUpToDate() && !quiet) {
      out.println(
          "The baselines of "
              + sources.resolve("*" + extension.replaceFirst("^\\.?", "."))
              + " are up to date.");
    }
    if (!found.stale().isEmpty()) {
      out.println("Stale: " + found.stale().size() + " baseline(s) older than source");
      int width = found.stale().stream().mapToInt(stale -> stale.name().length()).max().orElse(1);
      for (Staleness.Stale stale : found.stale()) {
        out.printf(
            Locale.ROOT, "  %-" + width + "s  source %s%n", stale.name(), newer(stale.lag()));
      }
      out.println("  Re-record with: " + rerecording);
    }
    list(out, "Unrecorded", found.unrecorded(), "source(s) with no baseline in " + baselines);
    list(out, "Orphaned", found.orphans(), "baseline(s) with no source in " + sources);
    out.flush();
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal covers the later versions of Java.
  private boolean wantsToRecord() {
    Console console = System.console();
    if (unattended || console == null || !isTerminal(console) || Settings.fromSystem().ci()) {
      return false;
    }
    String answer = console.readLine("%nRe-record stale baselines now? [y/N] ");
    return answer != null && answer.strip().matches("(?i)y|yes");
  }

  /** From Java 22 there can be a console without a terminal, and a method that says so. */
  private static boolean isTerminal(Console console) {
    try {
      return (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException earlierJava) {
      return true;
    }
  }

  private static void list(PrintWriter out, String kind, List<Path> files, String meaning) {
    if (!files.isEmpty()) {
      out.println(kind + ": " + files.size() + " " + meaning);
      files.forEach(file -> out.println("  " + FilenameUtils.getBaseName(file.toString())));
    }
  }

  private static String newer(Duration lag) {
    if (lag.toMinutes() == 0) {
      return "changed";
    }
    return lag.toHours() < 2
        ? "+" + lag.toMinutes() + "min newer"
        : String.format(Locale.ROOT, "+%.1fd newer", lag.toMinutes() / (24.0 * 60));
  }

  /** The usual folder, unless only the other exists. */
  private static Path either(Path usual, Path other) {
    return Files.exists(usual) ? usual : other;
  }
}
