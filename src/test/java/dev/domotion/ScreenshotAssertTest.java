package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.domotion.compare.Comparison;
import dev.domotion.compare.Tolerance;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TaggedPictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.FileInfo;

/** The life of a baseline, shown with plain pictures, which need no browser. */
class ScreenshotAssertTest {
  @TempDir Path snapshots;

  @Test
  void recordsAMissingBaselineAndThenPasses() {
    BaselineRun first = run();
    assertThat(dots(0, first.test("empty"))).matchesBaseline();
    BaselineRun second = run();
    assertThat(dots(0, second.test("empty"))).matchesBaseline();

    assertThat(first.lastResult().status()).isEqualTo(Status.NEW);
    assertThat(second.lastResult().status()).isEqualTo(Status.PASSED);
    assertThat(file("").toFile().list()).containsExactly("empty.png");
  }

  @Test
  void aPictureIsCheckedAsItIsShown() {
    Image grey = TaggedPictures.flat(0x404040);
    byte[] linear = TaggedPictures.png(grey, TaggedPictures.chunk("gAMA", 100_000));
    assertThat(Screenshot.of(linear, run().test("grey"))).matchesBaseline();

    assertThat(Screenshot.of(TaggedPictures.png(TaggedPictures.flat(0x898989)), run().test("grey")))
        .matchesBaseline();
    assertThat(Screenshot.of(linear, run().test("grey"))).matchesBaseline();
    assertThatThrownBy(
            () ->
                assertThat(Screenshot.of(TaggedPictures.png(grey), run().test("grey")))
                    .matchesBaseline())
        .isInstanceOf(AssertionFailedError.class);
  }

  @Test
  void inCiAMissingBaselineFailsInEveryRerunAndLeavesACandidate() {
    for (int attempt = 0; attempt < 2; attempt++) {
      BaselineRun run = run("domotion.ci", "true");
      assertThatThrownBy(() -> assertThat(dots(0, run.test("empty"))).matchesBaseline())
          .isInstanceOf(AssertionFailedError.class)
          .hasMessageContaining("CartTest.empty has no baseline");
      assertThat(run.lastEvidence().isCandidate()).isTrue();
    }
    assertThat(snapshots).isEmptyDirectory();
  }

  @Test
  void anUpdateRunRemovesTheDraftsOfAKilledOneAndNothingElse() throws IOException {
    record("empty");
    Path draft = Files.writeString(file(".0b7d5c1e-3f52-4c0a-9d1b-6a2e8f4c7d90.tmp"), "half");
    Path foreign = Files.writeString(file(".notes.tmp"), "mine");
    Files.setLastModifiedTime(draft, FileTime.fromMillis(1));

    run();
    assertThat(draft).exists();
    run("update.visual", "true");
    assertThat(draft).doesNotExist();
    assertThat(foreign).exists();
    assertThat(file("empty.png")).exists();
  }

  @Test
  void oneStrayPixelFailsWithBothFilesAndTheNextStep() throws IOException {
    record("empty");

    AssertionFailedError error =
        catchThrowableOfType(
            AssertionFailedError.class,
            () -> assertThat(dots(1, run().test("empty"))).as("cart").matchesBaseline());

    assertThat(error)
        .hasMessageStartingWith(
            "[cart] CartTest.empty differs from its baseline in 1 region (1 pixel, SSIM 0.9")
        .hasMessageEndingWith(
            """
            Report: file:///out/report.html#result
            To accept it: approve CartTest.empty""");
    FileInfo expected = (FileInfo) error.getExpected().getValue();
    FileInfo actual = (FileInfo) error.getActual().getValue();
    assertThat(expected.getPath()).isEqualTo(file("empty.png").toString());
    assertThat(expected.getContents()).isEqualTo(Files.readAllBytes(file("empty.png")));
    assertThat(Image.decode(actual.getContents()).pixels()).isEqualTo(image(20, 1).pixels());
  }

  @Test
  void aChangeOfSizeGivesBothSizesAndADiffWhateverTheTolerance() {
    record("empty");
    BaselineRun run = run("domotion.maxDiffRatio", "1");
    Screenshot taller = Screenshot.of(image(24, 0).toBufferedImage(), run.test("empty"));

    assertThatThrownBy(() -> assertThat(taller).matchesBaseline())
        .hasMessageContaining("was 40×20 and is now 40×24");
    assertThat(Image.decode(run.lastEvidence().content(FileRole.DIFF_PNG).orElseThrow()).height())
        .isEqualTo(24);
  }

  @Test
  void anUpdateRewritesWhatFailsAndAllRewritesTheRestToo() {
    record("near");
    record("far");
    BaselineRun update = run("update.visual", "true", "domotion.maxDiffPixels", "2");
    assertThat(dots(2, update.test("near"))).matchesBaseline();
    assertThat(dots(3, update.test("far"))).matchesBaseline();

    assertThat(update.lastResult().status()).isEqualTo(Status.UPDATED);
    assertThat(Image.read(file("near.png")).pixels()).isEqualTo(image(20, 0).pixels());
    assertThat(Image.read(file("far.png")).pixels()).isEqualTo(image(20, 3).pixels());

    BaselineRun all = run("update.visual", "all", "domotion.maxDiffPixels", "2");
    assertThat(dots(2, all.test("near"))).matchesBaseline();
    assertThat(Image.read(file("near.png")).pixels()).isEqualTo(image(20, 2).pixels());
  }

