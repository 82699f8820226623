package dev.domotion.internal.support.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgWriterTest {
  @Test
  void textSurvivesARoundTrip() {
    String text = "<a b=\"c\">&amp; ]]> \t\r\n 🚀";

    Element read =
        SvgParser.parse(SvgWriter.write(Element.of("g").set("aria-label", text).text(text)));

    assertThat(read.get("aria-label")).isEqualTo(text);
    assertThat(read.text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1e7, 10000000", "-0.0001, 0", "0.1236, 0.124", "2.50, 2.5", "NaN, 0"})
  void numbersAreShortAndPlain(double number, String written) {
    assertThat(Numbers.format(number)).isEqualTo(written);
  }

  @Test
  void pathsAreRelativeAndContinueSmoothCurves() {
    Outline outline =
        Outline.builder()
            .moveTo(10, 10)
            .lineTo(20, 10)
            .add(new Outline.Quad(new Point(30, 10), new Point(30, 20)))
            .add(new Outline.Quad(new Point(30, 30), new Point(20, 30)))
            .lineTo(15, 25)
            .close()
            .build();
    assertThat(PathData.of(outline, 0)).isEqualTo("M10 10h10q10 0 10 10t-10 10l-5-5z");
  }

  @Test
  void equalDefinitionsAreOne() {
    Defs defs = new Defs();
    String id = defs.define(Element.rect(new Rect(0, 0, 1, 1)));

    assertThat(defs.define(Element.rect(new Rect(0, 0, 1, 1)))).isEqualTo(id);
    assertThat(defs.define(Element.rect(new Rect(0, 0, 1, 2)))).isNotEqualTo(id);
    assertThat(defs.toElement().children()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<!ENTITY e 'text'>", "<!ENTITY e SYSTEM 'notes.txt'>"})
  void entitiesAreRefused(String declaration) {
    assertThatThrownBy(() -> SvgParser.parse("<!DOCTYPE svg [" + declaration + "]><svg>&e;</svg>"))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("declares the entity \"e\"");
  }
}
