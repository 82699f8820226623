package dev.domotion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.export.ExportFormat;
import dev.domotion.export.ExportOptions;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.AsciiExport;
import dev.domotion.plugin.ColorFilter;
import dev.domotion.plugin.ColorTint;
import dev.domotion.plugin.Exporter;
import dev.domotion.plugin.LabelOverlay;
import dev.domotion.plugin.Plugin;
import dev.domotion.plugin.ReplaceText;
import dev.domotion.plugin.Scene;
import dev.domotion.plugin.SvgElement;
import dev.domotion.plugin.TimestampOverlay;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private final Domotion domotion = new Domotion(page -> browser.host(), () -> null);

  /** Uses every hook. */
  public static final class Everything implements Plugin {
    @Override
    public String name() {
      return "label-overlay";
    }

    @Override
    public void beforeCapture(Page page) {
      page.evaluate("document.body.innerHTML = '<p style=\"margin:0;height:50px\"></p>'");
    }

    @Override
    public void onScene(Scene scene) {
      scene.select("p").forEach(element -> element.setStyle("background", "#123456"));
    }

    @Override
    public void afterPaint(SvgElement svg) {
      svg.set("data-stamp", "<\"&");
    }

    @Override
    public Map<String, Exporter> exporters() {
      return Map.of("TXT", (markup, screenshot) -> ("chars: " + markup.length()).getBytes(UTF_8));
    }
  }

  private static CaptureOptions with(Plugin plugin) {
    return CaptureOptions.defaults().withPlugins(plugin);
  }

  private Svg captureInRun(Path snapshots, Page page, CaptureOptions options) {
    BaselineRun run = new BaselineRun(snapshots);
    return new Domotion(any -> browser.host(), () -> run.test("order")).capture(page, options);
  }

  @Test
  void replacedTextMatchesItsBaselineWhateverItWas(@TempDir Path snapshots) {
    String html =
        "<p>Order <!-- -->#<!-- -->%1$s <b>%2$s</b></p><input value=#%1$s><iframe srcdoc=#%1$s></iframe>";
    CaptureOptions options = with(ReplaceText.of("#\\d+", "#0"));
    Svg first = captureInRun(snapshots, browser.page(html.formatted(7, "paid")), options);
    assertThat(first).matchesBaseline();
    Page page = browser.page(html.formatted(4711815, "paid"));
    String before = page.content();

    Svg second = captureInRun(snapshots, page, options);

    assertThat(second).matchesBaseline();
    assertThat(second.markup()).isEqualTo(first.markup()).doesNotContain("4711815");
    assertThat(page.content()).isEqualTo(before);
    assertThat(page.inputValue("input")).isEqualTo("#4711815");
    Svg changed = captureInRun(snapshots, browser.page(html.formatted(7, "open")), options);
    assertThatThrownBy(() -> assertThat(changed).matchesBaseline())
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void replacedTextStaysReplacedWhileThePageRewritesIt() {
    Page page =
        browser.page(
            "<p id=now>1</p><script>setInterval(() => now.textContent = Date.now(), 20)</script>");

    Svg svg = domotion.capture(page, with(ReplaceText.of("\\d+", "soon")));

    assertThat(svg.screenshot()).isEqualTo(domotion.capture(browser.page("<p>soon")).screenshot());
    assertThat(page.textContent("p")).containsOnlyDigits();
  }

  @Test
  void theColourFilterCoversPatchesToo() {
    Page page =
        browser.page(
            "<body style='background:red'><div style='width:90px;height:90px;background:blue;transform:perspective(99px) rotateY(30deg)'>");

    Image picture =
        Image.of(domotion.capture(page, with(ColorFilter.grayscale())).toBufferedImage());

    assertThat(Arrays.stream(picture.pixels()).distinct())
        .contains(0xff363636, 0xff121212)
        .allMatch(pixel -> (pixel >> 16 & 0xff) == (pixel & 0xff));
  }

  @Test
  void theLabelIsDrawnInTheCornerOfTheRegionAsOutlines() {
    Page page = browser.page("<div style='margin:500px 50px;height:100px'></div>");
    String before = page.content();

    Svg svg =
        domotion.capture(
            page.locator("div"),
            with(LabelOverlay.of("<b>v2</b>").withCorner(LabelOverlay.Corner.TOP_LEFT)));

    assertThat(Image.decode(svg.screenshot()).pixel(11, 18)).isEqualTo(0xff222222);
    assertThat(svg.markup()).contains("&lt;b").doesNotContain("<text", "data-raster");
    assertThat(page.content()).isEqualTo(before);
  }

  @Test
  void aGlobalPluginRunsUnlessTheCaptureHasOneOfItsName(@TempDir Path classPath)
      throws IOException {
    Path services = Files.createDirectories(classPath.resolve("META-INF/services"));
    Files.writeString(services.resolve(Plugin.class.getName()), Everything.class.getName());
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    Domotion withGlobal;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classPath.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      withGlobal = new Domotion(page -> browser.host(), () -> null);
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }

    Svg global = withGlobal.capture(browser.page(""));
    Svg own = withGlobal.capture(browser.page(""), with(LabelOverlay.of("own")));

    assertThat(global.markup()).contains("#123456", "data-stamp=\"&lt;&quot;&amp;\"");
    assertThat(global.export("txt"))
        .asString(UTF_8)
        .isEqualTo("chars: " + global.markup().length());
    assertThat(own.markup()).contains("own").doesNotContain("#123456", "data-stamp");
  }

  @Test
  void exportHooksRunInOrderAroundEveryExport() {
    record Signer(String name) implements Plugin {
      @Override
      public ExportOptions beforeExport(String format, ExportOptions options) {
        return options.withWidth(options.width().orElse(10) * 2);
      }

      @Override
      public byte[] afterExport(String format, byte[] content) {
        return (new String(content, UTF_8) + name + format).getBytes(UTF_8);
      }
    }
    CaptureOptions options =
        with(new Signer("a:")).withPlugins(new Signer(" b:"), AsciiExport.defaults());

    Svg svg = domotion.capture(browser.page("Hi"), options);

    assertThat(svg.export(ExportFormat.SVG))
        .asString(UTF_8)
        .contains("width=\"40\"")
        .endsWith("a:svg b:svg");
    assertThat(svg.export("TXT")).asString(UTF_8).endsWith("a:txt b:txt");
    assertThat(svg.markup()).doesNotContain("a:svg", "width=\"40\"");
  }

  @Test
  void aTintKeepsLightnessAndTransparency() {
    Page page = browser.page("<body style='margin:0'><div style='height:9px;background:#808080'>");
    CaptureOptions options = with(ColorTint.of(0xff0000, 0.5)).withTransparentBackground(true);

    Image picture = Image.of(domotion.capture(page, options).toBufferedImage());

    // Red at the luminosity of this grey is #ff4a4a (Compositing and Blending 1, section 10.2).
    assertThat(picture.pixel(4, 4) >> 16 & 0xff).isBetween(0xbe, 0xc1);
    assertThat(picture.pixel(4, 4) & 0xff).isBetween(0x63, 0x66);
    assertThat(picture.pixel(4, 20) >>> 24).isZero();
  }

  @Test
  void theTimestampIsThatOfItsClockAndLetsThePageSettle() {
    Clock clock = Clock.fixed(Instant.parse("2026-03-14T23:30:00Z"), ZoneId.of("Asia/Tokyo"));
    Page page = browser.page("<canvas></canvas>");
    TimestampOverlay running = TimestampOverlay.of("nnnnnnnnn");

    assertThat(
            domotion
                .capture(page, with(TimestampOverlay.of("d MMM HH:mm").withClock(clock)))
                .screenshot())
        .isEqualTo(domotion.capture(page, with(LabelOverlay.of("15 Mar 08:30"))).screenshot());
    assertThat(domotion.capture(page, with(running)).screenshot())
        .isNotEqualTo(domotion.capture(page, with(running)).screenshot());
  }

  @Test
  void asciiShowsHowDarkEachCellIs() {
    Image picture =
        Image.wrap(
            3, 4, new int[] {-1, 0xff000000, -1, -1, 0xff000000, 0xff000000, 0, 0, 0, 0, 0, 0});
    Exporter exporter =
        AsciiExport.defaults().withWidth(3).withCharacters(".+🌑").exporters().get("txt");

    assertThat(exporter.export("", picture.encode(ImageFormat.PNG)))
        .asString(UTF_8)
        .isEqualTo(".🌑+\n...\n");
  }

  @Test
  void badPatternsAreExplained() {
    assertThatThrownBy(() -> TimestampOverlay.of("Taken yyyy")).hasMessageContaining("'quotes'");
    assertThatThrownBy(() -> ColorTint.of(0, 40)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> ReplaceText.of("(", "")).hasMessageContaining("Pattern.quote");
    assertThatThrownBy(() -> domotion.capture(browser.page("9"), with(ReplaceText.of("\\d", "$5"))))
        .hasMessageContaining("for a dollar sign");
  }
}
