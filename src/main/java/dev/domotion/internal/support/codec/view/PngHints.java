package dev.domotion.internal.support.codec.view;

import dev.domotion.internal.support.codec.PngChunks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * Reads a PNG's display hints from its chunks, which rank as in the specification's section 4.3.
 */
final class PngHints {
  private static final Set<String> TYPES =
      Set.of("IHDR", "acTL", "eXIf", "cICP", "iCCP", "sRGB", "gAMA", "cHRM");
  private static final double UNIT = 100_000;
  private static final int MOST_PROFILE_BYTES = 16 << 20;

  /** Chromium takes a gamma alone for sRGB if it is within this share of 2.2. */
  private static final double NEUTRAL = 0.05;

  private final Map<String, ByteBuffer> chunks = new HashMap<>();
  private final Set<String> ignored = new LinkedHashSet<>();

  private PngHints() {}

  static DisplayHints of(byte[] file) {
    return new PngHints().read(file);
  }

  private DisplayHints read(byte[] file) {
    boolean late = false;
    for (PngChunks.Chunk chunk : PngChunks.list(file)) {
      String type = chunk.type();
      late |= type.equals("IDAT");
      if (!TYPES.contains(type)) {
        continue;
      }
      if (!late && chunk.isSound()) {
        chunks.putIfAbsent(type, chunk.body());
      } else if (!type.equals("eXIf") || Orientation.isStatedIn(chunk.body())) {
        ignored.add("Its " + type + " chunk is damaged or follows the pixels, and was ignored.");
      }
    }
    if (chunks.containsKey("acTL")) {
      ignored.add(DisplayHints.ANIMATED);
    }
    Orientation orientation = chunk("eXIf", 0).map(Orientation::of).orElse(Orientation.UPRIGHT);
    if (orientation.equals(Orientation.UPRIGHT)
        && chunk("eXIf", 0).filter(Orientation::isStatedIn).isPresent()) {
      ignored.add(DisplayHints.UNTURNED);
    }
    SampleSpace space =
        chunk("cICP", 4)
            .flatMap(this::numbered)
            .or(() -> chunk("iCCP", 0).flatMap(this::profiled))
            .or(() -> chunk("sRGB", 1).map(any -> SampleSpace.SRGB))
            .orElseGet(this::described);
    return new DisplayHints(orientation, space, List.copyOf(ignored));
  }

  private Optional<SampleSpace> numbered(ByteBuffer codes) {
    int primaries = codes.get(0) & 0xff;
    int transfer = codes.get(1) & 0xff;
    boolean fullRangeRgb = codes.getShort(2) == 1;
    Optional<SampleSpace> space =
        RgbSpace.numbered(primaries, transfer).filter(any -> fullRangeRgb);
    if (space.isEmpty()) {
      ignored.add(
          "Its cICP chunk names an HDR, narrow-range or rare colour space (primaries %s, transfer %s), which was ignored."
              .formatted(primaries, transfer));
    }
    return space;
  }

  private Optional<SampleSpace> profiled(ByteBuffer chunk) {
    boolean grey = chunk("IHDR", 13).filter(header -> (header.get(9) & 2) == 0).isPresent();
    Optional<SampleSpace> space = inflate(chunk).flatMap(bytes -> IccSpace.of(bytes, grey ? 1 : 3));
    if (space.isEmpty()) {
      ignored.add(IccSpace.UNUSABLE);
    }
    return space;
  }

  private SampleSpace described() {
    double gamma = chunk("gAMA", 4).map(body -> body.getInt(0) / UNIT).orElse(0.0);
    Optional<Primaries> stated = chunk("cHRM", 32).map(PngHints::primaries);
    Optional<Primaries> usable = stated.filter(it -> gamma > 0 && it.isUsable());
    if (usable.isEmpty() && stated.filter(it -> !it.equals(Primaries.SRGB)).isPresent()) {
      ignored.add("Its cHRM chunk is damaged or lacks a gamma, and was ignored.");
    }
    return gamma <= 0 || (usable.isEmpty() && Math.abs(2.2 * gamma - 1) < NEUTRAL)
        ? SampleSpace.SRGB
        : new RgbSpace(usable.orElse(Primaries.SRGB), OptionalDouble.of(1 / gamma));
  }

  private Optional<ByteBuffer> chunk(String type, int leastLength) {
    return Optional.ofNullable(chunks.get(type)).filter(body -> body.limit() >= leastLength);
  }

  private static Primaries primaries(ByteBuffer chunk) {
    return new Primaries(IntStream.range(0, 8).mapToObj(i -> chunk.getInt(4 * i) / UNIT).toList());
  }

  /** The profile follows its name, the zero that ends the name, and the compression's number. */
  private static Optional<ByteBuffer> inflate(ByteBuffer chunk) {
    int start =
        2 + (int) IntStream.range(0, chunk.limit()).takeWhile(at -> chunk.get(at) != 0).count();
    if (start >= chunk.limit()) {
      return Optional.empty();
    }
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(
                chunk.array(), chunk.arrayOffset() + start, chunk.limit() - start))) {
      return Optional.of(ByteBuffer.wrap(in.readNBytes(MOST_PROFILE_BYTES)));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
