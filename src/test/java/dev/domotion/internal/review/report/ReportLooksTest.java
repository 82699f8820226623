package dev.domotion.internal.review.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.Domotion;
import dev.domotion.compare.Tolerance;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.RunLog;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.verdict.baseline.Baselines;
import dev.domotion.internal.verdict.baseline.TestIdentity;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Domotion checks its own report. The report uses the system's fonts, so its baseline is recorded
 * here and not kept.
 */
class ReportLooksTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path root;

  @Test
  void isDrawnAsVectorsAndLooksTheSameAfterBeingUsed() {
    SampleProject shown = new SampleProject(root.resolve("shown"));
    shown.run(
        log -> {
          shown.fail(log, "Pricing.plans");
          shown.pass(log, "Cart.empty");
        });
    Page page = browser.blank(PageSetup.DEFAULTS.withSize(1000, 700));
    page.navigate(shown.output().page().toUri().toString());

    SampleProject own = new SampleProject(root.resolve("own"));
    try (RunLog log = own.open("run")) {
      Domotion domotion = domotion(own, log);
      assertThat(domotion.capture(page)).matchesScreenshot().matchesBaseline();

      for (String key : List.of("2", "n", "t", "j", "k", "t", "1")) {
        page.keyboard().press(key);
      }
      assertThat(domotion(own, log).capture(page)).matchesBaseline();

      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
      assertThatThrownBy(() -> assertThat(domotion(own, log).capture(page)).matchesBaseline())
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("background-color");
    }
    assertThat(own.output().load().with(Status.FAILED)).hasSize(1);
  }

  private Domotion domotion(SampleProject project, RunLog log) {
    TestIdentity test = new TestIdentity("looks", List.of("Report"), "looks", List.of());
    var baselines = new Baselines(project.settings("run"), log).forTest(test, Tolerance.defaults());
    return Bridge.domotion(page -> browser.host(), () -> baselines);
  }
}
