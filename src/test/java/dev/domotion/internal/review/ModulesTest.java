package dev.domotion.internal.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.review.approve.Approvals;
import dev.domotion.internal.review.approve.Checkout;
import dev.domotion.internal.review.approve.Selection;
import dev.domotion.internal.review.report.OwnProgram;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.internal.verdict.results.TestClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build whose modules web and admin each have a test named Home.hero. */
class ModulesTest {
  @TempDir Path temporary;
  private Path root;
  private SampleProject web;
  private SampleProject admin;

  @BeforeEach
  void createBuild() {
    root = temporary.resolve("Ada's shop & co");
    Disk.write(root.resolve("pom.xml"), "<module>web</module><module>admin</module>");
    Disk.write(root.resolve("web/pom.xml"), "");
    Disk.write(root.resolve("admin/pom.xml"), "");
    web = new SampleProject(root.resolve("web"));
    admin = new SampleProject(root.resolve("admin"));
  }

  @Test
  void theCommandOfAFailureApprovesItAloneFromTheRoot() throws IOException {
    String command;
    try (RunLog log = open("web", "web/target/domotion")) {
      command = web.miss(log, "Home.hero [1]").approval();
      web.miss(log, "Home.hero [1]0");
    }
    run("admin", log -> admin.miss(log, "Home.hero [1]"));

    assertThat(inShell(command)).isEqualTo("Approved Home.hero [1]\n");
    assertThat(baselines()).containsExactly("web/__snapshots__/Home/hero [1].png");
  }

  @Test
  void oneReportCoversTheModulesAndEachResultIsApprovedIntoItsOwn() throws IOException {
    run("web", log -> web.miss(log, "Home.hero"));
    run("admin", log -> admin.miss(log, "Home.hero"));

    OutputFolder joined = joined();
    StoredRun run = joined.load();
    assertThat(joined.root()).isEqualTo(root.resolve("target/domotion"));
    assertThat(run.entries())
        .extracting(Entry::id)
        .containsExactly("admin/Home.hero", "web/Home.hero");
    assertThat(joined.summary()).content(UTF_8).contains("| `web/Home.hero` |");
    assertThatThrownBy(() -> Selection.of(run.entries(), "Home.hero"))
        .hasMessageContainingAll("several modules", "web/Home.hero");

    approveAll(joined);
    assertThat(baselines())
        .containsExactly("admin/__snapshots__/Home/hero.png", "web/__snapshots__/Home/hero.png");
  }

  @Test
  void theReportFollowsTheModulesAndLeavesTheRootsOwnResultsAlone() {
    run("web", log -> web.pass(log, "Home.hero"));
    assertThat(joined().load().candidates()).isEmpty();
    run("web", log -> web.fail(log, "Home.hero"));
    assertThat(joined().load().candidates()).hasSize(1);

    run(".", log -> new SampleProject(root).pass(log, "Root.a"));

    assertThat(joined().load().entries())
        .extracting(Entry::id)
        .containsExactly("web/Home.hero", "Root.a");
    assertThat(new BuildResults(root).own().load().entries())
        .extracting(Entry::id)
        .containsExactly("Root.a");
  }

  @Test
  void mergedShardsCountUntilAModuleRunsAgain() throws IOException {
    run("web", log -> web.fail(log, "Home.local"));
    try (RunLog log = open("web", "shard")) {
      web.fail(log, "Home.ci");
    }
    OutputFolder own = new BuildResults(root).own();
    Shards.merge(List.of(root.resolve("shard")), own);
    assertThat(joined().load().entries()).extracting(Entry::localId).containsExactly("Home.ci");

    Files.setLastModifiedTime(own.results(), FileTime.fromMillis(1));
    assertThat(joined().load().entries()).extracting(Entry::localId).containsExactly("Home.local");
  }

