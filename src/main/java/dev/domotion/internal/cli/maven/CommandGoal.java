package dev.domotion.internal.cli.maven;

import dev.domotion.internal.cli.Main;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the command that has the goal's name. The commands read paths from the working folder, which
 * only a JVM of their own can set to the root of the build.
 */
// Maven fills the fields, as src/main/maven/plugin.xml says.
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"})
public final class CommandGoal extends AbstractMojo {
  private static final int USAGE_ERROR = 2;

  private String goal;
  private File root;
  private Properties properties;
  private @Nullable String args;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    int code;
    try {
      code = run(commandLine());
    } catch (IOException | URISyntaxException e) {
      throw new MojoExecutionException("Cannot start domotion " + goal + ": " + e.getMessage(), e);
    }
    if (code != 0) {
      String hint =
          code == USAGE_ERROR ? " This goal takes its options in -Dargs, as in -Dargs=--help." : "";
      throw new MojoFailureException(
          "domotion %s ended with exit code %d, for the reason above.%s"
              .formatted(goal, code, hint));
    }
  }

  private List<String> commandLine() throws URISyntaxException, MojoFailureException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    properties.stringPropertyNames().stream()
        .filter(name -> name.startsWith("domotion."))
        .forEach(name -> line.add("-D" + name + "=" + properties.getProperty(name)));
    line.addAll(List.of("-jar", jar.toString(), goal));
    line.addAll(GoalArguments.split(args == null ? "" : args));
    return line;
  }

  private int run(List<String> line) throws IOException {
    Process command = new ProcessBuilder(line).directory(root).inheritIO().start();
    // The server of "review" must not outlive a Maven that is stopped.
    Runtime.getRuntime().addShutdownHook(new Thread(command::destroy));
    return command.onExit().join().exitValue();
  }
}
