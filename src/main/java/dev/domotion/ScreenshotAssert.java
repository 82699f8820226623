package dev.domotion;

import dev.domotion.internal.verdict.baseline.Expectation;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import org.jspecify.annotations.Nullable;

/** Assertions on a plain picture. Its baseline is a PNG alone, so its pixels decide. */
public class ScreenshotAssert extends AbstractBaselineAssert<ScreenshotAssert, Screenshot> {
  /**
   * Creates the assertions; {@code assertThat(screenshot)} is the usual way.
   *
   * @param actual the picture under test
   */
  public ScreenshotAssert(Screenshot actual) {
    super(actual, ScreenshotAssert.class);
  }

  @Override
  final @Nullable TestBaselines baselines() {
    return actual.baselines();
  }

  @Override
  final void check(TestBaselines baselines, Expectation expectation) {
    actual.check(baselines, expectation);
  }
}
