package dev.domotion.internal.browser.fonts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontChoicesTest {
  @TempDir Path folder;

  @Test
  void readsAFamilyAndItsWeightsFromEachFileOfAFolder() {
    Disk.write(
        folder.resolve("a.woff2"), Disk.read(Path.of("fixtures/assets/fonts/sans-bold.woff2")));
    Disk.write(
        folder.resolve("b.woff2"), Disk.read(Path.of("fixtures/assets/fonts/variable.woff2")));
    Disk.write(folder.resolve("licence.txt"), "no font");

    FontChoices choices = choices(Settings.FONT_FILES, folder.toString());

    assertThat(choices.added())
        .map(face -> face.descriptors().get("weight"))
        .containsExactly("700", "100 900");
    assertThat(choices.names()).containsEntry("noto sans", choices.addedFamilies().get(0));
  }

  @Test
  void badSettingsAreRefusedWithTheRemedy() {
    byte[] font = Disk.read(Path.of("fixtures/assets/fonts/sans.woff2"));
    Path cut = folder.resolve("cut.woff2");

    assertThatThrownBy(() -> choices(Settings.FONT_FILES, folder.toString()))
        .hasMessageContaining("holds no font");
    assertThatThrownBy(() -> choices(Settings.FONT_FILES, cut.toString()))
        .hasMessageContaining("does not exist");
    Disk.write(cut, Arrays.copyOf(font, 200));
    assertThatThrownBy(() -> choices(Settings.FONT_FILES, cut.toString()))
        .hasMessageContainingAll("cut.woff2", "is no font");
    assertThatThrownBy(() -> choices(Settings.FONT_MAP, "Brand"))
        .hasMessageContaining("pairs such as");
    assertThatThrownBy(() -> choices(Settings.FONT_MAP, "Brand=Nothing"))
        .hasMessageContainingAll("\"Nothing\"", Settings.FONT_FILES);
    assertThatThrownBy(() -> FontPinning.of(Settings.of(Map.of(Settings.FONTS, "pined"), Map.of())))
        .hasMessageContaining("pinned or system");
  }

  private static FontChoices choices(String key, String value) {
    return FontChoices.of(Settings.of(Map.of(key, value), Map.of()));
  }
}
