package dev.domotion.internal.draw.style.effect;

import static dev.domotion.internal.draw.style.Boxes.PAGE;
import static dev.domotion.internal.draw.style.Boxes.div;
import static dev.domotion.internal.draw.style.Boxes.model;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
  private static final Rect BOX = new Rect(10, 10, 100, 60);
  private static final Group CONTENT = Group.of(List.of(fill(BOX.outset(50))));

  private static Node fill(Rect area) {
    return new ColorFill(RoundRect.of(area), Color.BLACK);
  }

  private static Node apply(String declarations) {
    DomNode node = div(BOX, declarations);
    return Effects.apply(node, model(node), CONTENT, PAGE);
  }

  private static List<Node> all(Node node) {
    return Stream.concat(
            Stream.of(node), node.children().stream().flatMap(child -> all(child).stream()))
        .toList();
  }

  @Test
  void contentWithoutEffectsIsLeftAlone() {
    assertThat(apply("opacity: 1; filter: brightness(1); mix-blend-mode: normal"))
        .isSameAs(CONTENT);
  }

  @Test
  void effectsApplyInTheOrderOfTheCompositingModel() {
    Node painted =
        apply(
            "opacity: 0.5; filter: blur(2px); mix-blend-mode: color-burn; clip-path: circle(50%)");

    assertThat(all(painted))
        .hasExactlyElementsOfTypes(
            Effect.Blend.class,
            Effect.Opacity.class,
            Effect.PathClip.class,
            Effect.Filtered.class,
            ColorFill.class);
  }

  @Test
  void filtersKeepTheirOrderAndADropShadowItsDeviation() {
    Effect.Filtered filtered =
        (Effect.Filtered)
            apply("filter: invert(1) contrast(2) drop-shadow(rgb(0, 0, 0) 1px 2px 3px)");

    assertThat(filtered.filters())
        .containsExactly(
            new Filter.Levels(-1, 1),
            new Filter.Levels(2, -0.5),
            new Filter.DropShadow(new Point(1, 2), 3, Color.BLACK));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clip-path: inset(10% 20px)                                     | 30 | 16 |  60 | 48
          clip-path: polygon(evenodd, 50% 0px, 100% 100%, 10px 100%)     | 20 | 10 |  90 | 60
          clip-path: path("M 5 5 H 25 V 15 Z")                           | 15 | 15 |  20 | 10
          clip-path: shape(from 0% 50%, hline by 30px, vline to 100%)    | 10 | 40 |  30 | 30
          clip-path: path("M 0 20 A 20 20 0 0 1 40 20 Z")                | 10 | 10 |  40 | 20
          clip-path: margin-box; margin-left: 5px                        |  5 | 10 | 105 | 60
          position: absolute; clip: rect(5px, 20px, auto, auto)          | 10 | 15 |  20 | 55
          mask-image: url("a"); mask-repeat: no-repeat                   | 40 | 30 |  40 | 20
          """)
  void limitsWhatShows(String declarations, double x, double y, double width, double height) {
    assertThat(apply(declarations).bounds().snap()).isEqualTo(new Rect(x, y, width, height));
  }

  @Test
  void aCircleReachesTheClosestSideUnlessTold() {
    assertThat(ClipShapes.ellipse(true, Values.components("at 20% 50%"), BOX))
        .isEqualTo(RoundRect.of(new Rect(10, 20, 40, 40), 20));
  }

  @Test
  void aBlendIsLiftedOutOfAnOverflowClip() {
    Node blend = new Effect.Blend(BlendMode.MULTIPLY, CONTENT);
    ClipGroup clip = new ClipGroup(RoundRect.of(BOX), Group.of(List.of(blend)));

    assertThat(Effects.isolate(Group.of(List.of(clip))).children())
        .contains(
            new Effect.Blend(
                BlendMode.MULTIPLY, Group.of(List.of(new ClipGroup(clip.shape(), CONTENT)))));
  }

  @Test
  void aBackdropFilterSeesWhatIsBehindItAndNothingElse() {
    Node behind = fill(new Rect(0, 0, 30, 30));
    Node elsewhere = fill(new Rect(500, 0, 30, 30));
    Node later = fill(new Rect(20, 20, 5, 5));

    Group scene = Group.of(List.of(behind, elsewhere, apply("backdrop-filter: blur(2px)"), later));

    assertThat(all(BackdropFilters.resolve(scene, Rect.EVERYTHING, 1)))
        .filteredOn(Effect.Mirrored.class::isInstance)
        .singleElement()
        .satisfies(mirrored -> assertThat(mirrored.children()).containsExactly(behind));
  }

  @Test
  void blurringAPlainBackdropDrawsNothing() {
    Group scene = Group.of(List.of(CONTENT, apply("backdrop-filter: blur(2px)")));

    assertThat(all(BackdropFilters.resolve(scene, Rect.EVERYTHING, 1)))
        .noneMatch(Effect.class::isInstance);
  }
}
