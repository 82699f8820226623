package dev.domotion.internal.cli.diff;

import dev.domotion.compare.Gmsd;
import dev.domotion.compare.HitchhikersSsim;
import dev.domotion.compare.Metric;
import dev.domotion.compare.MsSsim;
import dev.domotion.compare.Ssim;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a metric and tune it. */
final class MethodOptions {
  @Option(
      names = {"-m", "--method"},
      paramLabel = "NAME",
      description = Method.CHOICES + ". Default: pixel.")
  private @Nullable String name;

  @Option(
      names = "--min-score",
      paramLabel = "0..1",
      description = "The least SSIM, of any kind, that counts as the same.")
  private @Nullable Double minScore;

  @Option(
      names = "--max-score",
      paramLabel = "0..1",
      description = "The greatest GMSD that counts as the same.")
  private @Nullable Double maxScore;

  @Option(
      names = "--downsample",
      preprocessor = NumberAfterFlag.OffOrOn.class,
      description = "Shrink the pictures first (ssim, gmsd). 1 or 0 may follow.")
  private boolean downsample;

  @Option(
      names = "--window-size",
      paramLabel = "N",
      description = "The side of SSIM's window. Default: 11.")
  private @Nullable Integer windowSize;

  @Option(
      names = "--window-stride",
      paramLabel = "N",
      description = "The window's step (hitchhikers-ssim). Default: its side.")
  private @Nullable Integer windowStride;

  @Option(names = "--no-cov-pooling", description = "Take the windows' mean (hitchhikers-ssim).")
  private boolean meanPooling;

  @Option(
      names = "--scales",
      paramLabel = "1..5",
      description = "How many scales (msssim). Default: 5.")
  private @Nullable Integer scales;

  @Option(
      names = "--pooling",
      paramLabel = "HOW",
      description = "product (the default) or sum: how the scales are joined (msssim).")
  private MsSsim.@Nullable Pooling pooling;

  @Option(
      names = "--k1",
      paramLabel = "K",
      description = "SSIM's constant for luminance. Default: 0.01.")
  private @Nullable Double k1;

  @Option(
      names = "--k2",
      paramLabel = "K",
      description = "SSIM's constant for contrast. Default: 0.03.")
  private @Nullable Double k2;

  /**
   * The scoring, if the method is a metric. {@code word} is the method that stands before the
   * files, and {@code given} names every flag on the command line.
   */
  Optional<Scoring> scoring(Optional<String> word, List<String> given) {
    Method method = method(word);
    given.forEach(method::check);
    Double bound = method == Method.GMSD ? maxScore : minScore;
    OptionalDouble limit = bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound);
    Flags.requireBetween(
        method == Method.GMSD ? "--max-score" : "--min-score", limit.orElse(0), 0, 1);
    Optional<Metric> metric =
        switch (method) {
          case PIXEL -> Optional.empty();
          case SSIM -> Optional.of(ssim());
          case MS_SSIM -> Optional.of(msSsim());
          case HITCHHIKERS -> Optional.of(hitchhikers());
          case GMSD -> Optional.of(Gmsd.defaults().withDownsampling(downsample));
        };
    return metric.map(chosen -> new Scoring(method, chosen, limit));
  }

  private Method method(Optional<String> word) {
    Optional<Method> first = word.map(Method::named);
    if (poolingAsMethod() != null) {
      return first
          .filter(method -> method == Method.MS_SSIM && pooling == null)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "--method "
                          + name
                          + " stands for --pooling, as in: diff msssim A B --method sum"));
    }
    Method method = name == null ? first.orElse(Method.PIXEL) : Method.named(name);
    if (first.orElse(method) != method) {
      throw new IllegalArgumentException(
          "The method is named twice, as "
              + word.orElseThrow()
              + " and as "
              + name
              + ". Leave one out.");
    }
    return method;
  }

  /** BlazeDiff gives MS-SSIM's pooling with --method. */
  private MsSsim.@Nullable Pooling poolingAsMethod() {
    return Arrays.stream(MsSsim.Pooling.values())
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private Metric ssim() {
    Ssim metric = Ssim.defaults().withDownsampling(downsample);
    metric = Flags.apply(metric, "--window-size", windowSize, Ssim::withWindowSize);
    metric = Flags.apply(metric, "--k1", k1, Ssim::withK1);
    return Flags.apply(metric, "--k2", k2, Ssim::withK2);
  }

  private Metric msSsim() {
    MsSsim metric = Flags.apply(MsSsim.defaults(), "--scales", scales, MsSsim::withScales);
    metric =
        Flags.apply(
            metric,
            "--pooling",
            pooling != null ? pooling : poolingAsMethod(),
            MsSsim::withPooling);
    metric = Flags.apply(metric, "--window-size", windowSize, MsSsim::withWindowSize);
    metric = Flags.apply(metric, "--k1", k1, MsSsim::withK1);
    return Flags.apply(metric, "--k2", k2, MsSsim::withK2);
  }

  private Metric hitchhikers() {
    HitchhikersSsim metric = HitchhikersSsim.defaults().withCovPooling(!meanPooling);
    metric = Flags.apply(metric, "--window-size", windowSize, HitchhikersSsim::withWindowSize);
    metric =
        Flags.apply(metric, "--window-stride", windowStride, HitchhikersSsim::withWindowStride);
    metric = Flags.apply(metric, "--k1", k1, HitchhikersSsim::withK1);
    return Flags.apply(metric, "--k2", k2, HitchhikersSsim::withK2);
  }
}
