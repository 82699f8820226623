package dev.domotion.internal.animate.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrackTest {
  @Test
  void aGlideStartsFromTheValueThatWasHeld() {
    Track track = new Track("opacity", "0").glide(100, 300, "1", "ease").jump(500, "0");

    assertThat(track.keyframes(1000))
        .isEqualTo(
            "0%,50%,100%{opacity:0}10%{opacity:0;animation-timing-function:ease}30%,49.9999%{opacity:1}");
  }

  @Test
  void aGlideThatAJumpFollowsEndsOneStepEarly() {
    Track track = new Track("opacity", "0").glide(0, 500, "1", "linear").jump(500, "0");

    assertThat(track.keyframes(1000)).isEqualTo("0%,50%,100%{opacity:0}49.9999%{opacity:1}");
  }

  @Test
  void glidesThatMeetShareAKeyframe() {
    Track track = new Track("x", "0").glide(0, 500, "1", "linear").glide(500, 1000, "2", "ease");

    assertThat(track.keyframes(1000))
        .isEqualTo("0%{x:0}50%{x:1;animation-timing-function:ease}100%{x:2}");
  }

  @Test
  void aGlideShorterThanAStepIsAJump() {
    Track track = new Track("x", "0").glide(500, 500.0001, "1", "linear");

    assertThat(track.keyframes(1000)).isEqualTo("0%,49.9999%{x:0}50%,100%{x:1}");
  }

  @Test
  void aTrackThatKeepsItsValueDoesNotMove() {
    assertThat(new Track("x", "0").jump(5, "0").glide(6, 9, "0", "linear").moves()).isFalse();
  }
}
