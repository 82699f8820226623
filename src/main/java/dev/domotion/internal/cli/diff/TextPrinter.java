package dev.domotion.internal.cli.diff;

import dev.domotion.compare.Changes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The result in sentences. Faults are left to standard error. */
final class TextPrinter implements Printer {
  private static final int MOST_REGIONS = 20;

  @Override
  public String files(Outcome outcome, Optional<Path> report) {
    List<String> lines = new ArrayList<>();
    describe("", outcome, lines);
    report.ifPresent(page -> lines.add("Report: " + page.toUri()));
    return String.join(System.lineSeparator(), lines);
  }

  @Override
  public String folders(Map<String, Outcome> outcomes, Path report) {
    List<String> lines = new ArrayList<>();
    outcomes.forEach(
        (name, outcome) -> {
          if (outcome.exitCode() == Outcome.DIFFERENT) {
            describe(name + ": ", outcome, lines);
          }
        });
    lines.add(
        String.format(
            Locale.ROOT,
            "%d same, %d different, %d unreadable. Report: %s",
            Printer.count(outcomes, Outcome.SAME),
            Printer.count(outcomes, Outcome.DIFFERENT),
            Printer.count(outcomes, Outcome.ERROR),
            report.toUri()));
    return String.join(System.lineSeparator(), lines);
  }

  private static void describe(String prefix, Outcome outcome, List<String> lines) {
    if (outcome.exitCode() != Outcome.ERROR) {
      lines.add(prefix + outcome.message());
    }
    if (outcome instanceof Outcome.Compared compared) {
      compared.changes().ifPresent(changes -> describe(changes, lines));
    } else if (outcome instanceof Outcome.Structural structural) {
      structural.changes().forEach(change -> lines.add("  " + change));
    }
  }

  private static void describe(Changes changes, List<String> lines) {
    lines.add(
        changes.summary()
            + " Severity: "
            + changes.severity().name().toLowerCase(Locale.ROOT)
            + ".");
    changes.regions().stream()
        .limit(MOST_REGIONS)
        .forEach(region -> lines.add("  " + region.summary()));
    int more = changes.regions().size() - MOST_REGIONS;
    if (more > 0) {
      lines.add("  and " + more + " more, which the JSON output lists.");
    }
  }
}
