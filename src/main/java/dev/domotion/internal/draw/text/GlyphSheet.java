package dev.domotion.internal.draw.text;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.draw.scene.Formula;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lays runs out in a scratch page and prints it. The PDF holds the glyphs and positions that
 * Chromium chose. All rows lie on top of each other, and a row's colour is its number.
 */
final class GlyphSheet {
  private static final String LAY_OUT = Texts.resource(GlyphSheet.class, "glyph-sheet.js");
  private static final int PIXELS_PER_INCH = 96;
  // A PDF page may measure 200 inches at most.
  private static final int MAX_INCHES = 200;

  private GlyphSheet() {}

  static List<ShapedRun> print(List<ShapingRun> runs, ScratchPage scratch) {
    Map<String, List<WebFont>> families = new TreeMap<>();
    for (ShapingRun run : runs) {
      families.putAll(run.font().webFamilies());
      ShapingRun.Cut cut = run.cut();
      families.putAll(cut == null ? Map.of() : cut.font().webFamilies());
    }
    List<Map<String, Object>> rows = runs.stream().map(GlyphSheet::row).toList();
    JsonObject sheet = layOut(scratch, rows, families.keySet(), Map.of());
    if (sheet.has("missing")) {
      Map<String, Object> faces = new HashMap<>();
      for (JsonElement alias : sheet.getAsJsonArray("missing")) {
        List<WebFont> family = families.getOrDefault(alias.getAsString(), List.of());
        faces.put(alias.getAsString(), family.stream().map(GlyphSheet::face).toList());
      }
      sheet = layOut(scratch, rows, families.keySet(), faces);
    }
    List<SheetReader.Row> measured = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      JsonArray row = sheet.getAsJsonArray("rows").get(i).getAsJsonArray();
      Point anchor = new Point(row.get(0).getAsDouble(), row.get(1).getAsDouble());
      Rect line =
          new Rect(0, row.get(3).getAsDouble(), row.get(4).getAsDouble(), row.get(5).getAsDouble());
      measured.add(
          new SheetReader.Row(anchor, row.get(2).getAsDouble(), line, runs.get(i).font().size()));
    }
    return SheetReader.read(pdf(scratch, sheet), measured);
  }

  private static JsonObject layOut(
      ScratchPage scratch,
      List<Map<String, Object>> rows,
      Set<String> aliases,
      Map<String, Object> faces) {
    String request = GSON.toJson(Map.of("rows", rows, "aliases", aliases, "faces", faces));
    return JsonParser.parseString((String) scratch.page().evaluate(LAY_OUT, request))
        .getAsJsonObject();
  }

  private static byte[] pdf(ScratchPage scratch, JsonObject sheet) {
    JsonObject options = new JsonObject();
    List.of("marginTop", "marginRight", "marginBottom", "marginLeft")
        .forEach(side -> options.addProperty(side, 0));
    options.addProperty("paperWidth", inches(sheet.get("width")));
    options.addProperty("paperHeight", inches(sheet.get("height")));
    options.addProperty("generateTaggedPDF", false);
    return Base64.getDecoder()
        .decode(scratch.cdp().send("Page.printToPDF", options).get("data").getAsString());
  }

  private static int inches(JsonElement pixels) {
    return (int) Math.min(MAX_INCHES, Math.ceil(pixels.getAsDouble() / PIXELS_PER_INCH));
  }

  private static Map<String, Object> row(ShapingRun run) {
    Map<String, Object> row = new HashMap<>();
    row.put("text", run.text());
    row.put("css", run.font().declarations());
    row.put("lang", run.font().language());
    row.put("rtl", run.rightToLeft());
    row.put("anchoredRight", run.anchoredRight());
    row.put("width", run.width());
    row.put("ink", run.ink());
    Formula formula = run.formula();
    if (formula != null) {
      row.put("formula", formula);
    }
    ShapingRun.Cut cut = run.cut();
    if (cut != null) {
      row.put("cut", Map.of("room", cut.room(), "css", cut.font().declarations()));
    }
    return row;
  }

  private static Map<String, Object> face(WebFont font) {
    Resource file = font.file();
    String bytes = file == null ? "" : Base64.getEncoder().encodeToString(file.bytes());
    return Map.of("descriptors", font.descriptors(), "local", font.localSource(), "base64", bytes);
  }
}
