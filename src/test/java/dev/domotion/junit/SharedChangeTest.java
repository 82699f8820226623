package dev.domotion.junit;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.approve.ReviewServer;
import dev.domotion.internal.review.approve.SnapshotFolder;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * One colour of a shared header fails every snapshot of a site, and one of them has a regression
 * too.
 */
class SharedChangeTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path folder;

  @Test
  void takesOneApprovalAndLeavesTheRegressionFailing() {
    SampleProject project = new SampleProject(folder);
    Shop.site = folder;
    writeSite("#1b2a63", "");
    project.run(Shop.class).assertAllPassed(6);

    writeSite(
        "#0b5d4b",
        "<script>if (innerWidth < 300) document.querySelector('button').remove()</script>");
    SampleProject.Outcome changed = project.run(Shop.class);
    assertThat(changed.failures()).hasSize(6);
    assertThat(changed.printed())
        .containsSubsequence(
            "5 snapshots: nav.site-header background-color",
            ".site-header at site.css:2",
            "1 snapshot: that, and button removed",
            "checkout.240",
            "Domotion: 6 failed");
    assertThat(changed.failures().get("checkout.240").getStackTrace())
        .extracting(StackTraceElement::getClassName)
        .containsExactly(Shop.class.getName(), Shop.class.getName());

    approveTheFirstGroup();

    assertThat(project.run(Shop.class).failures()).containsOnlyKeys("checkout.240");
  }

  private void approveTheFirstGroup() {
    SnapshotFolder snapshots = new SnapshotFolder(folder.resolve("snapshots"));
    try (ReviewServer server =
        ReviewServer.start(new OutputFolder(folder.resolve("output")), origin -> snapshots, 0)) {
      Page page = browser.blank(PageSetup.DEFAULTS);
      page.navigate(server.address().toString());
      page.getByText("Approve 5 snapshots").click();
      assertThat(page.locator(".toast")).hasText("Updated 5 baselines.");
    }
  }

  private void writeSite(String colour, String fault) {
    Disk.write(
        folder.resolve("site.css"),
        "body { margin: 0 }\n.site-header { padding: 8px; color: white; background: "
            + colour
            + " }");
    String head = "<!doctype html><link rel=stylesheet href=site.css>";
    String header = "<nav class=site-header>Shop</nav>";
    Disk.write(folder.resolve("home.html"), head + header + "<h1>Welcome</h1>");
    Disk.write(folder.resolve("sale.html"), head + "<p>Half price</p><div>" + header + "</div>");
    Disk.write(
        folder.resolve("checkout.html"), head + header + "<p>$40</p><button>Pay</button>" + fault);
  }

  @Sample
  @DomotionTest
  static class Shop {
    static Path site;

    @TestFactory
    Stream<DynamicTest> pages(Page page, Domotion domotion) {
      return Stream.of("home", "sale", "checkout")
          .flatMap(
              name ->
                  Stream.of(240, 480)
                      .map(
                          width ->
                              DynamicTest.dynamicTest(
                                  name + "." + width, () -> check(page, domotion, name, width))));
    }

    private static void check(Page page, Domotion domotion, String name, int width) {
      page.setViewportSize(width, 160);
      page.navigate(site.resolve(name + ".html").toUri().toString());
      assertThat(domotion.capture(page)).matchesBaseline();
    }
  }
}
