package dev.domotion.internal.animate.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.image.Image;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.animate.timeline.Composition;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.Player;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScrollDemoTest {
  private static final String SECTIONS =
      """
      <style>
        body { margin: 0; font: 14px sans-serif }
        html, #panel { scroll-behavior: smooth }
        section { height: 260px; background: linear-gradient(#fee, #8cf) }
        h2 { position: sticky; top: 30px; margin: 0; height: 30px; background: #036; color: #fff }
        h2 i { position: sticky; top: 0 }
        nav { position: fixed; inset: 0 0 auto; height: 30px; z-index: 1; background: #c00 }
        aside { position: sticky; bottom: 10px; width: 90px; height: 20px; background: #fa0 }
      </style>
      """;
  private static final String CONTENT =
      "<div style='height:100px'>Intro</div><section><h2>One <i>new</i></h2>a</section><section><h2>Two</h2>b</section><aside>Note</aside><section><h2>Three</h2></section>";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private Tab tab;

  private Composition record(String html, String pattern, String selector, boolean prescroll) {
    tab =
        new Tab(
            browser.lease().newContext(TestBrowser.SMALL), Duration.ofSeconds(30), warning -> {});
    TestBrowser.load(tab.page(), html);
    return new ScrollDemo(
            tab, Bridge.domotion(page -> browser.host()), CaptureOptions.defaults(), step -> {})
        .record(
            new ScrollPlan(ScrollPattern.parse(pattern), 1000, selector, prescroll),
            Rect.EVERYTHING);
  }

  private Image pageAt(String scroller, int top) {
    tab.page()
        .locator(scroller)
        .evaluate("(e, top) => e.scrollTo({ top, behavior: 'instant' })", top);
    return Image.decode(tab.page().screenshot());
  }

  private void assertShows(Player player, int millis, String scroller, int top) {
    assertThat(Player.wrongPercent(pageAt(scroller, top), player.at(millis)))
        .as("scrolled to %s at %s ms", top, millis)
        .isLessThan(0.1);
  }

  @Test
  void fixedAndStickyElementsAreWhereThePageHasThemAtAnyTime() {
    Composition demo =
        record(
            SECTIONS
                + "<nav>Menu</nav>"
                + CONTENT
                + "<div style='position:fixed;right:9px;bottom:9px;padding:20px;background:#0a0'></div>",
            "600px,1s,up:200px",
            null,
            false);
    Player player = new Player(browser.blank(TestBrowser.SMALL), demo.markup(false));

    assertThat(demo.millis()).isEqualTo(1800);
    for (int top : new int[] {0, 40, 120, 200, 315, 345, 450, 590}) {
      assertShows(player, top, "html", top);
    }
    assertShows(player, 1000, "html", 600);
    assertShows(player, 1730, "html", 470);
  }

  @Test
  void anElementScrollsAndWhatSurroundsOrCoversItStays() {
    String html =
        SECTIONS
            + "<p>Outside</p><main style='position:fixed;left:40px;top:50px'><div id=panel style='width:300px;height:200px;overflow:auto;border-radius:30px;border:2px solid'>"
            + CONTENT
            + "</div><b style='position:absolute;right:20px;top:90px;padding:15px;background:#0a0'></b></main>";
    Player player =
        new Player(
            browser.blank(TestBrowser.SMALL),
            record(html, "300px,1s", "#panel", false).markup(true));

    for (int top : new int[] {30, 110, 220, 300}) {
      assertShows(player, top, "#panel", top);
    }
  }

  @Test
  void pinnedGlassFiltersWhatScrollsBeneathIt() {
    String html =
        """
        <style>
          body { margin: 0; font: bold 22px/30px sans-serif }
          header { position: sticky; top: 0; height: 60px; background: #fff4; backdrop-filter: blur(6px) saturate(2) }
          nav { position: fixed; left: 50%; bottom: 20px; transform: translateX(-50%) }
          nav p { width: 240px; margin: 0; padding: 9px; border-radius: 24px; backdrop-filter: invert(1) blur(3px) }
          header, nav, th { z-index: 1 }
          i { position: absolute; top: 110px; right: 20px; padding: 20px; background: teal; transform: perspective(90px) rotateY(40deg) }
          table { border-collapse: collapse }
          th { position: sticky; top: 60px; backdrop-filter: blur(2px) }
          td { border: 2px solid; background: #fc8 }
        </style>
        <header>Shop</header><i></i><nav><p>Basket</nav><table><tr><th>Item<th>Price"""
            + "<tr><td><p>Sharp words run beneath<td>$9".repeat(9);
    Player player =
        new Player(
            browser.blank(TestBrowser.SMALL), record(html, "400px,1s", null, false).markup(true));

    for (int top : new int[] {45, 100, 330}) {
      assertThat(Player.wrongPercent(pageAt("html", top), player.flatAt(top)))
          .as("scrolled to %s", top)
          .isLessThan(0.2);
    }
  }

  @Test
  void prescrollingWakesLazyContent() {
    String html =
        "<body style='margin:0;height:700px'><script>onscroll = () => { if (scrollY > 350) document.body.style.background = '#0f0'; }</script>";

    assertThat(record(html, "10px", null, true).markup(false)).contains("#0f0");
    assertThat(record(html, "10px", null, false).markup(false)).doesNotContain("#0f0");
  }

  @Test
  void aPageThatCannotScrollGivesAStillAndAWarning() {
    Composition demo = record("<p>Short", "down:bottom/8s", null, true);

    assertThat(demo.markup(false)).contains("aria-label=\"Short\"").doesNotContain("@keyframes");
    assertThat(demo.warnings()).singleElement().asString().contains("--scroll-selector");
  }
}
