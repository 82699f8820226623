package dev.domotion.internal.draw.style.box;

import static dev.domotion.internal.draw.style.Boxes.decorations;
import static dev.domotion.internal.draw.style.Boxes.div;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundsTest {
  private static final Rect BOX = new Rect(10, 10, 100, 50);

  private static Tiles tiles(String declarations) {
    return (Tiles) decorations(div(BOX, "background-image: url(\"a\");" + declarations)).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          background-size: auto                                           |  10 | 10 |  40    | 20
          background-size: 50%                                            |  10 | 10 |  50    | 25
          background-size: auto 10px                                      |  10 | 10 |  20    | 10
          background-size: contain; border-top: 10px solid rgb(0, 0, 0)   |  10 | 20 |  80    | 40
          background-size: cover; border-top: 10px solid rgb(0, 0, 0)     |  10 | 20 | 100    | 50
          background-position: 100% 50%                                   |  70 | 25 |  40    | 20
          background-position: right 5px bottom 8px                       |  65 | 32 |  40    | 20
          background-repeat: round no-repeat; background-size: 60px       |  10 | 10 |  50    | 25
          background-origin: content-box; padding-left: 7px               |  17 | 10 |  40    | 20
          background-attachment: fixed; background-position: 100% 0%      | 760 |  0 |  40    | 20
          background-image: image-set(url("a") 1dppx, url("b") 2dppx)     |  10 | 10 |  20    | 10
          """)
  void placesTheTile(String declarations, double x, double y, double width, double height) {
    assertThat(tiles(declarations).tile()).isEqualTo(new Rect(x, y, width, height));
  }

  @Test
  void spaceSharesOutWhatWholeTilesLeave() {
    assertThat(tiles("background-repeat: space").gap()).isEqualTo(new Point(20, 10));
  }

  @Test
  void repeatXPaintsOneRow() {
    assertThat(tiles("background-repeat: repeat-x; background-position: 0% 100%").bounds())
        .isEqualTo(new Rect(10, 40, 100, 20));
  }

  @Test
  void theFirstLayerLiesOnTopAndTheColourIsClippedLikeTheLast() {
    List<Node> nodes =
        decorations(
            div(
                BOX,
                "background-color: rgb(1, 2, 3); background-image: url(\"a\"), none; padding-top: 5px;"
                    + " background-clip: border-box, content-box"));

    assertThat(nodes).hasExactlyElementsOfTypes(ColorFill.class, Tiles.class);
    assertThat(nodes).map(Node::bounds).containsExactly(new Rect(10, 15, 100, 45), BOX);
  }

  @Test
  void aColourUnderAnOpaqueBorderIsPartOfIt() {
    assertThat(
            decorations(
                div(BOX, "background-color: rgb(255, 255, 255); border: 1px solid rgb(0, 0, 0)")))
        .singleElement()
        .isInstanceOfSatisfying(
            Border.class, border -> assertThat(border.fill()).isEqualTo(Color.WHITE));
  }

  @Test
  void aBorderImageReplacesTheBorderWithEightPieces() {
    List<Node> pieces =
        decorations(
            div(
                BOX,
                "border: 10px solid rgb(0, 0, 0); border-image-source: url(\"a\"); border-image-slice: 25%;"
                    + " border-image-width: 1; border-image-outset: 2px; border-image-repeat: round"));

    assertThat(pieces).hasSize(8).hasOnlyElementsOfType(Tiles.class);
    Tiles top = (Tiles) pieces.get(1);
    assertThat(top.bounds()).isEqualTo(new Rect(18, 8, 84, 10));
    assertThat(top.tile()).isEqualTo(new Rect(18, 8, 42, 10));
  }
}
