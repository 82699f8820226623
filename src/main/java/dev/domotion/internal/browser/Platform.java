package dev.domotion.internal.browser;

import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.Locale;

/** The operating system of this JVM. */
enum Platform {
  LINUX,
  MAC,
  WINDOWS;

  static Platform current() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
  }

  /** Where this system keeps a user's caches. */
  Path caches(Settings settings) {
    Path home = home(settings);
    return switch (this) {
      case LINUX ->
          settings.variable("XDG_CACHE_HOME").map(Path::of).orElse(home.resolve(".cache"));
      case MAC -> home.resolve("Library/Caches");
      case WINDOWS ->
          settings
              .variableInAnyCase("LOCALAPPDATA")
              .map(Path::of)
              .orElse(home.resolve("AppData/Local"));
    };
  }

  /** The user's home as Playwright's driver sees it, which is not always {@code user.home}. */
  Path home(Settings settings) {
    String variable = this == WINDOWS ? "USERPROFILE" : "HOME";
    return Path.of(settings.variable(variable).orElse(System.getProperty("user.home")));
  }
}
