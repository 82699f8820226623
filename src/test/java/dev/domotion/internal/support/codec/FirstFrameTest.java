package dev.domotion.internal.support.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.ImageKind;
import dev.domotion.testing.AnimatedImages;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstFrameTest {
  @ParameterizedTest
  @ValueSource(strings = {"gif", "png", "webp", "svg"})
  void aFirstFrameIsAStillOfTheSameKind(String extension) {
    byte[] animated = AnimatedImages.redThenBlue(extension);

    byte[] still = FirstFrame.of(animated).orElseThrow();

    assertThat(ImageKind.of(still)).isEqualTo(ImageKind.of(animated)).isNotEqualTo(ImageKind.OTHER);
    assertThat(FirstFrame.of(still)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "png", "webp"})
  void aDamagedFileGivesNothingOrAPartOfItself(String extension) {
    byte[] animated = AnimatedImages.redThenBlue(extension);
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      byte[] damaged = Arrays.copyOf(animated, 1 + random.nextInt(animated.length));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

      assertThat(FirstFrame.of(damaged).orElse(damaged).length).isLessThanOrEqualTo(damaged.length);
    }
  }
}
