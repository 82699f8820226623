package dev.domotion.internal.verdict.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of a {@link Result}. A sink writes them at once and keeps none in memory. */
public final class ResultFiles {
  private static final ResultFiles NONE = new ResultFiles(Map.of(), null, false);

  private final Map<FileRole, byte[]> pictures;
  private final @Nullable Path baseline;
  private final boolean candidate;

  private ResultFiles(Map<FileRole, byte[]> pictures, @Nullable Path baseline, boolean candidate) {
    this.pictures = pictures;
    this.baseline = baseline;
    this.candidate = candidate;
  }

  /** No files and no baseline. */
  public static ResultFiles none() {
    return NONE;
  }

  /**
   * Evidence about a baseline, which need not exist. The sink copies those of its files that do,
   * unless {@link #with} supplies them.
   *
   * @param stem the baseline's path without {@code .svg} or {@code .png}
   */
  public static ResultFiles ofBaseline(Path stem) {
    return new ResultFiles(Map.of(), stem, false);
  }

  /** Adds an encoded picture. */
  public ResultFiles with(FileRole picture, byte[] content) {
    Map<FileRole, byte[]> more = new EnumMap<>(FileRole.class);
    more.putAll(pictures);
    more.put(picture, content);
    return new ResultFiles(more, baseline, candidate);
  }

  /** Adds an SVG. */
  public ResultFiles with(FileRole picture, String markup) {
    return with(picture, markup.getBytes(UTF_8));
  }

  /** Says that the actual pictures are, byte for byte, what approval makes the baseline. */
  public ResultFiles asCandidate() {
    if (baseline == null || !pictures.containsKey(FileRole.ACTUAL_PNG)) {
      throw new IllegalStateException("A candidate needs a baseline's path and an actual PNG");
    }
    return new ResultFiles(pictures, baseline, true);
  }

  public Optional<byte[]> content(FileRole picture) {
    return Optional.ofNullable(pictures.get(picture));
  }

  /** The baseline's path without an extension. */
  public Optional<Path> baseline() {
    return Optional.ofNullable(baseline);
  }

  public boolean isCandidate() {
    return candidate;
  }
}
