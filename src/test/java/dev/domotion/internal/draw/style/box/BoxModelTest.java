package dev.domotion.internal.draw.style.box;

import static dev.domotion.internal.draw.style.Boxes.decorations;
import static dev.domotion.internal.draw.style.Boxes.div;
import static dev.domotion.internal.draw.style.Boxes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoxModelTest {
  private static final Rect BOX = new Rect(0, 0, 100, 50);

  @Test
  void edgesSnapToTheirNearestPixels() {
    BoxModel box = model(div(new Rect(0.6, 0.4, 10.7, 10.2), "border: 2px solid rgb(0, 0, 0)"));

    assertThat(box.borderShape().rect()).isEqualTo(new Rect(1, 0, 10, 11));
    assertThat(box.paddingShape().rect()).isEqualTo(new Rect(3, 2, 6, 7));
  }

  @Test
  void radiiShrinkTogetherAndThenByTheBorder() {
    BoxModel box = model(div(BOX, "border-radius: 100px 50px; border: 5px solid rgb(0, 0, 0)"));

    assertThat(box.borderShape().radii()).containsOnly(new Point(50, 25));
    assertThat(box.paddingShape().radii()).containsOnly(new Point(45, 20));
  }

  @Test
  void theFirstLineOfARightToLeftBoxHasItsRightBorder() {
    DomNode span = div(BOX, "display: inline; direction: rtl; border: 2px solid rgb(0, 0, 0)");

    BoxModel first = BoxModel.fragment(span, BOX, true, false, 0, 130);

    assertThat(first.widths()).isEqualTo(new Insets(2, 2, 2, 0));
    assertThat(first.unbroken().border()).isEqualTo(new Rect(-30, 0, 130, 50));
  }

  @Test
  void overflowClipMarginWidensAClipButNotAScroller() {
    String margin = "overflow-clip-margin: 8px;";

    assertThat(model(div(BOX, margin + "overflow-x: clip; overflow-y: clip")).overflowClip())
        .isEqualTo(RoundRect.of(BOX.outset(8)));
    assertThat(model(div(BOX, margin + "overflow-x: auto; overflow-y: auto")).overflowClip())
        .isEqualTo(RoundRect.of(BOX));
    assertThat(model(div(BOX, margin)).overflowClip()).isNull();
  }

  @Test
  void shadowsAreParsedWithoutTheInvisibleOnes() {
    assertThat(
            Shadows.parse("rgba(0, 0, 0, 0) 1px 1px 0px 0px, rgb(0, 0, 0) 1px -2px 3px 4px inset"))
        .containsExactly(new Shadow(Color.BLACK, new Point(1, -2), 3, 4, true));
  }

  @Test
  void aSpreadLeavesASmallRadiusSharperThanALargeOne() {
    assertThat(RoundRect.of(BOX, 20).spread(10).topLeft().x()).isEqualTo(30);
    assertThat(RoundRect.of(BOX, 5).spread(10).topLeft().x()).isCloseTo(13.75, within(0.01));
    assertThat(RoundRect.of(BOX).spread(10).isRounded()).isFalse();
  }

  @Test
  void columnRulesStandOnlyBetweenColumnsWithContent() {
    DomNode columns =
        div(
            new Rect(0, 0, 320, 50),
            "column-count: 3; column-gap: 10px; column-rule: 2px solid rgb(0, 0, 0)",
            div(new Rect(0, 0, 210, 50), ""));

    assertThat(decorations(columns)).map(Node::bounds).containsExactly(new Rect(104, 0, 2, 50));
  }

  @Test
  void anOutlineGoesAroundOverlappingLinesAsOne() {
    assertThat(Contour.around(List.of(new Rect(50, 0, 50, 10), new Rect(0, 10, 70, 10))))
        .singleElement()
        .satisfies(
            contour -> {
              assertThat(contour.corners()).hasSize(8);
              assertThat(Rect.around(contour.shrunk(1).corners()))
                  .isEqualTo(new Rect(1, 1, 98, 18));
            });
  }
}
