package dev.domotion.internal.review.approve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.RunLog;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.TestClass;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PruningTest {
  @TempDir Path root;
  private SampleProject project;
  private TestClass cart;

  @BeforeEach
  void recordBaselines() {
    project = new SampleProject(root);
    cart = new TestClass("Cart", root.resolve("classes").toString(), Set.of("empty", "full"));
    Disk.write(root.resolve("classes/Cart.class"), "");
    List.of("Cart.empty", "Cart.full", "Cart.old").forEach(project::baseline);
  }

  @Test
  void afterAWholeRunOffersWhatNoTestUsedAndDeletesOnlyThat() {
    Disk.write(project.snapshots().resolve("Cart/notes.txt"), "mine");

    Pruning pruning = after(this::passBoth, false);
    assertThat(pruning).isEqualTo(new Pruning(List.of("Cart/old"), 0, 0));

    pruning.delete(new SnapshotFolder(project.snapshots()));
    assertThat(project.snapshots().resolve("Cart").toFile().list())
        .containsExactlyInAnyOrder("empty.png", "empty.svg", "full.png", "full.svg", "notes.txt");
  }

  @Test
  void offersNothingOfAFilteredClass() {
    assertThat(after(log -> pass(log, "empty"), true)).isEqualTo(new Pruning(List.of(), 2, 0));
  }

  @Test
  void offersNothingOfAClassInWhichATestFailedOrWasAborted() {
    Consumer<RunLog> run =
        log -> {
          pass(log, "empty");
          log.ended("Cart", "full", "[test:Cart.full]", false);
        };

    assertThat(after(run, true).unused()).isEmpty();
  }

  @Test
  void offersNothingAfterAKilledJvm() {
    try (RunLog log = project.open("killed")) {
      log.declared(cart);
      passBoth(log);

      assertThat(
              Pruning.of(
                      project.output().load(), new SnapshotFolder(project.snapshots()), root, true)
                  .unused())
          .isEmpty();
    }
  }

  @Test
  void invocationsThatMayHaveBeenLeftOutNeedTheUsersWord() {
    Consumer<RunLog> run =
        log -> {
          passBoth(log);
          log.ended("Cart", "full", "[test-template:full]/[test-template-invocation:#1]", true);
        };

    assertThat(after(run, false)).isEqualTo(new Pruning(List.of(), 0, 1));
    assertThat(after(run, true).unused()).containsExactly("Cart/old");
  }

  @Test
  void aClassThatIsGoneIsToldFromOnesThatDidNotRun() {
    Disk.write(root.resolve("classes/shop/Skipped.class"), "");
    Disk.write(root.resolve("classes/Cart$Static.class"), "");
    Disk.write(root.resolve("other-module/src/Elsewhere.kt"), "");
    for (String folder :
        List.of(
            "shop.Skipped", "Cart.Static", "shop.Elsewhere", "visual", "shop.Gone", "Cart.Gone")) {
      Disk.write(project.snapshots().resolve(folder + "/a.png"), "");
    }

    assertThat(after(this::passBoth, false).unused())
        .containsExactly("Cart/old", "Cart.Gone/a", "shop.Gone/a");
  }

  private Pruning after(Consumer<RunLog> tests, boolean unfiltered) {
    return Pruning.of(
        project.run(tests.andThen(log -> log.declared(cart))),
        new SnapshotFolder(project.snapshots()),
        root,
        unfiltered);
  }

  private void passBoth(RunLog log) {
    pass(log, "empty");
    pass(log, "full");
  }

  private void pass(RunLog log, String method) {
    project.pass(log, "Cart." + method);
    log.ended("Cart", method, "[test:Cart." + method + "]", true);
  }
}
