package dev.domotion.internal.verdict.baseline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** The files of baselines. A <em>stem</em> is a baseline's path without an extension. */
public final class BaselineStore {
  static final long MAX_FILE_BYTES = 256L << 20;

  private static final Pattern DRAFT =
      Pattern.compile("\\.\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

  /** A platform's folder, a class's folder, the file. */
  private static final int DRAFT_DEPTH = 3;

  /** Another fork has moved its draft into place long before it is this old. */
  private static final long DRAFT_LIFE_MILLIS = 3000;

  private BaselineStore() {}

  /** A path below a folder, from a relative one with forward slashes. */
  public static Path resolve(Path folder, String relative) {
    try {
      return folder.resolve(relative);
    } catch (InvalidPathException e) {
      return fromUri(uriOf(folder) + "/", relative);
    }
  }

  public static Path svg(Path stem) {
    return withExtension(stem, ".svg");
  }

  static Path stemOf(Path png) {
    return Path.of(URI.create(uriOf(png).replaceFirst("\\.png$", "")));
  }

  public static Path png(Path stem) {
    return withExtension(stem, ".png");
  }

  /**
   * Replaces a baseline. Both files are written aside before either is moved into place, so a full
   * disk leaves the old pair whole. A kill between the moves leaves an SVG whose hash gives it
   * away.
   *
   * @param svg null for a plain image
   */
  public static void write(Path stem, byte[] png, byte @Nullable [] svg) {
    Path pngDraft = draftBeside(stem);
    Path svgDraft = draftBeside(stem);
    Path target = png(stem);
    try {
      Path folder = pngDraft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(pngDraft, png);
      target = svg(stem);
      if (svg == null) {
        Files.deleteIfExists(target);
      } else {
        Files.write(svgDraft, svg);
        Files.move(svgDraft, target, StandardCopyOption.ATOMIC_MOVE);
      }
      target = png(stem);
      Files.move(pngDraft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      FileUtils.deleteQuietly(pngDraft.toFile());
      FileUtils.deleteQuietly(svgDraft.toFile());
      throw Disk.failure("write", target, e);
    }
  }

  /** Deletes the drafts that a run left in a snapshots folder when it was killed. */
  static void removeDrafts(Path snapshots) {
    List<File> drafts = new ArrayList<>();
    addDrafts(snapshots, DRAFT_DEPTH, drafts);
    long newest = drafts.stream().mapToLong(File::lastModified).max().orElse(0);
    long young = newest + DRAFT_LIFE_MILLIS - System.currentTimeMillis();
    try {
      Thread.sleep(Math.max(0, Math.min(young, DRAFT_LIFE_MILLIS)));
      drafts.forEach(FileUtils::deleteQuietly);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void addDrafts(Path folder, int depth, List<File> drafts) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          if (DRAFT.matcher(String.valueOf(file.getFileName())).matches()) {
            drafts.add(file.toFile());
          }
        } else if (depth > 1) {
          addDrafts(file, depth - 1, drafts);
        }
      }
    } catch (IOException ignored) {
      // A folder that is missing holds none, and one that cannot be read fails its own tests.
    }
  }

  /** A file's bytes, or null when there is no such file. One that cannot be read is an error. */
  static byte @Nullable [] read(Path file) {
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new DomotionException(
            "The baseline "
                + file
                + " is larger than the limit of 256 MB. Delete it, and capture a smaller region.");
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
  }

  private static Path draftBeside(Path stem) {
    return stem.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
  }

  private static Path withExtension(Path stem, String extension) {
    try {
      return stem.resolveSibling(stem.getFileName() + extension);
    } catch (InvalidPathException e) {
      return fromUri(uriOf(stem), extension);
    }
  }

  private static String uriOf(Path path) {
    return path.toUri().toASCIIString().replaceFirst("/$", "");
  }

  /**
   * Under LANG=C, usual in containers, Java refuses a name outside ASCII as a string. As a URI it
   * takes the name's UTF-8 bytes, so that the same baseline is found there too.
   */
  private static Path fromUri(String start, String rest) {
    try {
      return Path.of(URI.create(start + new URI(null, null, rest, null).toASCIIString()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new DomotionException("This system cannot name a file " + rest + ". Rename it.", e);
    }
  }
}
