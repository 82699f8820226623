package dev.domotion.internal.capture;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RegionTest {
  private static final String TALL =
      BARE
          + """
          <header style="position:fixed;top:0;width:100%;height:20px;background:blue"></header>
          <div style="height:1000px"></div>
          <div id=box style="margin-left:30px;width:50px;height:40px;background:red"></div>
          <div id=tall style="width:60px;height:700px;background:green"></div>
          <div style="height:260px"></div>
          """;

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  void viewportAndClipFollowTheScrollPosition() {
    Page page = browser.page(TALL);
    page.evaluate("scrollTo(0, 900)");

    Captured viewport = Captured.of(page);
    assertThat(viewport.capture().region()).isEqualTo(new Rect(0, 900, 400, 300));
    assertThat(viewport.colorAt(30, 100)).isEqualTo(RED);
    assertThat(Captured.of(page, DEFAULTS.withClip(30, 100, 50, 40)).count(RED)).isEqualTo(50 * 40);
    assertThat(Captured.of(page, DEFAULTS.withClip(0, 140, 60, 700)).count(GREEN))
        .isEqualTo(60 * 700);
    assertThat(Captured.of(page.locator("#box"), DEFAULTS.withClip(0, 0, 40, 110)).size())
        .isEqualTo("10x10");
    assertThat(page.evaluate("scrollY")).isEqualTo(900);
  }

  @Test
  void fullPageDrawsAFixedHeaderOnceAndPutsTheScrollBack() {
    Page page = browser.page(TALL + "<style>html { scroll-behavior: smooth }</style>");
    page.evaluate("scrollTo({top: 500, behavior: 'instant'})");

    Captured full = Captured.of(page, DEFAULTS.withFullPage(true));

    assertThat(full.size()).isEqualTo("400x2000");
    assertThat(full.colorAt(0, 0)).isEqualTo(BLUE);
    assertThat(full.count(BLUE)).isEqualTo(400 * 20);
    assertThat(page.evaluate("scrollY")).isEqualTo(500);
  }

  @Test
  void elementsOffScreenAndTallerThanItAreWholeAndUncovered() {
    Page page = browser.page(TALL);

    assertThat(Captured.of(page.locator("#box")).count(RED)).isEqualTo(50 * 40);
    Captured tall = Captured.of(page.locator("#tall"));
    assertThat(tall.size()).isEqualTo("60x700");
    assertThat(tall.count(GREEN)).isEqualTo(60 * 700);
    assertThat(page.evaluate("scrollY")).isEqualTo(0);
  }

  @Test
  void elementsInAScrollerAndAFrameAreScrolledToAndBack() {
    Page page =
        browser.page(
            """
            <div id=scroller style="height:100px;overflow:auto"><div style="height:500px"></div>
              <div id=inner style="width:30px;height:20px;background:red"></div>
              <div id=long style="width:30px;height:250px;background:blue"></div></div>
            <div style="height:600px"></div>
            <iframe style="border:7px solid;padding:3px" srcdoc="<div style='height:900px'></div>
              <p style='width:25px;height:15px;background:green'></p>"></iframe>
            """);

    assertThat(Captured.of(page.locator("#inner")).count(RED)).isEqualTo(30 * 20);
    assertThat(Captured.of(page.frameLocator("iframe").locator("p")).count(GREEN))
        .isEqualTo(25 * 15);
    Captured cut = Captured.of(page.locator("#long"));
    assertThat(cut.size()).isEqualTo("30x100");
    assertThat(cut.count(BLUE)).isEqualTo(30 * 100);
    assertThat(cut.capture().warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("div#long"),
            second -> assertThat(second).contains("one flat colour"));
    assertThat(page.evaluate("[scrollY, scroller.scrollTop, frames[0].scrollY]"))
        .isEqualTo(List.of(0, 0, 0));
  }

  @Test
  void thePageNeverSeesTheWindowShrinkForAFullPage() {
    Page page =
        browser.page(
            """
            <body style="height:600px"><div style="height:0;overflow:hidden">%s</div><script>
              window.widths = new Set();
              const note = () => widths.add(innerWidth);
              matchMedia('(max-width: 99px)').onchange = note;
              new ResizeObserver(note).observe(document.body);
            </script>
            """
                .formatted("Words that are slow to wrap. ".repeat(1000)));

    for (int i = 0; i < 5; i++) {
      Captured.of(page, DEFAULTS.withFullPage(true));
    }

    assertThat(page.evaluate("[...widths]")).isEqualTo(List.of(400));
  }

  @Test
  void aPageThatOverflowsToTheLeftIsCapturedFromItsLeftEdge() {
    Page page =
        browser.page(
            BARE
                + "<body dir=rtl><div style='width:880px;height:400px;border-left:20px solid red'></div>");

    Captured captured = Captured.of(page.locator("div"));

    assertThat(captured.capture().region()).isEqualTo(new Rect(-500, 0, 900, 400));
    assertThat(captured.colorAt(19, 399)).isEqualTo(RED);
  }

  @Test
  void sizeDoesNotDependOnAFractionalOffset() {
    Page page =
        browser.page("<div id=box style='position:absolute;width:50.5px;height:20px'>a</div>");

    for (double offset : new double[] {10, 10.25, 10.5, 10.75}) {
      page.evaluate("at => box.style.left = box.style.top = at + 'px'", offset);
      assertThat(Captured.of(page.locator("#box")).size()).isEqualTo("51x20");
    }
  }

  @Test
  void scaleTwoDoublesThePixelsAndStaysInForce() {
    Page page = browser.page(TestBrowser.SMALL.withScale(2), TALL);

    assertThat(Captured.of(page).size()).isEqualTo("800x600");
    assertThat(Captured.of(page.locator("#box")).count(RED)).isEqualTo(100 * 80);
    assertThat(page.evaluate("devicePixelRatio")).isEqualTo(2);
  }

  @Test
  void aPhoneShowsItsOwnWidthOrADesktopPageWhole() {
    Page page =
        browser.page(
            TestBrowser.SMALL.withMobile(true).withScale(2),
            "<meta name=viewport content='width=device-width,initial-scale=1'><div style='width:900px'></div>"
                + TALL);
    assertThat(Captured.of(page).size()).isEqualTo("800x600");
    assertThat(Captured.of(page.locator("#box")).count(RED)).isEqualTo(100 * 80);

    TestBrowser.load(page, TALL);
    assertThat(Captured.of(page).size()).isEqualTo("1960x1470");
    assertThat(Captured.of(page.locator("#box")).count(RED)).isEqualTo(100 * 80);
  }

  @Test
  void aPageOf30000PixelsIsNeitherCutNorRepeated() {
    Page page =
        browser.page(
            TestBrowser.SMALL.withSize(100, 3000),
            BARE
                + """
                <body><script>for (let i = 0; i < 200; i++)
                  document.write(`<div style="height:150px;background:rgb(${i},0,0)"></div>`)</script>
                """);

    Image image = Captured.of(page, DEFAULTS.withFullPage(true)).image();

    assertThat(image.height()).isEqualTo(30_000);
    for (int y = 0; y < image.height(); y++) {
      assertThat(image.pixel(50, y) >> 16 & 0xff).isEqualTo(y / 150);
    }
  }

  @Test
  void outerShadowsAndTransformsChangeTheBox() {
    Page page =
        browser.page(
            """
            <div id=shadow style="margin:50px;width:40px;height:20px;box-shadow:10px 0 0 5px red,inset 0 0 30px"></div>
            <div id=turned style="margin:50px;width:40px;height:20px;background:blue;transform:rotate(90deg) scale(2)"></div>
            """);

    assertThat(Captured.of(page.locator("#shadow")).size()).isEqualTo("40x20");
    assertThat(Captured.of(page.locator("#shadow"), DEFAULTS.withOuterShadows(true)).size())
        .isEqualTo("55x30");
    assertThat(Captured.of(page.locator("#turned"), DEFAULTS.withOuterTransforms(false)).size())
        .isEqualTo("80x40");
    assertThat(Captured.of(page.locator("#turned")).size()).isEqualTo("40x80");
  }

  @Test
  void theBackgroundCanBeTransparent() {
    Page page = browser.page("");

    assertThat(
            Captured.of(page, DEFAULTS.withTransparentBackground(true)).image().pixel(5, 5) >>> 24)
        .isZero();
    assertThat(Captured.of(page).image().pixel(5, 5)).isEqualTo(0xffffffff);
  }

  @Test
  void aVisibleElementIsNotCalledHiddenWhenTimeIsShort() {
    Page page = browser.page("<p style='width:40px;height:20px'>a");
    CaptureOptions hurried = DEFAULTS.withTimeout(Duration.ofMillis(1)).withFailOnTimeout(false);

    assertThat(Captured.of(page.locator("p"), hurried).image().width()).isEqualTo(40);
  }

  @Test
  void aTallPageWithTooManyElementsIsRefusedAndHiddenOnesDoNotCount() {
    Page page = browser.page("<main style='height: 17000px'>" + "<i></i>".repeat(25_001));
    CaptureOptions whole = DEFAULTS.withFullPage(true).withScrolling(false);

    assertThatThrownBy(() -> Captured.of(page, whole))
        .hasMessageContainingAll("25,004 elements", "Capture the viewport");
    page.addStyleTag(new Page.AddStyleTagOptions().setContent("i { display: none }"));
    assertThatCode(() -> Captured.of(page, whole)).doesNotThrowAnyException();
  }

  @Test
  void whatCannotBeCapturedIsRefusedWithTheReason() {
    Page page =
        browser.page(
            "<p>a<p>b<div hidden></div><main style='width:20000px;height:20000px'></main>");
    CaptureOptions quick = DEFAULTS.withTimeout(Duration.ofMillis(100));

    assertThatThrownBy(() -> Captured.of(page.locator("p")))
        .hasMessageStartingWith("The locator `p` matches 2 elements");
    assertThatThrownBy(() -> Captured.of(page.locator("nav"), quick))
        .hasMessageStartingWith("The locator `nav` matched no element");
    assertThatThrownBy(() -> Captured.of(page.locator("div"), quick))
        .hasMessageContainingAll("`div` was still hidden", "Show it first");
    assertThatThrownBy(() -> Captured.of(page, DEFAULTS.withClip(-50, 0, 10, 10)))
        .hasMessageContaining("outside the page");
    assertThatThrownBy(() -> Captured.of(page, DEFAULTS.withFullPage(true)))
        .hasMessageContaining("past the limit");
    page.close();
    assertThatThrownBy(() -> Captured.of(page))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("closed");
  }
}
