package dev.domotion.internal.browser.compat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What Gson lacks before 2.10. Its types are in Playwright's API, so it cannot be bundled, and
 * Spring Boot 2.7 sets it to 2.9.
 */
public final class Gsons {
  /** Reads and writes records too. */
  public static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(new RecordAdapters()).create();

  private Gsons() {}

  public static Stream<JsonElement> stream(JsonArray array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
