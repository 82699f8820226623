package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import dev.domotion.internal.support.svg.SvgWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** A {@link Recording} as the text of an SVG. docs/baselines.md describes the format. */
final class RecordingFormat {
  private static final String NAMESPACE = "urn:domotion:baseline";
  private static final String BLANK_SEAL = "00000000";
  private static final Pattern SEAL =
      Pattern.compile(
          "\n<baseline xmlns=\"[^\"]*\" format=\"[1-" + Recording.FORMAT + "]\" seal=\"(\\w{8})\"");

  /** The seal follows the root's start tag. */
  private static final int HEAD_BYTES = 1024;

  /** Several groups for each level of the deepest page that can be captured. */
  private static final int MAX_DEPTH = 50_000;

  private RecordingFormat() {}

  /** The text of the SVG that goes with a PNG. */
  static String write(Recording recording, byte[] png) {
    Environment environment = recording.environment();
    Element baseline =
        Element.of("baseline")
            .set("xmlns", NAMESPACE)
            .set("format", Recording.FORMAT)
            .set("seal", BLANK_SEAL)
            .set("pixels", recording.pixels())
            .add(
                Element.of("environment")
                    .set("browser", environment.browser())
                    .set("system", environment.system())
                    .set("cpu", environment.cpu())
                    .set("rendering", environment.rendering()));
    new TreeMap<>(recording.fonts()).forEach((family, used) -> baseline.add(face(family, used)));
    baseline.add(FactsFormat.write(recording.facts()));
    Element root = Element.of("svg").add(Element.of("metadata").add(baseline));
    root.attributes().putAll(recording.drawing().attributes());
    root.children().addAll(recording.drawing().children());
    String text = SvgWriter.write(root);
    Matcher seal = SEAL.matcher(text);
    if (!seal.find()) {
      throw new IllegalStateException("The SVG writer changed the layout of a start tag");
    }
    return text.substring(0, seal.start(1))
        + checksum(text.getBytes(UTF_8), png)
        + text.substring(seal.end(1));
  }

  /**
   * Whether both files are just as they were written, in a format that this version reads. That
   * spares an unchanged page the parsing of the one and the decoding of the other.
   */
  static boolean isSealed(byte[] svg, byte[] png) {
    Matcher seal = sealOf(svg);
    if (!seal.find()) {
      return false;
    }
    byte[] blank = svg.clone();
    Arrays.fill(blank, seal.start(1), seal.end(1), (byte) '0');
    return seal.group(1).equals(checksum(blank, png));
  }

  private static Matcher sealOf(byte[] svg) {
    return SEAL.matcher(new String(svg, 0, Math.min(svg.length, HEAD_BYTES), ISO_8859_1));
  }

  static boolean isCurrent(byte[] svg) {
    Matcher seal = sealOf(svg);
    return seal.find() && seal.group().contains("format=\"" + Recording.FORMAT + "\"");
  }

  /**
   * Reads the text of a baseline's SVG.
   *
   * @throws DamagedBaseline if it is not one that this version can use
   */
  static Recording read(Path file, String text) {
    DamagedBaseline.checkText(file, text);
    Element root = parse(file, text);
    for (Element metadata : children(root, "metadata")) {
      for (Element baseline : children(metadata, "baseline")) {
        root.children().remove(metadata);
        try {
          return read(file, root, baseline);
        } catch (IllegalArgumentException e) {
          throw DamagedBaseline.unreadable(file, e);
        }
      }
    }
    throw DamagedBaseline.notABaseline(file);
  }

  private static Recording read(Path file, Element drawing, Element baseline) {
    int format = Integer.parseInt(required(baseline, "format"));
    if (format > Recording.FORMAT) {
      throw DamagedBaseline.newerFormat(file, format);
    }
    Element environment = child(baseline, "environment");
    Map<String, DrawnFonts> fonts = new TreeMap<>();
    for (Element face : children(baseline, "face")) {
      fonts.put(required(face, "family"), usedFonts(face));
    }
    return new Recording(
        drawing,
        required(baseline, "pixels"),
        new Environment(
            required(environment, "browser"),
            required(environment, "system"),
            required(environment, "cpu"),
            required(environment, "rendering")),
        fonts,
        FactsFormat.read(child(baseline, "facts"), format > 1));
  }

  private static Element face(String family, DrawnFonts used) {
    Element face =
        Element.of("face").set("family", family).set("used", String.join(", ", used.names()));
    if (!used.webFiles().isEmpty()) {
      face.set("files", used.webFiles());
    }
    return face.set("glyphs", String.join("", used.glyphs()));
  }

  private static DrawnFonts usedFonts(Element face) {
    String prints = face.attributes().getOrDefault("glyphs", "");
    SortedSet<String> glyphs = new TreeSet<>();
    for (int end = DrawnFonts.PRINT_LENGTH;
        end <= prints.length();
        end += DrawnFonts.PRINT_LENGTH) {
      glyphs.add(prints.substring(end - DrawnFonts.PRINT_LENGTH, end));
    }
    return new DrawnFonts(
        new TreeSet<>(List.of(required(face, "used").split(", ", -1))),
        face.attributes().getOrDefault("files", ""),
        glyphs);
  }

  private static Element parse(Path file, String text) {
    try {
      return SvgParser.parse(text, MAX_DEPTH);
    } catch (DomotionException e) {
      boolean cut = text.stripLeading().startsWith("<") && !text.contains("</svg>");
      throw cut ? DamagedBaseline.truncated(file) : DamagedBaseline.unreadable(file, e);
    }
  }

  private static String checksum(byte[] svg, byte[] png) {
    CRC32C checksum = new CRC32C();
    checksum.update(svg);
    checksum.update(png);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  static List<Element> children(Element parent, String name) {
    return parent.children().stream().filter(child -> child.name().equals(name)).toList();
  }

  static Element child(Element parent, String name) {
    return children(parent, name).stream()
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("its " + parent.name() + " has no " + name));
  }

  static String required(Element element, String attribute) {
    String value = element.get(attribute);
    if (value == null) {
      throw new IllegalArgumentException("its " + element.name() + " has no " + attribute);
    }
    return value;
  }
}
