package dev.domotion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines that another rasteriser recorded: one that hints its text. */
class PortableBaselineTest {
  private static final String TEXT =
      "<body style='font: 15px/20px sans-serif'><p>Total: 10 items</p>";
  private static final String PATCHED =
      """
      <div style="width: 200px; height: 80px; margin: 30px; background: #4e73df; color: #101010;
          transform: perspective(200px) rotateY(40deg)">Tilted</div>""";
  private static final String CANVAS =
      """
      <canvas width=200 height=60></canvas><script>
        const pen = document.querySelector('canvas').getContext('2d');
        pen.font = '15px sans-serif';
        pen.fillText('Total: 10 items', 10, 20);
        pen.fillStyle = '#4e73df';
        pen.fillRect(10, 30, 80, 20);
      </script>""";

  @RegisterExtension final TestBrowser then = TestBrowser.hinted();
  @RegisterExtension final TestBrowser now = new TestBrowser();
  @TempDir Path snapshots;
  private boolean opened = true;
  private PageSetup setup = TestBrowser.SMALL;
  private Result last;

  @Test
  void otherTextRenderingIsDriftAndIsNotRecordedAgain() throws IOException {
    String page = TEXT + PATCHED + CANVAS;
    check(then, page);
    byte[] recorded = Files.readAllBytes(BaselineRun.file(snapshots, "page.png"));

    assertThat(check(now, page, "update.visual", "true")).isEqualTo(Status.DRIFT);
    assertThat(BaselineRun.file(snapshots, "page.png")).hasBinaryContent(recorded);
  }

  @Test
  void aChangeStillFailsInVectorsPatchesAndCanvases() {
    String page = TEXT + PATCHED + CANVAS;
    check(then, page);

    assertThatThrownBy(() -> check(now, page.replaceFirst("10 items", "11 items")))
        .hasMessageContainingAll("in 1 region", "\"Total: 11 items\"", "other rendering settings");
    assertThatThrownBy(() -> check(now, page.replace("#101010", "#000000")))
        .hasMessageContaining("#101010 → #000000");
    assertThatThrownBy(() -> check(now, page.replace("'Total: 10", "'Total: 11")))
        .hasMessageContaining("drawn text  \"Total: 10 items\" → \"Total: 11 items\"");
    assertThatThrownBy(() -> check(now, page.replace("'#4e73df'", "'#4e73b0'")))
        .hasMessageContaining("in 1 region");
  }

  @Test
  void theSameDifferenceInTheRecordingsEnvironmentFails() throws IOException {
    check(then, TEXT);
    rewriteBaseline(then.host().environment().rendering(), now.host().environment().rendering());

    assertThatThrownBy(() -> check(now, TEXT)).hasMessageContaining("differs from its baseline");
  }

  @Test
  void aPropertySetBackToItsInitialValueIsAnEditInAnotherBuildToo() throws IOException {
    String dashed =
        "<style>text { stroke: #333; %s }</style><svg><text y=60 font-size=50 fill=none stroke-dasharray='5 3'>Copy</text></svg>";
    check(now, dashed.formatted(""));
    rewriteBaseline(now.host().environment().browser(), "Chromium 1");

    assertThatThrownBy(() -> check(now, dashed.formatted("stroke-dasharray: none")))
        .hasMessageContaining("stroke-dasharray  unset → none");
  }

