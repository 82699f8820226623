package dev.domotion;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.ClassBaselines;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.Plugin;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Captures pages as a screenshot and a vector SVG.
 *
 * <p>A {@code @DomotionTest} receives one as a parameter, and its captures know that test's
 * baselines. Outside a test, {@link #create()} one. Like a Playwright {@link Page}, a capture must
 * be made on one thread at a time; the {@link Svg} that it returns serves any thread.
 */
public final class Domotion implements AutoCloseable {
  static {
    Bridge.install(new PackageMembers());
  }

  private final Function<Page, Host> hosts;
  private final Supplier<@Nullable TestBaselines> baselines;
  private final Runnable closing;
  private final List<Plugin> globalPlugins = Plugins.global();

  Domotion(Function<Page, Host> hosts, Supplier<@Nullable TestBaselines> baselines) {
    this(hosts, baselines, () -> {});
  }

  private Domotion(
      Function<Page, Host> hosts, Supplier<@Nullable TestBaselines> baselines, Runnable closing) {
    this.hosts = hosts;
    this.baselines = baselines;
    this.closing = closing;
  }

  /**
   * Creates a Domotion for pages of your own, outside a test. Its captures have no baselines.
   *
   * @return a Domotion that the caller must close
   */
  public static Domotion create() {
    BrowserPool pool = new BrowserPool(Settings.fromSystem());
    return new Domotion(page -> Host.of(page, pool), () -> null, pool::close);
  }

  /**
   * Captures the viewport, once the page is at rest.
   *
   * @param page any page in Chromium; it is left as it was found
   * @return the capture
   * @throws DomotionException if the page does not settle in time
   */
  public Svg capture(Page page) {
    return capture(page, CaptureOptions.defaults());
  }

  /**
   * Captures the viewport, the whole page or a clip of it, once the page is at rest.
   *
   * @param page any page in Chromium; it is left as it was found
   * @param options what to capture and what to leave out
   * @return the capture
   * @throws DomotionException if the page does not settle in time, or an option does not fit it
   */
  public Svg capture(Page page, CaptureOptions options) {
    return capture(page, null, options);
  }

  /**
   * Captures the box of one element, with whatever lies behind it and over it.
   *
   * @param element a locator of one element, in any frame
   * @return the capture
   * @throws DomotionException if there is not exactly one such element, or the page does not settle
   */
  public Svg capture(Locator element) {
    return capture(element, CaptureOptions.defaults());
  }

  /**
   * Captures the box of one element, with whatever lies behind it and over it.
   *
   * @param element a locator of one element, in any frame
   * @param options what to leave out, and how to treat the element's shadows and transforms
   * @return the capture
   * @throws DomotionException if there is not exactly one such element, or the page does not settle
   */
  public Svg capture(Locator element, CaptureOptions options) {
    return capture(element.page(), element, options);
  }

  private Svg capture(Page page, @Nullable Locator element, CaptureOptions options) {
    Plugins plugins = Plugins.of(options.plugins(), globalPlugins);
    // First, since a page that the user opened gets its pinned fonts when it is first met.
    Host host = hosts.apply(page);
    TestBaselines test = baselines.get();
    // A plugin's hooks must not run a second time, as they would for a later read.
    ClassBaselines known =
        test == null || !plugins.all().isEmpty() ? ClassBaselines.none() : test.known();
    Capture capture = Capturer.capture(page, element, options, plugins.all(), known);
    Shot shot =
        capture.content().equals(PageContent.UNREAD)
            ? new Shot(
                capture,
                host,
                Capturer.laterReader(page, element, options, capture),
                known.standIn(capture.screenshot()).orElseThrow())
            : new Shot(capture, host, plugins.afterPaint());
    return new Svg(shot, test, plugins);
  }

  /**
   * Fills the caches with the fonts, glyphs and images of a whole page, so that later captures of
   * it find them there.
   *
   * @param page the page; it is left as it was found
   */
  public void warmCache(Page page) {
    CaptureOptions options = CaptureOptions.defaults().withFullPage(true).withFailOnTimeout(false);
    Capture capture = Capturer.capture(page, null, options, List.of());
    new Shot(capture, hosts.apply(page), List.of()).rendering();
  }

  /**
   * Wraps a screenshot from any tool, so that it can be compared with a baseline.
   *
   * @param encoded a PNG, JPEG or QOI image
   * @return the picture, for {@code assertThat}
   */
  public Screenshot image(byte[] encoded) {
    return Screenshot.of(encoded, baselines.get());
  }

  /**
   * Wraps an image file, so that it can be compared with a baseline.
   *
   * @param file a PNG, JPEG or QOI file
   * @return the picture, for {@code assertThat}
   */
  public Screenshot image(Path file) {
    return Screenshot.of(file, baselines.get());
  }

  /**
   * Wraps an image, so that it can be compared with a baseline.
   *
   * @param picture the image, which is copied
   * @return the picture, for {@code assertThat}
   */
  public Screenshot image(BufferedImage picture) {
    return Screenshot.of(picture, baselines.get());
  }

  /** Closes any browser that this Domotion started. One that a test received needs no closing. */
  @Override
  public void close() {
    closing.run();
  }
}
