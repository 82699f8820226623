package dev.domotion.internal.support.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.webp.WebpDecoder;
import dev.domotion.internal.support.codec.webp.WebpDecoderTest;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Damaged files give a picture or a {@link DomotionException}, and never any other fault. */
class FuzzTest {
  /** For a longer run: {@code -Dfuzz.rounds=1000000}. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 5000);

  private static final int[][] KINDS = {
    {0, 1}, {0, 16}, {2, 8}, {2, 16}, {3, 2}, {3, 8}, {4, 8}, {6, 8}
  };

  @Test
  void png() {
    List<byte[]> files = new Random(1).ints(64, 0, 1000).mapToObj(FuzzTest::png).toList();
    fuzz(
        ROUNDS,
        round -> files.get(round % files.size()),
        file -> PngDecoder.decode(withRightChecksums(file)));
  }

  @Test
  void qoi() {
    byte[] file = Qoi.encode(picture());
    fuzz(ROUNDS, round -> file, Qoi::decode);
  }

  @Test
  void jpeg() {
    byte[] file = Jpeg.encode(picture(), 80);
    fuzz(ROUNDS / 20, round -> file, Jpeg::decode);
  }

  @Test
  void webp() {
    List<byte[]> files =
        Stream.of("lossy-coarse", "alpha-lossless", "lossless", "lossless-13-colours", "animated")
            .map(WebpDecoderTest::sample)
            .toList();
    fuzz(ROUNDS / 10, round -> files.get(round % files.size()), WebpDecoder::decode);
  }

  @Test
  void everyTruncationIsNamed() {
    assertEveryPrefixIsTruncated(WebpDecoderTest.sample("lossy-coarse"), WebpDecoder::decode);
    assertEveryPrefixIsTruncated(PngEncoder.encode(picture()), PngDecoder::decode);
    assertEveryPrefixIsTruncated(Qoi.encode(picture()), Qoi::decode);
    assertEveryPrefixIsTruncated(Jpeg.encode(picture(), 80), Jpeg::decode);
  }

  private static void assertEveryPrefixIsTruncated(byte[] file, Function<byte[], Bitmap> decoder) {
    for (int length = 4; length < file.length; length++) {
      byte[] prefix = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> decoder.apply(prefix))
          .isInstanceOf(DomotionException.class)
          .hasMessageContaining("truncated");
    }
  }

  private static void fuzz(
      int rounds, IntFunction<byte[]> files, Function<byte[], Bitmap> decoder) {
    Random random = new Random(5);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      try {
        Bitmap bitmap = decoder.apply(damaged(files.apply(round), random));
        assertThat(bitmap.argb()).hasSize(bitmap.width() * bitmap.height());
      } catch (DomotionException e) {
        refused++;
      }
    }
    // Were nearly all refused at the door, the decoder's inside would go untested.
    assertThat(refused).isBetween(rounds / 20, rounds * 19 / 20);
  }

  private static byte[] damaged(byte[] file, Random random) {
    byte[] copy = file.clone();
    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
      int at = random.nextInt(random.nextInt(3) == 0 ? 40 : copy.length);
      int[] choices = {
        0, 0xff, copy[at] + 1, copy[at] ^ (1 << random.nextInt(8)), random.nextInt()
      };
      copy[at] = (byte) choices[random.nextInt(choices.length)];
    }
    return copy;
  }

  private static byte[] withRightChecksums(byte[] png) {
    ByteBuffer file = ByteBuffer.wrap(png);
    for (int at = 8; at + 12 <= png.length; ) {
      int length = file.getInt(at);
      if (length < 0 || length > png.length - at - 12) {
        break;
      }
      CRC32 crc = new CRC32();
      crc.update(png, at + 4, length + 4);
      file.putInt(at + 8 + length, (int) crc.getValue());
      at += length + 12;
    }
    return png;
  }

  private static byte[] png(int seed) {
    int[] kind = KINDS[seed % KINDS.length];
    return new PlainPng(seed, kind[0], kind[1], seed % 3 == 0).bytes();
  }

  private static Bitmap picture() {
    Bitmap bitmap = Bitmap.allocate(16, 12);
    Arrays.setAll(bitmap.argb(), i -> 0xff000000 | (i / 3 * (i % 40 < 20 ? 0x010101 : 0x3b1907)));
    return bitmap;
  }
}
