package dev.domotion.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/**
 * Runs each measurement in a process of its own, one at a time.
 *
 * @param work the working folder, which {@link #close} deletes
 * @param origin that of the {@link Site}
 */
record Children(Path peers, Path work, String origin, Scenario scenario) implements AutoCloseable {

  static Children of(Path home, String origin) throws IOException {
    return new Children(
        home.resolve("peers"), Files.createTempDirectory(home, "work"), origin, Scenario.CARDS);
  }

  /** These children, for another scenario. */
  Children in(Scenario other) {
    return new Children(peers, work, origin, other);
  }

  /** The same browser with its text hinted, which makes another environment. */
  Path hintingBrowser() throws IOException {
    Path script = work.resolve("hinting-browser");
    Files.writeString(
        script, "#!/bin/sh\nexec \"$BENCH_BROWSER\" \"$@\" --font-render-hinting=slight\n");
    return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  /** Runs a script that lies among the peers. */
  Figures node(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("node"));
    command.addAll(List.of(arguments));
    return run(command, peers);
  }

  /** Runs a main class, with options for its JVM. */
  Figures java(List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(command, work);
  }

  /** Runs the tests of one method. */
  Figures test(Class<?> owner, String method, String... options)
      throws IOException, InterruptedException {
    return java(List.of(options), Tests.class, owner.getName(), method);
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(work);
  }

  private Figures run(List<String> command, Path folder) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(List.of("CI", "UPDATE_VISUAL", "DOMOTION_SNAPSHOTS", "DOMOTION_OUTPUT"));
    environment.putAll(scenario.variables(origin));
    environment.putAll(
        Map.of(
            "BENCH_BROWSER",
            System.getenv("DOMOTION_BROWSER"),
            "BENCH_WORK",
            work.toString(),
            "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
            "1"));
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("A measurement failed:\n" + output.replaceAll("(?m)^figure .*\\R", ""));
    }
    Figures figures = new Figures();
    figures.add(Figures.WALL, Figures.millisSince(start));
    figures.read(output);
    return figures;
  }
}
