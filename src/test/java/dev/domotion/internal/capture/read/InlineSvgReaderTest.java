package dev.domotion.internal.capture.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.testing.TestBrowser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InlineSvgReaderTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();

  private Svg capture(Page page) {
    return Bridge.domotion(any -> browser.host()).capture(page);
  }

  @Test
  void scriptsHandlersLinksAndIdsStayInThePage() {
    Page page =
        browser.page(
            """
            <svg width=200 height=80 onload="window.marker = 1" data-note=marker>
              <script>window.marker = 2</script><style>.marker { fill: teal }</style>
              <filter id=marker onclick=marker()><feOffset dx=2 onclick=marker() href=marker.svg /><script>marker</script></filter>
              <a href="javascript:marker()"><rect class=marker width=30 height=30 onclick=marker() filter=url(#marker) /></a>
              <a href="/marker"><circle cx=60 cy=15 r=15 fill="url(marker.svg#paint) gold"><set attributeName=onclick to=marker() /></circle></a>
              <use href="marker.svg#icon" /><title>marker</title>
            </svg>
            """);

    Svg svg = capture(page);

    assertThat(svg).matchesScreenshot();
    assertThat(svg.markup())
        .contains("<feOffset", "#008080", "#ffd700")
        .doesNotContain("marker", "<script", "<a ");
  }

  @Test
  void equalIdsInTwoTreesKeepTheirOwnMeanings() {
    Page page =
        browser.page(
            """
            <p></p><p></p><script>
              document.querySelectorAll("p").forEach((host, i) => host.attachShadow({ mode: i ? "closed" : "open" }).innerHTML =
                `<svg height=30><linearGradient id=g><stop stop-color=${i ? "red" : "blue"} /></linearGradient><rect width=50 height=30 fill=url(#g) /></svg>`);
            </script>
            """);

    Svg svg = capture(page);

    assertThat(svg).matchesScreenshot();
    assertThat(svg.markup()).contains("stop-color=\"#f00\"", "stop-color=\"#00f\"");
  }

  @Test
  void referencesThatGoRoundInCirclesEnd() {
    Page page =
        browser.page(
            """
            <svg><g id=a><use href=#b /></g><g id=b><use href=#a /></g>
              <linearGradient id=c href=#d /><linearGradient id=d href=#c />
              <pattern id=e width=1 height=1><rect width=9 height=9 fill=url(#e) /></pattern>
              <rect width=9 height=9 fill=url(#c) stroke=url(#e) /><circle cx=50 cy=50 r=20 fill=teal /></svg>
            """);

    assertThat(capture(page).markup()).contains("#008080");
  }

  @Test
  void aDrawingThatCannotBeReadIsPatchedWithAWarning() {
    Svg svg = capture(browser.page("<svg>" + "<g>".repeat(200) + "<rect width=40 height=40 />"));

    assertThat(svg.warnings())
        .anyMatch(warning -> warning.startsWith("Cannot read the inline SVG"));
    assertThat(svg.markup()).contains("data-raster");
  }

  @Test
  void aRepeatedIconIsDefinedOnce() {
    String icon = "<svg width=16 height=16 viewBox='0 0 8 8'><path d='M0 0h7.25L4 8z'/></svg> ";

    assertThat(capture(browser.page(icon.repeat(5))).markup()).containsOnlyOnce("M0 0h7.25L4 8z");
  }
}
