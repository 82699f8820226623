package dev.domotion.internal.review;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.FileRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
  @TempDir Path root;
  private SampleProject one;
  private SampleProject two;
  private List<Path> shards;

  @BeforeEach
  void runTwoShards() throws IOException {
    one = new SampleProject(root.resolve("one"));
    two = new SampleProject(root.resolve("two"));
    one.run(log -> List.of("A.a", "Both.same", "Both.split").forEach(name -> one.pass(log, name)));
    two.run(
        log -> {
          two.pass(log, "Both.same");
          two.fail(log, "Both.split");
        });
    shards = List.of(one.output().root(), two.output().root());
    // GitHub's artifacts leave hidden files out.
    PathUtils.deleteDirectory(two.output().state());
  }

  @Test
  void keepsEveryFailureAndNeedsNoShardAfterwards() throws IOException {
    OutputFolder merged = new OutputFolder(root.resolve("merged"));
    Shards.merge(shards, merged);
    PathUtils.deleteDirectory(two.output().root());

    StoredRun run = merged.load();
    assertThat(run.entries())
        .extracting(Entry::id)
        .containsExactly("Both.split~2", "A.a", "Both.same", "Both.split");
    String actual = run.candidates().get(0).pictures().get(FileRole.ACTUAL_PNG).path();
    assertThat(merged.picture(actual).orElseThrow()).hasBinaryContent(SampleProject.NEW_PNG);
  }

  @Test
  void mayMergeIntoOneOfTheShards() {
    Shards.merge(shards, one.output());

    assertThat(one.output().load().entries())
        .hasSize(4)
        .flatMap(entry -> entry.pictures().values())
        .allMatch(picture -> one.output().picture(picture.path()).isPresent());
  }

  @Test
  void readsResultsThatAWindowsToolSavedAgain() throws IOException {
    StoredRun before = two.output().load();
    Path results = two.output().root().resolve("results.json");
    Files.writeString(results, Files.readString(results).replace("\n", "\r\n"), UTF_16);

    assertThat(two.output().load()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format" : 1           | "format" : 2             | newer Domotion
          "results"              | "suites"                 | does not hold the results
          "summary" : {          | "summary" : [            | is damaged at line 5
          "status" : "failed"    | "status" : "odd"         | is damaged
          "name" : "Both.same",  | ''                       | is damaged
          report-files/          | report-files/../../one/  | lacks the picture
          """)
  void aBadShardIsNamedAndTheTargetIsKept(String good, String bad, String message)
      throws IOException {
    Path results = two.output().root().resolve("results.json");
    Files.writeString(results, Files.readString(results).replace(good, bad));

    assertThatThrownBy(() -> Shards.merge(shards, one.output()))
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll(two.output().root().toString(), message);
    assertThat(one.output().load().entries()).hasSize(3);
  }
}
