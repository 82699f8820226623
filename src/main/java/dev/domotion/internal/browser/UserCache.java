package dev.domotion.internal.browser;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/** The folder in which Domotion keeps files between runs. */
public final class UserCache {
  private UserCache() {}

  /** The folder, which exists and can be written. */
  public static Path folder(Settings settings) {
    Optional<Path> chosen = settings.path(Settings.CACHE);
    Path folder =
        chosen
            .orElseGet(() -> caches(Platform.current(), settings).resolve("domotion"))
            .toAbsolutePath();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return chosen.isPresent() || Files.isWritable(folder) ? folder : Temporary.FOLDER;
    } catch (IOException e) {
      if (chosen.isPresent()) {
        throw Disk.failure("create", folder, e);
      }
      return Temporary.FOLDER;
    }
  }

  /**
   * For a user without a home, as in many containers. The cache holds programs, so a folder with a
   * name that others could foresee and fill would not be safe.
   */
  private static final class Temporary {
    static final Path FOLDER = create();

    private static Path create() {
      try {
        Path folder = Files.createTempDirectory("domotion-cache-");
        Runtime.getRuntime()
            .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
        return folder;
      } catch (IOException e) {
        throw Disk.failure("write", PathUtils.getTempDirectory(), e);
      }
    }
  }

  /** Where a system keeps a user's caches. */
  static Path caches(Platform platform, Settings settings) {
    Path home = home(platform, settings);
    return switch (platform) {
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
  static Path home(Platform platform, Settings settings) {
    String variable = platform == Platform.WINDOWS ? "USERPROFILE" : "HOME";
    return Path.of(settings.variable(variable).orElse(System.getProperty("user.home")));
  }
}
