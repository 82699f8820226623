package dev.domotion.internal.verdict.results;

import dev.domotion.internal.support.io.Platform;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The folder at the top of the snapshots folder in which one operating system may keep its own
 * baselines.
 */
public final class PlatformFolder {
  private static final Pattern PREFIX = Pattern.compile("(?:linux|macos|windows)/(?=[^/]+/)");

  private PlatformFolder() {}

  /** The name of this machine's. */
  public static String current() {
    return switch (Platform.current()) {
      case LINUX -> "linux";
      case MAC -> "macos";
      case WINDOWS -> "windows";
    };
  }

  /** How a baseline's path starts, such as {@code linux/}; empty for one that all systems share. */
  public static String prefix(String baseline) {
    Matcher prefix = PREFIX.matcher(baseline);
    return prefix.lookingAt() ? prefix.group() : "";
  }

  /** A baseline's path from its class's folder on. */
  public static String strip(String baseline) {
    return baseline.substring(prefix(baseline).length());
  }
}
