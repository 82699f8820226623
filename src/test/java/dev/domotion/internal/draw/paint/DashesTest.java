package dev.domotion.internal.draw.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DashesTest {
  private static List<Element> line(double length, double width, LineStyle style) {
    return Dashes.straight(
        new Rect(0, 0, length, width), true, new Edge(width, style, Color.BLACK));
  }

  @ParameterizedTest
  @CsvSource({
    "103, 1, DASHED, 3 2",
    "100, 4, DASHED, 8 3.5",
    "18,  4, DASHED, 7.2 3.6",
    "90, 10, DOTTED, 0 19.99",
    "102, 2, DOTTED, 2 2"
  })
  void aLineStartsAndEndsWithAWholeDash(
      double length, double width, LineStyle style, String dashes) {
    assertThat(line(length, width, style))
        .map(path -> path.get("stroke-dasharray"))
        .containsExactly(dashes);
  }

  @Test
  void aLineTooShortForTwoDashesIsSolid() {
    assertThat(line(16, 4, LineStyle.DASHED).get(0).attributes())
        .doesNotContainKey("stroke-dasharray");
  }

  @Test
  void aThinDottedLineOfEvenLengthStartsWithADoubleDot() {
    assertThat(line(10, 1, LineStyle.DOTTED))
        .map(path -> path.get("d"))
        .containsExactly("M3 0.5h7", "M0 0.5h2");
  }

  @ParameterizedTest
  @CsvSource({"eeeeee, 9a9a9a, eeeeee", "808080, 2c2c2c, d4d4d4", "000000, 545454, a8a8a8"})
  void aSunkBoxIsShadedAboveAndLitBelow(String base, String shaded, String lit) {
    Color color = Color.rgb(Integer.parseInt(base, 16));

    assertThat(Relief.of(color, Side.TOP, true).toRgb()).isEqualTo(Integer.parseInt(shaded, 16));
    assertThat(Relief.of(color, Side.BOTTOM, true).toRgb()).isEqualTo(Integer.parseInt(lit, 16));
  }
}
