package dev.domotion.internal.review.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.domotion.internal.support.io.Disk;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The file to which every JVM of a run appends its results as they come, one JSON value a line. It
 * joins Surefire's forks, and it keeps the results of a JVM that is killed.
 */
public final class Journal {
  private final Path file;

  Journal(Path file) {
    this.file = file;
  }

  public void add(Entry entry) {
    append("entry", RunJson.tree(entry));
  }

  public void add(Progress progress) {
    append("progress", RunJson.MAPPER.valueToTree(progress));
  }

  /** The run so far. A result replaces an earlier one with the same id. */
  public StoredRun read(Origin origin) {
    Map<String, Entry> entries = new HashMap<>();
    List<Progress> progress = new ArrayList<>();
    String text = Files.exists(file) ? Disk.readText(file) : "";
    for (String line : text.lines().toList()) {
      try {
        JsonNode node = RunJson.MAPPER.readTree(line);
        if (node.has("entry")) {
          Entry entry = RunJson.entry(node.get("entry"), origin);
          entries.put(entry.id(), entry);
        } else if (node.has("progress")) {
          progress.add(RunJson.MAPPER.treeToValue(node.get("progress"), Progress.class));
        }
      } catch (JsonProcessingException ignored) {
        // Another JVM is writing this line and will publish it, or was killed while it did.
      }
    }
    return new StoredRun(
        StoredRun.DEFAULT_TITLE,
        origin,
        List.copyOf(entries.values()),
        Progress.inSequence(progress));
  }

  /** One write in append mode is not interleaved with those of other processes. */
  private void append(String kind, JsonNode value) {
    // The line end comes first, so that a torn line does not take the next one with it.
    byte[] line = ("\n" + RunJson.MAPPER.createObjectNode().set(kind, value)).getBytes(UTF_8);
    // Unlike a channel, this stream also writes on a thread that a time-out has interrupted.
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(line);
    } catch (IOException e) {
      throw Disk.failure("write", file, e);
    }
  }
}
