package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IORunnable;

/** Reads and writes whole files, with errors that name the file, the cause and the remedy. */
public final class Disk {
  private static final int RENAME_ATTEMPTS = File.separatorChar == '\\' ? 11 : 1;

  private Disk() {}

  /** The bytes of a file. */
  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /** The text of a file, decoded by {@link Texts#decode}. */
  public static String readText(Path file) {
    return Texts.decode(read(file));
  }

  /** Writes text as UTF-8, atomically. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes a file and its folders. A reader sees the old content or the new, never a part. */
  public static void write(Path file, byte[] content) {
    Path target = file.toAbsolutePath();
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
        Files.write(target, content);
        return;
      }
      Path folder = target.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(draft, content);
      rename(draft, target);
    } catch (IOException e) {
      FileUtils.deleteQuietly(draft.toFile());
      throw failure("write", file, e);
    }
  }

  /** Renames a file or a folder at one stroke, in place of any file of that name. */
  public static void rename(Path from, Path to) throws IOException {
    retry(RENAME_ATTEMPTS, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * On Windows a virus scanner or an indexer opens each new file for a moment, and meanwhile it
   * cannot be renamed. The pauses double, so that eleven attempts take four seconds.
   */
  static void retry(int attempts, IORunnable operation) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        operation.run();
        return;
      } catch (FileSystemException e) {
        boolean blocked =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!blocked || attempt == attempts) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2L << attempt));
      }
    }
  }

  /** An error for a failed file operation; {@code verb} is "read", "write", "delete" and so on. */
  public static DomotionException failure(String verb, Path file, IOException cause) {
    return new DomotionException("Cannot " + verb + " " + file + ": " + explain(cause), cause);
  }

  private static String explain(IOException cause) {
    String detail = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    String words = detail.toLowerCase(Locale.ROOT);
    if (cause instanceof NoSuchFileException) {
      return "it does not exist. Check the path.";
    }
    if (cause instanceof AccessDeniedException || words.contains("read-only file system")) {
      return "the file or its folder is read-only or not yours. Check its permissions.";
    }
    if (words.contains("no space left")
        || words.contains("not enough space")
        || words.contains("quota exceeded")) {
      return "the disk is full. Free some space and try again.";
    }
    if (words.contains("is a directory")) {
      return "it is a folder. Name a file.";
    }
    if (cause instanceof FileAlreadyExistsException || words.contains("not a directory")) {
      return "a file stands where a folder is needed. Move it or choose another path.";
    }
    return detail;
  }
}
