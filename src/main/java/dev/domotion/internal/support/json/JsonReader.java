package dev.domotion.internal.support.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a JSON file that may have comments, trailing commas and a byte-order mark. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final Path file;
  private final JsonParser parser;
  private String path = "$";

  private JsonReader(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** The one value that a file holds. */
  public static JsonValue read(Path file) {
    try (JsonParser parser = FACTORY.createParser(text(file))) {
      return new JsonReader(file, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Path file) {
    try {
      return Disk.readText(file);
    } catch (DomotionException e) {
      throw new JsonException(String.valueOf(e.getMessage()), e);
    }
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new Place(file, 1, path).error("the file is empty. Write a JSON object in it.", null);
      }
      JsonValue root = value("$");
      if (parser.nextToken() != null) {
        throw here().error("more follows the closing bracket. Remove it.", null);
      }
      return root;
    } catch (JsonProcessingException e) {
      int line = (e.getLocation() == null ? parser.currentLocation() : e.getLocation()).getLineNr();
      throw new Place(file, line, path).error("this is not valid JSON. " + fix(e), e);
    }
  }

  private JsonValue value(String valuePath) throws IOException {
    path = valuePath;
    Place place = here();
    return switch (parser.currentToken()) {
      case START_OBJECT -> new JsonValue(place, new JsonValue.Members(members(valuePath)));
      case START_ARRAY -> new JsonValue(place, new JsonValue.Items(items(valuePath)));
      case VALUE_STRING -> new JsonValue(place, string());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonValue(place, parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> new JsonValue(place, parser.getBooleanValue());
      default -> new JsonValue(place, null);
    };
  }

  private Map<String, JsonValue> members(String objectPath) throws IOException {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      path = objectPath + "." + name;
      if (members.containsKey(name)) {
        throw here().error("\"" + name + "\" is given twice. Remove one.", null);
      }
      parser.nextToken();
      members.put(name, value(path));
      path = objectPath;
    }
    return members;
  }

  private List<JsonValue> items(String arrayPath) throws IOException {
    List<JsonValue> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(arrayPath + "[" + items.size() + "]"));
      path = arrayPath;
    }
    return items;
  }

  private String string() throws IOException {
    String text = parser.getText();
    if (text.indexOf('\ufffd') >= 0) {
      throw here().error("this text is in an old code page. Save the file as UTF-8.", null);
    }
    return text;
  }

  private Place here() {
    return new Place(file, parser.currentTokenLocation().getLineNr(), path);
  }

  static String fix(JsonProcessingException error) {
    String detail = error.getOriginalMessage();
    if (error instanceof JsonEOFException || detail.contains("end-of-input")) {
      return "The file ends too early: add the missing bracket or quote.";
    }
    if (detail.contains("Non-standard token") || detail.contains("numeric value")) {
      return "Write a number with digits only, as in 1500 or 0.5.";
    }
    if (detail.contains("character escape")) {
      return "Write a backslash as \\\\, or use / in a path.";
    }
    if (detail.contains("unquoted character")) {
      return "A text runs past the end of its line: add the closing quote.";
    }
    String found = detail.replaceFirst("(?s)(: was expecting|: expected| \\(for ).*", "") + ". ";
    if (detail.contains("expecting comma")) {
      return found + "Is a comma missing before it?";
    }
    if (detail.contains("expecting a colon")) {
      return found + "Put a colon after the name.";
    }
    if (detail.contains("close marker")) {
      return found + "Check that the brackets pair up.";
    }
    return found + "Put names and texts in straight double quotes.";
  }
}
