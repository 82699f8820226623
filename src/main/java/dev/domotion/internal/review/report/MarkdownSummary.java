package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A run in Markdown, short enough for a comment on a pull request. */
public final class MarkdownSummary {
  // GitHub takes 65,536 characters in a comment; these bounds keep well below that.
  private static final int MAX_ROWS = 50;
  private static final int MAX_CAUSES = 3;
  private static final int MAX_TEXT = 160;

  private static final Pattern BACKTICKS = Pattern.compile("`+");
  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private MarkdownSummary() {}

  /** The counts, then a row for each result that did not simply pass. */
  public static String of(StoredRun run) {
    StringBuilder out = new StringBuilder("### ");
    out.append(run.with(Status.FAILED).isEmpty() ? "✅" : "❌");
    out.append(" Domotion: ").append(SummaryLine.counts(run)).append('\n');
    List<Result> notable =
        run.entries().stream()
            .map(Entry::result)
            .filter(result -> result.status() != Status.PASSED)
            .toList();
    if (!notable.isEmpty()) {
      out.append("\n| Status | Snapshot | What changed |\n|---|---|---|\n");
      notable.stream().limit(MAX_ROWS).forEach(result -> out.append(row(result)));
    }
    if (notable.size() > MAX_ROWS) {
      out.append("\nThe report lists ").append(notable.size() - MAX_ROWS).append(" more.\n");
    }
    if (!run.candidates().isEmpty()) {
      out.append("\nTo accept the changes, run `domotion review` or `domotion approve --all`");
      out.append(" on this run's output folder.\n");
    }
    return out.toString();
  }

  private static String row(Result result) {
    String change =
        result.causes().isEmpty()
            ? code(Wording.headline(result))
            : result.causes().stream()
                .limit(MAX_CAUSES)
                .map(MarkdownSummary::cause)
                .collect(Collectors.joining("<br>"));
    return "| " + result.status().word() + " | " + code(result.name()) + " | " + change + " |\n";
  }

  private static String cause(Cause cause) {
    return code(cause.element()) + " " + code(Wording.change(cause));
  }

  /** In a code span, text is neither markup nor a link, a mention or an emoji. */
  private static String code(String text) {
    String line = BREAKS.matcher(text).replaceAll(" ").strip();
    if (line.isEmpty()) {
      return "";
    }
    if (line.codePointCount(0, line.length()) > MAX_TEXT) {
      line = line.substring(0, line.offsetByCodePoints(0, MAX_TEXT - 1)) + "…";
    }
    int longest =
        BACKTICKS
            .matcher(line)
            .results()
            .map(MatchResult::group)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    String fence = "`".repeat(longest + 1);
    String pad = longest > 0 ? " " : "";
    // GitHub Flavored Markdown 4.10: a bar ends a cell even inside a code span.
    return fence + pad + line.replace("|", "\\|") + pad + fence;
  }
}
