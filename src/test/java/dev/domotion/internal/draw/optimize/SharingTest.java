package dev.domotion.internal.draw.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharingTest {
  @Test
  void expandingTheUsesGivesBackAnyTree() {
    Random random = new Random(7);
    int saved = 0;
    for (int round = 0; round < 200; round++) {
      Element original = Element.of("svg").add(randomGroup(random, 3)).add(randomGroup(random, 3));
      Element shared = original.copy();
      Sharing.apply(shared);
      saved += SvgWriter.write(original).length() - SvgWriter.write(shared).length();

      Map<String, Element> definitions = new HashMap<>();
      shared
          .children()
          .remove(0)
          .children()
          .forEach(each -> definitions.put("#" + each.attributes().remove("id"), each));
      assertThat(expanded(shared, definitions).map(SvgWriter::write))
          .containsExactly(SvgWriter.write(original));
      assertThat(definitions.values().stream().flatMap(each -> each.subtree().stream()))
          .noneMatch(each -> each.get("class") != null);
    }
    assertThat(saved).isGreaterThan(100_000);
  }

  private static Element randomGroup(Random random, int depth) {
    Element group = Element.of("g").set(random.nextInt(12) == 0 ? "class" : "opacity", 1);
    for (int i = random.nextInt(9); i > 0; i--) {
      boolean nested = depth > 0 && random.nextInt(3) == 0;
      group.add(
          nested
              ? randomGroup(random, depth - 1)
              : Element.of("path").set("d", "M0 0h1".repeat(1 + 4 * random.nextInt(3))));
    }
    return group;
  }

  private static Stream<Element> expanded(Element element, Map<String, Element> definitions) {
    if (element.name().equals("use")) {
      Element target = definitions.get(element.get("href"));
      List<Element> content = target.attributes().isEmpty() ? target.children() : List.of(target);
      return content.stream().flatMap(each -> expanded(each, definitions));
    }
    Element copy = Element.of(element.name());
    copy.attributes().putAll(element.attributes());
    element.children().stream().flatMap(child -> expanded(child, definitions)).forEach(copy::add);
    return Stream.of(copy);
  }

  @Test
  void clipPathsAndPatchesAreLeftAlone() {
    String path = "<path d='" + "M0 0h1".repeat(30) + "'/>";
    String patch = "<image data-raster='text' href='" + "A".repeat(200) + "'/>";
    Element root =
        SvgParser.parse("<svg><clipPath>" + path + path + "</clipPath>" + patch + patch + "</svg>");
    Sharing.apply(root);

    assertThat(root.subtree())
        .map(Element::name)
        .containsExactly("svg", "defs", "clipPath", "path", "path", "image", "image");
  }
}
