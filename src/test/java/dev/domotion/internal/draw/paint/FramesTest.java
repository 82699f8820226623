package dev.domotion.internal.draw.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.PathData;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static String frame(Insets widths) {
    RoundRect outer = RoundRect.of(new Rect(0, 0, 10, 10));
    return PathData.of(Frames.between(outer, outer.inset(widths)));
  }

  @Test
  void aTickIsOnePolygonWithNoEdgeAlongItsMissingSides() {
    assertThat(frame(new Insets(0, 2, 2, 0))).isEqualTo("M10 0v10h-10v-2h8v-8z");
  }

  @Test
  void oppositeSidesAreTwoBands() {
    assertThat(frame(new Insets(1, 0, 2, 0))).isEqualTo("M0 0h10v1h-10zM10 10h-10v-2h10z");
  }

  @Test
  void theHoleOfAWholeFrameRunsTheOtherWay() {
    assertThat(frame(new Insets(1, 2, 1, 2))).isEqualTo("M0 0h10v10h-10zM2 9h6v-8h-6z");
  }
}
