package dev.domotion.internal.draw.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.domotion.internal.draw.optimize.Phrase.Line;
import dev.domotion.internal.draw.optimize.Phrase.Placed;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.PathData;
import dev.domotion.internal.support.svg.SvgParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
  @Test
  void phrasesKeepEveryGlyphWithinTheTolerance() {
    Random random = new Random(11);
    List<Phrase> alphabet = Stream.of("a", "b", "c").map(Phrase::new).toList();
    List<List<Placed>> texts = new ArrayList<>();
    for (int line = 0; line < 200; line++) {
      List<Placed> text = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        text.add(
            new Placed(alphabet.get(random.nextInt(3)), new Point(i * 60 + random.nextInt(3), 0)));
      }
      texts.add(text);
    }
    List<Line> lines = texts.stream().map(text -> new Line(text, 1)).toList();

    Phrase.find(lines);

    assertThat(lines.stream().mapToInt(line -> line.items().size()).sum()).isLessThan(200 * 15);
    for (int line = 0; line < lines.size(); line++) {
      assertThat(lines.get(line).items().stream().flatMap(TypesetterTest::spelled))
          .zipSatisfy(
              texts.get(line),
              (actual, expected) -> {
                assertThat(actual.phrase()).isSameAs(expected.phrase());
                assertThat(actual.at().x()).isCloseTo(expected.at().x(), within(1.0));
              });
    }
  }

  private static Stream<Placed> spelled(Placed item) {
    return item.phrase().parts.isEmpty()
        ? Stream.of(item)
        : item.phrase().parts.stream()
            .flatMap(part -> spelled(new Placed(part.phrase(), item.at().plus(part.at()))));
  }

  @ParameterizedTest
  @CsvSource({
    "M0 0h40 40v80h-80v-80z, M0 0h10v10h-10z",
    "M0 0q40 1 80 0v80z, M0 0h10v10z",
    "M0 0q0-40 40-40t40 40z, M0 0q0-5 5-5t5 5z",
    "M0 0c0-80 80-80 80 0z, M0 0c0-10 10-10 10 0z"
  })
  void anOutlineLosesOnlyWhatRoundingWouldHide(String path, String coarse) {
    assertThat(
            GlyphPaths.read(path, 0.125, Point.ZERO)
                .map(OutlineSimplifier::simplified)
                .map(outline -> PathData.of(outline, 0)))
        .contains(coarse);
  }

  @ParameterizedTest
  @CsvSource({"0.5, ''", "0.016, stroke='red'"})
  void veryLargeAndStrokedTextKeepsItsOutlines(String scale, String attribute) {
    String svg =
        "<svg><defs><path id='glyph' d='M1 1h503v701z'/></defs><g transform='matrix(%s 0 0 %1$s 5 5)' %s><use href='#glyph'/></g></svg>";

    assertThat(Optimizer.optimize(SvgParser.parse(svg.formatted(scale, attribute))))
        .contains("M1 1h503v701z", scale.substring(1) + " 5 5)");
  }
}
