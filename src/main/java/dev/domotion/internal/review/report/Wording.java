package dev.domotion.internal.review.report;

import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;

/** Phrases that the page and the Markdown summary share. */
final class Wording {
  private Wording() {}

  /** The first line of a result's message, without the name with which it may begin. */
  static String headline(Result result) {
    String line = result.message().lines().findFirst().orElse("");
    return line.startsWith(result.name() + " ") ? line.substring(result.name().length() + 1) : line;
  }

  /** Such as {@code color #000 → #111}. */
  static String change(Cause cause) {
    String arrow = cause.before().isEmpty() || cause.after().isEmpty() ? "" : " → ";
    return (cause.property() + " " + cause.before() + arrow + cause.after()).strip();
  }
}
