package dev.domotion.internal.verdict.baseline;

import dev.domotion.internal.support.io.ConsoleText;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a failed result out as text: what happened, its causes in columns, and what to do next. */
final class FailureMessage {
  private static final int MAX_CAUSES = 8;
  private static final int MAX_WARNINGS = 5;
  private static final String INDENT = "  ";

  private FailureMessage() {}

  static String of(Result result, List<String> warnings, Receipt receipt) {
    String next = receipt.approval().isEmpty() ? "" : "\nTo accept it: " + receipt.approval();
    return ConsoleText.of(account(result, warnings)) + "\nReport: " + receipt.link() + next;
  }

  /** The part that needs no report. */
  static String account(Result result, List<String> warnings) {
    List<String> lines = new ArrayList<>(List.of(result.message()));
    List<Cause> shown = result.causes().stream().limit(MAX_CAUSES).toList();
    for (Cause cause : shown) {
      String line =
          padded(cause, shown, Cause::element)
              + "   "
              + padded(cause, shown, Cause::property)
              + "  "
              + padded(cause, shown, FailureMessage::values)
              + Stream.of(
                      cause.source(),
                      cause.path().isEmpty() ? "" : "in " + cause.path(),
                      cause.effects())
                  .filter(part -> !part.isEmpty())
                  .map(part -> "   " + part)
                  .collect(Collectors.joining());
      lines.add(INDENT + line.stripTrailing());
    }
    if (result.causes().size() > shown.size()) {
      lines.add(INDENT + "and more, in the report");
    }
    result.notes().forEach(note -> lines.add(INDENT + note));
    warnings.stream().limit(MAX_WARNINGS).forEach(text -> lines.add(INDENT + "Warning: " + text));
    if (warnings.size() > MAX_WARNINGS) {
      lines.add(INDENT + "and " + Words.count(warnings.size() - MAX_WARNINGS, "more warning"));
    }
    return String.join("\n", lines);
  }

  private static String values(Cause cause) {
    return cause.before().isEmpty() ? cause.after() : cause.before() + " → " + cause.after();
  }

  /** A cell as wide as the widest of its column, unless that would push the others far out. */
  private static String padded(Cause cause, List<Cause> all, Function<Cause, String> cell) {
    int width =
        all.stream()
            .map(cell)
            .mapToInt(String::length)
            .filter(length -> length <= 40)
            .max()
            .orElse(0);
    String text = cell.apply(cause);
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
