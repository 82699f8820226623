package dev.domotion.internal.review.approve;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.review.build.ShellWords;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, in the build around the working folder, the snapshots folder of each result of a run. */
public final class Checkout {
  private final Path working;
  private final Path root;
  private final OutputFolder output;
  private final List<Origin> origins;
  private final @Nullable Path named;
  private final Map<Origin, SnapshotFolder> found = new ConcurrentHashMap<>();

  /** {@code named} is the folder that the user gave, if any. */
  public Checkout(Path working, OutputFolder output, StoredRun run, @Nullable Path named) {
    this.working = working;
    this.root = BuildTree.rootOf(working);
    this.output = output;
    this.origins = run.origins();
    this.named = named == null ? null : working.resolve(named).normalize();
  }

  /**
   * The folder that the user named, else the one in the project's settings, else the one that the
   * run used. In a run of several folders, neither a flag nor a setting moves a result out of its
   * own.
   *
   * @throws DomotionException if there is no folder that is sure to be the result's
   */
  public SnapshotFolder snapshots(Origin origin) {
    return found.computeIfAbsent(origin, key -> new SnapshotFolder(folder(key)));
  }

  /** The root of the build that a result's project is part of. */
  public Path build(Origin origin) {
    return BuildTree.rootOf(project(origin));
  }

  private Path folder(Origin origin) {
    Path project = project(origin);
    Optional<Path> own = own(origin);
    Optional<Path> chosen =
        Optional.ofNullable(named)
            .or(() -> Settings.fromSystem(project).path(Settings.SNAPSHOTS))
            .map(path -> project.resolve(path).normalize());
    if (chosen.isPresent()) {
      if (chosen.equals(own)
          || ShellWords.slashed(chosen.get()).equals(origin.snapshots())
          || hasOneFolder(origin)) {
        return chosen.get();
      }
      if (named != null) {
        throw new DomotionException(
            "The run has the results of several snapshots folders, and this one is from "
                + origin.snapshots()
                + ". Leave out --snapshots, or take one folder's results at a time.");
      }
    }
    if (origin.snapshots().isEmpty()) {
      return project.resolve(Settings.DEFAULT_SNAPSHOTS);
    }
    if (!Files.isDirectory(project)) {
      throw new DomotionException(
          "The run took place in the module "
              + origin.module()
              + ", which "
              + root
              + " does not have. Run the command in that build, or name the folder to use with"
              + " --snapshots.");
    }
    return own.orElseThrow(
        () ->
            new DomotionException(
                "The run kept its baselines in "
                    + origin.snapshots()
                    + ", outside its project. Name the folder to use with --snapshots."));
  }

  /** The run's folder in this checkout. What a result says never leads out of the build. */
  private Optional<Path> own(Origin origin) {
    Path project = project(origin);
    Path build = BuildTree.rootOf(project);
    String here = ShellWords.slashed(working) + "/";
    return origin
        .snapshotsFromProject()
        .map(way -> BaselineStore.resolve(project, way))
        .or(
            () ->
                Optional.of(origin.snapshots())
                    .filter(path -> path.startsWith(here))
                    .map(path -> BaselineStore.resolve(working, path.substring(here.length()))))
        .map(Path::normalize)
        .filter(folder -> folder.startsWith(build) || folder.startsWith(root));
  }

  /** Shards may have kept one folder at several paths outside their builds, on other machines. */
  private boolean hasOneFolder(Origin asked) {
    List<Origin> all = Stream.concat(origins.stream(), Stream.of(asked)).distinct().toList();
    return all.stream().map(this::project).distinct().count() == 1
        && all.stream().flatMap(one -> own(one).or(one::localSnapshots).stream()).distinct().count()
            <= 1;
  }

  private Path project(Origin origin) {
    Optional<Path> local = origin.localProject().filter(this::isAtHand);
    if (local.isPresent()) {
      return local.get();
    }
    if (origin.inModule()) {
      Path module = BaselineStore.resolve(root, origin.module()).normalize();
      if (!module.startsWith(root)) {
        throw new DomotionException(
            "The run's module "
                + origin.module()
                + " is not inside "
                + root
                + ". Run its tests here.");
      }
      return module;
    }
    if (origin.module().isEmpty()) {
      return moduleByName(origin.project());
    }
    // What another machine built alone may be a module here.
    return origins.stream().anyMatch(Origin::inModule) ? root : working;
  }

  /** It is part of this build, or the output folder lies in its build and not in this one. */
  private boolean isAtHand(Path project) {
    if (project.startsWith(root) || BuildTree.modulesOf(root).contains(project)) {
      return true;
    }
    boolean ours = BuildTree.isProject(root) && output.root().startsWith(root);
    return !ours
        && BuildTree.isProject(project)
        && output.root().startsWith(BuildTree.rootOf(project));
  }

  /** Older results do not name their module, but their project's path ends in it. */
  private Path moduleByName(String project) {
    return BuildTree.modulesOf(root).stream()
        .filter(module -> project.endsWith("/" + ShellWords.slashed(root.relativize(module))))
        .max(Comparator.comparingInt(Path::getNameCount))
        .orElse(working);
  }
}
