package dev.domotion.internal.cli;

import dev.domotion.internal.cli.doctor.BrowserCheck;
import dev.domotion.internal.cli.doctor.Diagnosis;
import dev.domotion.internal.cli.doctor.SettingsCheck;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.support.settings.Settings;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code domotion doctor}. */
@Command(
    name = "doctor",
    description = "Show the settings, browser and fonts in force, and what is wrong with them.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Tests can run, perhaps with warnings", "1:There is a problem"})
final class DoctorCommand implements Callable<Integer> {
  private static final String ROW = "  %-8s %-27s %s%n";

  private final Supplier<Settings> settings;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  DoctorCommand() {
    this(Settings::fromSystem);
  }

  DoctorCommand(Supplier<Settings> settings) {
    this.settings = settings;
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Settings inForce = settings.get();
    long problems =
        print(out, "Settings", SettingsCheck.examine(inForce))
            + print(out, "Browser and fonts", BrowserCheck.examine(inForce));
    out.println(problems == 0 ? "Tests can run." : Words.count(problems, "problem") + ".");
    out.flush();
    return problems == 0 ? 0 : 1;
  }

  /** Prints a section and counts its problems. */
  private static long print(PrintWriter out, String heading, List<Diagnosis> findings) {
    out.println(heading);
    for (Diagnosis finding : findings) {
      List<String> lines = finding.detail().lines().toList();
      String mark = finding.level() == Diagnosis.Level.OK ? "ok" : finding.level().name();
      out.printf(ROW, mark, finding.subject(), lines.get(0));
      lines.stream().skip(1).forEach(line -> out.printf(ROW, "", "", line));
    }
    out.println();
    out.flush();
    return findings.stream().filter(finding -> finding.level() == Diagnosis.Level.PROBLEM).count();
  }
}
