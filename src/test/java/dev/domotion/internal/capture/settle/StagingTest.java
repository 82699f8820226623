package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.capture.Captured;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagingTest {
  private static final String STYLE =
      BARE + "<style>p { margin: 0; width: 20px; height: 20px; background: green }</style>";
  private static final String SHELL =
      """
      <main style="height: 100vh; overflow: auto"><div style="height: 700px">Orders</div><p></p>
        <div style="height: 30px"></div></main>
      <nav style="position: fixed; bottom: 0; width: 100%; height: 10px; background: blue"></nav>
      """;
  private static final String VIRTUAL_LIST =
      """
      <div id=list style="position: relative; height: 900px"></div>
      <script>(onscroll = onresize = () => {
        list.innerHTML = '';
        for (let y = scrollY - scrollY % 50; y < Math.min(900, scrollY + innerHeight); y += 50)
          list.innerHTML += `<div style="position: absolute; top: ${y}px">Row${y == 800 ? '<p></p>' : ''}</div>`;
      })()</script>
      """;
  private static final String ONLY_ON_SCREEN =
      """
      <div style="height: 700px">Top</div><section id=late style="opacity: 0">Prices<p></p></section>
      <script>new IntersectionObserver(([seen]) => late.style.opacity = +seen.isIntersecting).observe(late)</script>
      """;
  private static final CaptureOptions FULL = DEFAULTS.withFullPage(true);
  private static final CaptureOptions EXPANDED = DEFAULTS.withExpanded(true);
  private static final int SQUARE = 20 * 20;

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  private Page open(String html) {
    Page page = browser.blank(TestBrowser.SMALL);
    PageScripts.addTo(page);
    TestBrowser.load(page, STYLE + html);
    return page;
  }

  @ParameterizedTest
  @ValueSource(strings = {SHELL, VIRTUAL_LIST, ONLY_ON_SCREEN})
  void whatAFullPageLeavesOutIsNamedAndExpandingShowsIt(String html) {
    Page page = open(html);

    Captured full = Captured.of(page, FULL);
    Captured expanded = Captured.of(page, EXPANDED);

    assertThat(full.count(GREEN)).isZero();
    assertThat(full.capture().warnings()).singleElement().asString().contains("withExpanded(true)");
    assertThat(expanded.count(GREEN)).isEqualTo(SQUARE);
    assertThat(expanded.capture().warnings()).isEmpty();
    assertThat(page.evaluate("[innerHeight, scrollY]")).isEqualTo(List.of(300, 0));
  }

  @Test
  void anExpandedShellHasItsBarAtTheBottom() {
    Captured expanded = Captured.of(open(SHELL), EXPANDED);

    assertThat(expanded.image().height()).isEqualTo(750);
    assertThat(expanded.colorAt(200, 745)).isEqualTo(BLUE);
    assertThat(expanded.count(BLUE)).isEqualTo(400 * 10);
  }

  @Test
  void anExpandedElementShowsAllThatItScrolls() {
    Page page =
        open("<ul style='height: 50px; overflow: auto'><div style='height: 500px'></div><p></ul>");

    assertThat(Captured.of(page.locator("ul"), EXPANDED).count(GREEN)).isEqualTo(SQUARE);
    assertThat(page.locator("ul").boundingBox().height).isEqualTo(50);
  }

  @Test
  void aFullPageRevealsWhatAReaderWouldAndStaysQuiet() {
    Page page =
        open(
            """
            <style>section { position: absolute; width: 20px; height: 290px; opacity: 0 }</style>
            <div style="width: 900px; height: 1000px"><div style="height: 60px; overflow: auto"><br>1<br>2<br>3<br>4</div></div>
            <section style="top: 380px"><p></p></section><section style="top: 0; left: 870px"><p></p></section>
            <script>const observer = new IntersectionObserver(
              all => all.forEach(seen => { if (seen.intersectionRatio == 1) seen.target.style.opacity = 1 }), {threshold: 1});
            document.querySelectorAll('section').forEach(each => observer.observe(each))</script>
            """);

    Captured full = Captured.of(page, FULL);

    assertThat(full.count(GREEN)).isEqualTo(2 * SQUARE);
    assertThat(full.capture().warnings()).isEmpty();
  }

  @Test
  void aFullPageKeepsAHoverBelowTheFold() {
    Page page =
        open(
            """
            <style>p:not(:hover) { background: red }</style>
            <div style="height: 500px"></div><p onmouseleave="this.remove()"></p><div style="height: 300px"></div>
            """);
    page.hover("p");

    assertThat(Captured.of(page, FULL).count(GREEN)).isEqualTo(SQUARE);
  }

  @Test
  void withoutScrollingAMenuThatClosesOnScrollOrResizeStaysOpen() {
    Page page = open("<p id=menu></p><div style='height: 900px'></div>");
    page.evaluate("() => { onscroll = onresize = () => menu.remove() }");

    assertThat(Captured.of(page, FULL.withScrolling(false)).count(GREEN)).isEqualTo(SQUARE);
    assertThat(page.isVisible("#menu")).isTrue();
  }

  @Test
  void aMenuThatScrollingClosesIsNamed() {
    Page page = open("Page<p id=menu role=menu></p><div style='height: 900px'></div>");
    page.evaluate("() => { onscroll = () => menu.hidden = true }");

    assertThat(Captured.of(page, FULL).capture().warnings())
        .singleElement()
        .asString()
        .contains("closed p#menu", "withScrolling(false)");
  }
}
