package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;

/**
 * On a dense screen, unlike an emulated one, Chromium lays a page out in the screen's pixels, and a
 * snapshot measures in those.
 *
 * @param perCssPixel how many of them make a CSS pixel
 */
record LayoutPixels(double perCssPixel) {
  private static final double PRECISION = 10_000;
  private static final List<String> LENGTHS =
      List.of("scrollOffsetX", "scrollOffsetY", "contentWidth", "contentHeight");

  /** Those of a page and all its frames, from the reply to {@code Page.getLayoutMetrics}. */
  static LayoutPixels of(JsonObject metrics) {
    double css = width(metrics, "cssVisualViewport");
    return new LayoutPixels(
        css > 0 ? Math.round(width(metrics, "visualViewport") / css * PRECISION) / PRECISION : 1);
  }

  /** Turns the lengths of a snapshot's document into CSS pixels. */
  void convert(JsonObject document) {
    if (perCssPixel == 1) {
      return;
    }
    for (String name : LENGTHS) {
      if (document.has(name)) {
        document.addProperty(name, document.get(name).getAsDouble() / perCssPixel);
      }
    }
    for (String table : List.of("layout", "textBoxes")) {
      for (JsonElement bounds : document.getAsJsonObject(table).getAsJsonArray("bounds")) {
        JsonArray box = bounds.getAsJsonArray();
        for (int i = 0; i < box.size(); i++) {
          box.set(i, new JsonPrimitive(box.get(i).getAsDouble() / perCssPixel));
        }
      }
    }
  }

  private static double width(JsonObject metrics, String viewport) {
    return metrics.getAsJsonObject(viewport).get("clientWidth").getAsDouble();
  }
}
