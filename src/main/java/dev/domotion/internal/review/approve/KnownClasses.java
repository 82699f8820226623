package dev.domotion.internal.review.approve;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.TestClass;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** Tells a class that is gone from one that a run merely left out. */
final class KnownClasses {
  /** Packages, the top-level class, nested classes. */
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?:[a-z_]\\w*\\.)*(\\p{Upper}\\w*)(?:\\.\\w+)*");

  private static final Set<String> SOURCES = Set.of("java", "kt", "groovy", "scala");

  /** With dots throughout, as in the names of baseline folders. */
  private final Set<String> compiled = new HashSet<>();

  /** The base names of the project's source files. */
  private final Set<String> sources = new HashSet<>();

  private final boolean complete;

  /** Looks where the run's classes were loaded from, and at the sources of the project. */
  KnownClasses(List<TestClass> classes, Path project) {
    List<File> locations =
        classes.stream().map(TestClass::location).distinct().map(File::new).toList();
    complete = !locations.isEmpty() && locations.stream().allMatch(File::isDirectory);
    if (complete) {
      locations.forEach(location -> addCompiled(location.toPath()));
      walk(project, this::addSource);
    }
  }

  /** True only if a folder is named after a class of which there is no trace. */
  boolean isGone(String folder) {
    Matcher name = CLASS_NAME.matcher(folder);
    if (!complete || !name.matches() || isCompiled(folder)) {
      return false;
    }
    // A source file whose class is not among the compiled ones belongs to another module.
    return isCompiled(folder.substring(0, name.end(1))) || !sources.contains(name.group(1));
  }

  private boolean isCompiled(String name) {
    return compiled.contains(name) || compiled.stream().anyMatch(full -> full.endsWith("." + name));
  }

  private void addCompiled(Path location) {
    walk(
        location,
        file -> {
          String path = location.relativize(file).toString();
          if (FilenameUtils.isExtension(path, "class")) {
            compiled.add(FilenameUtils.removeExtension(path).replaceAll("[/\\\\$]", "."));
          }
        });
  }

  private void addSource(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot > 0 && SOURCES.contains(name.substring(dot + 1))) {
      sources.add(name.substring(0, dot));
    }
  }

  private static void walk(Path root, Consumer<Path> visitor) {
    try {
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return folder.endsWith(".git") || folder.endsWith("node_modules")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              visitor.accept(file);
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw Disk.failure("read", root, e);
    }
  }
}
