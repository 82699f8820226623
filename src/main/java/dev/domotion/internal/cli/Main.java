package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.cli.diff.DiffCommand;
import dev.domotion.internal.support.io.Heap;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code domotion} command: picks a subcommand and turns its faults into short messages. */
@Command(
    name = "domotion",
    description = "Captures web pages as SVG, animates them, and manages visual baselines.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'domotion COMMAND --help' for the options of a command.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class)
public final class Main {
  private static final String DEBUG_VARIABLE = "DOMOTION_DEBUG";

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    CommandLine line = commandLine(args);
    int code;
    try {
      code = line.execute(args);
    } catch (OutOfMemoryError | StackOverflowError e) {
      code = failure(e, running(line));
    } catch (NoClassDefFoundError e) {
      // "diff" needs a browser only once it meets an SVG.
      if (!BrowserlessJar.explains(e)) {
        throw e;
      }
      String advice = BrowserlessJar.advice(running(line).getCommandName(), version());
      code = failure(new DomotionException(advice, e), running(line));
    }
    System.exit(code);
  }

  private static CommandLine running(CommandLine line) {
    List<CommandLine> chain = line.getParseResult().asCommandLineList();
    return chain.get(chain.size() - 1);
  }

  /** The parser for these arguments. Tests give it their own output streams. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    // Picocli inspects a command by reflection, which is most of the start-up time.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, withHelp(command.get())));
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::usageError)
        .setExecutionExceptionHandler((error, command, parsed) -> failure(error, command));
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("capture", withBrowser("capture", () -> new CaptureCommand()));
    commands.put("animate", withBrowser("animate", () -> new AnimateCommand()));
    commands.put("diff", DiffCommand::new);
    commands.put("stale", StaleCommand::new);
    commands.put("approve", ApproveCommand::new);
    commands.put("review", ReviewCommand::new);
    commands.put("prune", PruneCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("doctor", withBrowser("doctor", () -> new DoctorCommand()));
    return commands;
  }

  /** The command must be a lambda, since a reference to its constructor would load its class. */
  private static Supplier<Object> withBrowser(String name, Supplier<Object> command) {
    return BrowserlessJar.RUNNING ? () -> BrowserlessJar.standIn(name, version()) : command;
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(development)");
  }

  private static CommandLine withHelp(Object command) {
    CommandLine line = new CommandLine(command);
    CommandSpec spec = line.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          CommandLine.Model.OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help and exit.")
              .build());
    }
    return line;
  }

  private static int usageError(ParameterException error, String[] args) {
    CommandLine line = error.getCommandLine();
    CommandSpec spec = line.getCommandSpec();
    PrintWriter err = line.getErr();
    err.println(spec.qualifiedName() + ": " + error.getMessage());
    if (line.getParent() == null) {
      line.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(error, err);
      err.println("Run '" + spec.qualifiedName() + " --help' for its options.");
    }
    err.flush();
    return spec.exitCodeOnInvalidInput();
  }

  private static int failure(Throwable error, CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    line.getErr().println(spec.qualifiedName() + ": " + describe(error));
    line.getErr().flush();
    return spec.exitCodeOnExecutionException();
  }

  /** What to tell the user about a fault. It has a stack trace only on request. */
  static String describe(Throwable error) {
    if (System.getenv(DEBUG_VARIABLE) != null) {
      StringWriter trace = new StringWriter();
      error.printStackTrace(new PrintWriter(trace));
      return trace.toString();
    }
    Optional<String> breakdown =
        BrowserlessJar.RUNNING ? Optional.empty() : PlaywrightErrors.breakdown(error);
    if (error instanceof DomotionException || breakdown.isPresent()) {
      return breakdown.orElse(String.valueOf(error.getMessage()));
    }
    if (error instanceof OutOfMemoryError) {
      return Heap.advice();
    }
    String summary =
        !BrowserlessJar.RUNNING && error instanceof RuntimeException fault
            ? PlaywrightErrors.summary(fault)
            : error.toString();
    return "Unexpected fault: %s%nSet %s=1 to see where it arose."
        .formatted(summary, DEBUG_VARIABLE);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"domotion " + version()};
    }
  }
}
