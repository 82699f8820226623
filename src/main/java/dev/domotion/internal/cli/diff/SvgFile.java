package dev.domotion.internal.cli.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.error.DomotionException;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An SVG from any tool, with its size in CSS pixels. */
record SvgFile(String markup, int width, int height) {
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*\\?>");
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile(
          "\\A<\\?xml\\s[^>]*encoding=[\"'](?!UTF)([a-z][\\w.-]*)", Pattern.CASE_INSENSITIVE);
  private static final String NUMBER = "\\+?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";
  private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")([a-z]*)");

  private static final Map<String, Double> PIXELS =
      Map.of(
          "", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "in", 96.0, "cm", 96 / 2.54, "mm",
          96 / 25.4, "em", 16.0, "rem", 16.0);

  /** The size of a picture that states none (CSS 2.1, section 10.3.2). */
  private static final double DEFAULT_WIDTH = 300;

  private static final double DEFAULT_HEIGHT = 150;

  /** Whether a file that starts with these bytes is markup, and so not a raster picture. */
  static boolean startsWith(byte[] head) {
    return ImageFormat.ofContent(head).isEmpty()
        && Texts.decode(head).stripLeading().startsWith("<");
  }

  static SvgFile parse(byte[] content) {
    // The declaration names the encoding of the file, which the text no longer has.
    String markup = DECLARATION.matcher(text(content)).replaceFirst("");
    Element root = SvgParser.parse(markup);
    if (!root.name().equals("svg") && !root.name().endsWith(":svg")) {
      throw new DomotionException(
          "It is markup, but not an SVG. To turn a page into a picture, run: domotion capture");
    }
    String[] viewBox =
        Objects.requireNonNullElse(root.get("viewBox"), "").strip().split("[\\s,]+", -1);
    double viewWidth = viewBox.length == 4 ? pixels(viewBox[2]) : 0;
    double viewHeight = viewBox.length == 4 ? pixels(viewBox[3]) : 0;
    boolean shaped = viewWidth > 0 && viewHeight > 0;
    double width = pixels(Objects.requireNonNullElse(root.get("width"), ""));
    double height = pixels(Objects.requireNonNullElse(root.get("height"), ""));
    if (width == 0) {
      width = !shaped ? DEFAULT_WIDTH : height == 0 ? viewWidth : height * viewWidth / viewHeight;
    }
    if (height == 0) {
      height = shaped ? width * viewHeight / viewWidth : DEFAULT_HEIGHT;
    }
    return new SvgFile(markup, whole(width), whole(height));
  }

  private static String text(byte[] content) {
    String head = new String(Arrays.copyOf(content, 200), ISO_8859_1);
    Matcher declared = LEGACY_ENCODING.matcher(head);
    return declared.find() && Charset.isSupported(declared.group(1))
        ? new String(content, Charset.forName(declared.group(1)))
        : Texts.decode(content);
  }

  /** An absolute length, or 0 for a percentage and anything else. */
  private static double pixels(String length) {
    Matcher parts = LENGTH.matcher(length.strip().toLowerCase(Locale.ROOT));
    return parts.matches()
        ? Double.parseDouble(parts.group(1)) * PIXELS.getOrDefault(parts.group(2), 0.0)
        : 0;
  }

  private static int whole(double pixels) {
    return (int) Math.max(1, Math.rint(pixels));
  }
}
