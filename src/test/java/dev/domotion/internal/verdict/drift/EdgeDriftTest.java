package dev.domotion.internal.verdict.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.image.Image;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeDriftTest {
  @Test
  void aHintedStemAndDitheringAreDrift() {
    assertThat(isDrift(row(255, 255, 128, 128, 255, 255), row(255, 255, 0, 255, 255, 255)))
        .isTrue();
    assertThat(isDrift(row(100, 100, 100), row(101, 98, 102))).isTrue();
  }

  @Test
  void anotherColourANewMarkAndAMoveOfTwoPixelsAreNot() {
    assertThat(isDrift(row(100, 100, 100), row(105, 105, 105))).isFalse();
    assertThat(isDrift(row(255, 255, 255), row(255, 248, 255))).isFalse();
    assertThat(isDrift(row(255, 0, 255, 255, 255), row(255, 255, 255, 0, 255))).isFalse();
  }

  @Test
  void aQuarterPixelIsToldFromAWholeOne() {
    Image edge = row(255, 255, 0, 0);

    assertThat(EdgeDrift.isQuarterPixel(edge, row(255, 191, 0, 0), 1, 0)).isTrue();
    assertThat(EdgeDrift.isQuarterPixel(edge, row(255, 0, 0, 0), 1, 0)).isFalse();
  }

  @Test
  void aGlyphThatHintingPushedOverThePicturesEdgeIsDrift() {
    assertThat(EdgeDrift.explains(row(255, 255, 255), row(255, 90, 255), 1, 0, true)).isTrue();
  }

  private static boolean isDrift(Image one, Image other) {
    return IntStream.range(0, one.width())
        .allMatch(x -> EdgeDrift.explains(one, other, x, 0, false));
  }

  private static Image row(int... greys) {
    return Image.wrap(
        greys.length, 1, Arrays.stream(greys).map(grey -> 0xff000000 | grey * 0x010101).toArray());
  }
}
