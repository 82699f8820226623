package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.PatchedArea;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * The vector drawing against Chromium's screenshot. They disagree exactly where the verifier laid a
 * patch, so one rule says what is right, for the SVG and for this assertion.
 */
public final class DrawingCheck {

  private final Shot shot;
  private final List<PatchedArea> patches;
  private final List<String> warnings;
  private final Tolerance tolerance;
  private final boolean agrees;

  /** Without a tolerance, any patch is a failure. */
  public DrawingCheck(Shot shot, @Nullable Tolerance tolerance) {
    CapturedPage page = new CapturedPage(shot, "");
    this.shot = shot;
    this.patches = page.patches();
    this.warnings = page.warnings();
    this.tolerance = tolerance == null ? Tolerance.defaults() : tolerance;
    this.agrees =
        patches.isEmpty()
            || (tolerance != null && tolerance.compare(shot.screenshot(), unpatched()).match());
  }

  /** Throws if they disagree. For a capture outside a test, which has no report. */
  public void verify() {
    if (!agrees) {
      throw new AssertionFailedError(
          FailureMessage.account(result("The capture").build(), warnings));
    }
  }

  /** Reports the outcome, and throws if they disagree. */
  void verify(String title, Reporter reporter) {
    ResultFiles evidence =
        ResultFiles.none()
            .with(FileRole.ACTUAL_PNG, shot.capture().screenshot())
            .with(FileRole.ACTUAL_SVG, shot.rendering().markup());
    if (agrees) {
      reporter.record(result(title), evidence);
      return;
    }
    Image diff = tolerance.pixelDiff().compare(shot.screenshot(), unpatched()).picture();
    throw reporter.recordFailure(
        result(title), evidence.with(FileRole.DIFF_PNG, diff.encode(ImageFormat.PNG)), warnings);
  }

  private Result.Builder result(String title) {
    String message =
        agrees
            ? title + " agrees with Chromium as a vector drawing"
            : title
                + " differs from Chromium's screenshot as a vector drawing, in "
                + Words.count(patches.size(), "region")
                + " that had to be patched";
    return Result.of(title, Check.DRAWING, agrees ? Status.PASSED : Status.FAILED)
        .message(message)
        .patches(patches)
        .warnings(warnings);
  }

  /** The screenshot, with the vector drawing showing through where the patches lie. */
  private Image unpatched() {
    Image screenshot = shot.screenshot();
    Image vectors = shot.vectorPicture();
    int[] pixels = screenshot.pixels().clone();
    for (PatchedArea patch : patches) {
      Box box = patch.box().intersection(screenshot.bounds()).intersection(vectors.bounds());
      for (int y = box.y(); y < box.bottom() && !box.isEmpty(); y++) {
        System.arraycopy(
            vectors.pixels(),
            y * vectors.width() + box.x(),
            pixels,
            y * screenshot.width() + box.x(),
            box.width());
      }
    }
    return Image.wrap(screenshot.width(), screenshot.height(), pixels);
  }
}
