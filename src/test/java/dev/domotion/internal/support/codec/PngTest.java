package dev.domotion.internal.support.codec;

import static dev.domotion.internal.support.codec.PlainPng.chunk;
import static dev.domotion.internal.support.codec.PlainPng.deflate;
import static dev.domotion.internal.support.codec.PlainPng.file;
import static dev.domotion.internal.support.codec.PlainPng.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.error.DomotionException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
  @ParameterizedTest(name = "colour type {0}, {1} bits")
  @CsvSource({
    "0,1", "0,2", "0,4", "0,8", "0,16", "2,8", "2,16", "3,1", "3,2", "3,4", "3,8", "4,8", "4,16",
    "6,8", "6,16"
  })
  void decodesEveryKindWithEveryFilter(int colourType, int depth) {
    for (int seed = 0; seed < 30; seed++) {
      PlainPng png = new PlainPng(seed, colourType, depth, seed % 2 == 1);

      assertThat(PngDecoder.decode(png.bytes()).argb()).as("seed %d", seed).isEqualTo(png.pixels());
    }
  }

  @Test
  void thePaethPredictorIsRightForAllBytes() {
    int wrong = 0;
    for (int i = 0; i < 1 << 22; i++) {
      // Each of the four channels covers a quarter of the corners.
      int left = i & 0xff;
      int up = (i >> 8) & 0xff;
      int corner = i >> 16;
      int predicted =
          Channels.paeth(left * 0x01010101, up * 0x01010101, corner * 0x01010101 + 0xc0804000);
      for (int channel = 0; channel < 4; channel++) {
        wrong +=
            ((predicted >> (8 * channel)) & 0xff) == PlainPng.paeth(left, up, corner + 64 * channel)
                ? 0
                : 1;
      }
    }
    assertThat(wrong).isZero();
  }

  @ParameterizedTest(name = "{0}×{1}, {2} colours, opaque {3}")
  @CsvSource({
    "1,1,1,true,3",
    "30,20,256,true,3",
    "30,20,256,false,3",
    "30,20,257,true,2",
    "30,20,257,false,6",
    "900,700,200,true,3",
    "700,600,5000,true,2",
    "700,600,5000,false,6"
  })
  void writesTheSmallestKindThatLosesNothing(
      int width, int height, int colours, boolean opaque, byte colourType) throws IOException {
    int[] palette =
        new Random(width)
            .ints(colours)
            .map(colour -> opaque ? colour | 0xff000000 : colour)
            .toArray();
    Bitmap bitmap = Bitmap.allocate(width, height);
    Arrays.setAll(bitmap.argb(), i -> palette[(i / width % 3 == 0 ? i : i % width) % colours]);
    System.arraycopy(palette, 0, bitmap.argb(), 0, colours);

    for (byte[] png : new byte[][] {PngEncoder.encode(bitmap), PngEncoder.encode(bitmap, 0)}) {
      assertThat(png[25]).isEqualTo(colourType);
      assertThat(Awt.read(ImageIO.read(new ByteArrayInputStream(png))).argb())
          .isEqualTo(bitmap.argb());
      assertThat(PngDecoder.decode(png).argb()).isEqualTo(bitmap.argb());
      assertThat(inflateCheckingAdler(png))
          .hasSize(height * (1 + PngChunks.read(png).header().rowBytes(width)));
    }
  }

  @Test
  void refusesAHugeHeaderWithoutAllocating() {
    byte[] data = chunk("IDAT", deflate(new byte[100]));

    assertRefused(
        file(header(100_000, 100_000, 6, 8, false), data), "100000×100000 image is too large");
    assertRefused(
        file(header(-1, -1, 6, 8, false), data), "4294967295×4294967295 image is too large");
    assertRefused(file(header(15_000, 15_000, 6, 8, false), data), "is truncated");
  }

  @Test
  void namesWhatIsDamaged() {
    byte[] pixel = chunk("IDAT", deflate(new byte[2]));
    byte[] flipped = file(header(1, 1, 0, 8, false), pixel);
    flipped[43] ^= 1;
    byte[] converted = file(header(1, 1, 0, 8, false), pixel);
    converted[4] = '\n';

    assertRefused(flipped, "the checksum of its IDAT chunk is wrong");
    assertRefused(converted, "*.png binary");
    assertRefused(file(header(1, 1, 3, 8, false), pixel), "its palette is missing");
    assertRefused(file(header(1, 1, 2, 4, false), pixel), "no known kind of pixel");
    assertRefused(file(header(0, 1, 0, 8, false), pixel), "no pixels");
    assertRefused(file(header(1, 2, 0, 8, false), pixel), "is truncated");
    assertRefused(
        file(header(1, 1, 0, 8, false), chunk("IDAT", deflate(new byte[] {9, 0}))),
        "unknown filter 9");
    assertRefused(
        file(header(1, 1, 0, 8, false), chunk("NEWX", new byte[0]), pixel), "unknown type");
  }

  private static byte[] inflateCheckingAdler(byte[] png) throws IOException {
    ByteBuffer data = PngChunks.read(png).data();
    try (var in =
        new InflaterInputStream(
            new ByteArrayInputStream(data.array(), data.arrayOffset(), data.remaining()))) {
      return in.readAllBytes();
    }
  }

  private static void assertRefused(byte[] png, String words) {
    assertThatThrownBy(() -> PngDecoder.decode(png))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining(words);
  }
}
