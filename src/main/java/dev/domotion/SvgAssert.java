package dev.domotion;

import dev.domotion.compare.Tolerance;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.baseline.DrawingCheck;
import dev.domotion.internal.verdict.baseline.Expectation;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Assertions on a capture. Its baseline is a pair of files, {@code name.svg} and {@code name.png}.
 *
 * <pre>{@code
 * assertThat(domotion.capture(page)).matchesBaseline().hasNoWarnings();
 * }</pre>
 */
public class SvgAssert extends AbstractBaselineAssert<SvgAssert, Svg> {
  /**
   * Creates the assertions; {@code assertThat(svg)} is the usual way.
   *
   * @param actual the capture under test
   */
  public SvgAssert(Svg actual) {
    super(actual, SvgAssert.class);
  }

  /**
   * Verifies that the vector drawing, without its patches, agrees with Chromium's screenshot. No
   * baseline is involved.
   *
   * @return this assertion
   */
  public SvgAssert matchesScreenshot() {
    return verifyDrawing(null);
  }

  /**
   * Verifies that what the vector drawing gets wrong, beneath its patches, is within a tolerance.
   *
   * @param tolerance how much may be wrong; those of the class and the run play no part
   * @return this assertion
   */
  public SvgAssert matchesScreenshot(Tolerance tolerance) {
    return verifyDrawing(Objects.requireNonNull(tolerance, "tolerance"));
  }

  /**
   * Verifies that the capture has no {@linkplain Svg#warnings() warnings}: nothing was patched, and
   * nothing failed to load.
   *
   * @return this assertion
   */
  public SvgAssert hasNoWarnings() {
    return described(
        () -> {
          List<String> warnings = actual.warnings();
          if (!warnings.isEmpty()) {
            throw new AssertionFailedError(
                "The capture should have no warnings, but has "
                    + Words.count(warnings.size(), "warning")
                    + ":\n  "
                    + String.join("\n  ", warnings));
          }
        });
  }

  @Override
  final @Nullable TestBaselines baselines() {
    return actual.baselines();
  }

  @Override
  final void check(TestBaselines baselines, Expectation expectation) {
    baselines.check(actual.shot(), expectation);
  }

  private SvgAssert verifyDrawing(@Nullable Tolerance tolerance) {
    return described(
        () -> {
          TestBaselines baselines = baselines();
          if (baselines == null) {
            new DrawingCheck(actual.shot(), tolerance).verify();
          } else {
            baselines.checkDrawing(actual.shot(), tolerance);
          }
        });
  }
}
