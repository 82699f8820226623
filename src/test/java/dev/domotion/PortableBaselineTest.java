package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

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
        .hasMessageContaining("look at images and canvases");
    assertThatThrownBy(() -> check(now, page.replace("'#4e73df'", "'#4e73b0'")))
        .hasMessageContaining("in 1 region");
  }

  @Test
  void theSameDifferenceInTheRecordingsEnvironmentFails() throws IOException {
    check(then, TEXT);
    rewriteEnvironment(then.host().environment().rendering(), now.host().environment().rendering());

    assertThatThrownBy(() -> check(now, TEXT)).hasMessageContaining("differs from its baseline");
  }

  @Test
  void anotherBuildExcusesAPatchThatIsNoLongerNeededUnlessItsElementChanged() throws IOException {
    String reflected =
        "<style>div { width: 90px; height: 40px; background: teal; %s }</style><div></div>";
    check(now, reflected.formatted("-webkit-box-reflect: below"));
    rewriteEnvironment(now.host().environment().rendering(), "other");
    assertThatThrownBy(() -> check(now, reflected.formatted("")))
        .hasMessageContaining("in 1 region");
    rewriteEnvironment(now.host().environment().browser(), "Chromium 1");
    assertThat(check(now, reflected.formatted(""))).isEqualTo(Status.DRIFT);

    check(now, PATCHED, "update.visual", "all");
    rewriteEnvironment(now.host().environment().browser(), "Chromium 1");
    assertThatThrownBy(() -> check(now, "<body>")).hasMessageContaining("removed");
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

  private void rewriteEnvironment(String recorded, String other) throws IOException {
    Path svg = BaselineRun.file(snapshots, "page.svg");
    Files.writeString(svg, Files.readString(svg).replace(recorded, other));
  }

  private Status check(TestBrowser browser, String html, String... parameters) {
    BaselineRun run = new BaselineRun(snapshots, parameters);
    Domotion domotion = new Domotion(page -> browser.host(), () -> run.test("page"));
    assertThat(domotion.capture(browser.page(html))).matchesBaseline();
    return run.lastResult().status();
  }
}
