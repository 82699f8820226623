package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Users' baselines must outlive our versions. The files in {@code format-1} were recorded by
 * version 0.1.0 and are never to be recorded again: if this fails, fix the reader.
 */
class FormatOneTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private BaselineRun run;
  private Page page;

  @BeforeEach
  void open(@TempDir Path snapshots) throws IOException {
    Files.createDirectories(BaselineRun.file(snapshots, ""));
    for (String name : List.of("badge.svg", "badge.png")) {
      try (InputStream committed = getClass().getResourceAsStream("format-1/" + name)) {
        Files.copy(committed, BaselineRun.file(snapshots, name));
      }
    }
    run = new BaselineRun(snapshots, "domotion.ci", "true");
    page = browser.blank(PageSetup.DEFAULTS.withSize(160, 80));
    page.setContent(Texts.resource(getClass(), "format-1/badge.html"));
  }

  @Test
  void itsPagePasses() {
    assertThat(capture()).matchesBaseline();
    assertThat(run.lastResult().status()).isIn(Status.PASSED, Status.DRIFT);
  }

  @Test
  void itsFactsExplainAChange() {
    page.evaluate("document.querySelector('.last').style.background = '#e76a3b'");

    assertThatThrownBy(() -> assertThat(capture()).matchesBaseline())
        .hasMessageContaining("div.bar.last   background-color  #e74a3b → #e76a3b   in div#badge");
    assertThat(run.lastResult().causes()).hasSize(1);
  }

  private Svg capture() {
    return new Domotion(unused -> browser.host(), () -> run.test("badge")).capture(page);
  }
}
