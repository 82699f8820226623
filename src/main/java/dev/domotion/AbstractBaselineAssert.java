package dev.domotion;

import dev.domotion.compare.Tolerance;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.verdict.baseline.Expectation;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import java.util.Objects;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * The assertions on anything that can have a baseline.
 *
 * <p>A baseline lies in the snapshots folder, under the test class's name. One that is missing is
 * recorded, except when {@code CI=true}; {@code -Dupdate.visual=true} also rewrites one that fails.
 * A visual difference is an {@link AssertionError}. A baseline that is damaged or cannot be
 * written, and a name that another test has taken, are a {@link DomotionException}.
 *
 * @param <S> the type of this assertion
 * @param <A> the type of the value under test
 */
public abstract class AbstractBaselineAssert<S extends AbstractBaselineAssert<S, A>, A>
    extends AbstractAssert<S, A> {

  AbstractBaselineAssert(A actual, Class<?> selfType) {
    super(actual, selfType);
  }

  /**
   * Verifies that the picture matches the baseline named after the test method. A test's second
   * such snapshot is named {@code method-2}, and so on.
   *
   * @return this assertion
   */
  public S matchesBaseline() {
    return verify(null, Tolerance.defaults(), false);
  }

  /**
   * Verifies that the picture matches a named baseline.
   *
   * @param name unique in the test class; any text will do
   * @return this assertion
   */
  public S matchesBaseline(String name) {
    return verify(Objects.requireNonNull(name, "name"), Tolerance.defaults(), false);
  }

  /**
   * Verifies that the picture is close enough to the baseline named after the test method.
   *
   * @param tolerance laid over those of the class and the run
   * @return this assertion
   */
  public S matchesBaseline(Tolerance tolerance) {
    return verify(null, tolerance, false);
  }

  /**
   * Verifies that the picture is close enough to a named baseline.
   *
   * @param name unique in the test class; any text will do
   * @param tolerance laid over those of the class and the run
   * @return this assertion
   */
  public S matchesBaseline(String name, Tolerance tolerance) {
    return verify(Objects.requireNonNull(name, "name"), tolerance, false);
  }

  /**
   * Verifies that the picture differs from this test's latest unnamed baseline. It never records
   * one, and fails when there is none.
   *
   * @return this assertion
   */
  public S doesNotMatchBaseline() {
    return verify(null, Tolerance.defaults(), true);
  }

  /**
   * Verifies that the picture differs from a named baseline. It never records one, and fails when
   * there is none.
   *
   * @param name that of a baseline of this test class
   * @return this assertion
   */
  public S doesNotMatchBaseline(String name) {
    return verify(Objects.requireNonNull(name, "name"), Tolerance.defaults(), true);
  }

  /**
   * Verifies that the picture differs from a named baseline by more than a tolerance. It never
   * records one, and fails when there is none.
   *
   * @param name that of a baseline of this test class
   * @param tolerance laid over those of the class and the run
   * @return this assertion
   */
  public S doesNotMatchBaseline(String name, Tolerance tolerance) {
    return verify(Objects.requireNonNull(name, "name"), tolerance, true);
  }

  /** The baselines of the test that made the value; null outside a test. */
  abstract @Nullable TestBaselines baselines();

  abstract void check(TestBaselines baselines, Expectation expectation);

  /** Runs a check, and gives its failure the description or the message that the user set. */
  final S described(Runnable check) {
    isNotNull();
    try {
      check.run();
    } catch (AssertionFailedError e) {
      String overriding = info.overridingErrorMessage();
      if (overriding == null && !info.hasDescription()) {
        throw UserFrames.only(e);
      }
      String message =
          (info.hasDescription() ? "[" + info.descriptionText() + "] " : "")
              + (overriding == null ? e.getMessage() : overriding);
      throw UserFrames.only(
          e.isExpectedDefined()
              ? new AssertionFailedError(message, e.getExpected(), e.getActual())
              : new AssertionFailedError(message));
    }
    return myself;
  }

  private S verify(@Nullable String name, Tolerance tolerance, boolean negated) {
    Objects.requireNonNull(tolerance, "tolerance");
    return described(
        () -> {
          TestBaselines baselines = baselines();
          if (baselines == null) {
            throw new DomotionException(
                "This picture belongs to no test, so it has no baseline. Annotate the test with"
                    + " @DomotionTest and use its Domotion parameter, not Domotion.create().");
          }
          check(baselines, new Expectation(name, tolerance, negated));
        });
  }
}
