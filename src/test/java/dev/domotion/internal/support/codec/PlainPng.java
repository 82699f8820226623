package dev.domotion.internal.support.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** A random PNG of any kind, written straight from the specification, and the pixels it holds. */
final class PlainPng {
  private static final int[] CHANNELS = {1, 0, 3, 1, 2, 0, 4};
  private static final String[] ADAM7 = {
    "16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"
  };

  private final Random random;
  private final int width;
  private final int height;
  private final int colourType;
  private final int depth;
  private final boolean interlaced;
  private final int[][] samples;
  private final byte[] palette = new byte[3 * 256];
  private final byte[] alphas;
  private final boolean keyed;

  PlainPng(long seed, int colourType, int depth, boolean interlaced) {
    this.random = new Random(seed * 7919);
    this.colourType = colourType;
    this.depth = depth;
    this.interlaced = interlaced;
    width = 1 + random.nextInt(seed % 3 == 0 ? 4 : 40);
    height = 1 + random.nextInt(seed % 4 == 0 ? 4 : 30);
    keyed = (colourType == 0 || colourType == 2) && random.nextBoolean();
    alphas = new byte[colourType == 3 ? random.nextInt(1 << depth) : 0];
    random.nextBytes(palette);
    random.nextBytes(alphas);
    samples = new int[width * height][];
    for (int i = 0; i < samples.length; i++) {
      boolean repeat = i > 0 && random.nextBoolean();
      samples[i] =
          repeat ? samples[i - 1] : random.ints(CHANNELS[colourType], 0, 1 << depth).toArray();
    }
  }

  static byte[] chunk(String type, byte[] body) {
    ByteBuffer chunk = ByteBuffer.allocate(body.length + 12);
    chunk.putInt(body.length).put(type.getBytes(US_ASCII)).put(body);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, body.length + 4);
    return chunk.putInt((int) crc.getValue()).array();
  }

  static byte[] file(byte[]... chunks) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(new byte[] {(byte) 137, 80, 78, 71, 13, 10, 26, 10});
    Arrays.stream(chunks).forEach(file::writeBytes);
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  static byte[] header(int width, int height, int colourType, int depth, boolean interlaced) {
    ByteBuffer body = ByteBuffer.allocate(13).putInt(width).putInt(height);
    body.put((byte) depth).put((byte) colourType).put(12, (byte) (interlaced ? 1 : 0));
    return chunk("IHDR", body.array());
  }

  static byte[] deflate(byte[] bytes) {
    Deflater deflater = new Deflater();
    deflater.setInput(bytes);
    deflater.finish();
    byte[] buffer = new byte[bytes.length + 100];
    int length = deflater.deflate(buffer);
    deflater.end();
    return Arrays.copyOf(buffer, length);
  }

  static int paeth(int left, int up, int corner) {
    int estimate = left + up - corner;
    int toLeft = Math.abs(estimate - left);
    int toUp = Math.abs(estimate - up);
    int toCorner = Math.abs(estimate - corner);
    return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
  }

  int[] pixels() {
    return Arrays.stream(samples).mapToInt(this::argb).toArray();
  }

  byte[] bytes() {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (char pass = '1'; pass <= (interlaced ? '7' : '1'); pass++) {
      writePass(pass, rows);
    }
    byte[] data = deflate(rows.toByteArray());
    int cut = random.nextInt(data.length);
    ByteBuffer key = ByteBuffer.allocate(2 * samples[0].length);
    Arrays.stream(samples[0]).forEach(sample -> key.putShort((short) sample));
    byte[] none = new byte[0];
    return file(
        header(width, height, colourType, depth, interlaced),
        chunk("gAMA", new byte[] {0, 1, 0, 0}),
        colourType == 3 ? chunk("PLTE", Arrays.copyOf(palette, 3 << depth)) : none,
        keyed ? chunk("tRNS", key.array()) : alphas.length > 0 ? chunk("tRNS", alphas) : none,
        chunk("IDAT", Arrays.copyOf(data, cut)),
        chunk("IDAT", Arrays.copyOfRange(data, cut, data.length)));
  }

  private void writePass(char pass, ByteArrayOutputStream rows) {
    byte[] above = new byte[8 * width];
    for (int y = 0; y < height; y++) {
      byte[] row = new byte[8 * width];
      int bits = 0;
      for (int x = 0; x < width; x++) {
        if (!interlaced || ADAM7[y % 8].charAt(x % 8) == pass) {
          bits = append(samples[y * width + x], row, bits);
        }
      }
      if (bits > 0) {
        filter(row, above, (bits + 7) / 8, rows);
        above = row;
      }
    }
  }

  private int append(int[] pixel, byte[] row, int start) {
    int at = start;
    for (int sample : pixel) {
      for (int bit = depth - 1; bit >= 0; bit--) {
        row[at / 8] |= (byte) (((sample >> bit) & 1) << (7 - at % 8));
        at++;
      }
    }
    return at;
  }

  private void filter(byte[] row, byte[] above, int length, ByteArrayOutputStream rows) {
    int step = Math.max(1, CHANNELS[colourType] * depth / 8);
    int filter = random.nextInt(5);
    rows.write(filter);
    for (int i = 0; i < length; i++) {
      int left = i < step ? 0 : row[i - step] & 255;
      int up = above[i] & 255;
      int corner = i < step ? 0 : above[i - step] & 255;
      int[] predictions = {0, left, up, (left + up) / 2, paeth(left, up, corner)};
      rows.write(row[i] - predictions[filter]);
    }
  }

  private int argb(int[] pixel) {
    if (colourType == 3) {
      int at = 3 * pixel[0];
      int alpha = pixel[0] < alphas.length ? alphas[pixel[0]] : 255;
      return ByteBuffer.allocate(4).put((byte) alpha).put(palette, at, 3).getInt(0);
    }
    int[] levels =
        Arrays.stream(pixel)
            .map(sample -> (int) Math.round(sample * 255.0 / ((1 << depth) - 1)))
            .toArray();
    int rgb =
        pixel.length < 3 ? levels[0] * 0x010101 : (levels[0] << 16) | (levels[1] << 8) | levels[2];
    int keyAlpha = keyed && Arrays.equals(pixel, samples[0]) ? 0 : 255;
    return ((colourType >= 4 ? levels[pixel.length - 1] : keyAlpha) << 24) | rgb;
  }
}
