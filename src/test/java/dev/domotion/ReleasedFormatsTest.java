package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Users' baselines must outlive our versions. The files in {@code format-1} and {@code format-2}
 * are never to be recorded again: if this fails, fix the reader.
 */
class ReleasedFormatsTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path snapshots;
  private BaselineRun run;

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void itsPagePasses(String format) throws IOException {
    assertThat(capture(open(format))).matchesBaseline();
    assertThat(run.lastResult().status()).isIn(Status.PASSED, Status.DRIFT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void itsFactsExplainAChange(String format) throws IOException {
    Page page = open(format);
    page.evaluate("document.querySelector('.last').style.background = '#e76a3b'");

    assertThatThrownBy(() -> assertThat(capture(page)).matchesBaseline())
        .hasMessageContainingAll(
            "div.bar.last   background-color  #e74a3b → #e76a3b", "in div#badge");
    assertThat(run.lastResult().causes()).hasSize(1);
  }

  @Test
  void theRulesAndCanvasCallsOfFormatTwoAreRead() throws IOException {
    Page page = open("format-2");
    page.evaluate("document.styleSheets[0].cssRules[0].style.setProperty('--alarm', 'red')");
    page.evaluate("document.querySelector('canvas').getContext('2d').clearRect(8, 8, 9, 9)");

    assertThatThrownBy(() -> assertThat(capture(page)).matchesBaseline())
        .isInstanceOf(AssertionError.class);
    assertThat(run.lastResult().causes())
        .extracting(Cause::property)
        .containsExactlyInAnyOrder("--alarm", "drawing");
  }

  private Page open(String format) throws IOException {
    Files.createDirectories(BaselineRun.file(snapshots, ""));
    for (String name : List.of("badge.svg", "badge.png")) {
      try (InputStream committed = getClass().getResourceAsStream(format + "/" + name)) {
        Files.copy(committed, BaselineRun.file(snapshots, name));
      }
    }
    run = new BaselineRun(snapshots, "domotion.ci", "true");
    Page page = browser.blank(PageSetup.DEFAULTS.withSize(160, 80));
    PageScripts.addTo(page);
    TestBrowser.load(page, Texts.resource(getClass(), format + "/badge.html"));
    return page;
  }

  private Svg capture(Page page) {
    return new Domotion(unused -> browser.host(), () -> run.test("badge")).capture(page);
  }
}
