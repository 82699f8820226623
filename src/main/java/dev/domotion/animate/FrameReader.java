package dev.domotion.animate;

import dev.domotion.animate.Motion.Property;
import dev.domotion.internal.animate.timeline.CssText;
import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.support.json.JsonValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads one frame of a config. */
final class FrameReader {
  private static final Map<String, Property> PROPERTIES =
      Map.of(
          "transform", Property.TRANSFORM,
          "opacity", Property.OPACITY,
          "width", Property.WIDTH,
          "height", Property.HEIGHT,
          "translateX", Property.TRANSLATE_X,
          "translateY", Property.TRANSLATE_Y);
  private static final Map<String, Function<JsonValue, Action>> ACTIONS =
      Map.of(
          "click", action -> new Action.Click(selector(action.allowing("type", "selector"))),
          "hover", action -> new Action.Hover(selector(action.allowing("type", "selector"))),
          "fill",
              action ->
                  new Action.Fill(
                      selector(action.allowing("type", "selector", "value")),
                      action.required("value", "\"hello\"").textOrNumber()),
          "press",
              action ->
                  new Action.Press(
                      name(action.allowing("type", "key").required("key", "\"Enter\""))),
          "scroll",
              action ->
                  new Action.Scroll(
                      offset(action.allowing("type", "x", "y"), "x"), offset(action, "y")),
          "wait",
              action ->
                  new Action.Wait(
                      Fields.time(action.allowing("type", "ms").required("ms", "300"))));

  private final Path folder;
  private final OverlayReader overlays;

  FrameReader(Path folder) {
    this.folder = folder;
    this.overlays = new OverlayReader(folder);
  }

  Frame frame(JsonValue frame) {
    frame.allowing(
        "input",
        "duration",
        "transition",
        "selector",
        "wait",
        "waitFor",
        "scroll",
        "actions",
        "animations",
        "overlays");
    Duration hold = Fields.time(frame.required("duration", "1500"));
    Transition transition =
        frame.optional("transition").map(FrameReader::transition).orElse(Transition.DEFAULT);
    Motion[] motions = frame.each("animations", FrameReader::motion).toArray(Motion[]::new);
    Overlay[] layers = frame.each("overlays", overlays::overlay).toArray(Overlay[]::new);
    return Frame.of(visit(frame), hold)
        .withTransition(transition)
        .withMotions(motions)
        .withOverlays(layers);
  }

  private Visit visit(JsonValue frame) {
    Action[] actions = frame.each("actions", FrameReader::action).toArray(Action[]::new);
    Visit visit =
        Visit.to(frame.required("input", "\"start.html\"").parsed(this::source))
            .withActions(actions);
    visit =
        frame.optional("selector").map(FrameReader::name).map(visit::withSelector).orElse(visit);
    visit = frame.optional("waitFor").map(FrameReader::name).map(visit::withWaitFor).orElse(visit);
    visit = Fields.time(frame, "wait").map(visit::withWait).orElse(visit);
    List<Double> scroll = frame.each("scroll", Fields::coordinate);
    if (frame.optional("scroll").isPresent() && scroll.size() != 2) {
      throw frame.required("scroll", "").error("expected two numbers. Write it as [x, y].");
    }
    return scroll.isEmpty() ? visit : visit.withScroll(scroll.get(0), scroll.get(1));
  }

  private Source source(String input) {
    Source source = Source.parse(input, folder);
    source.check();
    return source;
  }

  private static Transition transition(JsonValue transition) {
    transition.allowing("type", "duration");
    return new Transition(
        transition
            .optional("type")
            .map(type -> type.constant(Transition.Type.values()))
            .orElse(Transition.DEFAULT.type()),
        Fields.time(transition, "duration").orElse(Transition.DEFAULT.duration()));
  }

  private static Action action(JsonValue action) {
    return action.required("type", "\"click\"").choice(ACTIONS).apply(action);
  }

  private static Motion motion(JsonValue json) {
    json.allowing("selector", "property", "from", "to", "duration", "easing", "delay");
    Property property = json.required("property", "\"opacity\"").choice(PROPERTIES);
    Motion motion =
        Motion.of(
            selector(json),
            property,
            json.required("from", "\"0\"").parsed(property::checked),
            json.required("to", "\"1\"").parsed(property::checked),
            Fields.time(json.required("duration", "500")));
    motion =
        json.optional("easing")
            .map(easing -> easing.parsed(CssText::easing))
            .map(motion::withEasing)
            .orElse(motion);
    return Fields.time(json, "delay").map(motion::withDelay).orElse(motion);
  }

  private static String selector(JsonValue object) {
    return name(object.required("selector", "\".button\""));
  }

  private static String name(JsonValue value) {
    if (value.text().isEmpty()) {
      throw value.error("it is empty. Fill it in.");
    }
    return value.text();
  }

  private static double offset(JsonValue action, String axis) {
    return action.optional(axis).map(Fields::coordinate).orElse(0.0);
  }
}
