package dev.domotion.internal.capture.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.verdict.facts.FactReader;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A document so large that only what is in sight is read. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LargeDocumentTest {
  private static final String FAR_AWAY =
      "<div style='position: absolute; top: 9000px; left: 0'>%s</div>";

  private final TestBrowser browser = new TestBrowser();
  private final Page page = browser.blank(PageSetup.DEFAULTS.withSize(800, 600));

  @AfterAll
  void close() {
    browser.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text-generated",
        "text-list-markers",
        "text-first-letter-line",
        "tree-shadow-dom",
        "tree-iframes",
        "svg-sprites",
        "table-backgrounds",
        "order-top-layer"
      })
  void givesWhatASmallOneDoes(String fixture) throws IOException {
    String html = Files.readString(Path.of("fixtures", fixture + ".html"));

    Shot small = capture(html + FAR_AWAY.formatted("<p>x"));
    Shot large = capture(html + FAR_AWAY.formatted("<p>x".repeat(1_100)));

    assertThat(large.read().content().root().subtree()).hasSizeLessThan(1_100);
    assertThat(large.rendering().markup()).isEqualTo(small.rendering().markup());
    assertThat(facts(large)).isEqualTo(facts(small));
  }

  @Test
  void drawsTheMiddleOfALongTable() {
    TestBrowser.load(
        page,
        "<style>td { border: 1px solid } tr:nth-child(odd) { background: #eee }</style><table style='border-collapse: collapse'>"
            + IntStream.range(0, 600)
                .mapToObj("<tr><td>%d<td><b>Paid</b>"::formatted)
                .collect(Collectors.joining()));
    page.evaluate("document.querySelectorAll('tr')[300].scrollIntoView()");

    Svg svg = Bridge.domotion(unused -> browser.host()).capture(page);

    assertThat(svg.markup()).contains("aria-label=\"301\"").doesNotContain("data-raster");
    assertThat(Bridge.shot(svg).read().content().root().subtree())
        .filteredOn(node -> node.is("td"))
        .hasSizeLessThan(120);
  }

  private Shot capture(String html) {
    TestBrowser.load(page, html);
    return Bridge.shot(Bridge.domotion(unused -> browser.host()).capture(page));
  }

  private static List<?> facts(Shot shot) {
    return FactReader.read(shot.read()).elements().stream()
        .map(
            fact ->
                List.of(
                    fact.label(),
                    fact.presence(),
                    fact.box(),
                    fact.text(),
                    fact.style(),
                    fact.provenance().state()))
        .toList();
  }
}
