package dev.domotion.internal.review.approve;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folder that a command may change. Results can come from another machine, so nothing that they
 * say leads out of it.
 */
public final class SnapshotFolder {
  private final Path root;

  public SnapshotFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  public Path root() {
    return root;
  }

  /** A baseline's path without an extension, provided that both its files lie in this folder. */
  Path stem(String baseline) {
    // A backslash or a colon could start a path of its own on Windows.
    boolean plain = !baseline.matches("(?s)|/.*|.*/|.*[\\\\:\\x00].*|(?:.*/)?\\.{1,2}(?:/.*)?");
    if (plain) {
      Path stem = BaselineStore.resolve(root, baseline);
      if (contains(BaselineStore.svg(stem)) && contains(BaselineStore.png(stem))) {
        return stem;
      }
    }
    throw new DomotionException(
        "Its baseline, "
            + baseline
            + ", is not inside "
            + root
            + ". Record it by running its test.");
  }

  /** Deletes a file, and its class's folder if that is then empty. */
  void delete(Path file) {
    Path folder = file.getParent();
    try {
      Files.deleteIfExists(file);
      if (folder != null && !folder.equals(root) && Files.isDirectory(folder, NOFOLLOW_LINKS)) {
        Files.delete(folder);
      }
    } catch (DirectoryNotEmptyException expected) {
      // The class has other baselines.
    } catch (IOException e) {
      throw Disk.failure("delete", file, e);
    }
  }

  /** Follows links in the part of the path that exists. */
  private boolean contains(Path file) {
    Path existing = file;
    while (existing != null && existing.startsWith(root)) {
      if (Files.exists(existing, NOFOLLOW_LINKS)) {
        try {
          return existing.toRealPath().startsWith(root.toRealPath());
        } catch (IOException dangling) {
          return false;
        }
      }
      existing = existing.getParent();
    }
    return file.startsWith(root);
  }
}
