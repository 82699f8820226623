package dev.domotion.compare;

import static dev.domotion.compare.Pairs.BLACK;
import static dev.domotion.compare.Pairs.WHITE;
import static dev.domotion.compare.Pairs.flat;
import static dev.domotion.compare.Pairs.painted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pinned counts and hashes are what pixelmatch 7.1.0 gave for these two pairs. */
class PixelDiffTest {
  private static final Pairs OPAQUE = Pairs.opaque(1, 520, 400);
  private static final Pairs TRANSLUCENT = Pairs.translucent(2, 160, 120);

  @ParameterizedTest
  @CsvSource({
    "0,    22287, 23866, 2835, 3287",
    "0.05, 18485, 19721, 1978, 2314",
    "0.1,  15223, 16285, 1746, 2058",
    "0.2,  14762, 14952, 1714, 2001"
  })
  void countsAsPixelmatchDoes(
      double threshold, int opaque, int opaqueWithAA, int translucent, int translucentWithAA) {
    PixelDiff diff = PixelDiff.defaults().withThreshold(threshold);

    assertThat(compare(diff, OPAQUE).count()).isEqualTo(opaque);
    assertThat(compare(diff.withIncludeAA(true), OPAQUE).count()).isEqualTo(opaqueWithAA);
    assertThat(compare(diff, TRANSLUCENT).count()).isEqualTo(translucent);
    assertThat(compare(diff.withIncludeAA(true), TRANSLUCENT).count()).isEqualTo(translucentWithAA);
  }

  @Test
  void drawsAsPixelmatchDoes() {
    PixelDiff plain = PixelDiff.defaults();
    PixelDiff coloured =
        plain
            .withAlpha(0.5)
            .withAaColor(0x00c000)
            .withDiffColor(0xff00ff)
            .withDiffColorAlt(0x0000ff);
    List<PixelDiff> styles = List.of(plain, coloured, plain.withDiffMask(true));

    assertThat(styles)
        .map(style -> pictureHash(style, OPAQUE))
        .containsExactly(-250903199, -1643085382, 155480065);
    assertThat(styles)
        .map(style -> pictureHash(style, TRANSLUCENT))
        .containsExactly(1712053656, -359136182, -331440127);
  }

  @Test
  void findsTheSamePixelsAsThePlainDefinition() {
    Random random = new Random(7);
    for (int seed = 0; seed < 150; seed++) {
      int width = 1 + random.nextInt(seed % 5 == 0 ? 3 : 90);
      int height = 1 + random.nextInt(seed % 7 == 0 ? 3 : 60);
      Pairs pair =
          seed % 2 == 0
              ? Pairs.opaque(seed, width, height)
              : Pairs.translucent(seed, width, height);
      assertAgreesWithPlain(pair, seed % 10 == 0 ? 0 : random.nextDouble() * 0.3, seed % 3 == 0);
    }
  }

  @Test
  void agreesWithThePlainDefinitionAcrossBandsOfRows() {
    assertAgreesWithPlain(Pairs.opaque(3, 1400, 400), 0.1, false);
  }

  /** The corners of the colour cube are where the quick prefilter comes closest to being wrong. */
  @Test
  void sievesOutNothingThatLiesJustBeyondTheThreshold() {
    int[] gaps = new int[8 * 256];
    int[] bases = new int[gaps.length];
    for (int i = 0; i < gaps.length; i++) {
      bases[i] = BLACK | ((i & 1) * 0xff) | ((i & 2) / 2 * 0xff00) | ((i & 4) / 4 * 0xff0000);
      gaps[i] = bases[i] ^ (i / 8 * 0x010101);
    }
    Pairs pair = new Pairs(Image.wrap(8, 256, bases), Image.wrap(8, 256, gaps));
    for (int level = 0; level <= 255; level++) {
      assertAgreesWithPlain(pair, level / 255.0, true);
    }
  }

