package dev.domotion.internal.cli.diff;

import dev.domotion.compare.PixelDiff;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which pixels differ and how the diff picture shows them. */
final class PixelOptions {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})");
  private static final Pattern TRIPLE = Pattern.compile("(\\d{1,3}), ?(\\d{1,3}), ?(\\d{1,3})");

  @Option(
      names = {"-t", "--threshold"},
      paramLabel = "0..1",
      description = "How far apart two colours may be. Default: 0.1.")
  private @Nullable Double threshold;

  @Option(
      names = {"-a", "--antialiasing"},
      preprocessor = NumberAfterFlag.Alpha.class,
      description = "Detect anti-aliased pixels and do not count them.")
  private boolean antialiasing;

  @Option(
      names = "--include-aa",
      description = "Count anti-aliased pixels. Only 'diff core A B' does not by default.")
  private boolean includeAa;

  @Option(
      names = "--diff-mask",
      description = "Draw the differences alone, on a transparent ground.")
  private boolean diffMask;

  @Option(
      names = "--alpha",
      paramLabel = "0..1",
      description = "The opacity of unchanged pixels. Default: 0.1.")
  private @Nullable Double alpha;

  @Option(
      names = "--diff-color",
      paramLabel = "R,G,B",
      description = "The colour of differences, also as #rrggbb. Default: red.")
  private @Nullable String diffColor;

  @Option(
      names = "--diff-color-alt",
      paramLabel = "R,G,B",
      description = "A colour for pixels that became darker.")
  private @Nullable String diffColorAlt;

  @Option(
      names = "--aa-color",
      paramLabel = "R,G,B",
      description = "The colour of anti-aliasing. Default: yellow.")
  private @Nullable String aaColor;

  /** The comparison, or an {@link IllegalArgumentException} that names the wrong flag. */
  PixelDiff pixelDiff(Optional<String> methodWord) {
    if (antialiasing && includeAa) {
      throw new IllegalArgumentException(
          "--antialiasing and --include-aa are opposites. Leave one out.");
    }
    boolean detects = antialiasing || methodWord.filter("core"::equalsIgnoreCase).isPresent();
    PixelDiff diff =
        PixelDiff.defaults().withIncludeAA(includeAa || !detects).withDiffMask(diffMask);
    diff = Flags.apply(diff, "--threshold", threshold, PixelDiff::withThreshold);
    diff = Flags.apply(diff, "--alpha", alpha, PixelDiff::withAlpha);
    diff = Flags.apply(diff, "--diff-color", diffColor, (it, text) -> it.withDiffColor(rgb(text)));
    diff = Flags.apply(diff, "--aa-color", aaColor, (it, text) -> it.withAaColor(rgb(text)));
    return Flags.apply(
        diff, "--diff-color-alt", diffColorAlt, (it, text) -> it.withDiffColorAlt(rgb(text)));
  }

  private static int rgb(String text) {
    Matcher hex = HEX.matcher(text);
    if (hex.matches()) {
      return Integer.parseInt(hex.group(1), 16);
    }
    Matcher triple = TRIPLE.matcher(text);
    if (triple.matches()) {
      int red = Integer.parseInt(triple.group(1));
      int green = Integer.parseInt(triple.group(2));
      int blue = Integer.parseInt(triple.group(3));
      if ((red | green | blue) <= 0xff) {
        return (red << 16) | (green << 8) | blue;
      }
    }
    throw new IllegalArgumentException("'" + text + "' is no colour. Write 255,0,0 or #ff0000");
  }
}
