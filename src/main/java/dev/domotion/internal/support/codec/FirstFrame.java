package dev.domotion.internal.support.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.internal.support.io.ImageKind;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts an animated image down to its first frame, without decoding it. */
public final class FirstFrame {
  private static final int GIF_EXTENSION = 0x21;
  private static final int GIF_IMAGE = 0x2c;
  private static final byte GIF_TRAILER = 0x3b;
  private static final Pattern SMIL =
      Pattern.compile("(</?)(?:animate|animateMotion|animateTransform|set)(?=[\\s/>])");
  private static final Pattern KEYFRAMES = Pattern.compile("@(?:-webkit-)?keyframes");
  private static final Pattern ENDLESS = Pattern.compile("\\binfinite\\b");

  private FirstFrame() {}

  /** The still image; empty when the image does not move, or is too damaged to tell. */
  public static Optional<byte[]> of(byte[] image) {
    try {
      return switch (ImageKind.of(image)) {
        case GIF -> gif(image);
        case PNG -> png(image);
        case WEBP -> webp(image);
        case SVG -> svg(image);
        case JPEG, AVIF, OTHER -> Optional.empty();
      };
    } catch (IndexOutOfBoundsException truncated) {
      return Optional.empty();
    }
  }

  // GIF89a, sections 18 to 27.
  private static Optional<byte[]> gif(byte[] gif) {
    int at = 13 + colorTable(gif[10]);
    int endOfFirst = 0;
    while (gif[at] == GIF_EXTENSION || gif[at] == GIF_IMAGE) {
      boolean image = gif[at] == GIF_IMAGE;
      if (image && endOfFirst > 0) {
        byte[] still = Arrays.copyOf(gif, endOfFirst + 1);
        still[endOfFirst] = GIF_TRAILER;
        return Optional.of(still);
      }
      at += image ? 11 + colorTable(gif[at + 9]) : 2;
      while (gif[at] != 0) {
        at += 1 + Byte.toUnsignedInt(gif[at]);
      }
      at++;
      endOfFirst = image ? at : endOfFirst;
    }
    return Optional.empty();
  }

  private static int colorTable(byte flags) {
    return (flags & 0x80) == 0 ? 0 : 3 << ((flags & 7) + 1);
  }

  // Without its animation chunks, an APNG is its default image.
  private static Optional<byte[]> png(byte[] png) {
    ByteBuffer chunks = ByteBuffer.wrap(png);
    ByteArrayOutputStream still = new ByteArrayOutputStream();
    still.write(png, 0, 8);
    boolean animated = false;
    for (int at = 8; at + 12 <= png.length; ) {
      int length = 12 + checkedLength(chunks.getInt(at), png);
      String type = fourCharacters(png, at + 4);
      if (type.equals("IDAT") && !animated) {
        return Optional.empty();
      } else if (type.equals("acTL") || type.equals("fcTL") || type.equals("fdAT")) {
        animated = true;
      } else {
        still.write(png, at, length);
      }
      at += length;
    }
    return animated ? Optional.of(still.toByteArray()) : Optional.empty();
  }

  // RFC 9649, section 2.7: a file may end after any frame chunk.
  private static Optional<byte[]> webp(byte[] webp) {
    ByteBuffer chunks = ByteBuffer.wrap(webp).order(ByteOrder.LITTLE_ENDIAN);
    boolean seenFrame = false;
    for (int at = 12; at + 8 <= webp.length; ) {
      boolean frame = fourCharacters(webp, at).equals("ANMF");
      if (frame && seenFrame) {
        byte[] still = Arrays.copyOf(webp, at);
        ByteBuffer.wrap(still).order(ByteOrder.LITTLE_ENDIAN).putInt(4, at - 8);
        return Optional.of(still);
      }
      seenFrame |= frame;
      int length = checkedLength(chunks.getInt(at + 4), webp);
      at += 8 + length + length % 2;
    }
    return Optional.empty();
  }

  // Latin-1 maps each byte to itself, so the file keeps its own encoding.
  private static Optional<byte[]> svg(byte[] svg) {
    String source = new String(svg, ISO_8859_1);
    String still = SMIL.matcher(source).replaceAll("$1metadata");
    if (ENDLESS.matcher(still).find()) {
      still = KEYFRAMES.matcher(still).replaceAll("@ignored");
    }
    return still.equals(source) ? Optional.empty() : Optional.of(still.getBytes(ISO_8859_1));
  }

  private static int checkedLength(int length, byte[] file) {
    return Objects.checkIndex(length, file.length);
  }

  private static String fourCharacters(byte[] bytes, int at) {
    return new String(bytes, at, 4, ISO_8859_1);
  }
}
