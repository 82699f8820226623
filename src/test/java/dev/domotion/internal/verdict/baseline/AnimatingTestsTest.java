package dev.domotion.internal.verdict.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AnimatingTestsTest {
  @Test
  void aClassAnimatesIfItOrOneAroundItUsesTheAnimationApi() {
    assertThat(AnimatingTests.include(test("dev.domotion.animate.Composer"))).isTrue();
    assertThat(AnimatingTests.include(test("dev.domotion.animate.Composer", "Missing"))).isTrue();
    assertThat(AnimatingTests.include(test("dev.domotion.KnownPictureTest"))).isFalse();
    assertThat(AnimatingTests.include(test("shop.Missing"))).isFalse();
  }

  private static TestIdentity test(String... classes) {
    return new TestIdentity("id", List.of(classes), "method", List.of());
  }
}
