package dev.domotion.internal.browser.fonts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.sun.net.httpserver.HttpExchange;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chromium itself tells which fonts drew each text, so these tests hold on any machine. */
class PinnedFontsTest {
  private static final BrowserPool POOL = new BrowserPool(pinned());

  private final LoopbackServer server =
      new LoopbackServer()
          .serve(
              "/linked.css",
              "text/css",
              bytes("@import 'imported.css'; .linked { font-family: serif }"))
          .handle("/imported.css", PinnedFontsTest::sendImportLate);
  private final Lease lease = POOL.lease();

  @AfterEach
  void endTest() {
    lease.close();
    server.close();
  }

  @AfterAll
  static void closeBrowser() {
    POOL.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sheets",
        "scripted",
        "variables",
        "trees",
        "controls",
        "scripts",
        "strict-policy"
      })
  void noTextIsInAFontOfTheMachine(String name) {
    Page page = open(Texts.resource(getClass(), name + ".html"));

    Svg svg = capture(page);

    assertThat(UsedFonts.of(page)).hasSizeGreaterThan(3).allMatch(UsedFonts.Use::custom);
    assertThat(svg.warnings()).isEmpty();
    assertThat(server.requests()).noneMatch(path -> path.startsWith(FontRequests.PATH));
  }

  @Test
  void emojiAndTheirSequencesAreEachOnePicture() {
    Page page = open("<span>😀👍🏽🇩🇪1️⃣</span>");
    capture(page);

    assertThat(UsedFonts.of(page)).singleElement().matches(UsedFonts.Use::custom);
    assertThat(number(page, "document.querySelector('span').offsetWidth")).isEqualTo(4 * 16);
  }

  @Test
  void withoutPinningTheSameCheckFindsTheMachinesFonts() {
    Page page = lease.newContext(TestBrowser.SMALL).newPage();
    page.setContent("<p>plain");

    assertThat(UsedFonts.of(page)).isNotEmpty().noneMatch(UsedFonts.Use::custom);
  }

  @Test
  void contentThatATestSetsIsPinnedBeforeItsScriptsRun() {
    BrowserContext context = lease.newContext(TestBrowser.SMALL);
    POOL.pinFonts(context);
    Page page = context.newPage();
    page.setContent(
        "<b style='font-family: system-ui'>set</b><script>const atFirst = document.querySelector('b').offsetWidth</script>");

    assertThat(capture(page).warnings()).isEmpty();
    assertThat(UsedFonts.of(page)).isNotEmpty().allMatch(UsedFonts.Use::custom);
    assertThat(page.evaluate("atFirst"))
        .isEqualTo(page.evaluate("document.querySelector('b').offsetWidth"));
  }

  @Test
  void aScriptMeasuresThePinnedFontsFromTheFirstLayout() {
    Page page = open(Texts.resource(getClass(), "measuring.html"));
    capture(page);

    assertThat(page.evaluate("atFirst")).isEqualTo(page.evaluate("widths()"));
    // Six characters of 0.6 em, at the 13 pixels that Chromium gives a lone "monospace".
    assertThat(number(page, "atFirst[3]")).isBetween(46.5, 48.0);
    assertThat(page.evaluate("pen.font").toString()).contains(PinnedNames.PREFIX + "sans");
  }

  @Test
  void anObserverOfSizesIsFirstToldThePinnedSize() {
    Page page =
        open(
            """
            <style>span { display: inline-block } span::before { content: "\\2605\\6771" }</style>
            <span></span><script>
              const span = document.querySelector("span");
              const told = new Promise((resolve) => new ResizeObserver(([{ contentRect }]) => resolve(contentRect.width)).observe(span));
            </script>""");

    assertThat(number(page, "told")).isEqualTo(number(page, "span.getBoundingClientRect().width"));
  }

  @Test
  void aSheetOfAnotherOriginIsPinnedToo() {
    try (LoopbackServer other =
        new LoopbackServer().serve("/far.css", "text/css", bytes("p { font-family: monospace }"))) {
      Page page = open("<link rel=stylesheet href='" + other.url("/far.css") + "'><p>far");
      capture(page);

      assertThat(UsedFonts.of(page)).containsExactly(new UsedFonts.Use("far", "Cousine", true));
    }
  }

  @Test
  void fontsArriveThoughTheTestAbortsEveryRequest() {
    Page page = open("<p>x");
    page.route(Pattern.compile(".*"), Route::abort);
    page.evaluate("document.querySelector('p').textContent = '東京'");
    capture(page);

    assertThat(UsedFonts.of(page)).singleElement().matches(UsedFonts.Use::custom);
  }

  @Test
  void aWebFontKeepsItsPlaceAndThePageSeesOnlyItsOwnFaces() {
    server.serve(
        "/own.woff2", "font/woff2", Disk.read(Path.of("fixtures/assets/fonts/serif.woff2")));
    Page page =
        open(
            "<style>@font-face { font-family: Arial; src: url(/own.woff2) }</style><p style='font-family: Arial'>own");
    capture(page);

    assertThat(UsedFonts.of(page)).extracting(UsedFonts.Use::family).containsExactly("Noto Serif");
    assertThat(
            page.evaluate(
                "[document.fonts.size, document.adoptedStyleSheets.length, document.querySelector('p').style.fontFamily]"))
        .isEqualTo(List.of(1, 0, "Arial"));
  }

  @Test
  void fontsThatLookDifferentStayDifferent() {
    List<String> fonts =
        List.of(
            "12px Arial",
            "bold 12px Arial",
            "italic 12px Arial",
            "12px 'Helvetica Neue'",
            "12px Times",
            "12px Georgia",
            "12px cursive",
            "12px Courier",
            "12px Menlo",
            "12px system-ui",
            "500 12px system-ui",
            "600 12px system-ui",
            "12px 'Segoe UI'",
            "12px Roboto",
            "12px Verdana",
            "12px Tahoma");
    Page page = open("<p>Save");

    List<String> pictures = new ArrayList<>();
    for (String font : fonts) {
      page.evaluate("font => document.querySelector('p').style.font = font", font);
      pictures.add(Hashes.sha256(capture(page).screenshot()));
    }

    assertThat(pictures).doesNotHaveDuplicates();
  }

  @Test
  void aCharacterThatNoFontHasIsNamedAndCannotChangeUnseen() {
    Page page = open("<p>அ\u0085x");
    Svg before = capture(page);
    assertThat(UsedFonts.of(page)).isNotEmpty().allMatch(UsedFonts.Use::custom);
    page.evaluate("document.querySelector('p').textContent = 'ஆ\u0085x'");

    assertThat(before.warnings())
        .singleElement()
        .asString()
        .contains("U+0B85 அ", "domotion.fontFiles");
    assertThat(capture(page).screenshot()).isNotEqualTo(before.screenshot());
  }

  @Test
  void measuringAllOfAsciiOnACanvasIsNoReasonToWarn() {
    Page page =
        open(
            """
            <p>Measured</p><script>
              const pen = document.createElement("canvas").getContext("2d");
              for (let code = 0; code < 128; code++) pen.measureText(String.fromCharCode(code));
            </script>""");

    assertThat(capture(page).warnings()).isEmpty();
  }

  @Test
  void textThatPinningCannotReachIsNamed() {
    server.serve(
        "/badge.svg",
        "image/svg+xml",
        bytes(
            "<svg xmlns='http://www.w3.org/2000/svg' width='60' height='20'><text y='15'>ok</text></svg>"));
    Page page =
        open(
            "<img src=/badge.svg><div><template shadowrootmode=closed><button>shut</button></template></div>");

    assertThat(capture(page).warnings())
        .anyMatch(warning -> warning.contains("badge.svg has text in the machine's fonts"))
        .anyMatch(warning -> warning.startsWith("The text of button"));
  }

  @Test
  void thePagesOwnListCanBeRecovered() {
    List<String> lists =
        List.of(
            "monospace",
            "sans-serif",
            "Brand",
            "Georgia, serif",
            "cursive",
            "-apple-system, \"Segoe UI\", Roboto, system-ui, \"Noto Color Emoji\"");
    Page page = open("<p>x");

    for (String list : lists) {
      String computed =
          page.evaluate(
                  "list => { const p = document.querySelector('p'); p.style.fontFamily = list; return getComputedStyle(p).fontFamily }",
                  list)
              .toString();
      assertThat(computed).matches(PinnedNames::isPinned);
      assertThat(PinnedNames.original(computed)).isEqualTo(list);
    }
  }

  @Test
  void aRunAddsFontsAndMappings() {
    Settings settings =
        pinned()
            .with(Settings.FONT_FILES, "fixtures/assets/fonts/serif.woff2")
            .with(Settings.FONT_MAP, "Brand=Noto Serif, Optima=monospace");
    BrowserContext context = lease.newContext(TestBrowser.SMALL);
    FontPinning.of(settings).orElseThrow().pin(context);
    Page page = context.newPage();
    page.navigate(
        server
            .html("/", "<p style='font-family: Brand'>a<p style='font-family: Optima'>b")
            .url("/"));
    capture(page);

    assertThat(UsedFonts.of(page))
        .extracting(UsedFonts.Use::family)
        .containsExactly("Noto Serif", "Cousine");
  }

  private Page open(String html) {
    BrowserContext context = lease.newContext(TestBrowser.SMALL);
    POOL.pinFonts(context);
    Page page = context.newPage();
    page.navigate(server.html("/", "<!doctype html>" + html).url("/"));
    return page;
  }

  private Svg capture(Page page) {
    return Bridge.domotion(any -> lease.host()).capture(page);
  }

  private static double number(Page page, String expression) {
    return ((Number) page.evaluate(expression)).doubleValue();
  }

  /** Late enough that the sheet which imports it has been seen without it. */
  private static void sendImportLate(HttpExchange exchange) throws IOException {
    LockSupport.parkNanos(100_000_000);
    LoopbackServer.send(exchange, 200, "text/css", bytes(".imported { font-family: system-ui }"));
  }

  private static Settings pinned() {
    return Settings.fromSystem().with(Settings.FONTS, "pinned");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
