package dev.domotion.internal.support.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

  @Test
  void hasDefaults() {
    Settings settings = Settings.of(Map.of(), Map.of());

    assertThat(settings.update()).isEqualTo(UpdateMode.NONE);
    assertThat(settings.ci()).isFalse();
    assertThat(settings.snapshots()).isEqualTo(Path.of("__snapshots__").toAbsolutePath());
    assertThat(settings.output()).isEqualTo(Path.of("target/domotion").toAbsolutePath());
    assertThat(settings.browser()).isEmpty();
    assertThat(settings.endpoint()).isEmpty();
  }

  @Test
  void aParameterBeatsItsVariableUnlessItIsBlank() {
    Settings settings =
        Settings.of(
            Map.of("domotion.endpoint", " ws://parameter ", "domotion.baseUrl", ""),
            Map.of("DOMOTION_ENDPOINT", "ws://variable", "DOMOTION_BASE_URL", "http://variable"));

    assertThat(settings.endpoint()).hasValue("ws://parameter");
    assertThat(settings.get(Settings.BASE_URL)).hasValue("http://variable");
  }

  @ParameterizedTest
  @CsvSource({"true,CHANGED", "1,CHANGED", "TRUE,CHANGED", "All,ALL", "0,NONE", "false,NONE"})
  void readsTheUpdateMode(String value, UpdateMode mode) {
    assertThat(Settings.of(Map.of(), Map.of("UPDATE_VISUAL", value)).update()).isEqualTo(mode);
  }

  @Test
  void refusesAMisspeltUpdateMode() {
    assertThatThrownBy(() -> Settings.of(Map.of("update.visual", "ture"), Map.of()).update())
        .hasMessage(
            "The setting update.visual (or UPDATE_VISUAL) is \"ture\". Use true, all or false.");
  }

  @ParameterizedTest
  @CsvSource({"true,true", "1,true", "woodpecker,true", "false,false", "0,false", "'',false"})
  void knowsCi(String value, boolean ci) {
    Settings settings = Settings.of(Map.of(), Map.of("CI", value));

    assertThat(settings.ci()).isEqualTo(ci);
    assertThat(settings.with(Settings.CI, String.valueOf(!ci)).ci()).isEqualTo(!ci);
  }
}