  @Test
  void theNearestToleranceWins() {
    record("empty");
    Tolerance two = Tolerance.defaults().withMaxDiffPixels(2);
    BaselineRun run = run("domotion.maxDiffPixels", "1");

    assertThat(dots(1, run.test("empty"))).matchesBaseline();
    assertThat(dots(2, run.test(two, "empty"))).matchesBaseline();
    assertThat(dots(3, run.test(two, "empty"))).matchesBaseline(two.withMaxDiffPixels(3));
    assertThatThrownBy(() -> assertThat(dots(3, run.test(two, "empty"))).matchesBaseline())
        .hasMessageContaining("3 different pixels, with 2 allowed");
  }

  @Test
  void aRunCanIgnoreRegionsAndRefusesSettingsThatMakeNoSense() {
    record("empty");
    assertThat(dots(3, run("domotion.ignore", "0,0,2,1; 2,0,1,1").test("empty"))).matchesBaseline();
    assertThatThrownBy(() -> run("domotion.threshold", "20"))
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll("domotion.threshold", "from 0 to 1");
  }

  @Test
  void aUsersComparatorIsAskedEvenAboutEqualPictures() {
    record("empty");
    Tolerance never =
        Tolerance.defaults()
            .withComparator((expected, actual) -> new Comparison(false, "too pale"));

    assertThatThrownBy(() -> assertThat(dots(0, run().test("empty"))).matchesBaseline(never))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("too pale");
  }

  @Test
  void theNegationNeverRecords() {
    TestBaselines updating = run("update.visual", "all").test("empty");
    assertThatThrownBy(() -> assertThat(dots(1, updating)).doesNotMatchBaseline())
        .hasMessageContaining("no baseline to differ from");
    assertThat(snapshots).isEmptyDirectory();

    assertThat(dots(0, updating)).matchesBaseline();
    assertThat(dots(1, updating)).doesNotMatchBaseline();
    assertThatThrownBy(() -> assertThat(dots(0, updating)).doesNotMatchBaseline("empty"))
        .hasMessageContaining("should differ");
  }

  @Test
  void bytesPathsAndBufferedImagesShareABaseline(@TempDir Path other) {
    record("empty");
    Path qoi = other.resolve("picture.qoi");
    image(20, 0).writeTo(qoi);
    BaselineRun run = run("domotion.ci", "true");

    assertThat(Screenshot.of(qoi, run.test("empty"))).matchesBaseline();
    assertThat(Screenshot.of(image(20, 0).toBufferedImage(), run.test("empty"))).matchesBaseline();
    assertThat(run.lastResult().status()).isEqualTo(Status.PASSED);
  }

  @Test
  void unnamedSnapshotsAreCountedAfreshInARerun() {
    BaselineRun run = run();
    for (int attempt = 0; attempt < 2; attempt++) {
      TestBaselines test = run.test("steps", "dark");
      assertThat(dots(0, test)).matchesBaseline();
      assertThat(dots(1, test)).matchesBaseline();
    }
    assertThat(file("").toFile().list())
        .containsExactlyInAnyOrder("steps.dark.png", "steps-2.dark.png");
  }

  @Test
  void twoTestsCannotClaimOneFileInAnUpdateOrARerun() {
    BaselineRun run = run("update.visual", "true");
    assertThat(dots(0, run.test("first"))).matchesBaseline("cart");

    for (BaselineRun attempt : Arrays.asList(run, run("update.visual", "true"))) {
      assertThatThrownBy(() -> assertThat(dots(1, attempt.test("second"))).matchesBaseline("cart"))
          .isInstanceOf(DomotionException.class)
          .hasMessageContainingAll("claim the same baseline", "CartTest.first", "CartTest.second");
    }
    assertThat(Image.read(file("cart.png")).pixels()).isEqualTo(image(20, 0).pixels());
  }

  @Test
  void aTestCannotOverwriteItsOwnSnapshot() {
    TestBaselines test = run("update.visual", "all").test("twice");
    assertThat(dots(0, test)).matchesBaseline("cart");
    assertThat(dots(0, test)).matchesBaseline("cart");

    assertThatThrownBy(() -> assertThat(dots(1, test)).matchesBaseline("cart"))
        .hasMessageContaining("claim the same baseline")
        .hasMessageNotContaining("To accept it");
  }

  @Test
  void namesThatDifferOnlyInCaseAreRefused() {
    TestBaselines test = run().test("cases");
    assertThat(dots(0, test)).matchesBaseline("Cart");

    assertThatThrownBy(() -> assertThat(dots(0, test)).matchesBaseline("cart"))
        .hasMessageContainingAll("both in CartTest.cases", "differ only in case");
    assertThat(file("").toFile().list()).containsExactly("Cart.png");
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    Files.writeString(file(""), "in the way");

    assertThatThrownBy(() -> assertThat(dots(0, run().test("empty"))).matchesBaseline())
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll("shop.CartTest", "a file stands where a folder is needed");
  }

  @Test
  void aPictureFromOutsideATestSaysWhatToWrite() {
    assertThatThrownBy(() -> assertThat(dots(0, null)).matchesBaseline())
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("@DomotionTest");
  }

  private BaselineRun run(String... parameters) {
    return new BaselineRun(snapshots, parameters);
  }

  private Path file(String name) {
    return BaselineRun.file(snapshots, name);
  }

  private void record(String method) {
    assertThat(dots(0, run().test(method))).matchesBaseline();
  }

  private static Screenshot dots(int count, TestBaselines test) {
    return Screenshot.of(image(20, count).encode(ImageFormat.PNG), test);
  }

  /** White, with some black pixels at the start of the first row. */
  private static Image image(int height, int dots) {
    int[] pixels = new int[40 * height];
    Arrays.fill(pixels, 0xffffffff);
    Arrays.fill(pixels, 0, dots, 0xff000000);
    return Image.wrap(40, height, pixels);
  }
}
