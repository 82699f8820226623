package dev.domotion.internal.support.codec.webp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.image.Image;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files were encoded by libwebp, and each checksum is that of the ARGB that libwebp decodes.
 */
public class WebpDecoderTest {
  /** The bytes of a sample, by its name without the extension. */
  public static byte[] sample(String name) {
    try (InputStream in = WebpDecoderTest.class.getResourceAsStream(name + ".webp")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lossy-fine, 53, 41, 9c217225",
    "lossy-coarse, 53, 41, 2f2fc071",
    "lossy-sharp, 53, 41, a62298e3",
    "lossy-simple-filter, 53, 41, 0533fceb",
    "lossy-partitions, 53, 41, 90277fd4",
    "lossy-one-pixel, 1, 1, ec5f2e01",
    "alpha-lossless, 53, 41, 2de1e968",
    "alpha-raw, 53, 41, 0214a2fd",
    "alpha-horizontal, 53, 41, 61aa9a39",
    "alpha-vertical, 53, 41, c0c97367",
    "alpha-gradient, 53, 41, fe0c342c",
    "lossless, 53, 41, 942a29ad",
    "lossless-translucent, 53, 41, 9e082815",
    "lossless-flat, 1280, 800, 55d08d60",
    "animated, 53, 41, df5bfd77",
    "lossless-2-colours, 53, 41, 0c5b84f2",
    "lossless-4-colours, 53, 41, fa75351c",
    "lossless-13-colours, 53, 41, cc7ff628",
    "lossless-90-colours, 53, 41, 59dd270c",
    "lossless-page, 160, 160, d18062b3"
  })
  void everyPixelIsThatOfTheReferenceDecoder(String name, int width, int height, String checksum) {
    Image image = Image.decode(sample(name));

    ByteBuffer argb = ByteBuffer.allocate(4 * image.pixels().length);
    argb.asIntBuffer().put(image.pixels());
    CRC32 crc = new CRC32();
    crc.update(argb);
    assertThat(List.of(image.width(), image.height())).containsExactly(width, height);
    assertThat("%08x".formatted(crc.getValue())).isEqualTo(checksum);
  }

  @Test
  void aHeaderThatClaimsMoreThanTheFileHoldsIsRefused() {
    byte[] file = sample("lossy-one-pixel");
    ByteBuffer.wrap(file).putInt(26, 0x003c003c);

    assertThatThrownBy(() -> Image.decode(file)).hasMessageContaining("The WebP is truncated");
  }
}
