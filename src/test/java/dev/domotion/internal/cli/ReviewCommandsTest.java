package dev.domotion.internal.cli;

import static dev.domotion.internal.review.SampleProject.NEW_PNG;
import static dev.domotion.internal.review.SampleProject.OLD_PNG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.TestClass;
import dev.domotion.stale.Staleness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that need no browser: their flags, words and exit codes. */
class ReviewCommandsTest {
  @TempDir Path root;
  private SampleProject project;
  private String printed;

  @BeforeEach
  void runTests() {
    project = new SampleProject(root);
    project.run(
        log -> {
          project.pass(log, "Cart.empty");
          List.of("Cart.empty-dark", "Plans.pro", "Plans.pro-card")
              .forEach(name -> project.fail(log, name));
        });
  }

  @ParameterizedTest
  @CsvSource({
    "--all, Cart.empty-dark Plans.pro Plans.pro-card",
    "Plans.pro, Plans.pro",
    "Plans#pro, Plans.pro",
    "Plans/pro-card, Plans.pro-card",
    "plans, Plans.pro Plans.pro-card",
    "*-?ar?, Cart.empty-dark Plans.pro-card"
  })
  void approveTakesWhatThePatternNames(String pattern, String names) {
    assertThat(onRun("approve", pattern)).isZero();

    assertThat(printed.lines())
        .containsExactlyElementsOf(
            Stream.of(names.split(" ", -1)).map(name -> "Approved " + name).toList());
  }

  @Test
  void approveChangesNothingWithoutAMatch() {
    assertThat(onRun("approve")).isEqualTo(2);
    assertThat(printed).contains("--all", "Plans.pro-card");
    assertThat(onRun("approve", "Plans.pro", "Cart.empty")).isEqualTo(1);
    assertThat(printed).contains("No candidate matches \"Cart.empty\"");
    assertThat(project.snapshots().resolve("Plans/pro.png")).hasBinaryContent(OLD_PNG);
  }

  @Test
  void aRefusalFailsTheCommandButDoesNotStopIt() {
    Disk.write(project.snapshots().resolve("Plans/pro.svg"), "a colleague's");

    assertThat(onRun("approve", "--all")).isEqualTo(1);
    assertThat(printed).contains("Refused Plans.pro. Its baseline has changed since the run.");
    assertThat(project.snapshots().resolve("Plans/pro-card.png")).hasBinaryContent(NEW_PNG);
  }

  @ParameterizedTest
  @CsvSource({"review", "prune", "report"})
  void withoutARunACommandSaysSo(String command) {
    assertThat(execute(command, "--output", root.resolve("none").toString())).isEqualTo(1);
    assertThat(printed).contains("There is no results.json", "Run the tests first");
  }

  @Test
  void pruneDeletesOnlyOnRequest() {
    project.run(
        log -> {
          project.pass(log, "Cart.empty");
          log.declared(new TestClass("Cart", "", Set.of("empty")));
          log.ended("Cart", "empty", "[test:Cart.empty]", true);
        });
    Path unused = project.snapshots().resolve("Cart/empty-dark.png");

    assertThat(onRun("prune")).isZero();
    assertThat(printed)
        .contains("empty-dark.png", "--delete", "Kept 2 baselines")
        .doesNotContain("pro-card");
    assertThat(unused).exists();
    assertThat(onRun("prune", "--delete")).isZero();
    assertThat(unused).doesNotExist();
  }

  @Test
  void candidatesOfMergedShardsCanBeApproved() {
    SampleProject shard = new SampleProject(root.resolve("shard"));
    shard.run(log -> shard.miss(log, "Home.hero"));
    String output = project.output().root().toString();

    assertThat(
            execute("report", output, shard.output().root().toString(), "-o", output, "--markdown"))
        .isZero();
    assertThat(printed).contains("4 failed, 1 passed", "| `Home.hero` |");
    assertThat(onRun("approve", "Home.hero")).isZero();
    assertThat(project.snapshots().resolve("Home/hero.png")).hasBinaryContent(NEW_PNG);
  }

  @Test
  void onlyAStaleBaselineFailsAStrictCheck() throws IOException {
    Disk.write(root.resolve("src/pro.html"), "");
    Disk.write(root.resolve("src/pro-card.html"), "");
    for (String file : List.of("src/pro.html", "src/pro-card.html")) {
      Files.setLastModifiedTime(
          root.resolve(file), FileTime.fromMillis(Duration.ofHours(60).toMillis()));
    }
    assertThat(stale("--quiet")).isZero();
    assertThat(printed).isEmpty();

    Files.move(root.resolve("src/pro-card.html"), root.resolve("src/team.html"));
    assertThat(stale("--strict")).isZero();
    assertThat(printed).containsSubsequence("Unrecorded: 1", "team", "Orphaned: 1", "pro-card");

    for (String file : List.of("Plans/pro.png", "Plans/pro.svg")) {
      Files.setLastModifiedTime(project.snapshots().resolve(file), FileTime.fromMillis(0));
    }
    assertThat(stale("--quiet")).isZero();
    assertThat(stale("--strict")).isEqualTo(1);
    assertThat(printed)
        .contains(
            "Stale: 1", "pro  source +2.5d newer", "\"-Dtest=Plans\" \"-Dupdate.visual=all\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gradlew      | .   | shop.PagesTest.Dark | ./gradlew test --tests shop.PagesTest
          build.gradle | web | shop.PagesTest      | gradle -p web test --tests shop.PagesTest
          mvnw         | .   | shop.ItemTest       | ./mvnw test "-Dtest=shop.ItemTest"
          pom.xml      | web | visual              | mvn test -pl web
          pom.xml      | web | PagesTest           | mvn test -pl web -am "-Dtest=PagesTest" "-Dsurefire.failIfNoSpecifiedTests=false"
          pom.xml      | .   | PagesIT             | mvn verify "-Dtest=no-unit-tests" "-Dsurefire.failIfNoSpecifiedTests=false" "-Dit.test=PagesIT"
          """)
  void staleBaselinesAreRecordedWithTheProjectsOwnBuildTool(
      String file, String module, String folder, String command) {
    Path baseline = root.resolve(folder + "/a.png");
    Staleness found =
        new Staleness(
            List.of(new Staleness.Stale("a", root, baseline, Duration.ZERO)), List.of(), List.of());
    Disk.write(root.resolve(file), "");

    assertThat(Rerecording.of(found, root, root.resolve(module)))
        .hasToString(command + " \"-Dupdate.visual=all\"");
  }

  private int stale(String flag) {
    return execute(
        "stale",
        "--unattended",
        flag,
        "--baseline=" + project.snapshots(),
        "--source=" + root.resolve("src"));
  }

  private int onRun(String... arguments) {
    Stream<String> folders =
        Stream.of("--output=" + project.output().root(), "--snapshots=" + project.snapshots());
    return execute(Stream.concat(Stream.of(arguments), folders).toArray(String[]::new));
  }

  private int execute(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    int exitCode = Main.commandLine(arguments).setOut(writer).setErr(writer).execute(arguments);
    printed = text.toString();
    return exitCode;
  }
}
