package dev.domotion.internal.review;

import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The output folders of a project and of its modules, for a command that was given none. */
public final class BuildResults {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Path project;
  private final OutputFolder own;
  private final List<OutputFolder> sources;

  public BuildResults(Path project) {
    this.project = project;
    this.own = outputOf(project);
    this.sources = findSources();
  }

  /** The project's own output folder. */
  public OutputFolder own() {
    return own;
  }

  /** The folders that hold the last runs; the project's own if there are none. */
  public List<OutputFolder> sources() {
    return sources;
  }

  /** Whether modules have results in folders of their own. */
  public boolean spansModules() {
    return !sources.equals(List.of(own));
  }

  /**
   * One folder with all results: the project's own, or a copy of the modules' that is made now.
   *
   * @param notes gets a line for each module, since a build may have left some out
   */
  public OutputFolder joined(Consumer<String> notes) {
    if (!spansModules()) {
      return own;
    }
    OutputFolder target = isFree(own) ? own : new OutputFolder(Path.of(own.root() + "-modules"));
    gather(target, notes);
    return target;
  }

  /** Whether a folder holds nothing but an earlier copy of the modules' results. */
  public static boolean isFree(OutputFolder folder) {
    Path mark = mark(folder);
    return !folder.hasRun()
        || (Files.isRegularFile(mark) && Disk.readText(mark).equals(folder.root().toString()));
  }

  /** Replaces the report in a folder with one of all modules. */
  public void gather(OutputFolder target, Consumer<String> notes) {
    Shards.merge(sources.stream().map(OutputFolder::root).toList(), target, true);
    // With its path in it, the mark does not hold for a folder that was downloaded.
    Disk.write(mark(target), target.root().toString());
    sources.stream().map(this::describe).forEach(notes);
  }

  /** Such as {@code Results of 2026-03-14 09:30 in web/target/domotion}. */
  public String describe(OutputFolder source) {
    Path root = source.root();
    Path shown = root.startsWith(project) ? project.relativize(root) : root;
    return "Results of " + TIME.format(source.written()) + " in " + shown;
  }

  private List<OutputFolder> findSources() {
    List<OutputFolder> modules =
        BuildTree.modulesOf(project).stream()
            .map(BuildResults::outputOf)
            .filter(folder -> !folder.equals(own) && !isFree(folder))
            .distinct()
            .toList();
    if (modules.isEmpty()) {
      return List.of(own);
    }
    if (isFree(own)) {
      return modules;
    }
    if (own.load().origins().stream()
        .map(Origin::localProject)
        .allMatch(Optional.of(project)::equals)) {
      return Stream.concat(Stream.of(own), modules.stream()).toList();
    }
    // Merged shards, or a download, are a run of the whole build. The later run counts.
    boolean latest = modules.stream().noneMatch(module -> module.written().isAfter(own.written()));
    return latest ? List.of(own) : modules;
  }

  /** What the project's settings name, or else the one of Maven's and Gradle's last used. */
  private static OutputFolder outputOf(Path project) {
    Optional<Path> named = Settings.fromSystem(project).path(Settings.OUTPUT);
    if (named.isPresent()) {
      return new OutputFolder(project.resolve(named.get()));
    }
    OutputFolder maven = new OutputFolder(project.resolve("target/domotion"));
    OutputFolder gradle = new OutputFolder(project.resolve("build/domotion"));
    if (!maven.hasRun() && !gradle.hasRun()) {
      return BuildTree.isGradle(project) ? gradle : maven;
    }
    return gradle.written().isAfter(maven.written()) ? gradle : maven;
  }

  private static Path mark(OutputFolder folder) {
    return folder.state().resolve("gathered");
  }
}
