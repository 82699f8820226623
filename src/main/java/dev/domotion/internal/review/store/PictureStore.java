package dev.domotion.internal.review.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.ResultFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Puts the pictures of results beside a report, so that the two can be moved together. */
public final class PictureStore {
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_]+");
  private static final int MAX_STEM = 60;

  /** PNG, sections 5.2 and 11.2.1: the signature, then IHDR with the width and the height. */
  private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;

  private static final int WIDTH_AT = 16;
  private static final int HEIGHT_AT = 20;
  private static final int HEADER_BYTES = 24;

  private final Path folder;

  public PictureStore(Path folder) {
    this.folder = folder;
  }

  /** Writes the files of a result, in place of those that an earlier attempt left. */
  public Map<FileRole, StoredPicture> keep(String id, ResultFiles evidence) {
    Map<FileRole, StoredPicture> stored = new EnumMap<>(FileRole.class);
    for (FileRole picture : FileRole.values()) {
      Path file = file(id, picture);
      Optional<byte[]> content = evidence.content(picture);
      Optional<Path> original = evidence.baseline().flatMap(stem -> baselineFile(stem, picture));
      if (content.isPresent()) {
        Disk.write(file, content.get());
        stored.put(picture, describe(file));
      } else if (original.isPresent()) {
        stored.put(picture, copy(original.get(), id, picture));
      } else if (file.toFile().exists()) {
        OutputFolder.delete(file);
      }
    }
    return stored;
  }

  public StoredPicture copy(Path original, String id, FileRole picture) {
    Path file = file(id, picture);
    OutputFolder.createFolder(folder);
    try {
      Files.copy(original, file, REPLACE_EXISTING);
    } catch (IOException e) {
      throw Disk.failure("copy " + original + " to", file, e);
    }
    return describe(file);
  }

  /** Where the pictures that were kept lie. */
  public Map<FileRole, Path> files(Entry entry) {
    Map<FileRole, Path> files = new EnumMap<>(FileRole.class);
    entry.pictures().keySet().forEach(picture -> files.put(picture, file(entry.id(), picture)));
    return files;
  }

  /** Plain ASCII survives every zip tool and CI server; the hash keeps the names apart. */
  public Path file(String id, FileRole picture) {
    String stem = UNSAFE.matcher(id).replaceAll("-");
    stem = stem.substring(0, Math.min(stem.length(), MAX_STEM));
    return folder.resolve(stem + "-" + Hashes.sha256(id).substring(0, 12) + "." + picture.suffix());
  }

  private static Optional<Path> baselineFile(Path stem, FileRole picture) {
    Optional<Path> file =
        switch (picture) {
          case BASELINE_PNG -> Optional.of(BaselineStore.png(stem));
          case BASELINE_SVG -> Optional.of(BaselineStore.svg(stem));
          case ACTUAL_PNG, ACTUAL_SVG, DIFF_PNG -> Optional.empty();
        };
    return file.filter(Files::isRegularFile)
        .filter(path -> Fingerprint.size(path) <= Fingerprint.MAX_FILE_BYTES);
  }

  private StoredPicture describe(Path file) {
    String path = folder.getFileName() + "/" + file.getFileName();
    try (InputStream in = new FileInputStream(file.toFile())) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
      return header.limit() == HEADER_BYTES && header.getLong(0) == PNG_SIGNATURE
          ? new StoredPicture(path, header.getInt(WIDTH_AT), header.getInt(HEIGHT_AT))
          : new StoredPicture(path, 0, 0);
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
  }
}
