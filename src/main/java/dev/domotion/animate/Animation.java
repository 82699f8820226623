package dev.domotion.animate;

import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.support.geom.Rect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A series of frames that becomes one looping SVG. Immutable: each {@code with} method returns a
 * changed copy.
 *
 * <pre>{@code
 * Svg cart = domotion.capture(page);
 * page.click("#pay");
 * Animation.of(Frame.of(cart, Duration.ofSeconds(2)))
 *     .withFrame(domotion.capture(page), Duration.ofSeconds(3))
 *     .withChrome(Chrome.browser("shop.example/cart"))
 *     .writeTo(Path.of("target/checkout.svg"));
 * }</pre>
 */
public final class Animation {
  private static final PageSetup DEVICE = PageSetup.DEFAULTS.withSize(800, 600);

  private final List<Frame> frames;
  private final PageSetup device;
  private final @Nullable Rect size;
  private final @Nullable Chrome chrome;
  private final boolean optimize;

  private Animation(
      List<Frame> frames,
      PageSetup device,
      @Nullable Rect size,
      @Nullable Chrome chrome,
      boolean optimize) {
    this.frames = frames;
    this.device = device;
    this.size = size;
    this.chrome = chrome;
    this.optimize = optimize;
  }

  /**
   * Starts an animation.
   *
   * @param frames its first frames, if any
   * @return the animation
   */
  public static Animation of(Frame... frames) {
    return new Animation(List.of(frames), DEVICE, null, null, false);
  }

  /**
   * Adds a frame at the end.
   *
   * @param frame the frame
   * @return a changed copy
   */
  public Animation withFrame(Frame frame) {
    return new Animation(
        Stream.concat(frames.stream(), Stream.of(frame)).toList(), device, size, chrome, optimize);
  }

  /**
   * Adds a capture at the end, with the default crossfade after it.
   *
   * @param capture the picture
   * @param hold how long it is shown
   * @return a changed copy
   */
  public Animation withFrame(Svg capture, Duration hold) {
    return withFrame(Frame.of(capture, hold));
  }

  /**
   * Sets the size of the frames and the viewport of the visits. Otherwise visits have 800 by 600,
   * and the animation is as large as its largest frame.
   *
   * @param width CSS pixels
   * @param height CSS pixels
   * @return a changed copy
   */
  public Animation withSize(int width, int height) {
    return new Animation(
        frames, device.withSize(width, height), new Rect(0, 0, width, height), chrome, optimize);
  }

  /**
   * Makes the visits as an iPhone would.
   *
   * @param mobile whether to use its user agent, touch and viewport
   * @return a changed copy
   */
  public Animation withMobile(boolean mobile) {
    return new Animation(frames, device.withMobile(mobile), size, chrome, optimize);
  }

  /**
   * Sets {@code prefers-color-scheme} for the visits.
   *
   * @param scheme the default is light
   * @return a changed copy
   */
  public Animation withColorScheme(ColorScheme scheme) {
    return new Animation(frames, device.withColorScheme(scheme), size, chrome, optimize);
  }

  /**
   * Draws a window or a device around the frames.
   *
   * @param around the chrome
   * @return a changed copy
   */
  public Animation withChrome(Chrome around) {
    return new Animation(frames, device, size, around, optimize);
  }

  /**
   * Makes the SVG smaller, at the cost of readable diffs.
   *
   * @param smaller whether to optimise
   * @return a changed copy
   */
  public Animation withOptimize(boolean smaller) {
    return new Animation(frames, device, size, chrome, smaller);
  }

  /**
   * Makes the visits, in a browser of its own, and draws the animation.
   *
   * @return the SVG
   * @throws DomotionException if no frame lasts any time, or one cannot be captured or drawn
   */
  public AnimatedSvg render() {
    return render(step -> {});
  }

  /**
   * Makes the visits, in a browser of its own, and draws the animation.
   *
   * @param progress told of each step as it begins, as in "Capturing frame 2 of 5"
   * @return the SVG
   * @throws DomotionException if no frame lasts any time, or one cannot be captured or drawn
   */
  public AnimatedSvg render(Consumer<String> progress) {
    Composer composer = new Composer(frames, progress);
    try (Recorder recorder = new Recorder(device)) {
      return new AnimatedSvg(composer.compose(recorder, size, chrome), optimize);
    }
  }

  /**
   * Renders the animation and writes it.
   *
   * @param file the SVG file, whose folders are made as needed
   * @throws DomotionException if it cannot be rendered, or the file cannot be written
   */
  public void writeTo(Path file) {
    render().writeTo(file);
  }
}