  @Test
  void aPatchThatIsGoneIsNoDrift() throws IOException {
    String reflected =
        "<style>div { width: 90px; height: 4px; background: teal; %s }</style><div></div>";
    check(now, reflected.formatted("-webkit-box-reflect: below 30px"));
    rewriteBaseline(now.host().environment().browser(), "Chromium 1");

    assertThatThrownBy(() -> check(now, reflected.formatted("")))
        .hasMessageContainingAll("in 1 region", "-webkit-box-reflect  below 30px → unset");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div style='position: fixed; inset: 0'><div></div></div>",
        "<style>div { cursor: pointer; transition: color 1s } ::selection { color: red }</style>",
        "<style>div { background: none } body > div { background: rgb(78 115 223) !important }</style>",
        "<p style='position: absolute; top: 900px'>Out of sight"
      })
  void anEditThatPaintsNothingLeavesTheProofsWhole(String edit) {
    String page = "<table><tr><td>" + CANVAS + "</table>" + TEXT + PATCHED;
    check(then, page);

    assertThat(check(now, page + edit)).isEqualTo(Status.DRIFT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg><filter id=f><feImage href=\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><circle cx='20' cy='20' r='9' fill='none' stroke='%s'/></svg>\"/></filter><rect width=40 height=40 filter='url(#f)'/></svg>",
        "<div style='height: 60px; background: paint(ring)'>Over it</div><script>const code = `registerPaint('ring', class { paint(pen) { pen.strokeStyle = '%s'; pen.arc(90, 30, 20, 0, 7); pen.stroke() } })`; CSS.paintWorklet.addModule(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))).then(() => window.ready = true); window.ready = false</script>",
        "<canvas></canvas><script>const icon = new Image(), pen = document.querySelector('canvas').getContext('2d'); icon.onload = () => { pen.drawImage(icon, 0, 0); pen.fillText('Key', 30, 20) }; icon.src = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'><circle cx='9' cy='9' r='6' fill='none' stroke='%s'/></svg>`</script>"
      })
  void whatOnlyTheScreenshotShowsIsDriftUntilItsSourceChanges(String part) {
    check(then, TEXT + part.formatted("black"));

    assertThat(check(now, TEXT + part.formatted("black"))).isEqualTo(Status.DRIFT);
    assertThatThrownBy(() -> check(now, TEXT + part.formatted("dimgray")))
        .hasMessageContaining("No proof of drift at ");
  }

  @ParameterizedTest
  @CsvSource({"5, navy", "6, indigo"})
  void aSelectionIsDriftUntilItsEndOrItsColourChanges(int end, String ink) {
    String page =
        TEXT
            + "<style>::selection { background: none; color: %s }</style><script>const text = document.querySelector('p').firstChild; getSelection().setBaseAndExtent(text, 1, text, %d)</script>";
    check(then, page.formatted("navy", 6));

    assertThat(check(now, page.formatted("navy", 6))).isEqualTo(Status.DRIFT);
    assertThatThrownBy(() -> check(now, page.formatted(ink, end)))
        .hasMessageContaining("differs from its baseline");
  }

  @Test
  void textThatWasFittedToTheScreenshotIsDriftUntilItsSourceChanges() throws IOException {
    setup = setup.withScale(2);
    // Either way the text's box is in one place, and its line starts half a pixel apart.
    String page =
        "<style>p { font: 14px/20px sans-serif; margin: 0 } i { display: inline-block }"
            + "</style><p style='padding-top: %spx'>&nbsp;<br><i style='height: %spx'></i>Total";
    check(now, page.formatted(0, 21.5));
    assertThat(BaselineRun.file(snapshots, "page.svg")).content().contains("data-nudge");

    assertThat(check(then, page.formatted(0, 21.5))).isIn(Status.DRIFT, Status.PASSED);
    rewriteBaseline(now.host().environment().browser(), "Chromium 1");
    assertThatThrownBy(() -> check(now, page.formatted(0.5, 21)))
        .hasMessageContaining("differs from its baseline");
  }

  @Test
  void rulesFromAnotherOriginCount() {
    try (LoopbackServer server = new LoopbackServer()) {
      String page = "<link rel=stylesheet href='%s'>" + TEXT;
      server.serve(
          "/outer.css", "text/css", "@import url(inner.css); p { margin: 9px }".getBytes(UTF_8));
      server.serve("/inner.css", "text/css", "p::first-line { color: #111 }".getBytes(UTF_8));
      check(then, page.formatted(server.url("/outer.css")) + PATCHED);
      assertThat(check(now, page.formatted(server.url("/outer.css")) + PATCHED))
          .isEqualTo(Status.DRIFT);

      server.serve("/inner.css", "text/css", "p::first-line { color: #444 }".getBytes(UTF_8));
      assertThatThrownBy(() -> check(now, page.formatted(server.url("/outer.css")) + PATCHED))
          .hasMessageContaining("::first-line color  #111111 → #444444");
    }
  }

  @Test
  void aCanvasWhoseCallsAreNotKnownIsComparedStrictlyAndSaysSo() {
    opened = false;
    check(then, CANVAS);

    assertThatThrownBy(() -> check(now, CANVAS))
        .hasMessageContaining("canvas: no 2D drawing calls are known for it");
  }

  @Test
  void formatOnePassesWhereItDidAndSaysWhenThatRestsOnLikeness() throws IOException {
    check(then, TEXT);
    rewriteBaseline("format=\"2\"", "format=\"1\"");
    assertThat(check(now, TEXT)).isEqualTo(Status.DRIFT);
    assertThat(last.warnings()).isEmpty();

    check(then, TEXT + PATCHED + CANVAS, "update.visual", "all");
    rewriteBaseline("format=\"2\"", "format=\"1\"");
    assertThat(check(now, TEXT + PATCHED + CANVAS)).isEqualTo(Status.DRIFT);
    assertThat(last.warnings()).contains(Result.UNPROVEN_DRIFT);
    assertThatThrownBy(() -> check(now, TEXT + PATCHED.replace("#101010", "#000000") + CANVAS))
        .hasMessageContaining("#101010 → #000000");
  }

  @Test
  void formatOnePassesWhereItHadAPatchThatTodaysVectorsDoWithout() throws IOException {
    check(then, TEXT);
    rewriteBaseline("format=\"2\"", "format=\"1\"");
    rewriteBaseline(then.host().environment().browser(), "Chromium 1");
    rewriteBaseline("<g aria-label", "<g opacity=\"0\" aria-label");
    assertThatThrownBy(() -> check(now, TEXT)).hasMessageContaining("differs from its baseline");

    rewriteBaseline(
        "</svg>",
        "<image data-raster=\"p: its text differs\" x=\"6\" y=\"14\" width=\"40\" height=\"20\"/>\n</svg>");
    assertThat(check(now, TEXT)).isEqualTo(Status.DRIFT);
    assertThatThrownBy(() -> check(now, TEXT.replace("10", "18"))).hasMessageContaining("18 items");
  }

  @Test
  void anotherFontIsNamedThenAndNow() {
    String page =
        "<style>@font-face { font-family: Brand; src: %s }</style><b style='font-family: Brand, monospace'>Total";
    check(then, page.formatted("url(assets/fonts/sans.woff2)"));

    assertThatThrownBy(() -> check(now, page.formatted("url(assets/fonts/serif.woff2)")))
        .hasMessageNotContaining("width")
        .hasMessageFindingMatch(
            "The font for Brand, monospace was \\S*Sans\\S* and is now \\S*Serif");
  }

  private void rewriteBaseline(String recorded, String other) throws IOException {
    Path svg = BaselineRun.file(snapshots, "page.svg");
    Files.writeString(svg, Files.readString(svg).replace(recorded, other));
  }

  private Status check(TestBrowser browser, String html, String... parameters) {
    BaselineRun run = new BaselineRun(snapshots, parameters);
    Domotion domotion = new Domotion(unused -> browser.host(), () -> run.test("page"));
    Page page = browser.blank(setup);
    if (opened) {
      PageScripts.addTo(page);
    }
    TestBrowser.load(page, html);
    page.waitForFunction("window.ready !== false");
    assertThat(domotion.capture(page)).matchesBaseline();
    last = run.lastResult();
    return run.lastResult().status();
  }
}
