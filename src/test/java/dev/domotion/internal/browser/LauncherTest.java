package dev.domotion.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** To a launcher that asks for a version from the future, the installed browser is too old. */
class LauncherTest {
  private static final ChromiumVersion FUTURE = new ChromiumVersion(9000);

  private final Path installed = new BrowserFinder(Settings.fromSystem()).find().orElseThrow();
  @TempDir Path home;

  @Test
  void refusesAChosenBrowserThatIsTooOldByName() {
    Launcher launcher =
        launcher(Settings.fromSystem().with(Settings.BROWSER, installed.toString()));

    assertThatThrownBy(launcher::start)
        .hasMessageContainingAll(installed + " is Chromium", "needs 9000 or later", "Update it");
  }

  @Test
  void passesOverAFoundBrowserThatIsTooOld() {
    Path build = home.resolve("chromium-1200");
    Path cached = build.resolve("chrome-linux64/chrome");
    Disk.write(build.resolve("INSTALLATION_COMPLETE"), "");
    Disk.write(
        cached,
        "#!/bin/sh\nPATH='%s' exec '%s' \"$@\"\n".formatted(System.getenv("PATH"), installed));
    assertThat(cached.toFile().setExecutable(true)).isTrue();
    Launcher launcher =
        launcher(
            Settings.of(
                Map.of(Settings.CACHE, UserCache.folder(Settings.fromSystem()).toString()),
                Map.of(
                    "PATH", home.toString(),
                    "PLAYWRIGHT_BROWSERS_PATH", home.toString(),
                    "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));

    assertThatThrownBy(launcher::start)
        .hasMessageContainingAll(
            cached + " is Chromium", "No other was found", "forbids a download");
    assertThat(launcher.launched().passedOver()).first().asString().startsWith(cached.toString());
  }

  private static Launcher launcher(Settings settings) {
    return new Launcher(settings, TextRendering.UNHINTED, FUTURE, context -> {});
  }
}
