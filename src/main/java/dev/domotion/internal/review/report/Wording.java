package dev.domotion.internal.review.report;

import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Phrases that the page and the summaries share. */
final class Wording {
  private static final int MAX_TEXT = 160;
  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private Wording() {}

  /** The first line of a result's message, without the name with which it may begin. */
  static String headline(Result result) {
    String line = result.message().lines().findFirst().orElse("");
    return line.startsWith(result.name() + " ") ? line.substring(result.name().length() + 1) : line;
  }

  /** Such as {@code #000 → #111}. */
  static String values(Cause cause) {
    String arrow = cause.before().isEmpty() || cause.after().isEmpty() ? "" : " → ";
    return cause.before() + arrow + cause.after();
  }

  /** The element, its change, where that comes from and what follows from it, as far as known. */
  static Stream<String> parts(Cause cause) {
    String change = (cause.property() + " " + values(cause)).strip();
    return Stream.of(cause.element(), change, cause.source(), cause.effects())
        .filter(part -> !part.isEmpty());
  }

  /** A page's text cut to one short line, with nothing in it that a terminal would act on. */
  static String oneLine(String text) {
    String line = BREAKS.matcher(text).replaceAll(" ").strip();
    return line.codePointCount(0, line.length()) > MAX_TEXT
        ? line.substring(0, line.offsetByCodePoints(0, MAX_TEXT - 1)) + "…"
        : line;
  }
}
