package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.Properties;
import java.util.regex.Pattern;

/** How a declared longhand reaches the picture, which says what can vouch for it. */
enum PropertyRole {
  /** It never shows in a still picture. */
  INERT,
  /** A custom property, which counts where it is used. */
  VARIABLE,
  /** It shows only in where boxes and glyphs lie. */
  LAYOUT,
  /** The vectors show it. */
  DRAWN,
  /** Only the screenshot is sure to show it. Any property that Chromium adds is of this kind. */
  UNDRAWN;

  private static final Pattern INERT_NAMES =
      Pattern.compile(
          "(-webkit-)?(cursor|pointer-events|touch-action|user-.*|tap-highlight-color|app-region|speak"
              + "|(transition|animation|scroll|overscroll|caret|view|timeline|reading|interest).*(?<!bar-color|bar-width)"
              + "|will-change|print-color-adjust|page.*|interpolate-size|overflow-anchor|interactivity|trigger-scope|dynamic-range-limit)");
  private static final Pattern LAYOUT_NAMES =
      Pattern.compile(
          "(-webkit-)?((min-|max-)?(width|height|inline-size|block-size|logical-.*)|top|right|bottom|left"
              + "|(inset|margin|padding|flex|grid|align|justify|position|anchor|break|contain-intrinsic"
              + "|container|counter|ruby|text-(align|wrap|box|spacing|size-adjust)|white-space|hyphen).*"
              + "|(row|column)-gap|column-(count|width|height|fill|span|wrap)|order|float|clear|box-sizing"
              + "|box-(orient|flex|pack|align|direction|ordinal-group)|aspect-ratio|word-break|overflow-wrap"
              + "|line-(break|height|clamp)|tab-size|text-(indent|autospace|justify)|vertical-align|baseline-source"
              + "|table-layout|orphans|widows|quotes|field-sizing|shape-(outside|margin|image-threshold)"
              + "|math-.*|border-(horizontal|vertical)-spacing)");
  private static final Pattern DRAWN_NAMES =
      Pattern.compile(
          "(background|mask|-webkit-mask|fill|stroke|marker|stop|flood|offset|scrollbar|overflow)-.*"
              + "|border-.*-(color|style|width|radius)|font-(?!variant-emoji|language-override).*"
              + "|(perspective-origin|transform-box|object-view-box|clip-rule|mask-type|vector-effect"
              + "|shape-rendering|text-anchor|dominant-baseline|baseline-shift|forced-color-adjust"
              + "|box-decoration-break|d|[cr]?[xy]|r)");

  /** The pseudo-elements that the tree holds, after any conditions. */
  private static final Pattern DRAWN_SUBJECT =
      Pattern.compile(
          "((?!::).)*(::(part\\(.*\\)|before|after|marker|placeholder|first-letter|backdrop"
              + "|picker-icon|checkmark|file-selector-button|details-content|-webkit-[\\w-]+)(:[\\w-]+)*)*");

  /**
   * The role of a longhand that is declared for an element or, by the subject, for a part of it.
   */
  static PropertyRole of(String subject, String longhand) {
    if (longhand.startsWith("--")) {
      return VARIABLE;
    }
    if (LAYOUT_NAMES.matcher(longhand).matches()) {
      return LAYOUT;
    }
    if (INERT_NAMES.matcher(longhand).matches()) {
      return INERT;
    }
    boolean drawn = Properties.NAMES.contains(longhand) || DRAWN_NAMES.matcher(longhand).matches();
    return drawn && DRAWN_SUBJECT.matcher(subject).matches() ? DRAWN : UNDRAWN;
  }
}
