package dev.domotion.internal.cli.diff;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The values of {@code --method}, each with the flags that it takes. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are unmodifiable.
enum Method {
  PIXEL("pixels", List.of("pixel", "core", "core-native")),
  SSIM("SSIM", List.of("ssim"), "--min-score", "--window-size", "--k1", "--k2", "--downsample"),
  MS_SSIM(
      "MS-SSIM",
      List.of("msssim", "ms-ssim"),
      "--min-score",
      "--window-size",
      "--k1",
      "--k2",
      "--scales",
      "--pooling"),
  HITCHHIKERS(
      "Hitchhiker's SSIM",
      List.of("hitchhikers-ssim", "hitchhikers"),
      "--min-score",
      "--window-size",
      "--k1",
      "--k2",
      "--window-stride",
      "--no-cov-pooling"),
  GMSD("GMSD", List.of("gmsd"), "--max-score", "--downsample");

  static final String CHOICES = "pixel, ssim, msssim, hitchhikers-ssim or gmsd";

  private final String title;
  private final List<String> names;
  private final Set<String> flags;

  Method(String title, List<String> names, String... flags) {
    this.title = title;
    this.names = names;
    this.flags = Set.of(flags);
  }

  static Optional<Method> find(String name) {
    return Arrays.stream(values())
        .filter(method -> method.names.contains(name.toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  static Method named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no method '" + name + "'. Choose " + CHOICES + "."));
  }

  /** The name in a sentence. */
  String title() {
    return title;
  }

  /** The name on the command line. */
  String id() {
    return names.get(0);
  }

  /** Refuses a flag that belongs to other methods only, since ignoring it would mislead. */
  void check(String flag) {
    for (Method other : values()) {
      if (other.flags.contains(flag) && !flags.contains(flag)) {
        throw new IllegalArgumentException(
            flag
                + " does not apply to the method "
                + id()
                + ". It suits --method "
                + other.id()
                + ".");
      }
    }
  }
}
