package dev.domotion.internal.draw.style.table;

import static dev.domotion.internal.draw.style.Boxes.PAGE;
import static dev.domotion.internal.draw.style.Boxes.decorations;
import static dev.domotion.internal.draw.style.Boxes.element;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.Boxes;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String RED = " rgb(255, 0, 0)";
  private static final String BLUE = " rgb(0, 0, 255)";

  private static DomNode cell(int column, int row, String declarations) {
    Rect box = new Rect(10 + 40 * column, 10 + 20 * row, 40, 20);
    return element("td", box, "display: table-cell;" + declarations);
  }

  private static DomNode row(String declarations, DomNode... cells) {
    return element("tr", new Rect(10, 10, 80, 20), "display: table-row;" + declarations, cells);
  }

  private static DomNode table(DomNode... parts) {
    return element(
        "table", new Rect(10, 10, 80, 40), "display: table; border-collapse: collapse", parts);
  }

  @ParameterizedTest
  @CsvSource({
    "1px solid,  1px solid,  ff0000",
    "1px double, 2px dotted, 0000ff",
    "3px dashed, 3px solid,  0000ff",
    "3px double, 3px solid,  ff0000",
    "0px none,   1px dotted, 0000ff"
  })
  void theWiderThenStrongerThenEarlierBorderWins(String first, String second, String winner) {
    DomNode table =
        table(
            row(
                "",
                cell(0, 0, "border-right:" + first + RED),
                cell(1, 0, "border-left:" + second + BLUE)));

    assertThat(CollapsedEdges.of(table).before(0, 1).edge().color().toRgb())
        .isEqualTo(Integer.parseInt(winner, 16));
  }

  @Test
  void aHiddenBorderRemovesEvenAWiderOne() {
    DomNode table =
        table(
            row(
                "",
                cell(0, 0, "border-right: 9px solid" + RED),
                cell(1, 0, "border-left: 0px hidden" + RED)));

    assertThat(BoxDecorations.collapsedBorders(table, PAGE)).isEmpty();
  }

  @Test
  void aLineOfEqualBordersIsOneRectangle() {
    DomNode table = table(row("border-bottom: 2px solid" + RED, cell(0, 0, ""), cell(1, 0, "")));

    assertThat(BoxDecorations.collapsedBorders(table, PAGE))
        .map(Node::bounds)
        .containsExactly(new Rect(10, 29, 80, 2));
  }

  @Test
  void aRowBorderDoesNotCrossACellThatSpansIt() {
    DomNode tall = element("td", new Rect(10, 10, 40, 40), "display: table-cell");
    tall.attributes().put("rowspan", "0");
    DomNode table =
        table(row("border-bottom: 2px solid" + RED, tall, cell(1, 0, "")), row("", cell(1, 1, "")));

    assertThat(BoxDecorations.collapsedBorders(table, PAGE))
        .map(Node::bounds)
        .containsExactly(new Rect(50, 29, 40, 2));
  }

  @Test
  void aCellHasHalfOfItsNeighboursBorder() {
    DomNode plain = cell(1, 0, "");
    table(row("", cell(0, 0, "border-right: 6px solid" + RED), plain));

    assertThat(Boxes.model(plain).widths()).isEqualTo(new Insets(0, 0, 0, 3));
  }

  @Test
  void aRowsBackgroundShowsOnlyInItsCells() {
    DomNode row = row("background-color:" + RED, cell(0, 0, ""), cell(1, 0, ""), cell(3, 0, ""));

    assertThat(decorations(row))
        .map(Node::bounds)
        .containsExactly(new Rect(10, 10, 80, 20), new Rect(130, 10, 40, 20));
  }

  @Test
  void aCaptionLiesOutsideTheBackground() {
    DomNode caption =
        element("caption", new Rect(0, 0, 80, 15), "display: table-caption; margin-bottom: 5px");
    DomNode table =
        element(
            "table", new Rect(0, 0, 80, 60), "display: table; background-color:" + RED, caption);

    assertThat(decorations(table)).map(Node::bounds).containsExactly(new Rect(0, 20, 80, 40));
  }
}
