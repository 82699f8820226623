package dev.domotion.internal.support.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QoiTest {
  private static final String END = "0000000000000001";

  @Test
  void eachOperationIsAsTheSpecificationGivesIt() {
    int[] pixels = {
      0xff102030, 0xff102030, 0xff102030, 0xff111e30, 0xff1d283a, 0x801d283a, 0xff102030
    };
    String rgb = "fe102030";
    String runOfTwo = "c1";
    String diff = "72";
    String luma = "aaa8";
    String rgba = "ff1d283a80";
    String index = "15";
    byte[] file =
        hex(
            "716f6966",
            "00000007",
            "00000001",
            "0400",
            rgb,
            runOfTwo,
            diff,
            luma,
            rgba,
            index,
            END);

    assertThat(Qoi.encode(new Bitmap(7, 1, pixels))).isEqualTo(file);
    assertThat(Qoi.decode(file).argb()).isEqualTo(pixels);
  }

  @Test
  void losesNothing() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Bitmap bitmap = Bitmap.allocate(1 + random.nextInt(200), 1 + random.nextInt(40));
      int[] steps = {0x010101, 0x0f0f0f, 0xffffff, 0xffffffff};
      int pixel = seed % 2 == 0 ? 0xff000000 : 0;
      for (int i = 0; i < bitmap.argb().length; i++) {
        pixel ^= random.nextInt(1 + seed) == 0 ? random.nextInt() & steps[random.nextInt(4)] : 0;
        bitmap.argb()[i] = pixel;
      }

      assertThat(Qoi.decode(Qoi.encode(bitmap)).argb())
          .as("seed %d", seed)
          .isEqualTo(bitmap.argb());
    }
  }

  @Test
  void refusesAHugeHeaderWithoutAllocating() {
    assertThatThrownBy(() -> Qoi.decode(hex("716f6966", "ffffffff", "ffffffff", "0400", END)))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> Qoi.decode(hex("716f6966", "00003000", "00003000", "0400", END)))
        .hasMessageContaining("truncated");
  }

  private static byte[] hex(String... parts) {
    return HexFormat.of().parseHex(String.join("", parts));
  }
}
