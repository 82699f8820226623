package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.CssText;
import dev.domotion.internal.animate.timeline.ForeignSvg;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.json.JsonValue;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads one overlay of a config. */
final class OverlayReader {
  private static final int LARGEST_FONT = 1000;

  private final Path folder;

  OverlayReader(Path folder) {
    this.folder = folder;
  }

  Overlay overlay(JsonValue json) {
    Map<String, Function<JsonValue, Overlay>> kinds =
        Map.of("typing", OverlayReader::typing, "tap", OverlayReader::tap, "svg", this::svg);
    return json.required("kind", "\"tap\"").choice(kinds).apply(json);
  }

  private static Overlay typing(JsonValue json) {
    json.allowing(
        "kind",
        "text",
        "selector",
        "caret",
        "x",
        "y",
        "fontSize",
        "color",
        "delay",
        "speed",
        "bgColor",
        "bgWidth",
        "bgHeight");
    TypingOverlay typing =
        placed(json.required("text", "\"hello\"").textOrNumber(), json)
            .withCaret(json.optional("caret").map(JsonValue::flag).orElse(true))
            .withFieldSize(
                json.optional("bgWidth").map(Fields::size).orElse(0.0),
                json.optional("bgHeight").map(Fields::size).orElse(0.0));
    typing =
        json.optional("fontSize")
            .map(size -> size.number(1, LARGEST_FONT))
            .map(typing::withFontSize)
            .orElse(typing);
    typing = color(json, "color").map(typing::withColor).orElse(typing);
    typing = color(json, "bgColor").map(typing::withFieldColor).orElse(typing);
    typing = Fields.time(json, "speed").map(typing::withSpeed).orElse(typing);
    return Fields.time(json, "delay").map(typing::withDelay).orElse(typing);
  }

  private static TypingOverlay placed(String text, JsonValue json) {
    JsonValue selector = json.optional("selector").orElse(null);
    boolean atPoint = json.optional("x").isPresent() || json.optional("y").isPresent();
    if (atPoint == (selector != null)) {
      throw json.error("Say where to type: either with a \"selector\", or with \"x\" and \"y\".");
    }
    return selector == null
        ? Overlay.typing(text, at(json, "x"), at(json, "y"))
        : Overlay.typing(text, selector.text());
  }

  private static Overlay tap(JsonValue json) {
    json.allowing("kind", "x", "y", "delay");
    TapOverlay tap = Overlay.tap(at(json, "x"), at(json, "y"));
    return Fields.time(json, "delay").map(tap::withDelay).orElse(tap);
  }

  private Overlay svg(JsonValue json) {
    json.allowing("kind", "src", "x", "y", "width", "height", "enter", "exit");
    return new SvgOverlay(
        json.required("src", "\"preview.svg\"").parsed(this::markup),
        at(json, "x"),
        at(json, "y"),
        Fields.size(json.required("width", "280")),
        Fields.size(json.required("height", "200")),
        json.optional("enter").map(OverlayReader::slide).orElse(null),
        json.optional("exit").map(OverlayReader::slide).orElse(null));
  }

  private String markup(String path) {
    String markup = Disk.readText(folder.resolve(path));
    ForeignSvg.parse(markup);
    return markup;
  }

  private static Slide slide(JsonValue json) {
    json.allowing("from", "duration", "easing", "delay");
    Slide slide =
        Slide.of(
            json.required("from", "\"bottom\"").constant(Slide.Side.values()),
            Fields.time(json.required("duration", "600")));
    slide =
        json.optional("easing")
            .map(easing -> easing.parsed(CssText::easing))
            .map(slide::withEasing)
            .orElse(slide);
    return Fields.time(json, "delay").map(slide::withDelay).orElse(slide);
  }

  private static Optional<String> color(JsonValue json, String name) {
    return json.optional(name).map(color -> color.parsed(CssText::color));
  }

  private static double at(JsonValue json, String axis) {
    return Fields.coordinate(json.required(axis, "40"));
  }
}
