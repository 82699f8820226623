package dev.domotion.internal.review.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.domotion.image.Box;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredPicture;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.ChangedRegion;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.PatchedArea;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report where scripts are blocked, where text is hostile, and where results are many. */
class PlainReportTest {
  private static final String JENKINS = "default-src 'none'; img-src 'self'; style-src 'self';";
  private static final String HOSTILE =
      "</script><!--<blink id=\"x\" onclick='a'>&amp; {{data}} $1 \\";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"sandbox allow-same-origin; " + JENKINS, JENKINS})
  void everyResultAndPictureIsReadableWithoutScripts(String policy) {
    SampleProject project = new SampleProject(root);
    project.run(
        log -> {
          project.pass(log, "Cart.empty");
          project.fail(log, "Pricing.plans");
        });
    try (LoopbackServer server = serve(project.output().root(), policy)) {
      Page page = browser.blank(PageSetup.DEFAULTS.withSize(1400, 1400));
      page.navigate(server.url("/report.html"));

      assertThat(page.innerText("body"))
          .containsSubsequence(
              "Pricing.plans",
              "in 2 regions",
              "#ff0000",
              "#0000ff",
              "colour change",
              "div.glass was patched",
              OwnProgram.words() + " approve Pricing.plans",
              "Cart.empty");
      assertThat(page.locator("img").all())
          .hasSize(7)
          .allSatisfy(image -> assertThat(image).hasJSProperty("naturalWidth", 400));
      assertThat(page.locator("article").first()).hasCSS("display", "grid");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default-src 'self'", JENKINS})
  void namesAndPageTextStayText(String policy) {
    SampleProject project = new SampleProject(root);
    List<Cause> causes = List.of(new Cause(HOSTILE, HOSTILE, HOSTILE, HOSTILE, HOSTILE));
    Box box = new Box(0, 0, 9, 9);
    Result result =
        new Result(
            HOSTILE,
            HOSTILE,
            Check.BASELINE,
            Status.FAILED,
            HOSTILE,
            causes,
            false,
            List.of(HOSTILE),
            List.of(new ChangedRegion(box, HOSTILE, HOSTILE, causes)),
            List.of(new PatchedArea(box, HOSTILE)),
            List.of(HOSTILE),
            HOSTILE);
    project.run(log -> log.record(result, SampleProject.candidate(project.baseline("A.b"))));
    try (LoopbackServer server = serve(project.output().root(), policy)) {
      Page page = browser.blank(PageSetup.DEFAULTS);
      page.navigate(server.url("/report.html"));

      assertThat(page.locator(policy.equals(JENKINS) ? "h3 a" : ".naming h2")).hasText(HOSTILE);
      for (String key : List.of("n", "t", "n")) {
        assertThat(page.locator("blink, [onclick]")).hasCount(0);
        page.keyboard().press(key);
      }
    }
  }

  @Test
  void ofTwoThousandResultsOnlyThoseInSightLoadTheirPictures() {
    List<Entry> entries =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    new Entry(
                        "Suite.test" + i,
                        SampleProject.failure("Suite.test" + i).build(),
                        Map.of(
                            FileRole.ACTUAL_PNG,
                            new StoredPicture("report-files/" + i + ".png", 4, 3)),
                        "",
                        "",
                        "",
                        Origin.NONE))
            .toList();
    Publisher.publish(
        new StoredRun("Many", Origin.NONE, entries, Progress.NONE), new OutputFolder(root));
    try (LoopbackServer server = serve(root, "default-src 'self'")) {
      Page page = browser.blank(PageSetup.DEFAULTS);
      page.navigate(server.url("/report.html#Suite.test999"));

      assertThat(page.locator(".row")).hasCount(2000);
      assertThat(page.locator("[aria-current]")).isInViewport();
      assertThat(server.requests())
          .filteredOn(path -> path.endsWith(".png"))
          .containsExactly("/report-files/999.png");

      page.waitForResponse("**/0.png", () -> page.keyboard().press("g"));
      page.locator(".card")
          .nth(1999)
          .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
      assertThat(server.requests()).filteredOn(path -> path.endsWith(".png")).hasSizeLessThan(200);
    }
  }

  @Test
  void aComparisonOfFilesGetsAPageOfAnyName() {
    Path html = root.resolve("a #1.html");
    try (StandaloneReport report = StandaloneReport.asFile(html, "a.png and b.png")) {
      report.record(
          Result.of("b.png", Check.FILES, Status.FAILED).build(),
          ResultFiles.none()
              .with(FileRole.BASELINE_PNG, SampleProject.OLD_PNG)
              .with(FileRole.ACTUAL_PNG, SampleProject.NEW_PNG));
    }
    Page page = browser.blank(PageSetup.DEFAULTS);
    page.navigate(html.toUri().toString());

    assertThat(page.locator(".layer img").last()).hasJSProperty("naturalWidth", 400);
    assertThat(page.locator(".approval")).isEmpty();
  }

  private static LoopbackServer serve(Path folder, String policy) {
    return new LoopbackServer()
        .otherwise(
            exchange -> {
              Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
              boolean found = Files.isRegularFile(file);
              exchange.getResponseHeaders().set("Content-Security-Policy", policy);
              LoopbackServer.send(
                  exchange,
                  found ? 200 : 404,
                  String.valueOf(
                      URLConnection.guessContentTypeFromName(file.getFileName().toString())),
                  found ? Files.readAllBytes(file) : new byte[0]);
            });
  }
}
