package dev.domotion.internal.capture.agent;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a poll of the page's agents found.
 *
 * @param moved whether the page's scripts have done anything since the last poll
 * @param stopped whether this poll brought an animation to rest
 * @param edited whether this poll changed the page in another way
 * @param ticking whether a quick timer, set since the page was last captured, may be running
 * @param canvas whether it shows something that can change with no trace in the DOM
 * @param open whether its work was watched from the start, and it has made no closed shadow tree
 * @param hovered whether the pointer is over it
 * @param excludedFrames how many of its frames are masked, hidden or removed
 * @param pending what is still loading, and must arrive
 * @param expected what may soon change the page, and may also never do so
 * @param distant timers that are too long to wait for
 * @param images the addresses that its image elements and masked backgrounds may be loading
 * @param warnings missing fonts, and images that could not be stopped
 * @param view the top document's viewport
 */
public record PageStatus(
    boolean moved,
    boolean stopped,
    boolean edited,
    boolean ticking,
    boolean canvas,
    boolean open,
    boolean hovered,
    int excludedFrames,
    List<String> pending,
    List<String> expected,
    List<String> distant,
    List<String> images,
    List<String> warnings,
    View view) {

  /** This status with that of a frame inside it. */
  PageStatus with(PageStatus frame) {
    return new PageStatus(
        moved || frame.moved,
        stopped || frame.stopped,
        edited || frame.edited,
        ticking || frame.ticking,
        canvas || frame.canvas,
        open && frame.open,
        hovered || frame.hovered,
        excludedFrames + frame.excludedFrames,
        union(pending, frame.pending),
        union(expected, frame.expected),
        union(distant, frame.distant),
        union(images, frame.images),
        union(warnings, frame.warnings),
        view);
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
