package dev.domotion.internal.review.approve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
  private static final Origin CI = new Origin("/ci/shop", "/ci/shop/src/shots", "");
  private static final Origin WEB = new Origin("/ci/shop/web", "/ci/shop/web/__snapshots__", "web");
  private static final Origin ADMIN =
      new Origin("C:/a/shop/admin", "C:/a/shop/shots/admin", "admin");

  @TempDir Path root;

  @BeforeEach
  void checkOut() {
    Disk.write(root.resolve("pom.xml"), "<module>web</module><module>admin</module>");
    Disk.write(root.resolve("web/pom.xml"), "");
    Disk.write(root.resolve("admin/pom.xml"), "");
  }

  @Test
  void theFolderIsTheFlagsOrTheSettingsOrElseTheRunsWithinThisProject() {
    assertThat(folder(root, null, CI)).isEqualTo(root.resolve("src/shots"));

    Disk.write(
        root.resolve("src/test/resources/junit-platform.properties"), "domotion.snapshots=set");
    assertThat(folder(root, null, CI)).isEqualTo(root.resolve("set"));
    assertThat(folder(root, Path.of("named"), CI)).isEqualTo(root.resolve("named"));
  }

  @Test
  void anotherMachinesModulesAreFoundFromAnywhereInTheBuild() {
    for (Path working : List.of(root, root.resolve("admin"))) {
      assertThat(folder(working, null, WEB, ADMIN)).isEqualTo(root.resolve("web/__snapshots__"));
      assertThat(folder(working, null, ADMIN, WEB)).isEqualTo(root.resolve("shots/admin"));
      assertThat(folder(working, null, new Origin(CI.project(), CI.snapshots(), "."), WEB))
          .isEqualTo(root.resolve("src/shots"));
    }
  }

  @Test
  void aResultThatDoesNotNameItsModuleIsPlacedByItsPath() {
    assertThat(folder(root, null, new Origin(WEB.project(), WEB.snapshots(), "")))
        .isEqualTo(root.resolve("web/__snapshots__"));
  }

  @Test
  void aCopyOfAProjectInsideItTakesItsOwnApprovals() {
    Path copy = root.resolve("download");
    Disk.write(copy.resolve("pom.xml"), "");

    assertThat(folder(copy, null, Origin.of(root, root.resolve("shots"))))
        .isEqualTo(copy.resolve("shots"));
  }

  @Test
  void aFlagDoesNotMoveOneModulesResultIntoAnother() {
    Path named = Path.of("web/__snapshots__");

    assertThat(folder(root, named, WEB, ADMIN)).isEqualTo(root.resolve(named));
    assertThatThrownBy(() -> folder(root, named, ADMIN, WEB))
        .hasMessageContaining("several snapshots folders");
  }

  @ParameterizedTest
  @CsvSource({
    "/ci, /ci/../elsewhere, '', --snapshots",
    "/ci/web, /shots, web, --snapshots",
    "/ci/blog, /ci/blog/shots, blog, does not have",
    "/ci/x, /ci/x/shots, ../x, is not inside"
  })
  void nothingLeadsOutOfTheBuild(String project, String snapshots, String module, String message) {
    assertThatThrownBy(() -> folder(root, null, new Origin(project, snapshots, module)))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining(message);
  }

  /** The folder of the first of a run's origins. */
  private Path folder(Path working, @Nullable Path named, Origin... origins) {
    Result result = SampleProject.failure("A.a").build();
    List<Entry> entries =
        Stream.of(origins)
            .map(origin -> new Entry("A.a", result, Map.of(), "A/a", "", "x", origin))
            .toList();
    StoredRun run = new StoredRun("", origins[0], entries, Progress.NONE);
    return new Checkout(working, new OutputFolder(root.resolve("download")), run, named)
        .snapshots(origins[0])
        .root();
  }
}
