package dev.domotion.internal.review.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The groups and the thumbnails of a report that is opened from disk. */
class OverviewTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path root;
  private final List<String> faults = new ArrayList<>();
  private SampleProject project;
  private StoredRun run;
  private Page page;

  @BeforeEach
  void open() {
    project = new SampleProject(root);
    run = project.runWithNewHeader();
    page = browser.blank(PageSetup.DEFAULTS.withSize(1200, 800));
    page.onPageError(faults::add);
    page.navigate(project.output().page().toUri().toString());
  }

  @AfterEach
  void nothingThrew() {
    assertThat(faults).isEmpty();
  }

  @Test
  void leadsWithTheGroupsAndLinksToEachResult() {
    assertThat(page.locator(".overview h2"))
        .hasText(
            new String[] {
              "3 snapshots: nav.site-header background-color",
              "1 snapshot: that, and button removed",
              "1 snapshot: that, and unexplained changes",
              "1 more failed",
              "1 passed"
            });
    Locator first = page.locator(".overview section").first();
    assertThat(first.locator(".name"))
        .hasText(new String[] {"Shop.home", "Shop.week.2", "Shop.week.10"});
    assertThat(first.locator("td").last())
        .hasText(".site-header at site.css:4with it color of a.brand");
    assertThat(first.locator("img").first()).hasJSProperty("naturalWidth", 400);

    page.click(".card[title='Shop.checkout']");
    assertThat(page.locator(".naming h2")).hasText("Shop.checkout");
    assertThat(page.locator(".explanation")).containsText("site.css:4");
    page.goBack();
    assertThat(page.locator(".card:visible")).hasCount(7);

    page.fill(".search", "checkout");
    assertThat(page.locator(".overview h2"))
        .hasText("1 snapshot: button removed, and nav.site-header background-color");

    page.setViewportSize(360, 700);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
  }

  @Test
  void itsCommandsApproveWhatIsShown() {
    page.evaluate(
        "() => { navigator.clipboard.writeText = async text => { window.copied = text } }");
    assertThat(copied(".group-approval button"))
        .isEqualTo("--cause " + CauseGroup.of(run).get(0).id());
    assertThat(copied(".approve-all")).isEqualTo("--all");

    page.fill(".search", "week");
    assertThat(page.locator(".approve-all")).hasText("Copy command for 2 shown");
    assertThat(copied(".approve-all")).isEqualTo("Shop.week.2 Shop.week.10");
    assertThat(copied(".group-approval button")).isEqualTo("Shop.week.2 Shop.week.10");
  }

  @Test
  void aPagesTextInAGroupStaysText() {
    String text = "</script><blink onclick='a'>";
    Cause cause = new Cause(text, text, text, text, text, text, text, text, text);
    project.run(log -> List.of("A.a", "A.b").forEach(name -> project.fail(log, name, true, cause)));
    page.reload();

    assertThat(page.locator(".overview h2")).hasText("2 snapshots: " + text + " " + text);
    assertThat(page.locator("blink, [onclick]")).hasCount(0);
    assertThat(project.output().page())
        .content(UTF_8)
        .contains("<b>2 snapshots: &lt;/script&gt;")
        .doesNotContain("<blink");
  }

  private String copied(String button) {
    page.locator(button).first().click();
    return String.valueOf(page.evaluate("copied"))
        .replace(OwnProgram.words() + " approve ", "")
        .replaceAll(" --output .+", "");
  }
}
