package dev.domotion.internal.review.store;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The format of {@code results.json}. */
public final class RunJson {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private static final int FORMAT = 1;

  private RunJson() {}

  public static String write(StoredRun run) {
    ObjectNode root = MAPPER.createObjectNode().put("format", FORMAT).put("title", run.title());
    ObjectNode summary = root.putObject("summary").put("total", run.entries().size());
    for (Status status : Status.values()) {
      summary.put(status.word(), run.with(status).size());
    }
    ArrayNode groups = root.putArray("groups");
    CauseGroup.of(run).stream()
        .filter(group -> !group.keys().isEmpty())
        .forEach(group -> groups.add(tree(group)));
    root.set("results", entries(run));
    root.set("origin", MAPPER.valueToTree(run.origin()));
    root.set("progress", MAPPER.valueToTree(run.progress()));
    return root.toPrettyString() + "\n";
  }

  static StoredRun read(Path file) {
    try {
      JsonNode root = MAPPER.readTree(Disk.readText(file));
      if (root.path("format").asInt() > FORMAT) {
        throw new DomotionException(
            file + " was written by a newer Domotion. Use that version's command line.");
      }
      if (!root.path("results").isArray()
          || !root.path("origin").isObject()
          || !root.path("progress").isObject()) {
        throw new DomotionException(
            file + " does not hold the results of a Domotion run. Run the tests again.");
      }
      Origin origin = origin(root.get("origin"));
      List<Entry> entries = new ArrayList<>();
      for (JsonNode node : root.path("results")) {
        entries.add(entry(node, origin));
      }
      return new StoredRun(
          root.path("title").asText(StoredRun.DEFAULT_TITLE),
          origin,
          entries,
          MAPPER.treeToValue(root.get("progress"), Progress.class));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr();
      throw new DomotionException(
          file + " is damaged" + line + ". Fetch it again, or run the tests again.", e);
    }
  }

  /** A result names its origin only where that is not the run's. */
  private static ArrayNode entries(StoredRun run) {
    ArrayNode array = MAPPER.createArrayNode();
    for (Entry entry : run.entries()) {
      ObjectNode tree = tree(entry);
      if (entry.origin().equals(run.origin())) {
        tree.remove("origin");
      }
      array.add(tree);
    }
    return array;
  }

  /** An entry and its result are one flat object: the split means nothing to a reader. */
  public static ObjectNode tree(Entry entry) {
    ObjectNode nested = MAPPER.valueToTree(entry);
    ObjectNode flat = MAPPER.createObjectNode().put("id", entry.id());
    flat.setAll((ObjectNode) nested.remove("result"));
    return flat.setAll(nested);
  }

  /** A group names its results by their ids. */
  public static ObjectNode tree(CauseGroup group) {
    ObjectNode tree =
        MAPPER.createObjectNode().put("id", group.id()).put("approvable", group.approvable());
    return tree.set(
        "results", MAPPER.valueToTree(group.entries().stream().map(Entry::id).toList()));
  }

  static Entry entry(JsonNode flat, Origin ofRun) throws JsonProcessingException {
    ObjectNode nested = MAPPER.createObjectNode();
    if (flat instanceof ObjectNode fields) {
      complete(fields);
      nested.setAll(fields);
    }
    Origin origin = flat.has("origin") ? origin(flat.get("origin")) : ofRun;
    nested.set("origin", MAPPER.<ObjectNode>valueToTree(origin).put("module", origin.module()));
    return MAPPER.treeToValue(nested.set("result", flat), Entry.class);
  }

  private static Origin origin(JsonNode node) throws JsonProcessingException {
    ObjectNode fields = MAPPER.createObjectNode().put("module", "");
    if (node instanceof ObjectNode given) {
      fields.setAll(given);
    }
    return MAPPER.treeToValue(fields, Origin.class);
  }

  /** Older files have causes of five fields. Without a key, a cause joins no group. */
  private static void complete(ObjectNode result) {
    for (JsonNode causes : result.findValues("causes")) {
      for (JsonNode node : causes) {
        if (node instanceof ObjectNode cause && !cause.has("key")) {
          cause
              .put("key", "")
              .put("source", "")
              .put("effects", "")
              .set("subject", cause.get("element"));
          result.put("explained", false);
        }
      }
    }
  }
}
