package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.text.Glyph;
import dev.domotion.internal.support.io.Hashes;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What answered one {@code font-family}.
 *
 * @param names the PostScript names of the fonts
 * @param webFiles a digest of the web fonts that the family list names; empty if it names none
 * @param glyphs a print for each character in each style, by which another font or another version
 *     of it can be told
 */
public record DrawnFonts(SortedSet<String> names, String webFiles, SortedSet<String> glyphs) {
  /** A print has a digest of character and style, then one of the advance and one of the shape. */
  public static final int PRINT_LENGTH = 8;

  private static final int REQUEST_LENGTH = 4;
  private static final int ADVANCE_END = 6;

  /** Marks, and the scripts from Hebrew to Mongolian, whose glyphs depend on their neighbours. */
  private static final Pattern REORDERED = Pattern.compile("[\\p{M}\\p{Cf}\\u0590-\\u18af]");

  static DrawnFonts none(Font font) {
    String files =
        font.webFamilies().isEmpty()
            ? ""
            : digest(new TreeSet<>(font.webFamilies().keySet()).toString(), PRINT_LENGTH);
    return new DrawnFonts(new TreeSet<>(), files, new TreeSet<>());
  }

  /** What each glyph of a run stands for: its character if that is plain, or else its place. */
  static List<String> characters(ShapingRun run, int glyphs) {
    List<String> inked =
        run.text()
            .codePoints()
            .filter(sign -> !Character.isSpaceChar(sign) && !Character.isWhitespace(sign))
            .mapToObj(Character::toString)
            .toList();
    boolean plain =
        inked.size() == glyphs
            && run.cut() == null
            && run.ink() == ShapingRun.Ink.TEXT
            && !REORDERED.matcher(run.text()).find()
            && !run.rightToLeft();
    ShapingRun.Cut cut = run.cut();
    String whole =
        run.text()
            + run.ink()
            + run.rightToLeft()
            + run.formula()
            + (cut == null ? "" : cut.room());
    return plain ? inked : IntStream.range(0, glyphs).mapToObj(place -> whole + place).toList();
  }

  /** {@code shape} is equal for equal outlines. */
  static String print(Font font, String character, double width, String shape) {
    Map<String, String> style = new TreeMap<>(font.declarations());
    style.remove("font-family");
    long advance = Math.round(width / font.size() * Glyph.UNITS);
    return digest(style + font.language() + character, REQUEST_LENGTH)
        + digest(Long.toString(advance), ADVANCE_END - REQUEST_LENGTH)
        + digest(shape, PRINT_LENGTH - ADVANCE_END);
  }

  /**
   * Whether some character, asked for in the same style, got other glyphs. Empty if the two have no
   * such request in common.
   *
   * @param byShape whether the outline counts, and not just the advance
   */
  public Optional<Boolean> differsFrom(DrawnFonts other, boolean byShape) {
    Map<String, Set<String>> own = answers(byShape);
    Map<String, Set<String>> others = other.answers(byShape);
    return own.entrySet().stream()
        .filter(request -> others.containsKey(request.getKey()))
        .map(request -> Collections.disjoint(request.getValue(), others.get(request.getKey())))
        .reduce(Boolean::logicalOr);
  }

  /** A character may have several glyphs, by its neighbours. */
  private Map<String, Set<String>> answers(boolean byShape) {
    return glyphs.stream()
        .collect(
            Collectors.groupingBy(
                print -> print.substring(0, REQUEST_LENGTH),
                Collectors.mapping(
                    print -> print.substring(REQUEST_LENGTH, byShape ? PRINT_LENGTH : ADVANCE_END),
                    Collectors.toSet())));
  }

  private static String digest(String text, int length) {
    return Base64.getUrlEncoder()
        .encodeToString(HexFormat.of().parseHex(Hashes.sha256(text)))
        .substring(0, length);
  }
}
