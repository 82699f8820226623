package dev.domotion.internal.review.build;

import dev.domotion.internal.support.io.Disk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the root and the modules of a Maven or Gradle build. All paths are absolute. */
public final class BuildTree {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
  private static final Pattern MODULE = Pattern.compile("<(?:module|subproject)>([^<]+)<");
  private static final Set<String> NO_MODULES = Set.of("src", "build", "target", "node_modules");
  private static final int MAX_GRADLE_DEPTH = 6;

  private BuildTree() {}

  /** The outermost project that has this one as a module, or else this one. */
  public static Path rootOf(Path project) {
    Path root = project;
    boolean maven = has(project, "pom.xml");
    for (Path above = project; above != null; above = above.getParent()) {
      if (!maven && hasGradleSettings(above)) {
        return above;
      }
      if (listedModules(above).contains(root)) {
        root = above;
      }
    }
    return root;
  }

  /** The modules of a project and theirs, without the project itself. */
  public static List<Path> modulesOf(Path project) {
    Set<Path> found = new TreeSet<>();
    if (has(project, "pom.xml")) {
      addListed(project, found);
    } else if (isGradle(project)) {
      addGradleProjects(project, MAX_GRADLE_DEPTH, found);
    }
    found.remove(project);
    return List.copyOf(found);
  }

  /** Whether a folder has a build file, or lies in a Gradle build and has sources. */
  public static boolean isProject(Path folder) {
    return has(folder, "pom.xml")
        || isGradle(folder)
        || (Files.isDirectory(folder.resolve("src")) && isGradle(rootOf(folder)));
  }

  /** Whether a folder has Gradle's files and not Maven's. */
  public static boolean isGradle(Path folder) {
    return !has(folder, "pom.xml")
        && (hasGradleSettings(folder)
            || has(folder, "build.gradle", "build.gradle.kts", "gradlew"));
  }

  private static void addListed(Path project, Set<Path> found) {
    for (Path module : listedModules(project)) {
      if (found.add(module)) {
        addListed(module, found);
      }
    }
  }

  /** Those of every profile count. */
  private static List<Path> listedModules(Path project) {
    Path pom = project.resolve("pom.xml");
    if (!Files.isRegularFile(pom) || !Files.isReadable(pom)) {
      return List.of();
    }
    return MODULE
        .matcher(COMMENT.matcher(Disk.readText(pom)).replaceAll(""))
        .results()
        .map(module -> new File(project.toFile(), module.group(1).strip()))
        .map(module -> module.isFile() ? module.getParentFile() : module)
        .filter(File::isDirectory)
        .map(module -> module.toPath().normalize())
        .toList();
  }

  /** Gradle's settings are a program, so the folders tell. One with settings is another build. */
  private static void addGradleProjects(Path parent, int depth, Set<Path> found) {
    File[] children = depth == 0 ? null : parent.toFile().listFiles(File::isDirectory);
    for (File child : children == null ? new File[0] : children) {
      Path folder = child.toPath();
      if (!child.getName().startsWith(".")
          && !NO_MODULES.contains(child.getName())
          && !Files.isSymbolicLink(folder)
          && !hasGradleSettings(folder)) {
        if (!has(folder, "pom.xml") && isProject(folder)) {
          found.add(folder);
        }
        addGradleProjects(folder, depth - 1, found);
      }
    }
  }

  private static boolean hasGradleSettings(Path folder) {
    return has(folder, "settings.gradle", "settings.gradle.kts");
  }

  private static boolean has(Path folder, String... files) {
    return Stream.of(files).map(folder::resolve).anyMatch(Files::isRegularFile);
  }
}
