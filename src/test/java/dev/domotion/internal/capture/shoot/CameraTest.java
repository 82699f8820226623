package dev.domotion.internal.capture.shoot;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.capture.Captured;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CameraTest {
  private static final String STYLE =
      BARE
          + """
          <meta name=viewport content="width=device-width, initial-scale=1">
          <style>p { margin: 0; width: 20px; height: 20px; background: green }</style>
          """;
  private static final String SPACE = "<div style='height: 700px'></div>";
  private static final PageSetup PHONE = TestBrowser.SMALL.withMobile(true);
  private static final CaptureOptions FULL = DEFAULTS.withFullPage(true);
  private static final int SQUARE = 20 * 20;

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  void aRightToLeftPageThatOverflowsIsNotBlankAtScaleTwo() {
    Page page =
        browser.page(
            TestBrowser.SMALL.withScale(2),
            "<html dir=rtl>" + STYLE + "<p></p><div style='width: 1200px'>Wide</div>");

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(4 * SQUARE);
    assertThat(Captured.of(page.locator("p")).count(GREEN)).isEqualTo(4 * SQUARE);
  }

  @Test
  void anElementIsFoundOnAPhoneWhosePageIsTooWide() {
    Page page =
        browser.page(
            PHONE, STYLE + "<div style='width: 700px'>Wide</div>" + SPACE + "<p></p>" + SPACE);

    assertThat(Captured.of(page.locator("p")).count(GREEN)).isEqualTo(SQUARE);
  }

  @Test
  void aPhonesFullPageKeepsItsTouchStyles() {
    Page page =
        browser.page(
            PHONE,
            STYLE
                + "<style>@media not (pointer: coarse) { p { background: red } }</style><p></p>"
                + SPACE);

    assertThat(Captured.of(page, FULL).count(GREEN)).isEqualTo(SQUARE);
    assertThat(page.evaluate("matchMedia('(hover: none)').matches")).isEqualTo(true);
  }

  @Test
  void aPhonesFullPageCrossesNoBreakpoint() {
    Page page = browser.page(PHONE, STYLE + "<p id=menu></p>" + SPACE);
    page.evaluate("() => { matchMedia('(min-width: 200px)').onchange = () => menu.remove() }");

    assertThat(Captured.of(page, FULL).count(GREEN)).isEqualTo(SQUARE);
    assertThat(page.isVisible("#menu")).isTrue();
  }

  @Test
  void aFullPageKeepsTheMonospaceFont() {
    Page page = browser.page("<pre>int total = 42;</pre>" + SPACE);
    int[] before = Captured.of(page).image().pixels();

    int[] full = Captured.of(page, FULL).image().pixels();

    assertThat(Arrays.mismatch(full, before)).isEqualTo(before.length);
    assertThat(Arrays.mismatch(Captured.of(page).image().pixels(), before)).isNegative();
  }

  @Test
  void aForeignFrameBelowTheFoldShows() {
    Page page =
        browser.page(SPACE + "<iframe sandbox srcdoc='%s<p>'></iframe>".formatted(STYLE) + SPACE);

    assertThat(Captured.of(page, FULL).count(GREEN)).isEqualTo(SQUARE);
    assertThat(Captured.of(page, FULL.withScrolling(false)).capture().warnings())
        .singleElement()
        .asString()
        .contains("A frame of another origin");
  }

  @Test
  void anSvgDocumentHasAFullPage() {
    try (LoopbackServer server = new LoopbackServer()) {
      String svg =
          "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='700'><rect y='680' width='20' height='20' fill='green'/></svg>";
      Page page = browser.blank(TestBrowser.SMALL);
      page.navigate(server.serve("/", "image/svg+xml", svg.getBytes(UTF_8)).url("/"));

      assertThat(Captured.of(page, FULL).count(GREEN)).isEqualTo(SQUARE);
    }
  }

  @Test
  void aPictureOfOneColourWarns() {
    assertThat(Captured.of(browser.page("<body style='background: #123'>")).capture().warnings())
        .singleElement()
        .asString()
        .contains("one flat colour (#112233)");
  }
}
