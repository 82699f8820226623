package dev.domotion.internal.cli.doctor;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.support.io.Texts;
import java.util.List;

/** Asks the browser which font it draws each family and script with. */
final class FontCheck {
  private static final String DRAW = Texts.resource(FontCheck.class, "draw-sample.js");

  private record Sample(String subject, String family, String text, String debianPackage) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("sans-serif", "sans-serif", "a", "fonts-liberation"),
          new Sample("serif", "serif", "a", "fonts-liberation"),
          new Sample("monospace", "monospace", "a", "fonts-noto-mono"),
          new Sample("system-ui", "system-ui", "a", "fonts-noto-core"),
          new Sample("Arial", "Arial", "a", "fonts-liberation"),
          new Sample("Arabic", "sans-serif", "ع", "fonts-noto-core"),
          new Sample("Devanagari", "sans-serif", "क", "fonts-noto-core"),
          new Sample("Thai", "sans-serif", "ก", "fonts-noto-core"),
          new Sample("CJK", "sans-serif", "語", "fonts-noto-cjk"),
          new Sample("emoji", "sans-serif", "🦊", "fonts-noto-color-emoji"));

  private FontCheck() {}

  static List<Diagnosis> examine(ScratchPage scratch) {
    scratch.cdp().send("DOM.enable");
    scratch.cdp().send("CSS.enable");
    return SAMPLES.stream().map(sample -> examine(scratch, sample)).toList();
  }

  private static Diagnosis examine(ScratchPage scratch, Sample sample) {
    String subject = "font for " + sample.subject();
    Object covered = scratch.page().evaluate(DRAW, List.of(sample.family(), sample.text()));
    JsonArray fonts = fontsOfBody(scratch.cdp());
    if (!Boolean.TRUE.equals(covered) || fonts.isEmpty()) {
      return Diagnosis.warning(
          subject,
          "None: such text is drawn as boxes unless the page brings a font. On Debian, install "
              + sample.debianPackage()
              + ".");
    }
    return Diagnosis.ok(subject, fonts.get(0).getAsJsonObject().get("familyName").getAsString());
  }

  private static JsonArray fontsOfBody(CDPSession cdp) {
    JsonObject query = new JsonObject();
    query.add("nodeId", cdp.send("DOM.getDocument").getAsJsonObject("root").get("nodeId"));
    query.addProperty("selector", "body");
    JsonObject body = cdp.send("DOM.querySelector", query);
    return cdp.send("CSS.getPlatformFontsForNode", body).getAsJsonArray("fonts");
  }
}
