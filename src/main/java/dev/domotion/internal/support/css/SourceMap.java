package dev.domotion.internal.support.css;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A source map (ECMA-426), which says where each piece of a built file was written. */
public final class SourceMap {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int MORE = 32;

  private final List<String> sources;
  private final String mappings;

  /** A file and a line in it, counted from 0. */
  public record Original(String source, int line) {}

  private SourceMap(List<String> sources, String mappings) {
    this.sources = sources;
    this.mappings = mappings;
  }

  /** Empty if the text is no plain source map, as an error page or an index of maps is not. */
  public static Optional<SourceMap> parse(String json) {
    try {
      JsonNode map = new ObjectMapper().readTree(json.replaceFirst("^\\)]}'.*", ""));
      List<String> sources = new ArrayList<>();
      map.path("sources").forEach(source -> sources.add(source.asText()));
      return sources.isEmpty()
          ? Optional.empty()
          : Optional.of(new SourceMap(sources, map.path("mappings").asText()));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** Where the text at a line and a column of the built file, both from 0, was written. */
  public Optional<Original> origin(int line, int column) {
    Original found = null;
    int source = 0;
    int sourceLine = 0;
    String[] lines = mappings.split(";", -1);
    for (int row = 0; row <= line && row < lines.length; row++) {
      int start = 0;
      for (String segment : lines[row].split(",", -1)) {
        List<Integer> fields = numbers(segment);
        start += fields.isEmpty() ? 0 : fields.get(0);
        if (fields.size() >= 4) {
          source += fields.get(1);
          sourceLine += fields.get(2);
          if (row == line && start <= column && source >= 0 && source < sources.size()) {
            found = new Original(sources.get(source), sourceLine);
          }
        }
      }
    }
    return Optional.ofNullable(found);
  }

  /** Each number is five bits a digit, the lowest first, with its sign in the lowest bit. */
  private static List<Integer> numbers(String segment) {
    List<Integer> numbers = new ArrayList<>(4);
    int value = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = BASE64.indexOf(segment.charAt(i));
      value |= (digit & (MORE - 1)) << shift;
      shift += 5;
      if ((digit & MORE) == 0) {
        numbers.add((value & 1) == 0 ? value >> 1 : -(value >> 1));
        value = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
