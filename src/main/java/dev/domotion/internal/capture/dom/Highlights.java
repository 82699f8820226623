package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;

/**
 * A {@link DomNode#detail} of a text node, a line break or a picture that is selected or has a
 * custom highlight.
 *
 * @param layers the lowest first, so the selection is the last
 */
public record Highlights(List<Layer> layers) {
  /**
   * One highlight, or the selection.
   *
   * @param values what its pseudo-element sets, by property
   */
  public record Layer(boolean selection, Map<String, String> values, List<Span> spans) {}

  /**
   * A part of one box.
   *
   * @param box where its text box starts in the text; zero for an element
   * @param from where it begins, as a share of the box from the left or the top
   * @param goesOn whether more is highlighted after this box
   */
  public record Span(int box, double from, double to, boolean goesOn) {}
}
