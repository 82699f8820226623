package dev.domotion.internal.draw.style.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgVocabularyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "onclick | run()",
        "href | #a",
        "style | fill: red",
        "id | a",
        "filter | url(a.svg)",
        "filter | URL(#a)",
        "filter | \\75rl(a.svg)",
        "clip-path | blur(1px) url(//elsewhere)",
        "fill | url(a.svg#b)",
        "mix-blend-mode | normal; fill: red",
      })
  void whatCouldRunOrLoadIsDropped(String name, String value) {
    assertThat(SvgVocabulary.allowed(Map.of(name, value))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "a", "style", "foreignObject", "feImage", "set", "animate"})
  void onlyElementsThatDrawAreAllowed(String element) {
    assertThat(SvgVocabulary.allows(element)).isFalse();
  }

  @Test
  void aColoursAlphaMovesIntoItsOpacity() {
    assertThat(SvgVocabulary.allowed(Map.of("fill", "rgba(255, 0, 0, 0.5)", "fill-opacity", "0.5")))
        .isEqualTo(Map.of("fill", "#f00", "fill-opacity", "0.25"));
  }
}
