package dev.domotion.internal.browser.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Playwright;
import dev.domotion.error.DomotionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaywrightVersionTest {
  @Test
  void isThatOfTheJar() {
    assertThat(PlaywrightVersion.current())
        .contains(Playwright.class.getPackage().getImplementationVersion());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.48.0", "1.9.1-alpha"})
  void anOldOneIsRefusedByName(String version) {
    assertThatThrownBy(() -> PlaywrightVersion.require(version))
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll(
            "Playwright " + version, "1.49 or later", "com.microsoft.playwright:playwright");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.49.0", "1.100.0-SNAPSHOT", "2.0.0"})
  void othersAreAdmitted(String version) {
    assertThatCode(() -> PlaywrightVersion.require(version)).doesNotThrowAnyException();
  }
}
