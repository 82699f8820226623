package dev.domotion.animate;

import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.support.geom.Point;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page to open for a {@link Frame}, and what to do there before it is captured. Immutable.
 *
 * <p>The visits of an animation share one browser context, so cookies and storage carry over.
 */
public final class Visit {
  final Source source;
  final @Nullable String selector;
  final @Nullable String waitFor;
  final @Nullable Point scroll;
  final List<Action> actions;
  final Duration pause;

  private Visit(
      Source source,
      @Nullable String selector,
      @Nullable String waitFor,
      @Nullable Point scroll,
      List<Action> actions,
      Duration pause) {
    this.source = source;
    this.selector = selector;
    this.waitFor = waitFor;
    this.scroll = scroll;
    this.actions = actions;
    this.pause = pause;
  }

  /**
   * Opens a page.
   *
   * @param input a URL, or the path of an HTML file
   * @return the visit
   */
  public static Visit to(String input) {
    return to(Source.parse(input, Path.of("")));
  }

  /**
   * Opens a file.
   *
   * @param file an HTML file
   * @return the visit
   */
  public static Visit to(Path file) {
    return to(new Source.File(file, ""));
  }

  static Visit to(Source source) {
    return new Visit(source, null, null, null, List.of(), Duration.ofMillis(Tab.WAIT_MILLIS));
  }

  /**
   * Captures one element, in its place, and nothing around it.
   *
   * @param css the element; {@code body} stands for the whole viewport
   * @return a changed copy
   */
  public Visit withSelector(String css) {
    return new Visit(
        source, css.strip().equals("body") ? null : css, waitFor, scroll, actions, pause);
  }

  /**
   * Waits until an element is visible: before the actions, or after them if it takes them to show.
   *
   * @param css the element
   * @return a changed copy
   */
  public Visit withWaitFor(String css) {
    return new Visit(source, selector, css, scroll, actions, pause);
  }

  /**
   * Scrolls the window before the actions.
   *
   * @param x CSS pixels from the left of the page
   * @param y CSS pixels from the top of the page
   * @return a changed copy
   */
  public Visit withScroll(double x, double y) {
    return new Visit(source, selector, waitFor, new Point(x, y), actions, pause);
  }

  /**
   * Adds actions.
   *
   * @param more the actions, which run in order
   * @return a changed copy
   */
  public Visit withActions(Action... more) {
    return new Visit(
        source,
        selector,
        waitFor,
        scroll,
        Stream.concat(actions.stream(), Stream.of(more)).toList(),
        pause);
  }

  /**
   * Sets the pause between the last action and the capture.
   *
   * @param time the default is 200 ms
   * @return a changed copy
   */
  public Visit withWait(Duration time) {
    return new Visit(source, selector, waitFor, scroll, actions, Durations.checked(time));
  }
}
