package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The library's jar when it runs alone: without Playwright, which no class here may then load. */
final class BrowserlessJar {
  /** Whether this JVM has no Playwright. */
  static final boolean RUNNING =
      BrowserlessJar.class.getResource("/com/microsoft/playwright/Playwright.class") == null;

  private BrowserlessJar() {}

  /** Whether the missing class is one of Playwright's or of its Gson's. */
  static boolean explains(NoClassDefFoundError error) {
    // A parallel stream wraps the error in another.
    return RUNNING
        && Stream.<Throwable>iterate(error, Objects::nonNull, Throwable::getCause)
            .map(cause -> String.valueOf(cause.getMessage()))
            .anyMatch(name -> name.matches("com/(microsoft/playwright|google/gson)/.*"));
  }

  /** Takes the place of a command that needs a browser, and says where to get it. */
  static CommandSpec standIn(String name, String version) {
    Runnable refusal =
        () -> {
          throw new DomotionException(advice(name, version));
        };
    CommandSpec spec = CommandSpec.wrapWithoutInspection(refusal).exitCodeOnExecutionException(2);
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).hidden(true).build());
    spec.parser().unmatchedOptionsArePositionalParams(true);
    spec.usageMessage()
        .description("Needs a browser, so it is in " + fullJar(version) + " only.")
        .footer("%n" + advice(name, version).replace("%", "%%"));
    return spec;
  }

  /** What to do in order to run a command with a browser. */
  static String advice(String name, String version) {
    String first = System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0];
    Path beside = Path.of(first).toAbsolutePath().resolveSibling(fullJar(version));
    String cause = "This needs a browser and Playwright, which the library's jar does not hold. ";
    return Files.isRegularFile(beside)
        ? cause + "The jar beside it does:%n  java -jar \"%s\" %s".formatted(beside, name)
        : cause
            + "Get the jar that does, and run that:%n  mvn dependency:copy \"-Dartifact=dev.domotion:domotion:%s:jar:cli\" \"-DoutputDirectory=.\"%n  java -jar %s %s"
                .formatted(version, fullJar(version), name);
  }

  private static String fullJar(String version) {
    return "domotion-" + version + "-cli.jar";
  }
}
