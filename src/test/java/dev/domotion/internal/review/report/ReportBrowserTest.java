package dev.domotion.internal.review.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.domotion.internal.review.SampleProject.BLUE;
import static dev.domotion.internal.review.SampleProject.RED;
import static dev.domotion.internal.review.SampleProject.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The interactive report, opened from disk after its folder was moved and its project deleted. */
class ReportBrowserTest {
  private static String address;

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private final List<String> faults = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void writeAndMoveReport(@TempDir Path root) throws IOException {
    SampleProject project = new SampleProject(root.resolve("project"));
    project.run(
        log -> {
          project.pass(log, "Cart.empty");
          project.record(log, "Cart.full", Status.NEW);
          project.record(log, "Home.hero", Status.UPDATED);
          project.record(log, "Home.footer ü", Status.DRIFT);
          project.fail(log, "Pricing.plans");
        });
    Path moved = Files.move(project.output().root(), root.resolve("moved #1"));
    PathUtils.deleteDirectory(root.resolve("project"));
    address = moved.resolve("report.html").toUri().toString();
  }

  @BeforeEach
  void open() {
    page = browser.blank(PageSetup.DEFAULTS.withSize(1200, 800));
    page.onPageError(faults::add);
    page.onRequest(
        request -> {
          if (!request.url().startsWith("file:")) {
            faults.add(request.url());
          }
        });
    page.navigate(address);
  }

  @AfterEach
  void nothingThrewOrUsedTheNetwork() {
    assertThat(faults).isEmpty();
  }

  @Test
  void opensOnTheFirstFailureAndFiltersAndSearches() {
    assertThat(title()).hasText("Pricing.plans");
    assertThat(page.locator(".approval code"))
        .containsText(OwnProgram.words() + " approve Pricing.plans");
    assertThat(rows())
        .containsExactly("Pricing.plans", "Cart.full", "Home.hero", "Home.footer ü", "Cart.empty");

    page.click(".filters [value=new]");
    assertThat(rows()).containsExactly("Cart.full");
    assertThat(title()).hasText("Cart.full");

    page.click(".filters [value=all]");
    page.fill(".search", "PRICE $48");
    assertThat(rows()).containsExactly("Pricing.plans");

    page.fill(".search", "no such thing");
    assertThat(page.locator(".nothing")).hasText("No result matches.");
  }

  @Test
  void aLinkOpensItsResultEvenPastAFilter() {
    page.click(".filters [value=failed]");
    page.navigate(address + Links.fragment("Home.footer ü"));
    assertThat(title()).hasText("Home.footer ü");

    page.reload();
    assertThat(page.locator("[aria-current] span")).hasText("Home.footer ü");
  }

  @Test
  void theKeyboardAloneReachesResultsFiltersAndSearch() {
    press("j", "j", "k");
    assertThat(title()).hasText("Cart.full");
    assertThat(page.url()).endsWith("#Cart.full");

    press("/", "h", "o", "m", "e", "ArrowDown", "Enter");
    assertThat(title()).hasText("Home.footer ü");

    press("f");
    assertThat(rows()).containsExactly("Home.hero");

    press("?");
    assertThat(page.locator("dialog")).isVisible();
  }

  @Test
  void eachViewShowsItsPictures() {
    assertThat(List.of(colour(0, 0.4), colour(1, 0.4))).containsExactly(RED, BLUE);

    press("2");
    assertThat(List.of(colour(0, 0.4), colour(0, 0.6))).containsExactly(RED, BLUE);
    BoundingBox handle = page.locator(".handle").boundingBox();
    drag(handle.x + handle.width / 2, handle.y + 20, 100, 0);
    assertThat(List.of(colour(0, 0.6), colour(0, 0.9))).containsExactly(RED, BLUE);

    press("3");
    page.fill(".mix", "20");
    assertThat(colour(0, 0.4) & 0xff).as("a fifth of the blue").isBetween(49, 53);

    press("4");
    assertThat(colour(0, 0.4)).isEqualTo(YELLOW);

    press("5");
    String seek =
        "time => document.getAnimations().forEach(a => { a.pause(); a.currentTime = time })";
    page.evaluate(seek, 100);
    assertThat(colour(0, 0.4)).isEqualTo(BLUE);
    page.evaluate(seek, 700);
    assertThat(colour(0, 0.4)).isEqualTo(RED);
  }

