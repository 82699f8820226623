package dev.domotion.internal.capture.read;

import com.google.gson.JsonElement;
import java.util.Map;
import java.util.TreeMap;

/** Takes apart what scripts return. */
final class ScriptResults {
  private ScriptResults() {}

  /** An object of strings as a map, sorted by key. */
  static Map<String, String> strings(JsonElement object) {
    Map<String, String> map = new TreeMap<>();
    object
        .getAsJsonObject()
        .entrySet()
        .forEach(each -> map.put(each.getKey(), each.getValue().getAsString()));
    return map;
  }
}
