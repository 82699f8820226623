package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.internal.support.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the tolerance of a whole run from its settings. */
public final class RunTolerance {
  private static final String THRESHOLD = "domotion.threshold";
  private static final String IGNORE_ANTI_ALIASING = "domotion.ignoreAntiAliasing";
  private static final String MAX_DIFF_PIXELS = "domotion.maxDiffPixels";
  private static final String MAX_DIFF_RATIO = "domotion.maxDiffRatio";
  private static final String MIN_SSIM = "domotion.minSsim";
  private static final String IGNORE = "domotion.ignore";

  /** The settings that it reads. */
  public static final List<String> KEYS =
      List.of(THRESHOLD, IGNORE_ANTI_ALIASING, MAX_DIFF_PIXELS, MAX_DIFF_RATIO, MIN_SSIM, IGNORE);

  private static final String FRACTION = "a number from 0 to 1";

  private final Settings settings;
  private Tolerance tolerance = Tolerance.defaults();

  private RunTolerance(Settings settings) {
    this.settings = settings;
  }

  /** The tolerance that the settings give; the default where they say nothing. */
  public static Tolerance of(Settings settings) {
    RunTolerance run = new RunTolerance(settings);
    settings
        .flag(IGNORE_ANTI_ALIASING)
        .ifPresent(ignore -> run.tolerance = run.tolerance.withIgnoreAntiAliasing(ignore));
    run.read(THRESHOLD, FRACTION, (to, text) -> to.withThreshold(Double.parseDouble(text)));
    run.read(
        MAX_DIFF_PIXELS,
        "a whole number, 0 or more",
        (to, text) -> to.withMaxDiffPixels(Long.parseLong(text)));
    run.read(MAX_DIFF_RATIO, FRACTION, (to, text) -> to.withMaxDiffRatio(Double.parseDouble(text)));
    run.read(MIN_SSIM, FRACTION, (to, text) -> to.withMinSsim(Double.parseDouble(text)));
    run.read(
        IGNORE,
        "regions as x,y,width,height with a semicolon between them",
        (to, text) ->
            to.withIgnored(
                Arrays.stream(text.split(";", 0)).map(RunTolerance::box).toArray(Box[]::new)));
    return run.tolerance;
  }

  private void read(String key, String expected, BiFunction<Tolerance, String, Tolerance> apply) {
    settings
        .get(key)
        .ifPresent(
            text -> {
              try {
                tolerance = apply.apply(tolerance, text.strip());
              } catch (IllegalArgumentException e) {
                throw Settings.invalid(key, text, expected);
              }
            });
  }

  private static Box box(String text) {
    int[] sides =
        Arrays.stream(text.split(",", -1)).map(String::strip).mapToInt(Integer::parseInt).toArray();
    if (sides.length != 4) {
      throw new IllegalArgumentException(text);
    }
    return new Box(sides[0], sides[1], sides[2], sides[3]);
  }
}
