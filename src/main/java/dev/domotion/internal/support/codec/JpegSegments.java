package dev.domotion.internal.support.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The segments before a JPEG's first scan (T.81, annex B). Damage is left to the decoder. */
public final class JpegSegments {
  private static final int APP1 = 0xe1;
  private static final int APP2 = 0xe2;
  private static final int APP14 = 0xee;
  private static final int START_OF_SCAN = 0xda;
  private static final List<Integer> FRAMES = List.of(0xc0, 0xc1, 0xc2);
  private static final String PROFILE = "ICC_PROFILE\0";

  private final byte[] file;
  private final List<Segment> segments = new ArrayList<>();

  private record Segment(int marker, int start, int length) {}

  /** Reads a file's segments. */
  public JpegSegments(byte[] file) {
    this.file = file;
    for (int at = 2; at + 4 <= file.length; ) {
      int marker = file[at + 1] & 0xff;
      // Decoders skip fill bytes and stray ones, and these markers have no length.
      if (file[at] != (byte) 0xff || marker == 0xff || marker < 2 || (marker & 0xf8) == 0xd0) {
        at++;
        continue;
      }
      int length = ByteBuffer.wrap(file).getChar(at + 2) - 2;
      if (marker == START_OF_SCAN || length < 0 || at + 4 + length > file.length) {
        break;
      }
      segments.add(new Segment(marker, at + 4, length));
      at += 4 + length;
    }
  }

  /** 1 for grey, 3 for colour and 4 for inks; 0 if the file does not say. */
  public int components() {
    return segments.stream()
        .filter(segment -> FRAMES.contains(segment.marker) && segment.length > 5)
        .mapToInt(segment -> file[segment.start + 5])
        .findFirst()
        .orElse(0);
  }

  /** The Exif data, from its TIFF header on. */
  public Optional<ByteBuffer> exif() {
    return bodies(APP1, "Exif\0\0").findFirst();
  }

  /** The ICC profile, whose numbered pieces are joined (ICC.1, annex B.4). */
  public Optional<ByteBuffer> profile() {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    bodies(APP2, PROFILE)
        .filter(piece -> piece.limit() > 2)
        .sorted(Comparator.comparingInt(piece -> piece.get(0) & 0xff))
        .forEach(piece -> whole.write(file, piece.arrayOffset() + 2, piece.limit() - 2));
    return whole.size() == 0 ? Optional.empty() : Optional.of(ByteBuffer.wrap(whole.toByteArray()));
  }

  /** The file with its profile made unrecognisable, so that a decoder gives the stored samples. */
  public byte[] withoutProfile() {
    byte[] copy = file.clone();
    bodies(APP2, PROFILE).forEach(piece -> copy[piece.arrayOffset() - PROFILE.length()] = 0);
    return copy;
  }

  /** Whether Adobe's marker says that three of the four inks are stored as YCbCr. */
  boolean isYcck() {
    return bodies(APP14, "Adobe").anyMatch(body -> body.limit() > 6 && body.get(6) != 0);
  }

  private Stream<ByteBuffer> bodies(int marker, String label) {
    int skip = label.length();
    return segments.stream()
        .filter(segment -> segment.marker == marker && segment.length >= skip)
        .filter(segment -> new String(file, segment.start, skip, ISO_8859_1).equals(label))
        .map(segment -> ByteBuffer.wrap(file, segment.start + skip, segment.length - skip).slice());
  }
}
