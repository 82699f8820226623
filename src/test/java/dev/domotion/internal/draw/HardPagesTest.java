package dev.domotion.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages that are hard to read or to draw come out as vectors all the same. */
class HardPagesTest {
  private static final String BASE = "<link rel=stylesheet href=assets/fixture.css>";
  private static final String CARD =
      "<div style='margin:9.5px;padding:7px;border:1px solid teal;border-radius:9px;box-shadow:0 2px 6px gray;rotate:2deg'>Istanbul <u>1,5 typography</u></div><ul><li>Item<sup>2</sup></ul>";
  private static final byte[] FONT = Disk.read(Path.of("fixtures/assets/fonts/serif.woff2"));

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private final Domotion domotion = Bridge.domotion(page -> browser.host());

  @Test
  void aStrictPolicyAndBrokenBuiltIns() {
    try (LoopbackServer server = new LoopbackServer()) {
      server
          .serve("/font.woff2", "font/woff2", FONT)
          .serve(
              "/page.css",
              "text/css",
              "@font-face{font-family:Own;src:url(font.woff2)} p{font-family:Own;width:60px} p::first-line{color:red} b{background:gold}"
                  .getBytes(UTF_8))
          .serve(
              "/page.js",
              "text/javascript",
              "Array.prototype.map = JSON.stringify = getComputedStyle = Element.prototype.getClientRects = Object.fromEntries = () => { throw 1; };"
                  .getBytes(UTF_8))
          .handle(
              "/page",
              exchange -> {
                exchange
                    .getResponseHeaders()
                    .add(
                        "Content-Security-Policy",
                        "default-src 'self'; connect-src 'none'; require-trusted-types-for 'script'");
                LoopbackServer.send(
                    exchange,
                    200,
                    "text/html",
                    "<!doctype html><link rel=stylesheet href=page.css><script src=page.js></script><p>Locked <b>down hard and fast</b>"
                        .getBytes(UTF_8));
              });

      assertVector(capture(server.url("/page"))).contains("aria-label=\"Locked\"");
    }
  }

  @Test
  void aFontFromAStyleSheetOfAnotherOrigin() {
    try (LoopbackServer site = new LoopbackServer();
        LoopbackServer fonts = new LoopbackServer()) {
      fonts
          .serve(
              "/fonts.css",
              "text/css",
              "@font-face{font-family:'Far Away';font-weight:700;src:url(a.woff2)}".getBytes(UTF_8))
          .handle(
              "/a.woff2",
              exchange -> {
                exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
                LoopbackServer.send(exchange, 200, "font/woff2", FONT);
              });
      site.html(
          "/page",
          "<link rel=stylesheet href='"
              + fonts.url("/fonts.css")
              + "'><b style='font-family:Far Away'>Quagga</b>");

      Svg svg = capture(site.url("/page"));

      assertVector(svg);
      assertThat(Bridge.shot(svg).rendering().fonts().get("\"Far Away\"").names())
          .singleElement()
          .asString()
          .contains("NotoSerif");
      assertThat(fonts.requests()).filteredOn(request -> request.contains("a.woff2")).hasSize(1);
    }
  }

  @Test
  void twoPagesThatMeanDifferentFilesByOneFontName() {
    List<String> markups = new ArrayList<>();
    for (String file : List.of("serif", "mono")) {
      String data =
          Base64.getEncoder()
              .encodeToString(Disk.read(Path.of("fixtures/assets/fonts", file + ".woff2")));
      Svg svg =
          domotion.capture(
              browser.page(
                  "<style>@font-face{font-family:Brand;src:url(data:font/woff2;base64,"
                      + data
                      + ")}</style><p style='font-family:Brand'>Same"));
      assertVector(svg);
      markups.add(svg.markup());
    }
    assertThat(markups).doesNotHaveDuplicates();
  }

  @Test
  void aLargeStyleSheetIsReadAsWellTheSecondTime() {
    String css =
        "i{top:0}".repeat(600)
            + "@media all{@font-face{font-family:Own;src:url(font.woff2)}} p{font-family:Own} p::first-line{color:red}";
    try (LoopbackServer server = new LoopbackServer()) {
      server
          .serve("/font.woff2", "font/woff2", FONT)
          .serve("/large.css", "text/css", css.getBytes(UTF_8))
          .html("/page", "<link rel=stylesheet href=large.css><p>Twice");

      String first = capture(server.url("/page")).markup();

      assertVector(capture(server.url("/page"))).isEqualTo(first).contains("fill=\"#f00\"");
    }
  }

