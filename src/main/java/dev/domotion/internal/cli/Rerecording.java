package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.review.build.ShellWords;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.stale.Staleness;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The build command that records stale baselines anew. It rewrites them all, since a source can
 * change without changing a pixel, and so it is limited to their classes where those are known.
 */
final class Rerecording {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Pattern CLASS_FOLDER =
      Pattern.compile("((?:[a-z_]\\w*\\.)*[A-Z]\\w*)[\\w.]*");

  /** The names that Failsafe takes by default. */
  private static final Pattern INTEGRATION = Pattern.compile("(?:.*\\.)?IT\\w*|.*IT(?:Case)?");

  private final List<String> command;

  private Rerecording(List<String> command) {
    this.command = command;
  }

  /** The command for the baselines of {@code module}, to be run in {@code project}. */
  static Rerecording of(Staleness found, Path project, Path module) {
    List<String> classes = classes(found);
    String path = ShellWords.slashed(project.relativize(module));
    Path root = BuildTree.rootOf(project);
    List<String> command =
        BuildTree.isGradle(project) || BuildTree.isGradle(root)
            ? gradle(tool(project, root, "gradle", "gradlew"), path, classes)
            : maven(tool(project, root, "mvn", "mvnw"), path, classes);
    command.add("-D" + Settings.UPDATE + "=all");
    return new Rerecording(command);
  }

  private static List<String> gradle(String tool, String module, List<String> classes) {
    List<String> command = new ArrayList<>(List.of(tool));
    command.addAll(module.isEmpty() ? List.of("test") : List.of("-p", module, "test"));
    classes.forEach(name -> command.addAll(List.of("--tests", name)));
    return command;
  }

  private static List<String> maven(String tool, String module, List<String> classes) {
    String integration =
        classes.stream().filter(INTEGRATION.asMatchPredicate()).collect(Collectors.joining(","));
    String unit =
        classes.stream()
            .filter(INTEGRATION.asMatchPredicate().negate())
            .collect(Collectors.joining(","));
    List<String> command =
        new ArrayList<>(List.of(tool, integration.isEmpty() ? "test" : "verify"));
    if (!module.isEmpty()) {
      // Without a filter, the modules that this one needs would have all their baselines rewritten.
      command.addAll(classes.isEmpty() ? List.of("-pl", module) : List.of("-pl", module, "-am"));
    }
    if (!classes.isEmpty()) {
      // No class can have this name, so Surefire runs nothing on the way to Failsafe.
      command.add("-Dtest=" + (unit.isEmpty() ? "no-unit-tests" : unit));
      if (!module.isEmpty() || unit.isEmpty()) {
        command.add("-Dsurefire.failIfNoSpecifiedTests=false");
      }
    }
    if (!integration.isEmpty()) {
      command.add("-Dit.test=" + integration);
      if (!module.isEmpty()) {
        // The second is its name before Failsafe 3.
        command.addAll(
            List.of(
                "-Dfailsafe.failIfNoSpecifiedTests=false", "-Dit.failIfNoSpecifiedTests=false"));
      }
    }
    return command;
  }

  /** The build's wrapper, by a path: PowerShell starts nothing in the working folder by name. */
  private static String tool(Path project, Path root, String installed, String wrapper) {
    Path file = root.resolve(wrapper);
    return Files.exists(file)
        ? (root.equals(project) ? "." + File.separator : "") + project.relativize(file)
        : installed;
  }

  /** Runs it in this terminal, and says whether it succeeded. */
  boolean run() {
    // On Windows the build tools are batch files, which only the shell finds.
    List<String> line = new ArrayList<>(WINDOWS ? List.of("cmd", "/c") : List.of());
    line.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(line).inheritIO();
    builder.environment().put(Settings.variableOf(Settings.UPDATE), "all");
    try {
      return builder.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      throw new DomotionException("Cannot start " + command.get(0) + ". Run this: " + this, e);
    }
  }

  @Override
  public String toString() {
    return command.get(0)
        + command.stream()
            .skip(1)
            .map(word -> " " + ShellWords.quote(word))
            .collect(Collectors.joining());
  }

  /** Empty unless every stale baseline lies in a folder that is named after a class. */
  private static List<String> classes(Staleness found) {
    List<Matcher> folders =
        found.stale().stream()
            .map(stale -> stale.baseline().toAbsolutePath())
            .map(
                file ->
                    CLASS_FOLDER.matcher(
                        file.getName(Math.max(0, file.getNameCount() - 2)).toString()))
            .toList();
    return folders.stream().allMatch(Matcher::matches)
        ? folders.stream().map(folder -> folder.group(1)).distinct().toList()
        : List.of();
  }
}
