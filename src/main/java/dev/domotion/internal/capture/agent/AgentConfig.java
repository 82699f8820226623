package dev.domotion.internal.capture.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.FirstFrame;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.ImageKind;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import dev.domotion.options.CaptureOptions;
import dev.domotion.options.Exclusion;
import dev.domotion.options.LocalFont;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The options that agents act on: {@code CaptureConfig} in visit.js. */
public record AgentConfig(
    List<Selector> exclusions,
    String maskColor,
    List<String> styles,
    List<Font> fonts,
    String fallbackImage,
    boolean waitForFonts,
    boolean freezeAnimations,
    boolean outerShadows,
    boolean outerTransforms,
    boolean reflows) {
  private static final Rect PLACEHOLDER = new Rect(0, 0, 100, 100);

  record Selector(String selector, String mode) {}

  record Font(String family, String source, String weight, String style) {}

  public static AgentConfig of(CaptureOptions options, boolean hasPlugins) {
    return new AgentConfig(
        options.exclusions().stream()
            .filter(Exclusion.BySelector.class::isInstance)
            .map(each -> new Selector(((Exclusion.BySelector) each).selector(), name(each.mode())))
            .toList(),
        options.maskColor(),
        options.styles().stream().map(css -> css.replaceFirst("^\uFEFF", "")).toList(),
        options.localFonts().stream().map(AgentConfig::font).toList(),
        options
            .fallbackImage()
            .map(AgentConfig::image)
            .orElseGet(() -> options.imagePlaceholders() ? placeholder() : ""),
        options.waitForFonts(),
        options.freezeAnimations(),
        options.outerShadows(),
        options.outerTransforms(),
        hasPlugins || reflows(options));
  }

  /** A mode as the scripts spell it. */
  public static String name(Exclusion.Mode mode) {
    return mode.name().toLowerCase(Locale.ROOT);
  }

  private static boolean reflows(CaptureOptions options) {
    return options.exclusions().stream().anyMatch(each -> each.mode() == Exclusion.Mode.REMOVE)
        || !options.styles().isEmpty()
        || !options.localFonts().isEmpty()
        || options.fallbackImage().isPresent()
        || options.fallbackChooser().isPresent()
        || options.imagePlaceholders()
        || !options.outerTransforms();
  }

  private static Font font(LocalFont font) {
    String source = DataUrls.encode("font/sfnt", Disk.read(font.file()));
    return new Font(font.family(), source, font.weight(), font.style());
  }

  /** A fallback image as a data URL. */
  public static String image(Path file) {
    byte[] bytes = Disk.read(file);
    ImageKind kind = ImageKind.of(bytes);
    if (kind == ImageKind.AVIF || kind == ImageKind.OTHER) {
      throw new DomotionException(
          "The fallback image " + file + " is not a PNG, JPEG, GIF, WebP or SVG file.");
    }
    return kind.dataUrl(FirstFrame.of(bytes).orElse(bytes));
  }

  private static String placeholder() {
    Element svg =
        Element.root(PLACEHOLDER.width(), PLACEHOLDER.height())
            .set("preserveAspectRatio", "none")
            .add(Element.rect(PLACEHOLDER).set("fill", "#ccc"));
    return ImageKind.SVG.dataUrl(SvgWriter.write(svg).getBytes(UTF_8));
  }
}
