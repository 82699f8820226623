package dev.domotion.internal.animate.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static Element svg(String picture) {
    return SvgParser.parse(
        "<svg><defs><image id='photo' href='%s'/><pattern id='tiles'><use href='#photo'/></pattern></defs><rect fill='url(#tiles)'/></svg>"
            .formatted(picture));
  }

  @Test
  void oneIdForTwoContentsIsSplitAllTheWayUp() {
    Sheet sheet = new Sheet(1000);
    Element stage =
        Element.of("g")
            .add(sheet.adopt(svg("small")))
            .add(sheet.adopt(svg("large")))
            .add(sheet.adopt(svg("small")));
    Map<String, Element> byId = new HashMap<>();
    sheet
        .finish(1, 1, stage)
        .children()
        .get(0)
        .children()
        .forEach(each -> byId.put("#" + each.get("id"), each));

    assertThat(byId).hasSize(4);
    assertThat(stage.children())
        .map(frame -> byId.get(frame.children().get(0).get("fill").replaceAll("url\\(|\\)", "")))
        .map(pattern -> byId.get(pattern.children().get(0).get("href")).get("href"))
        .containsExactly("small", "large", "small");
  }
}
