package dev.domotion.internal.draw;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Chromium rounds to pixels comes out as vectors at every device scale. */
class DeviceScalesTest {
  private static final String BASE =
      "<link rel=stylesheet href=assets/fixture.css><style>p { margin: 3.3px .4px; width: 300.3px; border: 1px solid #369 }</style>";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private final Domotion domotion = Bridge.domotion(page -> browser.host());

  /** The fixtures whose edges, joins and blurs show the most at twice the size. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "background-attachment",
        "background-conic-gradient",
        "background-layers",
        "border-mixed",
        "border-outline",
        "border-radius",
        "border-shadows",
        "control-focused-datalist",
        "effect-backdrop-filter",
        "svg-text",
        "text-bidi",
        "text-decorations",
        "text-shadow-stroke"
      })
  void fixturesAtScaleTwo(String name) {
    Page page = browser.blank(PageSetup.DEFAULTS.withSize(500, 600).withScale(2));
    LocalFiles.open(page, Path.of("fixtures", name + ".html"));

    assertThat(domotion.capture(page).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void textInALayerOfItsOwn(double scale) {
    String layers =
        Stream.of(
                "will-change: transform",
                "will-change: transform; translate: .4px .3px",
                "will-change: translate",
                "contain: paint",
                "contain: layout",
                "contain: layout style",
                "content-visibility: auto",
                "scale: 1 .9")
            .map("<p style='%s'>Illinois Mill Lane Hill</p>"::formatted)
            .collect(joining());

    Svg svg = domotion.capture(page(scale, layers));

    assertThat(svg.warnings()).isEmpty();
    assertThat(svg.markup()).doesNotContain("data-nudge");
  }

  @Test
  void aLayerThatIsMovedByAFractionAfterItWasPaintedIsBlurred() {
    Page page = page(1, "<p id=layer style='will-change: transform'>Illinois Mill Lane Hill");
    domotion.capture(page);
    page.evaluate("layer.style.translate = '.5px .5px'");

    Svg svg = domotion.capture(page);

    assertThat(svg.warnings()).isEmpty();
    assertThat(svg.markup()).contains("feConvolveMatrix");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.25, 1.5, 2.625})
  void aScrolledPageAndAnElementAtAFractionalScale(double scale) {
    Page page =
        page(
            scale,
            "<p style='position: fixed; top: 200px'>Fixed</p><div style='height: 31px'></div>"
                + "<div id=part style='margin-left: 13px; background: #def'><p>One<p>Two</div>"
                + "<div style='height: 41px; overflow: auto'><p>Inside<div style='height: 90px'></div></div><div style='height: 900px'></div>");
    page.evaluate("scrollTo(0, 7)");

    assertThat(domotion.capture(page).warnings()).isEmpty();
    assertThat(domotion.capture(page.locator("#part")).warnings()).isEmpty();
  }

  @Test
  void textWhoseLineStartsAtAFractionIsFittedToTheScreenshot() {
    Svg svg =
        domotion.capture(
            page(
                2,
                "<p>First line<br>Second <i style='display: inline-block; height: 21.5px'></i> line"));

    assertThat(svg.warnings()).isEmpty();
    assertThat(svg.markup()).contains("data-nudge");
  }

  @Test
  void layersUnderRoundCornersLeaveNoFringe() {
    String layers =
        "<div style='margin: 9px; height: 60px; border-radius: 24px; background: linear-gradient(white, white), navy'>Covered</div>";

    assertThat(domotion.capture(page(2, layers)).warnings()).isEmpty();
  }

  @Test
  void anOutlineAroundAShapeOfAnSvg() {
    String shapes =
        "<svg><rect x=9.4 y=9 width=60 height=30 fill=gold style='outline: 1px solid navy; border-radius: 3px'/>"
            + "<circle cx=120 cy=30 r=14 stroke=teal stroke-width=4 style='outline: 3px solid crimson; outline-offset: 2px'/></svg>";

    assertThat(domotion.capture(page(2, shapes)).warnings()).isEmpty();
  }

  private Page page(double scale, String html) {
    return browser.page(PageSetup.DEFAULTS.withSize(411, 301).withScale(scale), BASE + html);
  }
}
