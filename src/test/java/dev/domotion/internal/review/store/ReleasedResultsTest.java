package dev.domotion.internal.review.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A results.json from the first release, in which a header's colour failed four snapshots. */
class ReleasedResultsTest {
  private final String released =
      Texts.resource(ReleasedResultsTest.class, "released-results.json");
  @TempDir Path root;

  @Test
  void opensWithNothingLost() throws IOException {
    JsonNode then = RunJson.MAPPER.readTree(released);
    JsonNode now = RunJson.MAPPER.readTree(RunJson.write(open(released)));

    ((ObjectNode) now).remove("groups");
    now.findParents("explained").forEach(result -> ((ObjectNode) result).remove("explained"));
    now.findParents("key")
        .forEach(
            cause -> ((ObjectNode) cause).remove(List.of("key", "subject", "source", "effects")));
    assertThat(now.get("results"))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(then.get("results"));
    assertThat(now.get("origin")).isEqualTo(then.get("origin"));
    assertThat(now.get("progress")).isEqualTo(then.get("progress"));
  }

  @Test
  void itsCausesFormNoGroupWhateverItClaims() {
    StoredRun run = open(released.replace("\"status\" :", "\"explained\" : true, \"status\" :"));

    assertThat(run.candidates())
        .hasSize(4)
        .allMatch(entry -> !entry.result().causes().isEmpty() && !entry.result().explained());
    assertThat(CauseGroup.of(run))
        .singleElement()
        .matches(group -> group.keys().isEmpty() && !group.approvable());
  }

  @Test
  void itsResultsBelongToTheRunsFolder() {
    StoredRun run = open(released);

    assertThat(run.origins()).containsExactly(run.origin());
    assertThat(run.origin().snapshotsFromProject()).contains("__snapshots__");
  }

  private StoredRun open(String json) {
    Disk.write(root.resolve("results.json"), json);
    return new OutputFolder(root).load();
  }
}
