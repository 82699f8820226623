package dev.domotion.internal.support.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void numbersCountAndCaseOnlyBreaksTies() {
    List<String> ordered =
        List.of(
            "",
            "2",
            "10",
            "a",
            "Week",
            "week",
            "week.02",
            "week.2",
            "week.2.b",
            "Week.3",
            "week.10",
            "week.99999999999999999999",
            "week.a",
            "week2");

    for (int i = 0; i < ordered.size(); i++) {
      for (int j = 0; j < ordered.size(); j++) {
        assertThat(Integer.signum(NaturalOrder.compare(ordered.get(i), ordered.get(j))))
            .as("%s and %s", ordered.get(i), ordered.get(j))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }
}
