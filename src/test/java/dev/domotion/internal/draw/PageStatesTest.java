package dev.domotion.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ForcedColors;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.fonts.FontPinning;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** States that a fixture cannot be put in are drawn without patches, or warned about. */
class PageStatesTest {
  private static final String BASE = "<link rel=stylesheet href=assets/fixture.css>";
  private static final String THEMED =
      """
      <body style="color: #345; background: #eef">
      <p>Text, <a href=#x>a link</a>, <u style="text-decoration-color: red">a line</u><hr>
      <div style="background: url(assets/checks.png); padding: 5px">Over<br>a picture<br><br>apart
        <div style="forced-color-adjust: none; color: green">Left alone</div></div>
      <button>On</button> <button disabled>Off</button> <input type=checkbox checked>
      <input type=range> <progress value=.4></progress> <textarea>Area</textarea>
      <input type=number autofocus>""";
  private static final String LIST = "<select><option>One<option>%s</select>";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private final Domotion domotion = Bridge.domotion(page -> browser.host());

  @ParameterizedTest
  @CsvSource({"LIGHT, 1", "DARK, 2"})
  void forcedColours(ColorScheme scheme, double scale) {
    Page page = browser.blank(TestBrowser.SMALL.withScale(scale));
    page.emulateMedia(
        new Page.EmulateMediaOptions().setForcedColors(ForcedColors.ACTIVE).setColorScheme(scheme));
    TestBrowser.load(page, BASE + THEMED);

    assertThat(domotion.capture(page).warnings()).isEmpty();
  }

  @Test
  void aSelectionInAScrolledPageAndAShadowTree() {
    Page page =
        browser.page(
            BASE
                + """
                <div style="margin: 900px 0" id=host></div><script>
                  host.attachShadow({mode: 'open'}).innerHTML = '<p>In a <b>shadow</b> tree';
                  getSelection().selectAllChildren(host.shadowRoot.firstChild);
                  scrollTo(0, 800);
                </script>""");

    Svg svg = domotion.capture(page);

    assertThat(svg.warnings()).isEmpty();
    assertThat(svg.markup()).contains("#0041c6").containsOnlyOnce("aria-label=\"shadow\"");
  }

  @Test
  void aFocusedListOnADenseScreen() {
    Page page = browser.page(TestBrowser.SMALL.withScale(2), BASE + LIST.formatted("Two"));
    page.focus("select");

    assertThat(domotion.capture(page).warnings()).isEmpty();
  }

  @Test
  void aButtonUnderThePointerInAFullPage() {
    Page page = browser.page(BASE + "<button>Save</button><div style='height: 700px'></div>");
    page.click("button");

    assertThat(domotion.capture(page, CaptureOptions.defaults().withFullPage(true)).warnings())
        .isEmpty();
  }

  @Test
  void pinnedEmojiBetweenPixels() {
    Page page = browser.blank(TestBrowser.SMALL);
    FontPinning.of(Settings.of(Map.of(Settings.FONTS, "pinned"), Map.of()))
        .orElseThrow()
        .pin(page.context());
    TestBrowser.load(
        page,
        "<meta charset=utf-8><p style='margin: 8.6px; font: 16px sans-serif'>a 😀 b 🎉 c ✅ d 🚀");

    assertThat(domotion.capture(page).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void anOpenListIsWarnedAbout(double scale) {
    Page page = browser.page(TestBrowser.SMALL.withScale(scale), BASE + LIST.formatted("Two"));
    page.click("select");

    assertThat(domotion.capture(page).warnings())
        .anyMatch(warning -> warning.startsWith("The open list of select"));
  }

  @Test
  void anOpenListThatThePageDrawsIsNot() {
    Page page =
        browser.page(
            BASE
                + "<style>select, ::picker(select) { appearance: base-select }</style>"
                + LIST.formatted("Two"));
    page.click("select");

    assertThat(domotion.capture(page).warnings())
        .noneMatch(warning -> warning.contains("open list"));
  }
}