  /** The quick search for anti-aliasing relies on it. */
  @Test
  void noTwoColoursAreEquallyBright() {
    long blueStep = Yiq.rank(1);
    int ties = 0;
    for (int red = -255; red <= 255; red++) {
      for (int green = -255; green <= 255; green++) {
        long gap = Math.abs(red * Yiq.rank(1 << 16) + green * Yiq.rank(1 << 8));
        ties += gap % blueStep == 0 && gap / blueStep <= 255 ? 1 : 0;
      }
    }
    assertThat(ties).as("the one tie is a colour with itself").isOne();
  }

  @Test
  void colourThatTransparencyHidesDoesNotDiffer() {
    assertThat(
            PixelDiff.defaults()
                .withThreshold(0)
                .compare(flat(4, 4, 0), flat(4, 4, 0xffffff))
                .count())
        .isZero();
  }

  @Test
  void ignoredRegionsAreNotCountedAndMayReachOutside() {
    Image white = flat(20, 20, WHITE);
    Image marked = painted(white, new Box(0, 0, 10, 10), BLACK);

    PixelDifference difference =
        PixelDiff.defaults()
            .withIgnored(new Box(-5, -5, Integer.MAX_VALUE, 11))
            .compare(white, marked);

    assertThat(difference.count()).isEqualTo(40);
    assertThat(difference.bounds()).isEqualTo(new Box(0, 6, 10, 4));
    assertThat(difference.ratio()).isEqualTo(0.1);
  }

  @Test
  void pixelsThatOnlyOnePictureHasDiffer() {
    PixelDifference difference =
        PixelDiff.defaults().compare(flat(10, 6, WHITE), flat(8, 9, WHITE));

    assertThat(difference.sameSize()).isFalse();
    assertThat(difference.count()).isEqualTo(2 * 6 + 8 * 3);
    assertThat(difference.picture().bounds()).isEqualTo(new Box(0, 0, 10, 9));
    assertThat(difference.picture().pixel(9, 0)).isEqualTo(0xffff0000);
    assertThat(difference.differs(9, 8)).isFalse();
  }

  @Test
  void comparesFiles(@TempDir Path folder) {
    OPAQUE.first().writeTo(folder.resolve("a.png"));
    OPAQUE.second().writeTo(folder.resolve("b.qoi"));

    assertThat(
            PixelDiff.defaults().compare(folder.resolve("a.png"), folder.resolve("b.qoi")).count())
        .isEqualTo(15223);
  }

  @Test
  void asAVerdictItAllowsExactlyItsBudget() {
    assertThat(PixelDiff.defaults().atMost(15223).compare(OPAQUE.first(), OPAQUE.second()).match())
        .isTrue();
    assertThat(PixelDiff.defaults().atMost(15222).compare(OPAQUE.first(), OPAQUE.second()))
        .isEqualTo(new Comparison(false, "15,223 different pixels, with 15,222 allowed"));
  }

  @Test
  void refusesAThresholdThatIsNoFraction() {
    for (double threshold : new double[] {-0.1, 1.5, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PixelDiff.defaults().withThreshold(threshold))
          .withMessage("threshold must be from 0 to 1, but was " + threshold);
    }
  }

  private static void assertAgreesWithPlain(Pairs pair, double threshold, boolean includeAA) {
    PlainPixelDiff plain = new PlainPixelDiff(pair.first(), pair.second(), threshold, includeAA);
    PixelDifference tuned =
        compare(PixelDiff.defaults().withThreshold(threshold).withIncludeAA(includeAA), pair);
    List<String> disagreements = new ArrayList<>();
    for (int y = 0; y < pair.first().height(); y++) {
      for (int x = 0; x < pair.first().width(); x++) {
        if (tuned.differs(x, y) != plain.differs(x, y)) {
          disagreements.add(x + "," + y);
        }
      }
    }
    assertThat(disagreements).as("%s", plain).isEmpty();
  }

  private static PixelDifference compare(PixelDiff diff, Pairs pair) {
    return diff.compare(pair.first(), pair.second());
  }

  private static int pictureHash(PixelDiff diff, Pairs pair) {
    return Arrays.hashCode(compare(diff, pair).picture().pixels());
  }
}
