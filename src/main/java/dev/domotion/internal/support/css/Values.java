package dev.domotion.internal.support.css;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a computed CSS value, as Chromium serialises it, into {@link Value}s. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)(%|[a-zA-Z]*)");

  private final String source;
  private int at;

  private Values(String source) {
    this.source = source;
  }

  /** The comma-separated items of a value, each a non-empty list of components. */
  public static List<List<Value>> items(String source) {
    return new Values(source).readItems();
  }

  /** The components of a value that has no top-level commas. */
  public static List<Value> components(String source) {
    List<List<Value>> items = items(source);
    return items.isEmpty() ? List.of() : items.get(0);
  }

  /** Every address in a {@code url()} of a value, however deep. */
  public static List<String> urls(String source) {
    List<String> urls = new ArrayList<>();
    if (source.contains("url(")) {
      collectUrls(items(source), urls);
    }
    return urls;
  }

  private static void collectUrls(List<List<Value>> items, List<String> urls) {
    for (List<Value> item : items) {
      for (Value value : item) {
        String url = value.url();
        if (url != null) {
          urls.add(url);
        } else if (value instanceof Value.Call call) {
          collectUrls(call.arguments(), urls);
        }
      }
    }
  }

  private List<List<Value>> readItems() {
    List<List<Value>> items = new ArrayList<>();
    List<Value> item = new ArrayList<>();
    while (true) {
      char next = at < source.length() ? source.charAt(at) : ')';
      if (next == ',' || next == ')') {
        at++;
        if (!item.isEmpty()) {
          items.add(List.copyOf(item));
          item.clear();
        }
        if (next == ')') {
          return List.copyOf(items);
        }
      } else if (next <= ' ') {
        at++;
      } else {
        item.add(readValue(next));
      }
    }
  }

  private Value readValue(char first) {
    if (first == '"' || first == '\'') {
      return readString(first);
    }
    if (first == '/') {
      at++;
      return new Value.Word("/");
    }
    int start = at;
    while (at < source.length() && " ,/()\"'".indexOf(source.charAt(at)) < 0) {
      at += source.charAt(at) == '\\' && at + 1 < source.length() ? 2 : 1;
    }
    String word = source.substring(start, at);
    if (source.startsWith("(", at)) {
      at++;
      return new Value.Call(word, readItems());
    }
    Matcher number = NUMBER.matcher(word);
    return number.matches()
        ? new Value.Quantity(Double.parseDouble(number.group(1)), number.group(2))
        : new Value.Word(word);
  }

  private Value readString(char quote) {
    StringBuilder text = new StringBuilder();
    for (at++; at < source.length() && source.charAt(at) != quote; ) {
      char next = source.charAt(at++);
      if (next == '\\' && at < source.length()) {
        text.appendCodePoint(readEscape());
      } else {
        text.append(next);
      }
    }
    at++;
    return new Value.Quoted(text.toString());
  }

  private int readEscape() {
    int start = at;
    while (at < source.length() && at - start < 6 && Character.digit(source.charAt(at), 16) >= 0) {
      at++;
    }
    if (at == start) {
      return source.charAt(at++);
    }
    int code = Integer.parseInt(source, start, at, 16);
    at += source.startsWith(" ", at) ? 1 : 0;
    return Character.isValidCodePoint(code) ? code : 0xfffd;
  }
}
