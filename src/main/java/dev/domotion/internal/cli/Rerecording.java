package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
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

/**
 * The build command that records stale baselines anew. It rewrites them all, since a source can
 * change without changing a pixel, and so it is limited to their classes where those are known.
 */
final class Rerecording {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Pattern CLASS_FOLDER =
      Pattern.compile("((?:[a-z_]\\w*\\.)*[A-Z]\\w*)[\\w.]*");

  private final List<String> command;

  private Rerecording(List<String> command) {
    this.command = command;
  }

  static Rerecording of(Staleness found, Path project) {
    List<String> classes = classes(found);
    List<String> command = new ArrayList<>();
    if (Files.exists(project.resolve("gradlew")) && !Files.exists(project.resolve("pom.xml"))) {
      command.addAll(List.of(WINDOWS ? "gradlew" : "./gradlew", "test"));
      classes.forEach(name -> command.addAll(List.of("--tests", name)));
    } else {
      String wrapper = WINDOWS ? "mvnw" : "./mvnw";
      command.addAll(List.of(Files.exists(project.resolve("mvnw")) ? wrapper : "mvn", "test"));
      if (!classes.isEmpty()) {
        command.add("-Dtest=" + String.join(",", classes));
      }
    }
    command.add("-D" + Settings.UPDATE + "=all");
    return new Rerecording(command);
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
    return String.join(" ", command);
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
