package dev.domotion.internal.support.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Any JSON as maps, lists, strings, booleans, exact {@link BigDecimal}s and null. Nothing here
 * recurses, so it may be nested to any depth.
 */
public final class JsonData {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** A container that is being read: a map's members, or else a list's items. */
  private record Open(
      @Nullable Map<String, @Nullable Object> members, List<@Nullable Object> items) {}

  private JsonData() {}

  /** The one value in a file, which may have comments and trailing commas. */
  public static @Nullable Object read(Path file) {
    byte[] bytes = Disk.read(file);
    OptionalInt line = Texts.firstUndecodableLine(bytes);
    if (line.isPresent()) {
      throw error(
          file,
          line.getAsInt(),
          "this is in an old code page, or damaged. Save the file as UTF-8.");
    }
    try (JsonParser parser = FACTORY.createParser(Texts.decode(bytes))) {
      try {
        return document(file, parser);
      } catch (StreamConstraintsException | NumberFormatException e) {
        throw error(
            file, parser, "a number or a name is too long to compare. Write it as a text value.");
      } catch (JsonProcessingException e) {
        throw error(file, parser, "this is not valid JSON. " + JsonReader.fix(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a value of the kinds that {@link #read} gives, or an index. */
  public static void write(@Nullable Object data, JsonGenerator json) throws IOException {
    Deque<Iterator<?>> open = new ArrayDeque<>();
    start(data, json, open);
    while (!open.isEmpty()) {
      if (open.element().hasNext()) {
        start(open.element().next(), json, open);
        continue;
      }
      open.pop();
      if (json.getOutputContext().inArray()) {
        json.writeEndArray();
      } else {
        json.writeEndObject();
      }
    }
  }

  private static void start(@Nullable Object data, JsonGenerator json, Deque<Iterator<?>> open)
      throws IOException {
    if (data instanceof Map.Entry<?, ?> member) {
      json.writeFieldName(String.valueOf(member.getKey()));
      start(member.getValue(), json, open);
    } else if (data instanceof Map<?, ?> members) {
      json.writeStartObject();
      open.push(members.entrySet().iterator());
    } else if (data instanceof List<?> items) {
      json.writeStartArray();
      open.push(items.iterator());
    } else {
      json.writeObject(data);
    }
  }

  private static @Nullable Object document(Path file, JsonParser parser) throws IOException {
    Open root = new Open(null, new ArrayList<>());
    Deque<Open> open = new ArrayDeque<>(List.of(root));
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      Open parent = open.element();
      if (token.isStructEnd()) {
        open.pop();
      } else if (open.size() == 1 && !root.items.isEmpty()) {
        throw error(file, parser, "a second value follows the first. Put them all in a list.");
      } else if (token != JsonToken.FIELD_NAME) {
        Object value = value(parser, open);
        if (parent.members == null) {
          parent.items.add(value);
        } else {
          parent.members.put(parser.currentName(), value);
        }
      } else if (parent.members != null && parent.members.containsKey(parser.currentName())) {
        throw error(file, parser, "\"" + parser.currentName() + "\" is given twice. Remove one.");
      }
    }
    if (root.items.isEmpty()) {
      throw error(file, 1, "the file is empty. Write a JSON value in it.");
    }
    return root.items.get(0);
  }

  /** The value that starts at the current token. A container is opened, to be filled later. */
  private static @Nullable Object value(JsonParser parser, Deque<Open> open) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      boolean object = token == JsonToken.START_OBJECT;
      Open container = new Open(object ? new LinkedHashMap<>() : null, new ArrayList<>());
      open.push(container);
      return object ? container.members : container.items;
    } else if (token.isNumeric()) {
      return parser.getDecimalValue();
    } else if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  private static JsonException error(Path file, JsonParser parser, String problem) {
    return error(file, parser.currentLocation().getLineNr(), problem);
  }

  private static JsonException error(Path file, int line, String problem) {
    return new JsonException(file + ", line " + line + ": " + problem, null);
  }
}
