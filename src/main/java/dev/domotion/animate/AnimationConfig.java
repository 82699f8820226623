package dev.domotion.animate;

import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.internal.support.json.JsonReader;
import dev.domotion.internal.support.json.JsonValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A config file of {@code domotion animate}.
 *
 * @param animation what it describes
 * @param output where it wants the SVG, if it says so
 */
public record AnimationConfig(Animation animation, Optional<Path> output) {
  private static final int LONGEST_SIDE = 16_384;

  /**
   * Reads and checks a config, without a browser. Its paths start at its own folder.
   *
   * @param file JSON, which may have comments, trailing commas and a byte-order mark
   * @return the config
   * @throws dev.domotion.error.DomotionException with the line, the JSON path and the likely fix
   */
  public static AnimationConfig read(Path file) {
    JsonValue root =
        JsonReader.read(file)
            .allowing(
                "width",
                "height",
                "output",
                "optimize",
                "mobile",
                "colorScheme",
                "chrome",
                "frames",
                "$schema");
    Path folder = file.resolveSibling("");
    Animation animation =
        Animation.of()
            .withSize(
                root.required("width", "800").whole(1, LONGEST_SIDE),
                root.required("height", "600").whole(1, LONGEST_SIDE))
            .withOptimize(root.optional("optimize").map(JsonValue::flag).orElse(false))
            .withMobile(root.optional("mobile").map(JsonValue::flag).orElse(false));
    animation =
        root.optional("colorScheme")
            .map(AnimationConfig::colorScheme)
            .map(animation::withColorScheme)
            .orElse(animation);
    animation =
        root.optional("chrome")
            .map(AnimationConfig::chrome)
            .map(animation::withChrome)
            .orElse(animation);
    for (Frame frame : frames(root, new FrameReader(folder))) {
      animation = animation.withFrame(frame);
    }
    return new AnimationConfig(
        animation,
        root.optional("output")
            .map(
                output ->
                    output.parsed(
                        name -> name.equals("-") ? Path.of(name) : folder.resolve(name))));
  }

  private static List<Frame> frames(JsonValue root, FrameReader reader) {
    String example = "[{ \"input\": \"start.html\", \"duration\": 1500 }]";
    JsonValue list = root.required("frames", example);
    List<Frame> frames = list.items().stream().map(reader::frame).toList();
    if (frames.stream().allMatch(frame -> frame.hold.isZero())) {
      throw list.error("no frame is held for any time. Add one, as in " + example + ".");
    }
    return frames;
  }

  private static ColorScheme colorScheme(JsonValue value) {
    return value.constant(ColorScheme.LIGHT, ColorScheme.DARK, ColorScheme.NO_PREFERENCE);
  }

  private static Chrome chrome(JsonValue value) {
    value.allowing("type", "url", "title");
    Chrome.Type type = value.required("type", "\"browser\"").constant(Chrome.Type.values());
    return new Chrome(
        type,
        value.optional("url").map(JsonValue::text).orElse(""),
        value
            .optional("title")
            .map(JsonValue::text)
            .orElse(type == Chrome.Type.TERMINAL ? "Terminal" : ""));
  }
}
