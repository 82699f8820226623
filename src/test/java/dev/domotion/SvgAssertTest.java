package dev.domotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.microsoft.playwright.Page;
import dev.domotion.compare.Tolerance;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.FileInfo;
import org.opentest4j.MultipleFailuresError;

/** The assertions on captures, in the environment that recorded them. */
class SvgAssertTest {
  private static final String PLAN =
      """
      <body style="font: 16px/20px sans-serif">
      <div class=price style="color: #1a1a1a">$40</div>
      <hr style="border: 0; border-top: 1px solid #ddd">
      <a class=btn style="display: inline-block; padding: 8px; background: #4e73df">Buy</a>""";
  private static final String PERSPECTIVE =
      """
      <div class=tilted style="width: 200px; height: 100px; margin: 50px; background: teal;
          transform: perspective(200px) rotateY(40deg)"></div>""";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path snapshots;

  @Test
  void aFailureNamesItsCauses() {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    page.evaluate("document.querySelector('.price').textContent = '$48'");
    page.addStyleTag(css(".btn { background: #4e73b0 !important }"));

    AssertionFailedError error = failure(capture(page, run().test("plan")));

    assertThat(error.getMessage().lines())
        .satisfiesExactlyInAnyOrder(
            line ->
                assertThat(line)
                    .matches(
                        "CartTest.plan differs from its baseline in 2 regions \\([\\d,]+ pixels, SSIM 0\\.9\\d\\d\\)"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "  a.btn \"Buy\"   background-color  #4e73df → #4e73b0   .btn   in body"),
            line ->
                assertThat(line)
                    .isEqualTo("  div.price     text              \"$40\" → \"$48\"       in body"),
            line -> assertThat(line).startsWith("Report: file:"),
            line -> assertThat(line).isEqualTo("To accept it: approve CartTest.plan"));
    assertThat(((FileInfo) error.getExpected().getValue()).getPath()).endsWith("plan.svg");
  }

  @Test
  void faintChangesFailAndOneThatAltersNoPixelPasses() {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    page.evaluate("document.querySelector('.btn').className = 'button'");
    assertThat(capture(page, run().test("plan"))).matchesBaseline();

    page.addStyleTag(
        css(".price { color: #000 !important } hr { border-top-color: #d4d4d4 !important }"));
    assertThat(failure(capture(page, run().test("plan"))))
        .hasMessageContainingAll("#1a1a1a → #000000", "#dddddd → #d4d4d4");
  }

  @Test
  void oneDigitFailsOnATallPage() {
    CaptureOptions full = CaptureOptions.defaults().withFullPage(true);
    Page page = recorded("<div style='height: 4950px'></div><p>10</p>", full);
    page.evaluate("document.querySelector('p').textContent = '11'");

    assertThat(failure(domotion(run().test("plan")).capture(page, full)))
        .hasMessageContaining("\"10\" → \"11\"");
  }

  @Test
  void anUnchangedPageIsNotDrawn() {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    BaselineRun run = run();
    Svg captured = capture(page, run.test("plan"));
    Shot watched =
        new Shot(
            captured.shot().capture(),
            browser.host(),
            List.of(
                drawing -> {
                  throw new IllegalStateException("It was drawn");
                }));

    assertThat(new Svg(watched, run.test("plan"))).matchesBaseline();
    assertThat(run.lastResult().status()).isEqualTo(Status.PASSED);
  }

  @Test
  void aBaselineIsTheMarkupWithMetadataAndTheSameEachTime() throws IOException {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    String first = Files.readString(file("plan.svg"));
    Svg again = capture(page, run("update.visual", "all").test("plan"));
    assertThat(again).matchesBaseline();

    assertThat(file("plan.svg")).hasContent(first);
    assertThat(first.replaceFirst("(?s)<metadata>.*</metadata>\n", "")).isEqualTo(again.markup());
  }

  @Test
  void maskedAndInvisibleTextStaysOutOfTheFacts() throws IOException {
    String html =
        "<p class=iban>DE89 <b>3704</b></p><p hidden>unseen</p><p style='visibility: hidden'>veiled</p>";
    recorded(html + "<p>open</p>", CaptureOptions.defaults().withMask(".iban"));

    assertThat(Files.readString(file("plan.svg")))
        .contains("says=\"open\"")
        .doesNotContain("DE89", "\"3704\"", "unseen", "veiled");
  }

  @Test
  void aMaskThatGrewWithItsTextSaysWhatToDo() {
    CaptureOptions masked = CaptureOptions.defaults().withMask("time");
    Page page = recorded("<p>Updated <time>Monday</time></p>", masked);
    page.evaluate("document.querySelector('time').textContent = 'Wednesday'");

    assertThat(failure(domotion(run().test("plan")).capture(page, masked)))
        .hasMessageContaining("time is masked or hidden, but its content still decides its size")
        .hasMessageNotContainingAny("Monday", "Wednesday");
  }

