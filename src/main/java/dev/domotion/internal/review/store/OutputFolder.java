package dev.domotion.internal.review.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/** The layout of an output folder. Whatever else lies in the folder is left alone. */
public record OutputFolder(Path root) {
  public static final String FILES = "report-files";

  private static final Pattern PICTURE = Pattern.compile(FILES + "/[\\w.-]+\\.(?:png|svg)");

  /** A file lock belongs to the whole JVM, so its threads take turns here first. */
  private static final Object TURN = new Object();

  /** The folder need not exist yet. */
  public OutputFolder {
    root = root.toAbsolutePath().normalize();
  }

  public Path page() {
    return root.resolve("report.html");
  }

  /** Whether a run has left anything here. */
  public boolean hasRun() {
    return Files.isRegularFile(results()) || Files.isRegularFile(journalFile());
  }

  /** When the last run wrote its last result. */
  public Instant written() {
    return Instant.ofEpochMilli(
        Math.max(journalFile().toFile().lastModified(), results().toFile().lastModified()));
  }

  /** The last run, including what a JVM recorded before it was killed. */
  public StoredRun load() {
    if (!hasRun()) {
      throw new DomotionException(
          "There is no results.json in "
              + root
              + ". Run the tests first, or name their output folder.");
    }
    boolean unpublished = journalFile().toFile().lastModified() > results().toFile().lastModified();
    return unpublished ? journal().read(RunMembership.origin(this)) : RunJson.read(results());
  }

  /** The file at a picture's path, if that is a picture of this folder and nothing else. */
  public Optional<Path> picture(String path) {
    return Optional.of(path)
        .filter(PICTURE.asMatchPredicate())
        .map(root::resolve)
        .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS));
  }

  /** Removes all that an earlier run wrote. */
  public void clear() {
    for (Path path : List.of(page(), results(), summary(), root.resolve(FILES), state())) {
      delete(path);
    }
  }

  /** Does work while no other thread or process clears or publishes this folder. */
  public <T> T exclusively(Supplier<T> work) {
    Path lock = root.resolve(".lock");
    createFolder(root);
    synchronized (TURN) {
      try (RandomAccessFile file = new RandomAccessFile(lock.toFile(), "rw")) {
        file.getChannel().lock();
        return work.get();
      } catch (IOException e) {
        throw Disk.failure("write", lock, e);
      }
    }
  }

  public Journal journal() {
    return new Journal(journalFile());
  }

  /** Where the JVMs of a run keep what they share. A finished report does not need it. */
  public Path state() {
    return root.resolve(".run");
  }

  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Disk.failure("create", folder, e);
    }
  }

  /** Deletes a file, or a folder with its content. */
  public static void delete(Path path) {
    try {
      if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
        PathUtils.deleteDirectory(path);
      } else {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw Disk.failure("delete", path, e);
    }
  }

  private Path journalFile() {
    return state().resolve("journal.jsonl");
  }

  public Path results() {
    return root.resolve("results.json");
  }

  public Path summary() {
    return root.resolve("summary.md");
  }
}
