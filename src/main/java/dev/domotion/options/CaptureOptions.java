package dev.domotion.options;

import com.microsoft.playwright.Locator;
import dev.domotion.options.Exclusion.Mode;
import dev.domotion.plugin.Plugin;
import dev.domotion.plugin.SceneElement;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to capture. Start from {@link #defaults()}; each {@code with} method returns a changed copy,
 * and those that take several values add to what was given before.
 *
 * <pre>{@code
 * CaptureOptions.defaults().withFullPage(true).withMask(".avatar").withHidden("#cookie-banner")
 * }</pre>
 */
public final class CaptureOptions {
  private static final CaptureOptions DEFAULTS = new CaptureOptions(new Values());

  private final Values values;

  private CaptureOptions(Values values) {
    this.values = values;
  }

  /**
   * The viewport, settled for up to ten seconds, with nothing left out.
   *
   * @return the default options
   */
  public static CaptureOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Captures the whole page instead of the viewport, with its lazy content loaded.
   *
   * @param fullPage false by default
   * @return the changed options
   */
  public CaptureOptions withFullPage(boolean fullPage) {
    return with(v -> v.fullPage = fullPage);
  }

  /**
   * Grows the viewport until nothing is left to scroll, and puts it back afterwards. This captures
   * the whole of an app shell, a virtual list or a page that shows its sections only on screen.
   * Unlike a full page, it lets the page see its window change.
   *
   * @param expanded false by default
   * @return the changed options
   */
  public CaptureOptions withExpanded(boolean expanded) {
    return with(v -> v.expanded = expanded);
  }

  /**
   * Chooses whether the capture may scroll, to load lazy content and to bring an element into view.
   * Without that, a menu that closes on scrolling stays open, and fixed elements are drawn where
   * they are now.
   *
   * @param scrolling true by default
   * @return the changed options
   */
  public CaptureOptions withScrolling(boolean scrolling) {
    return with(v -> v.scrolling = scrolling);
  }

  /**
   * Chooses between bringing animations, videos and animated images to rest, and leaving them
   * alone. Left alone, they are captured wherever they happen to be, and no motion is waited out.
   *
   * @param freezeAnimations true by default
   * @return the changed options
   */
  public CaptureOptions withFreezeAnimations(boolean freezeAnimations) {
    return with(v -> v.freezeAnimations = freezeAnimations);
  }

  /**
   * Captures a rectangle, in CSS pixels from the top left of the viewport, or of the page for a
   * full-page capture. With a locator, the capture is the part of the element inside it.
   *
   * @param x the left edge
   * @param y the top edge
   * @param width the width
   * @param height the height
   * @return the changed options
   */
  public CaptureOptions withClip(double x, double y, double width, double height) {
    Clip clip = new Clip(x, y, width, height);
    return with(v -> v.clip = clip);
  }

  /**
   * Fills the boxes of elements with the mask colour and drops their content.
   *
   * @param selectors CSS selectors, tried in every frame and shadow tree
   * @return the changed options
   */
  public CaptureOptions withMask(String... selectors) {
    return excluding(selectors, each -> new Exclusion.BySelector(Mode.MASK, each));
  }

  /**
   * Fills the boxes of elements with the mask colour and drops their content.
   *
   * @param locators locators of the captured page, each of any number of elements
   * @return the changed options
   */
  public CaptureOptions withMask(Locator... locators) {
    return excluding(locators, each -> new Exclusion.ByLocator(Mode.MASK, each));
  }

  /**
   * Makes elements invisible, keeping their space.
   *
   * @param selectors CSS selectors, tried in every frame and shadow tree
   * @return the changed options
   */
  public CaptureOptions withHidden(String... selectors) {
    return excluding(selectors, each -> new Exclusion.BySelector(Mode.HIDE, each));
  }

  /**
   * Makes elements invisible, keeping their space.
   *
   * @param locators locators of the captured page, each of any number of elements
   * @return the changed options
   */
  public CaptureOptions withHidden(Locator... locators) {
    return excluding(locators, each -> new Exclusion.ByLocator(Mode.HIDE, each));
  }

  /**
   * Lays the page out without some elements.
   *
   * @param selectors CSS selectors, tried in every frame and shadow tree
   * @return the changed options
   */
  public CaptureOptions withRemoved(String... selectors) {
    return excluding(selectors, each -> new Exclusion.BySelector(Mode.REMOVE, each));
  }

  /**
   * Lays the page out without some elements.
   *
   * @param locators locators of the captured page, each of any number of elements
   * @return the changed options
   */
  public CaptureOptions withRemoved(Locator... locators) {
    return excluding(locators, each -> new Exclusion.ByLocator(Mode.REMOVE, each));
  }

  /**
   * Masks, hides or removes the elements that pass a test.
   *
   * @param mode what is done to them
   * @param predicate asked about each element in the body of every frame
   * @return the changed options
   */
  public CaptureOptions withExcluded(Mode mode, Predicate<SceneElement> predicate) {
    Exclusion exclusion = new Exclusion.ByPredicate(mode, predicate);
    return with(v -> v.exclusions = concat(v.exclusions, Stream.of(exclusion)));
  }

  /**
   * Sets the colour of masks.
   *
   * @param color an opaque CSS colour; magenta by default
   * @return the changed options
   */
  public CaptureOptions withMaskColor(String color) {
    return with(v -> v.maskColor = color);
  }

  /**
   * Adds a style sheet to every frame and shadow tree for the length of the capture.
   *
   * @param css the text of the style sheet
   * @return the changed options
   */
  public CaptureOptions withStyle(String css) {
    return with(v -> v.styles = concat(v.styles, Stream.of(css)));
  }

  /**
   * Limits how long the page may keep loading or moving.
   *
   * @param timeout ten seconds by default
   * @return the changed options
   */
  public CaptureOptions withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The time-out must be above zero, not " + timeout);
    }
    return with(v -> v.timeout = timeout);
  }

  /**
   * Chooses between failing when the page does not settle in time, and capturing it as it is with a
   * warning.
   *
   * @param failOnTimeout true by default
   * @return the changed options
   */
  public CaptureOptions withFailOnTimeout(boolean failOnTimeout) {
    return with(v -> v.failOnTimeout = failOnTimeout);
  }

  /**
   * Chooses whether web fonts are awaited. One that is still loading gets a warning.
   *
   * @param waitForFonts true by default
   * @return the changed options
   */
  public CaptureOptions withWaitForFonts(boolean waitForFonts) {
    return with(v -> v.waitForFonts = waitForFonts);
  }

  /**
   * Widens an element's capture to hold its box shadows, drop shadows and outline.
   *
   * @param outerShadows false by default
   * @return the changed options
   */
  public CaptureOptions withOuterShadows(boolean outerShadows) {
    return with(v -> v.outerShadows = outerShadows);
  }

  /**
   * Chooses whether a captured element keeps its own translation and rotation. Its scale and skew
   * always stay.
   *
   * @param outerTransforms true by default
   * @return the changed options
   */
  public CaptureOptions withOuterTransforms(boolean outerTransforms) {
    return with(v -> v.outerTransforms = outerTransforms);
  }

  /**
   * Leaves the page transparent, instead of white, where it paints no background.
   *
   * @param transparentBackground false by default
   * @return the changed options
   */
  public CaptureOptions withTransparentBackground(boolean transparentBackground) {
    return with(v -> v.transparentBackground = transparentBackground);
  }

  /**
   * Shows an image in the place of each broken one.
   *
   * @param image a PNG, JPEG, GIF, WebP or SVG file
   * @return the changed options
   */
  public CaptureOptions withFallbackImage(Path image) {
    return with(v -> v.fallbackImage = image);
  }

  /**
   * Chooses an image for each broken one. The function may be asked about an image more than once.
   *
   * @param chooser gives a PNG, JPEG, GIF, WebP or SVG file, or none to leave the image to {@link
   *     #withFallbackImage} and {@link #withImagePlaceholders}
   * @return a changed copy
   */
  public CaptureOptions withFallbackChooser(Function<BrokenImage, Optional<Path>> chooser) {
    return with(v -> v.fallbackChooser = chooser);
  }

  /**
   * Shows a grey block in the place of each broken image, unless there is a fallback image.
   *
   * @param imagePlaceholders false by default, which keeps Chromium's icon and the alternative text
   * @return the changed options
   */
  public CaptureOptions withImagePlaceholders(boolean imagePlaceholders) {
    return with(v -> v.imagePlaceholders = imagePlaceholders);
  }

  /**
   * Makes font files available to the page for the length of the capture.
   *
   * @param fonts the fonts
   * @return the changed options
   */
  public CaptureOptions withLocalFonts(LocalFont... fonts) {
    return with(v -> v.localFonts = concat(v.localFonts, Arrays.stream(fonts)));
  }

  /**
   * Chooses whether fonts and images that an earlier capture of the page read are used again.
   *
   * @param resourceCache true by default
   * @return the changed options
   */
  public CaptureOptions withResourceCache(boolean resourceCache) {
    return with(v -> v.resourceCache = resourceCache);
  }

  /**
   * Adds plugins, which run in this order and before the global ones.
   *
   * @param plugins each replaces a global plugin of its name
   * @return the changed options
   */
  public CaptureOptions withPlugins(Plugin... plugins) {
    return with(v -> v.plugins = concat(v.plugins, Arrays.stream(plugins)));
  }

  /**
   * Whether the whole page is captured.
   *
   * @return false for the viewport
   */
  public boolean fullPage() {
    return values.fullPage;
  }

  /**
   * Whether the viewport grows to hold all that scrolls.
   *
   * @return true if so
   */
  public boolean expanded() {
    return values.expanded;
  }

  /**
   * Whether the capture may scroll the page.
   *
   * @return true if so
   */
  public boolean scrolling() {
    return values.scrolling;
  }

  /**
   * Whether animations are brought to rest.
   *
   * @return false if they are left alone
   */
  public boolean freezeAnimations() {
    return values.freezeAnimations;
  }

  /**
   * The rectangle to capture.
   *
   * @return it, if one was given
   */
  public Optional<Clip> clip() {
    return Optional.ofNullable(values.clip);
  }

  /**
   * What is masked, hidden or removed.
   *
   * @return the exclusions
   */
  public List<Exclusion> exclusions() {
    return values.exclusions;
  }

  /**
   * The colour of masks.
   *
   * @return a CSS colour
   */
  public String maskColor() {
    return values.maskColor;
  }

  /**
   * The extra style sheets.
   *
   * @return their texts
   */
  public List<String> styles() {
    return values.styles;
  }

  /**
   * How long the page may keep loading or moving.
   *
   * @return the time-out
   */
  public Duration timeout() {
    return values.timeout;
  }

  /**
   * Whether a page that does not settle is an error.
   *
   * @return false if it is a warning
   */
  public boolean failOnTimeout() {
    return values.failOnTimeout;
  }

  /**
   * Whether web fonts are awaited.
   *
   * @return true if so
   */
  public boolean waitForFonts() {
    return values.waitForFonts;
  }

  /**
   * Whether an element's capture holds its shadows and outline.
   *
   * @return true if so
   */
  public boolean outerShadows() {
    return values.outerShadows;
  }

  /**
   * Whether a captured element keeps its translation and rotation.
   *
   * @return true if so
   */
  public boolean outerTransforms() {
    return values.outerTransforms;
  }

  /**
   * Whether a page without a background is transparent.
   *
   * @return false if it is white
   */
  public boolean transparentBackground() {
    return values.transparentBackground;
  }

  /**
   * The image that stands in for broken ones.
   *
   * @return its file, if one was given
   */
  public Optional<Path> fallbackImage() {
    return Optional.ofNullable(values.fallbackImage);
  }

  /**
   * What chooses an image for each broken one.
   *
   * @return the function, if there is one
   */
  public Optional<Function<BrokenImage, Optional<Path>>> fallbackChooser() {
    return Optional.ofNullable(values.fallbackChooser);
  }

  /**
   * Whether broken images become grey blocks.
   *
   * @return true if so
   */
  public boolean imagePlaceholders() {
    return values.imagePlaceholders;
  }

  /**
   * The extra fonts.
   *
   * @return the fonts
   */
  public List<LocalFont> localFonts() {
    return values.localFonts;
  }

  /**
   * Whether fonts and images are kept between captures.
   *
   * @return true if so
   */
  public boolean resourceCache() {
    return values.resourceCache;
  }

  /**
   * This capture's own plugins.
   *
   * @return them in order
   */
  public List<Plugin> plugins() {
    return values.plugins;
  }

  private <T> CaptureOptions excluding(T[] targets, Function<T, Exclusion> exclusion) {
    return with(v -> v.exclusions = concat(v.exclusions, Arrays.stream(targets).map(exclusion)));
  }

  private CaptureOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new CaptureOptions(copy);
  }

  private static <T> List<T> concat(List<T> first, Stream<T> more) {
    return List.copyOf(Stream.concat(first.stream(), more).toList());
  }

  /** The options with their defaults. A copy is changed only before it is published. */
  private static final class Values {
    boolean fullPage;
    boolean expanded;
    boolean scrolling = true;
    boolean freezeAnimations = true;
    @Nullable Clip clip;
    List<Exclusion> exclusions = List.of();
    String maskColor = "#ff00ff";
    List<String> styles = List.of();
    Duration timeout = Duration.ofSeconds(10);
    boolean failOnTimeout = true;
    boolean waitForFonts = true;
    boolean outerShadows;
    boolean outerTransforms = true;
    boolean transparentBackground;
    @Nullable Path fallbackImage;
    @Nullable Function<BrokenImage, Optional<Path>> fallbackChooser;
    boolean imagePlaceholders;
    List<LocalFont> localFonts = List.of();
    boolean resourceCache = true;
    List<Plugin> plugins = List.of();

    Values copy() {
      Values copy = new Values();
      copy.fullPage = fullPage;
      copy.expanded = expanded;
      copy.scrolling = scrolling;
      copy.freezeAnimations = freezeAnimations;
      copy.clip = clip;
      copy.exclusions = exclusions;
      copy.maskColor = maskColor;
      copy.styles = styles;
      copy.timeout = timeout;
      copy.failOnTimeout = failOnTimeout;
      copy.waitForFonts = waitForFonts;
      copy.outerShadows = outerShadows;
      copy.outerTransforms = outerTransforms;
      copy.transparentBackground = transparentBackground;
      copy.fallbackImage = fallbackImage;
      copy.fallbackChooser = fallbackChooser;
      copy.imagePlaceholders = imagePlaceholders;
      copy.localFonts = localFonts;
      copy.resourceCache = resourceCache;
      copy.plugins = plugins;
      return copy;
    }
  }
}
