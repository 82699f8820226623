package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A capture whose screenshot equals a baseline of its class, and whose page is not read. */
class KnownPictureTest {
  private static final String PLAN =
      """
      <p class=price>$40</p>
      <div style="width: 90px; height: 50px; background: teal; transform: perspective(90px) rotateY(40deg)"></div>""";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path snapshots;
  private Page page;
  private Svg recorded;

  @BeforeEach
  void record() {
    page = browser.blank(TestBrowser.SMALL);
    PageScripts.addTo(page);
    recorded = capture(PLAN);
    assertThat(recorded).matchesBaseline("forty");
  }

  @Test
  void passesUnread() {
    Svg again = capture(PLAN);

    assertThat(again).matchesBaseline("forty");
    assertThat(isRead(recorded)).isTrue();
    assertThat(isRead(again)).isFalse();
  }

  @Test
  void isReadLaterIfThePageStillShowsIt() {
    Svg again = capture(PLAN.replace("class=price", "class=renamed"));

    assertThat(again).matchesBaseline("copy");
    assertThat(BaselineRun.file(snapshots, "copy.svg")).content().contains("p.renamed");
  }

  @Test
  void takesTheBaselinesDrawingIfThePageHasChanged() {
    Svg again = capture(PLAN);
    page.evaluate("document.querySelector('p').textContent = '$48'");

    assertThat(again.markup()).isEqualTo(recorded.markup()).contains("data-raster");
    assertThat(again.warnings()).isEqualTo(recorded.warnings());
    assertThat(isRead(again)).isFalse();
    assertThatThrownBy(() -> assertThat(again).matchesScreenshot())
        .hasMessageContaining("had to be patched");
  }

  @Test
  void failsAgainstAnotherBaselineWithItsCausesEvenWhenThePageIsGone() {
    assertThat(capture(PLAN.replace("$40", "$48"))).matchesBaseline("dearer");
    Svg again = capture(PLAN);
    page.close();

    assertThatThrownBy(() -> assertThat(again).matchesBaseline("dearer"))
        .hasMessageContaining("\"$48\" → \"$40\"");
  }

  @Test
  void doesNotCutTheWaitShort() {
    Svg late =
        capture(
            PLAN
                + "<script>setTimeout(() => document.querySelector('p').textContent = '$48', 600)</script>");

    assertThatThrownBy(() -> assertThat(late).matchesBaseline("forty"))
        .hasMessageContaining("\"$40\" → \"$48\"");
  }

  @Test
  void isReadWhereAClosedTreeMayHideAnEntrance() {
    Svg entering =
        capture(
            PLAN
                + """
            <div id=host></div><script>host.attachShadow({ mode: 'closed' }).innerHTML =
              '<style>@keyframes in { from { opacity: 0 } }</style><p style="animation: in 1s 60s both">Sale'</script>""");

    assertThatThrownBy(() -> assertThat(entering).matchesBaseline("forty"))
        .hasMessageContaining("created");
  }

  @Test
  void aFailureNamesWhatWasPending() {
    Svg waiting =
        capture(
            "<p>Loading<script>setTimeout(() => document.querySelector('p').remove(), 4000)</script>");

    assertThatThrownBy(() -> assertThat(waiting).matchesBaseline("forty"))
        .hasMessageContaining("Still pending at the capture: a timer");
  }

  private Svg capture(String html) {
    TestBrowser.load(page, html);
    TestBaselines test = new BaselineRun(snapshots).test("plan");
    return new Domotion(unused -> browser.host(), () -> test).capture(page);
  }

  private static boolean isRead(Svg svg) {
    return !svg.shot().capture().content().equals(PageContent.UNREAD);
  }
}
