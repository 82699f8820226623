package dev.domotion.internal.capture.agent;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a poll of the page's agents found.
 *
 * @param moved whether the page's scripts have done anything since the last poll
 * @param stopped whether this poll brought an animation to rest
 * @param edited whether this poll changed the page in another way
 * @param newTimers whether the page has set a timer since it was last captured
 * @param canvas whether it shows something that can change with no trace in the DOM
 * @param pending what is still loading
 * @param warnings missing fonts, and images that could not be stopped
 * @param view the top document's viewport
 */
public record PageStatus(
    boolean moved,
    boolean stopped,
    boolean edited,
    boolean newTimers,
    boolean canvas,
    List<String> pending,
    List<String> warnings,
    View view) {

  /** This status with that of a frame inside it. */
  PageStatus with(PageStatus frame) {
    return new PageStatus(
        moved || frame.moved,
        stopped || frame.stopped,
        edited || frame.edited,
        newTimers || frame.newTimers,
        canvas || frame.canvas,
        union(pending, frame.pending),
        union(warnings, frame.warnings),
        view);
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