  @Test
  void aFrameOfAnotherSite() {
    try (LoopbackServer site = new LoopbackServer();
        LoopbackServer other = new LoopbackServer()) {
      other.html("/inner", "<body style='background:gold'><p style='rotate:5deg'>Abroad</p>");
      site.html(
          "/page",
          "<iframe src='" + other.url("/inner").replace("127.0.0.1", "localhost") + "'></iframe>");

      assertVector(capture(site.url("/page"))).contains("aria-label=\"Abroad\"");
    }
  }

  @Test
  void controlCharactersAndMarkupStayText() {
    Page page = browser.page(BASE + "<p></p>");
    page.evaluate(
        "document.querySelector('p').textContent = 'a\\u0001b\\ufffe \"]]></g><script>&amp; \\ud800'");

    Element root = SvgParser.parse(domotion.capture(page).markup());

    assertThat(root.subtree())
        .extracting(Element::name)
        .doesNotContain("script", "text", "foreignObject");
    assertThat(
            root.subtree().stream()
                .map(element -> element.get("aria-label"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining()))
        .contains("a\ufffdb", "\"]]></g><script>&amp;");
  }

  @ParameterizedTest
  @CsvSource({"2, false", "1.5, false", "3, true"})
  void otherScalesAndPhones(double scale, boolean mobile) {
    Svg svg =
        domotion.capture(
            browser.page(
                TestBrowser.SMALL.withScale(scale).withMobile(mobile),
                BASE + "<meta name=viewport content='width=device-width'>" + CARD));

    assertVector(svg).contains("viewBox=\"0 0 400 300\"");
    assertThat(Image.decode(svg.screenshot()).width()).isEqualTo((int) (400 * scale));
  }

  @Test
  void aVeryTallPageIsNeitherCutNorRepeated() {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "<div style='height:1000px;background:hsl(%d 60%% 80%%)'>Row %d</div>"
                        .formatted(12 * i, i))
            .collect(Collectors.joining());

    Svg svg =
        domotion.capture(
            browser.page(TestBrowser.SMALL.withSize(120, 300), BASE + rows),
            CaptureOptions.defaults().withFullPage(true));

    assertVector(svg)
        .contains("viewBox=\"0 0 120 30000\"")
        .containsOnlyOnce("\"Row 0\"")
        .containsOnlyOnce("\"Row 29\"");
  }

  @Test
  void nestingTwoThousandDeep() {
    assertVector(domotion.capture(nested(2000, "block"))).contains("aria-label=\"Deep\"");
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    Page page = nested(4100, "none");
    assertThatThrownBy(() -> domotion.capture(page))
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll("nested", "4,000");
  }

  @Test
  void theSamePageGivesTheSameBytesInAnyLocale() {
    String first = domotion.capture(browser.page(BASE + CARD)).markup();
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("de", "tr", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertThat(domotion.capture(browser.page(BASE + CARD)).markup()).isEqualTo(first);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anElementIsDrawnTheSameWhereverItLies() {
    List<String> markups =
        Stream.of(0, 57)
            .map(
                margin ->
                    browser.page(
                        BASE
                            + "<div id=card style='overflow:hidden;width:200px;margin:"
                            + margin
                            + "px'>"
                            + CARD
                            + "</div>"))
            .map(page -> domotion.capture(page.locator("#card")).markup())
            .toList();
    assertThat(markups.get(1)).isEqualTo(markups.get(0));
  }

  private Page nested(int depth, String display) {
    Page page = browser.page(BASE + "<div id=top style='display:" + display + "'></div>");
    page.evaluate(
        "depth => { let at = document.querySelector('#top'); while (depth--) at = at.appendChild(document.createElement('div')); at.append('Deep'); }",
        depth);
    return page;
  }

  private Svg capture(String url) {
    Page page = browser.blank(TestBrowser.SMALL);
    page.navigate(url);
    return domotion.capture(page);
  }

  private static org.assertj.core.api.AbstractStringAssert<?> assertVector(Svg svg) {
    assertThat(svg.warnings()).isEmpty();
    return assertThat(svg.markup());
  }
}