  @Test
  void modulesThatShareAnOutputFolderKeepTheirResults() throws IOException {
    OutputFolder shared = new OutputFolder(root.resolve("out"));
    for (String module : List.of("web", "admin")) {
      try (RunLog log =
          new RunLog(
              settings(module, "out").with("domotion.run", "one build"),
              root.resolve(module),
              line -> {})) {
        boolean failing = module.equals("web");
        log.record(
            SampleProject.result("Home.hero", failing ? Status.FAILED : Status.PASSED).build(),
            failing ? SampleProject.candidate(web.stem("Home.hero")) : ResultFiles.none());
      }
    }

    assertThat(shared.load().candidates()).extracting(Entry::id).containsExactly("web/Home.hero");
    assertThat(shared.load().with(Status.PASSED))
        .extracting(Entry::id)
        .containsExactly("admin/Home.hero");
    approveAll(shared);
    assertThat(baselines()).containsExactly("web/__snapshots__/Home/hero.png");
  }

  @Test
  void aClassThatRanWholeInOneModuleSaysNothingOfItsNamesakeInAnother() throws IOException {
    List.of("Home.footer", "Cart.old").forEach(web::baseline);
    run(
        "web",
        log -> {
          pass(web, log, "Home", "hero", Set.of("hero", "footer"));
          pass(web, log, "Cart", "empty", Set.of("empty"));
        });
    run(
        "admin",
        log ->
            List.of("hero", "footer")
                .forEach(method -> pass(admin, log, "Home", method, Set.of("hero", "footer"))));

    inShell(OwnProgram.words() + " prune --delete --output \"" + joined().root() + "\"");

    assertThat(baselines())
        .hasSize(5)
        .contains("web/__snapshots__/Home/footer.png")
        .doesNotContain("web/__snapshots__/Cart/old.png");
  }

  @Test
  void pruningFromTheRootKeepsWhatCameAfterAModulesLastRun() throws IOException {
    admin.baseline("Home.old");
    run("admin", log -> pass(admin, log, "Home", "hero", Set.of("hero")));
    run("web", log -> pass(web, log, "Home", "hero", Set.of("hero")));
    Files.setLastModifiedTime(
        BaselineStore.png(web.baseline("Home.pulled")),
        FileTime.from(Instant.now().plusSeconds(60)));

    assertThat(inShell(OwnProgram.words() + " prune --delete"))
        .containsSubsequence("In admin/", "Deleted 1 baseline", "In web/", "Kept 1 baseline");
    assertThat(baselines())
        .contains("web/__snapshots__/Home/pulled.png")
        .doesNotContain("admin/__snapshots__/Home/old.png");
  }

  private static void pass(
      SampleProject module, RunLog log, String type, String method, Set<String> methods) {
    module.pass(log, type + "." + method);
    log.declared(
        new TestClass(type, module.snapshots().resolveSibling("classes").toString(), methods));
    log.ended(type, method, "[test:" + type + "." + method + "]", true);
  }

  private void approveAll(OutputFolder output) {
    StoredRun run = output.load();
    run.candidates()
        .forEach(new Approvals(output, new Checkout(root, output, run, null)::snapshots)::approve);
  }

  private OutputFolder joined() {
    return new BuildResults(root).joined(note -> {});
  }

  private void run(String module, Consumer<RunLog> tests) {
    try (RunLog log = open(module, module + "/target/domotion")) {
      tests.accept(log);
    }
  }

  private RunLog open(String module, String output) {
    return new RunLog(settings(module, output), root.resolve(module).normalize(), line -> {});
  }

  private Settings settings(String module, String output) {
    return new SampleProject(root.resolve(module))
        .settings(UUID.randomUUID().toString())
        .with(Settings.OUTPUT, root.resolve(output).toString());
  }

  private String inShell(String command) throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.onExit().join().exitValue()).as(printed).isZero();
    return printed;
  }

  private List<String> baselines() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(file -> file.matches(".*__snapshots__/.*\\.png"))
          .sorted()
          .toList();
    }
  }
}
