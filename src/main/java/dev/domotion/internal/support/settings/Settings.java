package dev.domotion.internal.support.settings;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;

/** The settings in force. Each is a configuration parameter or, failing that, a variable. */
public final class Settings {
  public static final String UPDATE = "update.visual";
  public static final String SNAPSHOTS = "domotion.snapshots";
  public static final String OUTPUT = "domotion.output";
  public static final String BROWSER = "domotion.browser";
  public static final String ENDPOINT = "domotion.endpoint";
  public static final String HEADED = "domotion.headed";
  public static final String BASE_URL = "domotion.baseUrl";
  public static final String CACHE = "domotion.cache";
  public static final String CI = "domotion.ci";
  public static final String PLATFORM_BASELINES = "domotion.platformBaselines";
  public static final String FONTS = "domotion.fonts";
  public static final String FONT_FILES = "domotion.fontFiles";
  public static final String FONT_MAP = "domotion.fontMap";
  public static final String CLOCK = "domotion.clock";
  public static final String SEED = "domotion.seed";

  public static final String DEFAULT_SNAPSHOTS = "__snapshots__";

  private static final Path PROJECT_FILE = Path.of("src/test/resources/junit-platform.properties");

  private final Function<String, Optional<String>> parameters;
  private final Map<String, String> variables;

  private Settings(Function<String, Optional<String>> parameters, Map<String, String> variables) {
    this.parameters = parameters;
    this.variables = variables;
  }

  /** Settings from configuration parameters and this process's environment. */
  public static Settings of(Function<String, Optional<String>> parameters) {
    return new Settings(parameters, System.getenv());
  }

  /** Settings from exactly these parameters and environment variables. */
  public static Settings of(Map<String, String> parameters, Map<String, String> variables) {
    Map<String, String> copy = Map.copyOf(parameters);
    return new Settings(key -> Optional.ofNullable(copy.get(key)), Map.copyOf(variables));
  }

  /**
   * Settings outside JUnit, in JUnit's order: system properties, the {@code
   * junit-platform.properties} of the project in the working folder, the environment.
   */
  public static Settings fromSystem() {
    return fromSystem(Path.of(""));
  }

  /** Like {@link #fromSystem()}, with the file of the project in another folder. */
  public static Settings fromSystem(Path folder) {
    Path file = folder.resolve(PROJECT_FILE);
    Properties project = new Properties();
    if (Files.isRegularFile(file)) {
      try {
        project.load(new StringReader(Disk.readText(file)));
      } catch (IOException | IllegalArgumentException e) {
        throw new DomotionException("Cannot read " + file + ": " + e.getMessage(), e);
      }
    }
    return of(key -> Optional.ofNullable(System.getProperty(key, project.getProperty(key))));
  }

  /** The variable that stands for a key: {@code domotion.baseUrl} has {@code DOMOTION_BASE_URL}. */
  public static String variableOf(String key) {
    return key.replaceAll("(?<=[a-z])(?=[A-Z])|[.-]", "_").toUpperCase(Locale.ROOT);
  }

  /** These settings with one parameter replaced. */
  public Settings with(String key, String value) {
    return new Settings(k -> k.equals(key) ? Optional.of(value) : parameters.apply(k), variables);
  }

  /** These settings with one environment variable replaced. */
  public Settings withVariable(String name, String value) {
    Map<String, String> changed = new HashMap<>(variables);
    changed.put(name, value);
    return new Settings(parameters, changed);
  }

  /** A parameter, else its environment variable. A blank value counts as none. */
  public Optional<String> get(String key) {
    return filled(parameters.apply(key)).or(() -> variable(variableOf(key)));
  }

  /** An environment variable, unless it is blank. */
  public Optional<String> variable(String name) {
    return filled(Optional.ofNullable(variables.get(name)));
  }

  /** An environment variable under Windows' rule: the case of its name is of no account. */
  public Optional<String> variableInAnyCase(String name) {
    return variable(name)
        .or(
            () ->
                variables.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findAny()
                    .flatMap(this::variable));
  }

  /** The whole environment, for child processes. */
  public Map<String, String> variables() {
    return variables;
  }

  /** A setting that is on or off. */
  public Optional<Boolean> flag(String key) {
    return get(key)
        .map(value -> truth(value).orElseThrow(() -> invalid(key, value, "true or false")));
  }

  /** Which baselines to rewrite. */
  public UpdateMode update() {
    String value = get(UPDATE).orElse("false");
    if (value.equalsIgnoreCase("all")) {
      return UpdateMode.ALL;
    }
    boolean on = truth(value).orElseThrow(() -> invalid(UPDATE, value, "true, all or false"));
    return on ? UpdateMode.CHANGED : UpdateMode.NONE;
  }

  /** Whether this is a CI run. Some services put their own name in the variable {@code CI}. */
  public boolean ci() {
    return flag(CI).or(() -> get("CI").map(value -> truth(value).orElse(true))).orElse(false);
  }

  /** The folder of baselines, absolute. */
  public Path snapshots() {
    return path(SNAPSHOTS).orElse(Path.of(DEFAULT_SNAPSHOTS)).toAbsolutePath().normalize();
  }

  /** The folder of the report, absolute. */
  public Path output() {
    return path(OUTPUT).orElse(Path.of("target", "domotion")).toAbsolutePath().normalize();
  }

  /** The Chromium that the user chose: a path, or a command on the {@code PATH}. */
  public Optional<Path> browser() {
    return path(BROWSER);
  }

  /** The address of a remote browser. */
  public Optional<String> endpoint() {
    return get(ENDPOINT);
  }

  /** Whether the browser shows its window. */
  public boolean headed() {
    return flag(HEADED).orElse(false);
  }

  /** Whether each operating system has baselines of its own. */
  public boolean platformBaselines() {
    return flag(PLATFORM_BASELINES).orElse(false);
  }

  /** Whether pages are drawn with the fonts that come with Domotion, and not the machine's. */
  public boolean pinnedFonts() {
    String value = get(FONTS).orElse("system");
    if (!value.equalsIgnoreCase("pinned") && !value.equalsIgnoreCase("system")) {
      throw invalid(FONTS, value, "pinned or system");
    }
    return value.equalsIgnoreCase("pinned");
  }

  /** A setting that names files or folders, with commas between them. */
  public List<Path> paths(String key) {
    return get(key).stream()
        .flatMap(value -> Stream.of(value.split(",", -1)))
        .filter(entry -> !entry.isBlank())
        .map(entry -> toPath(key, entry.strip()))
        .toList();
  }

  /** A setting that names a file or folder. A leading {@code ~} is the user's home. */
  public Optional<Path> path(String key) {
    return get(key).map(value -> toPath(key, value));
  }

  /** The error for a setting whose value is not one of those {@code expected}. */
  public static DomotionException invalid(String key, String value, String expected) {
    return new DomotionException(
        "The setting %s (or %s) is \"%s\". Use %s."
            .formatted(key, variableOf(key), value, expected));
  }

  private static Path toPath(String key, String value) {
    try {
      return value.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), value.substring(2))
          : Path.of(value);
    } catch (InvalidPathException e) {
      throw invalid(key, value, "a path that this system and its locale can hold");
    }
  }

  private static Optional<String> filled(Optional<String> value) {
    return value.map(String::strip).filter(text -> !text.isEmpty());
  }

  private static Optional<Boolean> truth(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "on" -> Optional.of(true);
      case "false", "0", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }
}
