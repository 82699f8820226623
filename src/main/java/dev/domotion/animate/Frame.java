package dev.domotion.animate;

import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One picture of an {@link Animation}, with what happens while it is held. Immutable. */
public final class Frame {
  final Function<Recorder, Still> picture;
  final Duration hold;
  final Transition transition;
  final List<Motion> motions;
  final List<Overlay> overlays;

  private Frame(
      Function<Recorder, Still> picture,
      Duration hold,
      Transition transition,
      List<Motion> motions,
      List<Overlay> overlays) {
    this.picture = picture;
    this.hold = Durations.checked(hold);
    this.transition = transition;
    this.motions = motions;
    this.overlays = overlays;
  }

  /**
   * A frame from a capture that has been made.
   *
   * @param capture the picture, which is placed at the top left
   * @param hold how long it is shown, transitions aside
   * @return the frame
   */
  public static Frame of(Svg capture, Duration hold) {
    Still still = Still.atOrigin(Bridge.shot(capture));
    // Its elements may be animated later, when its page is gone.
    still.shot().readOrStandIn();
    return new Frame(recorder -> still, hold, Transition.DEFAULT, List.of(), List.of());
  }

  /**
   * A frame that is captured when the animation is rendered.
   *
   * @param visit the page and what to do there
   * @param hold how long it is shown, transitions aside
   * @return the frame
   */
  public static Frame of(Visit visit, Duration hold) {
    return new Frame(
        recorder -> recorder.record(visit), hold, Transition.DEFAULT, List.of(), List.of());
  }

  /**
   * Sets how this frame gives way to the next.
   *
   * @param next the default is a crossfade of 300 ms
   * @return a changed copy
   */
  public Frame withTransition(Transition next) {
    return new Frame(picture, hold, next, motions, overlays);
  }

  /**
   * Adds animations of the frame's own elements.
   *
   * @param more the motions
   * @return a changed copy
   */
  public Frame withMotions(Motion... more) {
    return new Frame(
        picture,
        hold,
        transition,
        Stream.concat(motions.stream(), Stream.of(more)).toList(),
        overlays);
  }

  /**
   * Adds overlays.
   *
   * @param more the overlays; later ones lie on top
   * @return a changed copy
   */
  public Frame withOverlays(Overlay... more) {
    return new Frame(
        picture,
        hold,
        transition,
        motions,
        Stream.concat(overlays.stream(), Stream.of(more)).toList());
  }
}
