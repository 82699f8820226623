package dev.domotion.internal.cli.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.domotion.compare.Changes;
import dev.domotion.compare.Region;
import dev.domotion.compare.ValueChange;
import dev.domotion.internal.support.json.JsonData;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result in BlazeDiff's JSON. It is streamed, because an object mapper takes longer to load
 * than most comparisons take, and it is ASCII, so that no console's encoding can harm it.
 */
final class JsonPrinter implements Printer {
  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  @Override
  public String files(Outcome outcome, Optional<Path> report) {
    return document(
        json -> {
          write(outcome, json);
          if (report.isPresent()) {
            json.writeStringField("report", report.get().toString());
          }
        });
  }

  @Override
  public String folders(Map<String, Outcome> outcomes, Path report) {
    return document(
        json -> {
          json.writeBooleanField("match", Printer.count(outcomes, Outcome.SAME) == outcomes.size());
          json.writeNumberField("same", Printer.count(outcomes, Outcome.SAME));
          json.writeNumberField("different", Printer.count(outcomes, Outcome.DIFFERENT));
          json.writeNumberField("unreadable", Printer.count(outcomes, Outcome.ERROR));
          json.writeStringField("report", report.toString());
          json.writeArrayFieldStart("files");
          for (Map.Entry<String, Outcome> file : outcomes.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", file.getKey());
            write(file.getValue(), json);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static String document(Fields fields) {
    StringWriter text = new StringWriter();
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
            .build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Outcome outcome, JsonGenerator json) throws IOException {
    json.writeBooleanField("match", outcome.exitCode() == Outcome.SAME);
    json.writeStringField("reason", outcome.reason().orElse(null));
    if (outcome instanceof Outcome.Unreadable unreadable) {
      json.writeStringField("file", unreadable.file().toString());
      json.writeStringField("error", unreadable.message());
    } else if (outcome instanceof Outcome.Compared compared) {
      json.writeNumberField("diffCount", compared.pixels());
      json.writeNumberField("diffPercentage", compared.percentage());
      if (compared.score().isPresent()) {
        json.writeStringField("method", compared.score().get().method().id());
        json.writeNumberField("score", compared.score().get().value());
      }
      if (compared.changes().isPresent()) {
        write(compared.changes().get(), json);
      }
      if (!compared.warnings().isEmpty()) {
        writeField("warnings", compared.warnings(), json);
      }
    } else if (outcome instanceof Outcome.Structural structural) {
      json.writeNumberField("diffCount", structural.changes().size());
      json.writeArrayFieldStart("changes");
      for (ValueChange change : structural.changes()) {
        write(change, json);
      }
      json.writeEndArray();
    }
  }

  private static void write(ValueChange change, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", change.kind().name().toLowerCase(Locale.ROOT));
    writeField("path", change.path(), json);
    if (change.kind() != ValueChange.Kind.REMOVED) {
      writeField("value", change.after(), json);
    }
    if (change.kind() != ValueChange.Kind.CREATED) {
      writeField("oldValue", change.before(), json);
    }
    json.writeEndObject();
  }

  private static void writeField(String name, @Nullable Object data, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    JsonData.write(data, json);
  }

  private static void write(Changes changes, JsonGenerator json) throws IOException {
    json.writeStringField("summary", changes.summary());
    json.writeStringField("severity", camelCase(changes.severity()));
    json.writeArrayFieldStart("regions");
    for (Region region : changes.regions()) {
      json.writeStartObject();
      json.writeStringField("changeType", camelCase(region.kind()));
      json.writeObjectFieldStart("bbox");
      json.writeNumberField("x", region.box().x());
      json.writeNumberField("y", region.box().y());
      json.writeNumberField("width", region.box().width());
      json.writeNumberField("height", region.box().height());
      json.writeEndObject();
      json.writeStringField("position", region.position());
      json.writeNumberField("pixelCount", region.pixels());
      json.writeNumberField("percentage", region.percentage());
      json.writeStringField("severity", camelCase(region.severity()));
      json.writeStringField("summary", region.summary());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** COLOR_CHANGE as ColorChange. */
  private static String camelCase(Enum<?> constant) {
    StringBuilder name = new StringBuilder();
    for (String word : constant.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }
}
