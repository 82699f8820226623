package dev.domotion.internal.browser.fonts;

import java.util.regex.Pattern;

/** Recognises and undoes what pinning adds to a page's styles. */
public final class PinnedNames {
  /** The start of every family name that pinning adds. */
  public static final String PREFIX = "-domotion-";

  private static final String NAME = PREFIX + "(?!was-)[\\w-]+";
  private static final Pattern STAND_IN =
      Pattern.compile(
          "(?:(?:var\\(--domotion-monospace, %1$s\\)|%1$s), )?%2$swas-([\\w-]+)"
              .formatted(NAME, PREFIX));
  private static final Pattern ADDITION = Pattern.compile(", " + NAME);
  private static final Pattern DECLARATION =
      Pattern.compile("(?<![(\\w-])--domotion-(?:monospace|default): [^;}]*;? ?");
  private static final Pattern REVERT = Pattern.compile("var\\(--domotion-default, inherit\\)");

  private PinnedNames() {}

  /** Whether a computed {@code font-family} can only lead to web fonts and pinned fonts. */
  public static boolean isPinned(String families) {
    return families.contains(PREFIX + "end");
  }

  /** Whether a property is one that pinning adds to the page's rules. */
  public static boolean isOurProperty(String property) {
    return property.equals("--domotion-monospace") || property.equals("--domotion-default");
  }

  /**
   * The page's own text for a computed value, a declared value or a block of declarations. Text
   * that pinning did not touch comes back as it is. Where the page names no family, the computed
   * one becomes {@code initial}.
   */
  public static String original(String css) {
    if (!css.contains(PREFIX)) {
      return css;
    }
    String text = REVERT.matcher(DECLARATION.matcher(css).replaceAll("")).replaceAll("revert");
    return ADDITION.matcher(STAND_IN.matcher(text).replaceAll("$1")).replaceAll("").strip();
  }
}
