package dev.domotion.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserFinderTest {
  private final Map<String, String> moreVariables = new HashMap<>();
  @TempDir Path home;

  @Test
  void prefersTheSettingThenPlaywrightsCacheThenThePath() {
    assertThat(find(Platform.LINUX, Map.of())).isEmpty();

    Path onPath = program("bin/chromium");
    assertThat(find(Platform.LINUX, Map.of())).hasValue(onPath);

    Path cached = download("chromium-1200", "chrome-linux64/chrome");
    assertThat(find(Platform.LINUX, Map.of())).hasValue(cached);

    Path chosen = program("my browsers/chrome");
    assertThat(find(Platform.LINUX, Map.of(Settings.BROWSER, chosen.toString()))).hasValue(chosen);
    assertThat(find(Platform.LINUX, Map.of(Settings.BROWSER, "chromium"))).hasValue(onPath);
  }

  @Test
  void takesTheNewestCompleteDownloadAndAShellOnlyWithoutAWindow() {
    download("chromium_headless_shell-999", "chrome-linux/headless_shell");
    Path full = download("chromium-1200", "chrome-linux64/chrome");
    Path shell = download("chromium_headless_shell-1200", "shell-linux64/chrome-headless-shell");
    program(".cache/ms-playwright/chromium-1300/chrome-linux64/chrome");

    assertThat(find(Platform.LINUX, Map.of())).hasValue(shell);
    assertThat(find(Platform.LINUX, Map.of(Settings.HEADED, "true"))).hasValue(full);
  }

  @Test
  void knowsTheUsualPlaces() {
    Path windows = program("Programs/Google/Chrome/Application/chrome.exe");
    program("Applications/Chromium.app/Contents/MacOS/Chromium");

    assertThat(find(Platform.WINDOWS, Map.of())).hasValue(windows);
    assertThat(find(Platform.MAC, Map.of()).orElseThrow().toString()).contains(".app");
  }

  @Test
  void aSettingThatNamesNoProgramIsAnError() {
    program("bin/chromium");

    assertThatThrownBy(() -> find(Platform.LINUX, Map.of(Settings.BROWSER, home + "/none")))
        .hasMessageContainingAll("domotion.browser", "none, which does not exist");
    assertThatThrownBy(() -> find(Platform.LINUX, Map.of(Settings.BROWSER, home.toString())))
        .hasMessageContaining("which is not a program");
  }

  @Test
  void passesOverADownloadThatIsTooOld() {
    download("chromium-1105", "chrome-linux/chrome");
    Path onPath = program("bin/chromium");

    assertThat(find(Platform.LINUX, Map.of())).hasValue(onPath);
  }

  @Test
  void onGitHubPrefersChromeToTheChromiumSnapshot() {
    Path chromium = program("bin/chromium");
    Path chrome = program("bin/google-chrome");
    assertThat(find(Platform.LINUX, Map.of())).hasValue(chromium);

    moreVariables.put("GITHUB_ACTIONS", "true");
    assertThat(find(Platform.LINUX, Map.of())).hasValue(chrome);
  }

  @Test
  void readsWindowsVariablesInAnyCase() {
    Path edge = program("x86/Microsoft/Edge/Application/msedge.exe");
    moreVariables.put("PROGRAMFILES(X86)", home.resolve("x86").toString());

    assertThat(find(Platform.WINDOWS, Map.of())).hasValue(edge);
  }

  @Test
  void aBrowsersPathOfZeroIsNoFolder() {
    Path cached = download("chromium-1200", "chrome-linux64/chrome");
    moreVariables.put("PLAYWRIGHT_BROWSERS_PATH", "0");

    assertThat(find(Platform.LINUX, Map.of())).hasValue(cached);
  }

  private Optional<Path> find(Platform platform, Map<String, String> parameters) {
    Map<String, String> variables = new HashMap<>(moreVariables);
    variables.putAll(
        Map.of(
            "HOME", home.toString(),
            "USERPROFILE", home.toString(),
            "PATH", home.resolve("bin").toString(),
            "ProgramFiles", home.resolve("Programs").toString()));
    return new BrowserFinder(Settings.of(parameters, variables), platform).find();
  }

  private Path download(String build, String executable) {
    Disk.write(home.resolve(".cache/ms-playwright/" + build + "/INSTALLATION_COMPLETE"), "");
    return program(".cache/ms-playwright/" + build + "/" + executable);
  }

  private Path program(String path) {
    Path file = home.resolve(path);
    Disk.write(file, "");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