  @Test
  void aMaskThatWasDroppedIsNamedAsACause() {
    Page page =
        recorded("<p>Updated <time>Monday</time></p>", CaptureOptions.defaults().withMask("time"));

    assertThat(failure(capture(page, run().test("plan"))).getMessage())
        .containsPattern("time.* excluded +mask → none");
  }

  @Test
  void aDamagedBaselineIsReplacedOnlyOnRequest() throws IOException {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    String whole = Files.readString(file("plan.svg"));
    Files.writeString(file("plan.svg"), "");

    assertThatThrownBy(() -> assertThat(capture(page, run().test("plan"))).matchesBaseline())
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll("plan.svg is empty", "To accept it");
    assertThat(file("plan.svg")).isEmptyFile();
    assertThat(capture(page, run("update.visual", "true").test("plan"))).matchesBaseline();
    assertThat(file("plan.svg")).hasContent(whole);

    Files.writeString(file("plan.svg"), whole.replace("format=\"2\"", "format=\"3\""));
    Svg updating = capture(page, run("update.visual", "true").test("plan"));
    assertThatThrownBy(() -> assertThat(updating).matchesBaseline())
        .hasMessageContaining("Upgrade");
  }

  @Test
  void aDomTwoThousandDeepIsRecordedAndExplained() {
    String nest =
        """
        <body><script>
          let deepest = document.body;
          for (let i = 0; i < 2000; i++) {
            deepest = deepest.appendChild(document.createElement('div'));
            deepest.style.cssText = 'opacity: 0.9999';
          }
          deepest.textContent = 'old';
        </script>""";
    Page page = recorded(nest, CaptureOptions.defaults());
    page.evaluate("deepest.textContent = 'new'");

    assertThat(failure(capture(page, run().test("plan"))))
        .hasMessageContaining("\"old\" → \"new\"");
  }

  @Test
  void softAssertionsCollectEveryFailureWithItsFiles() {
    Page page = recorded(PLAN, CaptureOptions.defaults());
    page.evaluate("document.querySelector('.price').textContent = '$48'");
    Svg changed = capture(page, run("domotion.ci", "true").test("plan"));

    MultipleFailuresError all =
        catchThrowableOfType(
            MultipleFailuresError.class,
            () ->
                DomotionSoftAssertions.softly(
                    softly ->
                        softly
                            .assertThat(changed)
                            .matchesBaseline()
                            .matchesBaseline("other")
                            .hasNoWarnings()));

    assertThat(all.getFailures()).hasSize(2);
    assertThat(all.getFailures().get(1)).hasMessageContaining("other has no baseline");
    assertThat(all.getFailures().get(0))
        .isInstanceOfSatisfying(
            AssertionFailedError.class,
            error -> assertThat(error.getActual().getValue()).isInstanceOf(FileInfo.class));
  }

  @Test
  void aDrawingThatNeedsNoPatchMatchesItsScreenshot() {
    assertThat(capture(browser.page(PLAN), null)).matchesScreenshot().hasNoWarnings();
  }

  @Test
  void aPatchFailsTheDrawingUnlessItIsTolerated() {
    Page page = browser.page(PERSPECTIVE);
    BaselineRun run = run();
    Svg inTest = capture(page, run.test("tilt"));

    assertThatThrownBy(() -> assertThat(inTest).matchesScreenshot())
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("CartTest.tilt differs from Chromium", "div.tilted", "Report:");
    assertThat(run.lastResult().patches()).isNotEmpty();
    assertThatThrownBy(() -> assertThat(inTest).hasNoWarnings()).hasMessageContaining("div.tilted");
    assertThatThrownBy(() -> assertThat(capture(page, null)).matchesScreenshot())
        .hasMessageContaining("div.tilted");
    assertThatThrownBy(
            () -> assertThat(inTest).matchesScreenshot(Tolerance.defaults().withMaxDiffPixels(9)))
        .isInstanceOf(AssertionFailedError.class);
    assertThat(inTest).matchesScreenshot(Tolerance.defaults().withMaxDiffRatio(0.3));
  }

  private Page recorded(String html, CaptureOptions options) {
    Page page = browser.page(html);
    assertThat(domotion(run().test("plan")).capture(page, options)).matchesBaseline();
    return page;
  }

  private BaselineRun run(String... parameters) {
    return new BaselineRun(snapshots, parameters);
  }

  private Path file(String name) {
    return BaselineRun.file(snapshots, name);
  }

  private Domotion domotion(TestBaselines test) {
    return new Domotion(page -> browser.host(), () -> test);
  }

  private Svg capture(Page page, TestBaselines test) {
    return domotion(test).capture(page);
  }

  private static AssertionFailedError failure(Svg svg) {
    AssertionFailedError error =
        catchThrowableOfType(AssertionFailedError.class, () -> assertThat(svg).matchesBaseline());
    assertThat(error).as("the failure").isNotNull();
    return error;
  }

  private static Page.AddStyleTagOptions css(String rules) {
    return new Page.AddStyleTagOptions().setContent(rules);
  }
}
