package dev.domotion.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;

/** Picture files with Exif data and colour spaces, as cameras and editors save them. */
public final class TaggedPictures {
  private static final int AFTER_PNG_HEADER = 33;

  private TaggedPictures() {}

  public static Image flat(int rgb) {
    int[] pixels = new int[16 * 16];
    Arrays.fill(pixels, 0xff000000 | rgb);
    return Image.wrap(16, 16, pixels);
  }

  /** A PNG with some chunks after its header. */
  public static byte[] png(Image image, byte[]... chunks) {
    return insert(image.encode(ImageFormat.PNG), AFTER_PNG_HEADER, chunks);
  }

  public static byte[] chunk(String type, byte[] body) {
    byte[] typed = labelled(type, body);
    CRC32 crc = new CRC32();
    crc.update(typed);
    return ByteBuffer.allocate(typed.length + 8)
        .putInt(body.length)
        .put(typed)
        .putInt((int) crc.getValue())
        .array();
  }

  /** A chunk of four-byte numbers. */
  public static byte[] chunk(String type, int... numbers) {
    ByteBuffer body = ByteBuffer.allocate(4 * numbers.length);
    body.asIntBuffer().put(numbers);
    return chunk(type, body.array());
  }

  public static byte[] profileChunk(byte[] profile) {
    try (InputStream packed = new DeflaterInputStream(new ByteArrayInputStream(profile))) {
      return chunk("iCCP", labelled("name\0\0", packed.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A JPEG with one more segment at its start. */
  public static byte[] withSegment(byte[] jpeg, int marker, String label, byte[] data) {
    byte[] body = labelled(label, data);
    byte[] head =
        ByteBuffer.allocate(4)
            .put((byte) 0xff)
            .put((byte) marker)
            .putChar((char) (body.length + 2))
            .array();
    return insert(jpeg, 2, head, body);
  }

  /** A JPEG with a profile in two pieces, the second of which comes first. */
  public static byte[] withProfile(byte[] jpeg, byte[] profile) {
    int half = profile.length / 2;
    byte[] first = withSegment(jpeg, 0xe2, "ICC_PROFILE\0\1\2", Arrays.copyOf(profile, half));
    return withSegment(
        first, 0xe2, "ICC_PROFILE\0\2\2", Arrays.copyOfRange(profile, half, profile.length));
  }

  /** A WebP with one more chunk at its end. */
  public static byte[] withWebpChunk(byte[] webp, String type, byte[] body) {
    ByteBuffer file =
        ByteBuffer.allocate(webp.length + 8 + body.length + body.length % 2)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put(webp).put(type.getBytes(ISO_8859_1)).putInt(body.length).put(body);
    return file.putInt(4, file.capacity() - 8).array();
  }

  public static byte[] exif(int orientation, ByteOrder order) {
    ByteBuffer tiff = ByteBuffer.allocate(26).order(order);
    tiff.put((order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II").getBytes(ISO_8859_1))
        .putChar((char) 42)
        .putInt(8);
    tiff.putChar((char) 1)
        .putChar((char) 0x0112)
        .putChar((char) 3)
        .putInt(1)
        .putChar((char) orientation);
    return tiff.array();
  }

  /** The profile of sRGB, with the primaries of Display P3 in place of its own. */
  public static byte[] displayP3() {
    ICC_Profile profile =
        ICC_Profile.getInstance(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
    profile.setData(ICC_Profile.icSigRedColorantTag, xyz(0.5151, 0.2412, -0.00105));
    profile.setData(ICC_Profile.icSigGreenColorantTag, xyz(0.29198, 0.69225, 0.04189));
    profile.setData(ICC_Profile.icSigBlueColorantTag, xyz(0.1571, 0.06657, 0.78407));
    return profile.getData();
  }

  public static byte[] insert(byte[] file, int at, byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, at);
    Arrays.stream(parts).forEach(out::writeBytes);
    out.write(file, at, file.length - at);
    return out.toByteArray();
  }

  private static byte[] xyz(double... values) {
    ByteBuffer numbers = ByteBuffer.allocate(12);
    Arrays.stream(values).forEach(value -> numbers.putInt((int) Math.round(value * 65536)));
    return labelled("XYZ \0\0\0\0", numbers.array());
  }

  private static byte[] labelled(String label, byte[] body) {
    return insert(body, 0, label.getBytes(ISO_8859_1));
  }
}