  @Test
  void zoomAndPanStayInStepAcrossPanesAndViews() {
    press("+", "+", "+");
    List<Double> before = position(0);
    BoundingBox port = page.locator(".port").first().boundingBox();
    drag(port.x + 200, port.y + 200, -50, -30);

    assertThat(position(0))
        .isEqualTo(position(1))
        .containsExactly(before.get(0) + 50, before.get(1) + 30, 1350.0);
    press("2");
    assertThat(position(0).subList(1, 3)).containsExactly(before.get(1) + 30, 1350.0);
    page.fill(".mix", "5");
    assertThat(page.locator(".handle")).isInViewport();
  }

  @Test
  void theSvgStaysSharpWhenZoomed() {
    press("t", "+", "+", "+", "+", "+", "+", "+", "+");

    page.evaluate("Promise.all([...document.images].map(image => image.decode()))");
    Image pane = Image.decode(page.locator(".port").last().screenshot());
    assertThat(IntStream.of(pane.pixels()).filter(pixel -> pixel == 0xffffffff).count())
        .as("a square of half a pixel at a zoom of 25.6")
        .isBetween(11L * 11, 13L * 13);
  }

  @Test
  void choosingARegionShowsItsKindElementAndValues() {
    Locator outline = page.locator(".mark[data-index='1']").last();
    BoundingBox canvas = page.locator(".canvas").last().boundingBox();
    assertThat(outline.boundingBox().x - canvas.x).isBetween(295.0, 300.0);

    outline.click();
    assertThat(page.innerText(".explanation"))
        .containsSubsequence("Content change", "div.price", "text", "$40", "$48")
        .doesNotContain("a.buy");

    assertThat(page.locator(".zoom-level")).hasText("200%");
    assertThat(outline).isInViewport();

    press("p");
    assertThat(page.innerText(".explanation"))
        .contains("Colour change", "a.buy")
        .doesNotContain("$40");
  }

  @Test
  void theSecondTabOutlinesPatchesAndListsWarnings() {
    page.getByText("Chromium and SVG").click();

    assertThat(page.locator("figcaption a")).hasText(new String[] {"Chromium", "SVG"});
    assertThat(page.locator(".mark.patch")).hasCount(2);
    assertThat(page.innerText(".findings"))
        .containsIgnoringCase("backdrop-filter")
        .contains("div.glass was patched");
  }

  @Test
  void followsTheSystemsColourSchemeUntilItIsSwitched() {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.locator("body")).hasCSS("background-color", "rgb(20, 22, 27)");

    press("d");
    assertThat(page.locator("body")).hasCSS("background-color", "rgb(255, 255, 255)");
  }

  @Test
  void fitsAPhone() {
    page.setViewportSize(360, 700);

    page.waitForFunction("document.querySelector('.canvas').offsetWidth <= 360");
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
  }

  private Locator title() {
    return page.locator(".naming h2");
  }

  private List<String> rows() {
    return page.locator(".row:not([hidden]) span").allTextContents();
  }

  private void press(String... keys) {
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  private void drag(double x, double y, double dx, double dy) {
    page.mouse().move(x, y);
    page.mouse().down();
    page.mouse().move(x + dx, y + dy);
    page.mouse().up();
  }

  /** The colour near the top of a pane's picture, at a share of its width. */
  private int colour(int pane, double share) {
    page.evaluate("Promise.all([...document.images].map(image => image.decode()))");
    BoundingBox box = page.locator(".canvas").nth(pane).boundingBox();
    Page.ScreenshotOptions pixel =
        new Page.ScreenshotOptions().setClip(box.x + box.width * share, box.y + 10, 2, 2);
    return Image.decode(page.screenshot(pixel)).pixel(0, 0);
  }

  /** How far a pane is scrolled, and how wide its picture is. */
  private List<Double> position(int pane) {
    Object numbers =
        page.locator(".port")
            .nth(pane)
            .evaluate("p => [p.scrollLeft, p.scrollTop, p.firstChild.offsetWidth]");
    return ((List<?>) numbers).stream().map(number -> ((Number) number).doubleValue()).toList();
  }
}
