package dev.domotion.internal.browser;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for an installed Chromium: the setting, Playwright's cache, the PATH, the usual places. */
public final class BrowserFinder {
  // The headless shell starts fastest, so it comes first wherever no window is wanted.
  private static final List<String> COMMANDS =
      List.of(
          "chromium-headless-shell",
          "chrome-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome-stable",
          "google-chrome",
          "chrome",
          "microsoft-edge");
  private static final List<String> DOWNLOADED =
      List.of(
          "chrome-headless-shell",
          "headless_shell",
          "chrome",
          "Google Chrome for Testing",
          "Chromium");
  private static final List<String> MAC_APPS =
      List.of("Chromium", "Google Chrome", "Microsoft Edge");
  private static final List<String> WINDOWS_PROGRAMS =
      List.of(
          "Chromium/Application/chrome.exe",
          "Google/Chrome/Application/chrome.exe",
          "Microsoft/Edge/Application/msedge.exe");
  private static final int APP_BUNDLE_DEPTH = 5;

  private final Settings settings;
  private final Platform platform;

  /** A finder for this machine. */
  public BrowserFinder(Settings settings) {
    this(settings, Platform.current());
  }

  BrowserFinder(Settings settings, Platform platform) {
    this.settings = settings;
    this.platform = platform;
  }

  /** The first browser found. A setting that names none is an error, never passed over. */
  public Optional<Path> find() {
    return candidates().stream().findFirst();
  }

  /** The browsers to try, in order: the one that a setting names, or else all that are found. */
  List<Path> candidates() {
    Optional<Path> chosen = settings.browser().map(this::chosen);
    if (chosen.isPresent()) {
      return List.of(chosen.get());
    }
    Stream<Path> installed =
        Stream.concat(COMMANDS.stream().flatMap(this::onPath), inUsualPlaces());
    if (settings.variable("GITHUB_ACTIONS").isPresent()) {
      installed = installed.sorted(Comparator.comparing(BrowserFinder::isChromiumSnapshot));
    }
    return Stream.concat(inPlaywrightCache(), installed)
        .filter(
            file -> !(settings.headed() && String.valueOf(file.getFileName()).contains("headless")))
        .filter(BrowserFinder::runnable)
        .toList();
  }

  /** The folder into which Playwright downloads browsers. */
  Path playwrightCache() {
    return settings
        .variable("PLAYWRIGHT_BROWSERS_PATH")
        // To Playwright this means "beside the driver", of which Domotion has its own copy.
        .filter(folder -> !folder.equals("0"))
        .map(Path::of)
        .orElseGet(() -> UserCache.caches(platform, settings).resolve("ms-playwright"));
  }

  /** On GitHub's runners Chrome is a release, and Chromium an untested build from its trunk. */
  private static boolean isChromiumSnapshot(Path program) {
    return String.valueOf(program.getFileName()).matches("(?i)chromium(-browser)?(\\.exe)?")
        || program.endsWith(WINDOWS_PROGRAMS.get(0));
  }

  private Path chosen(Path browser) {
    Stream<Path> commands = browser.getParent() == null ? onPath(browser.toString()) : Stream.of();
    return Stream.concat(Stream.of(browser.toAbsolutePath()), commands)
        .filter(BrowserFinder::runnable)
        .findFirst()
        .orElseThrow(
            () ->
                new DomotionException(
                    "The setting domotion.browser (or DOMOTION_BROWSER) names "
                        + browser
                        + (Files.exists(browser)
                            ? ", which is not a program"
                            : ", which does not exist")
                        + ". Give the path of a Chromium executable, or unset it to have one found."));
  }

  private Stream<Path> inPlaywrightCache() {
    return filesIn(playwrightCache(), 1).stream()
        .filter(
            build ->
                String.valueOf(build.getFileName()).matches("chromium(_headless_shell)?-\\d{1,9}"))
        .filter(build -> revision(build) >= ChromiumVersion.OLDEST_REVISION)
        .filter(build -> Files.exists(build.resolve("INSTALLATION_COMPLETE")))
        .sorted(
            Comparator.comparingInt(BrowserFinder::revision)
                .thenComparing(Path::toString)
                .reversed())
        .flatMap(build -> filesIn(build, APP_BUNDLE_DEPTH).stream())
        .filter(
            file -> DOWNLOADED.contains(String.valueOf(file.getFileName()).replace(".exe", "")));
  }

  private Stream<Path> onPath(String command) {
    String name =
        platform == Platform.WINDOWS && !command.endsWith(".exe") ? command + ".exe" : command;
    return settings.variableInAnyCase("PATH").stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .filter(folder -> !folder.isBlank())
        .flatMap(folder -> resolve(folder, name));
  }

  private Stream<Path> inUsualPlaces() {
    return switch (platform) {
      case LINUX -> Stream.of();
      case MAC ->
          Stream.of(
                  Path.of("/Applications"),
                  UserCache.home(platform, settings).resolve("Applications"))
              .flatMap(
                  apps ->
                      MAC_APPS.stream()
                          .map(app -> apps.resolve(app + ".app/Contents/MacOS/" + app)));
      case WINDOWS ->
          WINDOWS_PROGRAMS.stream()
              .flatMap(
                  program ->
                      Stream.of("LOCALAPPDATA", "ProgramFiles", "ProgramFiles(x86)")
                          .flatMap(variable -> settings.variableInAnyCase(variable).stream())
                          .flatMap(folder -> resolve(folder, program)));
    };
  }

  private static Stream<Path> resolve(String folder, String name) {
    try {
      return Stream.of(Path.of(folder, name).toAbsolutePath());
    } catch (InvalidPathException malformedEntry) {
      return Stream.of();
    }
  }

  private static List<Path> filesIn(Path folder, int depth) {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw Disk.failure("list", folder, e);
    }
  }

  private static int revision(Path build) {
    String name = String.valueOf(build.getFileName());
    return Integer.parseInt(name.substring(name.lastIndexOf('-') + 1));
  }

  private static boolean runnable(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
