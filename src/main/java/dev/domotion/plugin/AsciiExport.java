package dev.domotion.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import java.util.Arrays;
import java.util.Map;

/**
 * Adds the format {@code txt}, also named {@code ascii}: the screenshot as lines of characters, in
 * UTF-8. Its name is {@code ascii-export}.
 */
public final class AsciiExport implements Plugin {
  private static final AsciiExport DEFAULTS = new AsciiExport(80, " .:-=+*#%@");
  private static final int MOST_COLUMNS = 2000;

  /** A terminal's cell is about twice as high as it is wide. */
  private static final double CELL_HEIGHT = 2;

  private final int columns;
  private final String characters;

  private AsciiExport(int columns, String characters) {
    this.columns = columns;
    this.characters = characters;
  }

  /**
   * Creates the plugin with 80 columns, and ten characters from a space to {@code @}.
   *
   * @return the plugin
   */
  public static AsciiExport defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the length of the lines. Their number keeps the picture's proportions.
   *
   * @param columns from 1 to 2,000
   * @return a plugin with that width
   * @throws IllegalArgumentException if it is out of that range
   */
  public AsciiExport withWidth(int columns) {
    if (columns < 1 || columns > MOST_COLUMNS) {
      throw new IllegalArgumentException(
          "The width must be from 1 to " + MOST_COLUMNS + " columns, not " + columns + ".");
    }
    return new AsciiExport(columns, characters);
  }

  /**
   * Sets the characters to draw with.
   *
   * @param lightToDark two or more, from the one for white to the one for black
   * @return a plugin with those characters
   * @throws IllegalArgumentException if there are fewer
   */
  public AsciiExport withCharacters(String lightToDark) {
    if (lightToDark.codePoints().count() < 2) {
      throw new IllegalArgumentException(
          "Give two characters or more, from light to dark, as in \" .+#\".");
    }
    return new AsciiExport(columns, lightToDark);
  }

  @Override
  public String name() {
    return "ascii-export";
  }

  @Override
  public Map<String, Exporter> exporters() {
    Exporter exporter = (markup, screenshot) -> draw(Image.decode(screenshot)).getBytes(UTF_8);
    return Map.of("txt", exporter, "ascii", exporter);
  }

  private String draw(Image picture) {
    int[] shades = characters.codePoints().toArray();
    long rows = Math.max(1, Math.round(picture.height() / CELL_HEIGHT * columns / picture.width()));
    StringBuilder text = new StringBuilder();
    for (long row = 0; row < rows; row++) {
      int top = (int) (row * picture.height() / rows);
      int bottom = (int) ((row + 1) * picture.height() / rows);
      for (long column = 0; column < columns; column++) {
        int left = (int) (column * picture.width() / columns);
        int right = (int) ((column + 1) * picture.width() / columns);
        Box cell = new Box(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
        double ink =
            Arrays.stream(picture.crop(cell).pixels())
                .mapToDouble(AsciiExport::ink)
                .average()
                .orElse(0);
        text.appendCodePoint(shades[(int) Math.round(ink * (shades.length - 1))]);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** How dark a pixel is on white, from 0 to 1, by the luma of BT.601. */
  private static double ink(int argb) {
    double luma =
        0.299 * ((argb >> 16) & 0xff) + 0.587 * ((argb >> 8) & 0xff) + 0.114 * (argb & 0xff);
    return (1 - luma / 255) * (argb >>> 24) / 255;
  }
}
