package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Tolerance;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.support.settings.UpdateMode;
import dev.domotion.internal.verdict.results.PlatformFolder;
import dev.domotion.internal.verdict.results.ResultSink;

/** The baselines of one run. Safe for tests that run in parallel. */
public final class Baselines {
  private final Settings settings;
  private final ResultSink sink;
  private final Tolerance runTolerance;
  private final BaselineClaims claims;

  public Baselines(Settings settings, ResultSink sink) {
    this.settings = settings;
    this.sink = sink;
    this.runTolerance = RunTolerance.of(settings);
    this.claims =
        new BaselineClaims(
            settings.platformBaselines()
                ? settings.snapshots().resolve(PlatformFolder.current())
                : settings.snapshots());
    if (settings.update() != UpdateMode.NONE) {
      BaselineStore.removeDrafts(settings.snapshots());
    }
  }

  /**
   * The baselines of one execution of a test; a rerun needs its own.
   *
   * @param tolerance what the test or its class sets, which lies over the run's
   */
  public TestBaselines forTest(TestIdentity test, Tolerance tolerance) {
    return new TestBaselines(
        test, tolerance.over(runTolerance), settings, claims, new Reporter(test, sink));
  }
}
