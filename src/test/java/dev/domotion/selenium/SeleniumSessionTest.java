package dev.domotion.selenium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.codeborne.selenide.SelenideConfig;
import com.codeborne.selenide.SelenideDriver;
import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.junit.DomotionTest;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestDrivers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ThreadGuard;
import org.openqa.selenium.support.events.EventFiringDecorator;
import org.openqa.selenium.support.events.WebDriverListener;

/** What a capture shows, and that the session is afterwards as it was. */
@DomotionTest
class SeleniumSessionTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;
  private static final CaptureOptions DEFAULTS = CaptureOptions.defaults();
  private static final String LONG_PAGE =
      """
      <meta name="viewport" content="width=device-width">
      <body style="margin: 0">
      <div style="height: 900px; background: red"><code>Fixed width</code> <input></div>
      <div id="end" style="height: 40px; background: blue"></div>
      """;
  private static final String STATE =
      """
      return [innerWidth, innerHeight, outerWidth, devicePixelRatio, scrollY, navigator.maxTouchPoints,
        navigator.onLine, document.visibilityState, document.hasFocus(), document.activeElement.localName,
        document.documentElement.clientWidth, document.querySelector("code").offsetWidth,
        ...["(hover: none)", "(prefers-color-scheme: dark)", "print"].map((q) => matchMedia(q).matches),
        document.documentElement.outerHTML]
      """;

  private static LoopbackServer server;
  private static ChromeDriver driver;
  private static String home;

  @BeforeAll
  static void start() {
    driver = TestDrivers.chrome();
    server = new LoopbackServer();
    home = driver.getWindowHandle();
  }

  @AfterAll
  static void stop() {
    if (driver != null) {
      driver.quit();
      server.close();
    }
  }

  @AfterEach
  void closeOtherTabs() {
    for (String handle : driver.getWindowHandles()) {
      if (!handle.equals(home)) {
        driver.switchTo().window(handle).close();
      }
    }
    driver.switchTo().window(home);
  }

  @Test
  void aFullPageIsAllVectorsAndLeavesWindowsFontsFocusAndScrollAlone(SeleniumDomotion domotion) {
    open(LONG_PAGE);
    driver.findElement(By.tagName("input")).click();
    driver.executeScript(
        "scrollTo(0, 100); onblur = onresize = (event) => document.title = event.type");
    Object before = driver.executeScript(STATE);

    Svg svg = domotion.capture(driver, DEFAULTS.withFullPage(true));

    assertThat(svg.height()).isEqualTo(940);
    assertThat(pixel(svg, svg.width() - 1, 939)).isEqualTo(BLUE);
    assertThat(svg.markup()).contains("<use").doesNotContain("data-raster");
    assertThat(driver.executeScript(STATE)).isEqualTo(before);
    assertThat(driver.getWindowHandles()).containsExactly(home);
  }

  @Test
  void anEmulatedPhoneIsCapturedAtItsScaleAndStays(SeleniumDomotion domotion) {
    driver.switchTo().newWindow(WindowType.TAB);
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 200, "height", 300, "deviceScaleFactor", 2, "mobile", true));
    driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            "print",
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    open(
        LONG_PAGE
            + "<style>@media not (print and (hover: none) and (prefers-color-scheme: dark)) { div { opacity: 0 } }</style>");
    driver.executeCdpCommand("Network.enable", Map.of());
    driver.executeCdpCommand(
        "Network.emulateNetworkConditions",
        Map.of("offline", true, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    Object before = driver.executeScript(STATE);

    for (CaptureOptions options :
        List.of(DEFAULTS, DEFAULTS.withFullPage(true), DEFAULTS.withExpanded(true))) {
      Image picture = Image.decode(domotion.capture(driver, options).screenshot());

      boolean whole = options.fullPage() || options.expanded();
      assertThat(List.of(picture.width(), picture.height()))
          .containsExactly(400, whole ? 1880 : 600);
      assertThat(picture.pixels()[picture.pixels().length - 1]).isEqualTo(whole ? BLUE : RED);
      assertThat(driver.executeScript(STATE)).isEqualTo(before);
    }
  }

  @Test
  void theCurrentTabIsTakenThoughAnotherWithItsAddressIsInFront(SeleniumDomotion domotion) {
    open(LONG_PAGE);
    driver.executeScript(
        "open(location.href); document.querySelector('div').style.background = 'blue'");
    driver.executeAsyncScript(
        "document.hidden ? arguments[0]() : document.onvisibilitychange = () => arguments[0]()");

    assertThat(pixel(domotion.capture(driver), 10, 100)).isEqualTo(BLUE);
    assertThat(driver.getWindowHandle()).isEqualTo(home);
    assertThat(driver.getWindowHandles()).hasSize(2);
  }

  @Test
  void anElementOfAFrameFromAnotherSiteIsTakenAndTheFrameStaysCurrent(SeleniumDomotion domotion) {
    server.html("/frame", "<p id='in' style='width: 60px; height: 30px; background: blue'></p>");
    String other = server.url("/frame").replace("127.0.0.1", "localhost");
    open(
        "<iframe loading='lazy' src='/frame' style='position: absolute; top: 9000px'></iframe><iframe id='f' src='%s'></iframe>"
            .formatted(other));
    driver.switchTo().frame("f");
    WebElement element = driver.findElement(By.id("in"));

    Svg svg = domotion.capture(element);

    assertThat(svg.toString()).isEqualTo("Svg[60x30]");
    assertThat(Image.decode(svg.screenshot()).pixels()).containsOnly(BLUE);
    assertThat(driver.findElement(By.id("in")).getDomProperty("outerHTML"))
        .doesNotContain("domotion");
    driver.switchTo().defaultContent();
    assertThatThrownBy(() -> domotion.capture(element))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("not in the driver's current frame");
  }

  @Test
  void dialogsStaySeleniums(SeleniumDomotion domotion) {
    open(LONG_PAGE);
    domotion.capture(driver);
    driver.executeScript("document.title = confirm('Sure?')");

    assertThatThrownBy(() -> domotion.capture(driver)).hasMessageContaining("A dialog is open");
    driver.switchTo().alert().accept();
    assertThat(driver.getTitle()).isEqualTo("true");

    driver.executeScript(
        "new MutationObserver((_, self) => { self.disconnect(); alert('Masked'); }).observe(end, { attributes: true })");
    assertThatThrownBy(() -> domotion.capture(driver, DEFAULTS.withMask("#end")))
        .hasMessageContaining("A dialog opened during the capture");
    assertThat(driver.switchTo().alert().getText()).isEqualTo("Masked");
    driver.switchTo().alert().accept();
  }

  @Test
  void selenideAndWrappedDriversAreSeenThrough(SeleniumDomotion domotion) {
    open(LONG_PAGE);
    WebDriver wrapped =
        ThreadGuard.protect(
            new EventFiringDecorator<>(new WebDriverListener() {}).decorate(driver));
    SelenideDriver selenide =
        new SelenideDriver(new SelenideConfig().screenshots(false), wrapped, null);

    Svg svg = domotion.capture(selenide.$("#end"), DEFAULTS.withMask("#end").withMaskColor("red"));

    assertThat(svg.height()).isEqualTo(40);
    assertThat(Image.decode(svg.screenshot()).pixels()).containsOnly(RED);
    assertThat(domotion.capture(selenide.getWebDriver(), DEFAULTS.withFullPage(true)).height())
        .isEqualTo(940);
  }

  private static void open(String html) {
    driver.get(server.html("/", "<!doctype html>" + html).url("/"));
  }

  private static int pixel(Svg svg, int x, int y) {
    Image picture = Image.decode(svg.screenshot());
    return picture.pixels()[y * picture.width() + x];
  }
}
