package dev.domotion.internal.support.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @Test
  void splitsAtTopLevelCommasOnly() {
    List<List<Value>> items = Values.items("rgb(1, 2, 3) 0px -1.5e+2px, \"a, \\\"b\\41 \" / none");

    assertThat(items).hasSize(2);
    assertThat(items.get(0).get(2)).isEqualTo(new Value.Quantity(-150, "px"));
    assertThat(items.get(1))
        .containsExactly(new Value.Quoted("a, \"bA"), new Value.Word("/"), new Value.Word("none"));
  }

  @Test
  void findsAddressesInsideFunctions() {
    assertThat(Values.urls("image-set(url(\"a(1).png\") 1x), url(\"b,c\")"))
        .containsExactly("a(1).png", "b,c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "25%|50",
        "calc(100% - 10px)|190",
        "calc(-10% + 2 * (5px + 5%))|10",
        "min(30px, 10%)|20",
        "clamp(30px, 10%, 90px)|30",
        "auto|0"
      })
  void resolvesLengthsAgainstTwoHundredPixels(String length, double pixels) {
    assertThat(Lengths.resolve(Values.components(length).get(0), 200)).isEqualTo(pixels);
  }

  @Test
  void endsOnAnyInput() {
    Random random = new Random(7);
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(12, 0, 12)
              .mapToObj(at -> "(),/\"'\\ a1.%".substring(at, at + 1))
              .collect(Collectors.joining());
      assertThat(Values.items(text)).allMatch(item -> !item.isEmpty());
    }
  }
}
