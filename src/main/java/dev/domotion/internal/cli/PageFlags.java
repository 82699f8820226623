package dev.domotion.internal.cli;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.options.CaptureOptions;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code capture} that say how a page is opened and when it is ready. */
final class PageFlags {
  @Option(names = "--width", paramLabel = "PX", description = "Viewport width. Default: 800.")
  private int width = 800;

  @Option(names = "--height", paramLabel = "PX", description = "Viewport height. Default: 600.")
  private int height = 600;

  @Option(
      names = "--dpr",
      paramLabel = "N",
      description = "Device pixels to a CSS pixel. Default: 1.")
  private double density = PageSetup.SCALE;

  @Option(names = "--mobile", description = "Act as an iPhone: its user agent, touch and viewport.")
  private boolean mobile;

  @Option(
      names = "--color-scheme",
      paramLabel = "NAME",
      converter = Converters.ToColorScheme.class,
      description = "light (the default), dark or no-preference.")
  private ColorScheme colorScheme = PageSetup.DEFAULTS.colorScheme();

  @Option(
      names = "--wait-for",
      paramLabel = "CSS",
      description = "Wait until this element is visible.")
  private @Nullable String waitFor;

  @Option(
      names = "--scroll-to",
      paramLabel = "X,Y",
      converter = Converters.ToPoint.class,
      description = "Scroll the page here first.")
  private @Nullable Point scrollTo;

  @Option(
      names = "--wait",
      paramLabel = "MS",
      converter = Converters.ToMillis.class,
      description = "Pause this long once the page is ready. Default: " + Tab.WAIT_MILLIS + ".")
  private Duration pause = Duration.ofMillis(Tab.WAIT_MILLIS);

  @Option(names = "--no-fonts-ready", description = "Do not wait for web fonts.")
  private boolean skipFonts;

  @Option(
      names = "--timeout",
      paramLabel = "MS",
      converter = Converters.ToMillis.class,
      description =
          "The limit for loading and for --wait-for. Default: " + Tab.TIMEOUT_MILLIS + ".")
  private Duration timeout = Duration.ofMillis(Tab.TIMEOUT_MILLIS);

  PageSetup setup() {
    return PageSetup.DEFAULTS
        .withSize(width, height)
        .withScale(density)
        .withMobile(mobile)
        .withColorScheme(colorScheme);
  }

  /** A page that never comes to rest is still captured, with a warning. */
  CaptureOptions captureOptions() {
    if (timeout.isZero()) {
      throw new IllegalArgumentException("--timeout must be above 0.");
    }
    CaptureOptions options =
        CaptureOptions.defaults().withFailOnTimeout(false).withWaitForFonts(!skipFonts);
    return timeout.compareTo(options.timeout()) < 0 ? options.withTimeout(timeout) : options;
  }

  Tab open(BrowserContext context, Source source, Consumer<String> warnings) {
    Tab tab = new Tab(context, timeout, warnings);
    tab.open(source);
    if (!skipFonts) {
      tab.awaitLoad();
    }
    if (waitFor != null) {
      tab.waitFor(waitFor);
    }
    if (scrollTo != null) {
      tab.scrollTo(scrollTo.x(), scrollTo.y());
    }
    tab.pause(pause);
    return tab;
  }
}
