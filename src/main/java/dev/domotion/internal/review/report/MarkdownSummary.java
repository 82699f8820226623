package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A run in Markdown, short enough for a comment on a pull request. */
public final class MarkdownSummary {
  // GitHub takes 65,536 characters in a comment; these bounds keep well below that.
  private static final int MAX_LENGTH = 64_000;
  private static final int MAX_GROUPS = 10;
  private static final int MAX_ROWS = 50;
  private static final int MAX_CAUSES = 3;

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private MarkdownSummary() {}

  /** The counts, the groups, then a row for each other result that did not simply pass. */
  public static String of(StoredRun run, OutputFolder folder) {
    ApproveCommandLine commands = new ApproveCommandLine(folder.root(), run.origins());
    StringBuilder out = new StringBuilder("### ");
    out.append(run.with(Status.FAILED).isEmpty() ? "✅" : "❌");
    out.append(" Domotion: ").append(SummaryLine.counts(run)).append('\n');
    List<CauseGroup> groups = GroupWording.worthListing(run);
    out.append(groups.isEmpty() ? "" : "\n");
    Set<String> told = new HashSet<>();
    for (int i = 0; i < Math.min(groups.size(), MAX_GROUPS) && out.length() < MAX_LENGTH / 2; i++) {
      out.append(item(groups.get(i), commands));
      if (groups.get(i).shared()) {
        groups.get(i).entries().forEach(entry -> told.add(entry.id()));
      }
    }
    String next =
        run.candidates().isEmpty()
            ? ""
            : "\nTo review the changes: "
                + span(commands.review())
                + "\n\nTo accept them all: "
                + span(commands.all())
                + "\n\n"
                + elsewhere(commands)
                + "\n";
    table(
        out,
        MAX_LENGTH - next.length(),
        run.entries().stream()
            .filter(entry -> !told.contains(entry.id()))
            .filter(entry -> entry.result().status() != Status.PASSED)
            .toList());
    out.append(next);
    return out.toString();
  }

  /** The summary of a CI run is read where neither its jar nor its folders are. */
  private static String elsewhere(ApproveCommandLine commands) {
    String version = MarkdownSummary.class.getPackage().getImplementationVersion();
    Optional<String> place = commands.placeInCheckout();
    if (version == null || place.isEmpty()) {
      return "On another machine, download this run's output folder and name it with `--output`.";
    }
    return "On another machine, download this run's output folder to "
        + span(place.get())
        + " and run "
        + span(
            "mvn dev.domotion:domotion:%s:review \"-Dargs=--output %s\""
                .formatted(version, place.get()));
  }

  /** The results of a group that is not shared have rows, which tell their causes. */
  private static String item(CauseGroup group, ApproveCommandLine commands) {
    String indent = group.base() == null ? "" : "  ";
    List<String> lines =
        new ArrayList<>(List.of("- **" + GroupWording.line(group, MarkdownSummary::code) + "**"));
    if (group.shared()) {
      group.ownCauses().stream().limit(MAX_CAUSES).map(MarkdownSummary::cause).forEach(lines::add);
    }
    lines.add("In " + GroupWording.members(group, MarkdownSummary::code));
    if (group.shared()) {
      lines.add("To accept them: " + span(commands.of(group)));
    }
    return indent + String.join("<br>", lines) + "\n";
  }

  private static void table(StringBuilder out, int maxLength, List<Entry> results) {
    out.append(results.isEmpty() ? "" : "\n| Status | Snapshot | What changed |\n|---|---|---|\n");
    for (int rows = 0; rows < results.size(); rows++) {
      String row = row(results.get(rows));
      if (rows == MAX_ROWS || out.length() + row.length() > maxLength) {
        out.append("\nThe report lists ").append(results.size() - rows).append(" more.\n");
        return;
      }
      out.append(row);
    }
  }

  private static String row(Entry entry) {
    Result result = entry.result();
    String module = entry.id().equals(entry.localId()) ? "" : entry.origin().prefix();
    String change =
        result.causes().isEmpty()
            ? code(Wording.headline(result))
            : result.causes().stream()
                .limit(MAX_CAUSES)
                .map(MarkdownSummary::cause)
                .collect(Collectors.joining("<br>"));
    return "| "
        + result.status().word()
        + " | "
        + code(module + result.name())
        + " | "
        + change
        + " |\n";
  }

  private static String cause(Cause cause) {
    return Wording.parts(cause).map(MarkdownSummary::code).collect(Collectors.joining(" "));
  }

  /** In a code span, text is neither markup nor a link, a mention or an emoji. */
  private static String code(String text) {
    String line = Wording.oneLine(text);
    // GitHub Flavored Markdown 4.10: a bar ends a cell even inside a code span.
    return line.isEmpty() ? "" : span(line.replace("|", "\\|"));
  }

  private static String span(String line) {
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
    return fence + pad + line + pad + fence;
  }
}
