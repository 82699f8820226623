package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.capture.dom.Authored;
import dev.domotion.internal.capture.dom.CanvasCalls;
import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ImageSources;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.capture.dom.LoadFailures;
import dev.domotion.internal.capture.dom.Media;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.io.ImageKind;
import dev.domotion.internal.support.io.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names what is true of an element apart from its style and its text. */
public final class ElementState {
  public static final String CLASS = "class";
  public static final String SCROLL = "scroll";

  /** The name and a digest of each of its images, with {@link #BROKEN} for one that is missing. */
  public static final String IMAGE = "image";

  public static final String BROKEN = "#broken";

  /** A digest of the pixels of a video, or of a canvas without calls. */
  public static final String PICTURE = "picture";

  /** A digest of the gradients, clips and filters of an inline SVG. */
  public static final String DEFINITIONS = "definitions";

  /** Of a root element: the style sheets and fonts that failed, one a line. */
  public static final String FAILED = "failed";

  /** Their values may be private, or differ between runs, and they paint through selectors only. */
  private static final Pattern SILENT =
      Pattern.compile(
          "id|style|name|for|form|title|role|tabindex|part|slot|nonce|action|value|checked|list|xmlns"
              + "|src|srcset|srcdoc|sizes|poster|data|d|points|viewBox|clip-path|mask|filter|fill|stroke"
              + "|on.*|(data|aria|ng|x|v|hx|marker)-.*|.*[^\\w-].*|[^a-zA-Z].*");

  /** These are kept as they are. Others, whose meaning is not known, go into one digest. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "type|open|hidden|multiple|size|rows|cols|wrap|min|max|low|high|optimum|start|reversed|dir|lang"
              + "|(col|row)span|v?align|(bg|border)?color|border|cell(padding|spacing)|controls|readonly"
              + "|.*-.*|opacity|offset|stdDeviation|preserveAspectRatio|lengthAdjust|textLength|rotate");

  /** The vectors show these, and their numbers may differ a little between builds. */
  private static final Pattern GEOMETRY =
      Pattern.compile("transform|width|height|[crd]?[xy][12]?|r");

  private static final Set<String> DRAWN = Set.of(CLASS, SCROLL, PICTURE, DEFINITIONS, FAILED);

  /** Beyond this, the attributes of an element's definitions are one digest. */
  private static final int MAX_NAMED = 24;

  private final Map<String, Resource> images;
  private final SvgReferences references;

  ElementState(Map<String, Resource> images, SvgReferences references) {
    this.images = images;
    this.references = references;
  }

  /** Whether the vectors are sure to show a change to an entry. */
  public static boolean isDrawn(String name) {
    return DRAWN.contains(name) || GEOMETRY.matcher(name).matches();
  }

  Map<String, String> of(DomNode node) {
    Map<String, String> state = new TreeMap<>();
    addAttributes(node, state);
    addControl(node.detail(ControlState.class), state);
    Authored authored = node.detail(Authored.class);
    if (authored != null) {
      state.putAll(authored.state());
    }
    Media media = node.detail(Media.class);
    Resource frame = media == null ? null : images.get(media.frame());
    if (frame != null) {
      state.put(PICTURE, frame.hash().substring(0, 8));
    }
    state.put(IMAGE, files(node).map(this::describe).collect(Collectors.joining(" ")));
    String source = node.attributes().getOrDefault("src", "");
    if (node.is("img") && !source.isBlank() && ImageSources.of(node) == null) {
      state.put(IMAGE, StableValues.address(source) + BROKEN);
    }
    state.put(FAILED, failures(node.parent()));
    addDefinitions(node, state);
    state.values().removeIf(String::isEmpty);
    return state;
  }

  /**
   * The addresses of an element's image files, less those of a canvas and of the page's own SVG.
   */
  static Stream<String> files(DomNode node) {
    Media media = node.detail(Media.class);
    CanvasCalls calls = media == null ? null : media.calls();
    return ImageSources.all(node).stream()
        .filter(address -> !address.isBlank() && !address.matches("(?s)#.*|about:.*"))
        .filter(address -> media == null || !address.equals(media.frame()))
        .filter(address -> calls == null || !calls.images().contains(address));
  }

  private String describe(String address) {
    Resource file = images.get(address);
    String name =
        address.matches("(?s)(data|blob):.*")
            ? ""
            : StableValues.address(address).replaceAll("[ #]", "_");
    // An application that answers every address with its own page does so for a missing image too.
    boolean broken =
        file == null
            || (ImageKind.of(file.bytes()) == ImageKind.OTHER
                && Texts.decode(file.bytes()).stripLeading().matches("(?s)[<{].*"));
    return name + (file == null || broken ? BROKEN : "#" + file.hash().substring(0, 8));
  }

  private static void addAttributes(DomNode node, Map<String, String> state) {
    Map<String, String> others = new TreeMap<>();
    node.attributes()
        .forEach(
            (name, value) -> {
              if (name.equals(CLASS) || GEOMETRY.matcher(name).matches()) {
                state.put(name, StableValues.brief(StableValues.text(value)));
              } else if (!SILENT.matcher(name).matches()) {
                String plain =
                    value.isEmpty() ? "set" : StableValues.brief(StableValues.text(value));
                (PLAIN.matcher(name).matches() ? state : others)
                    .put(name, name.equals("href") ? "" : plain);
              }
            });
    state.put("attributes", others.isEmpty() ? "" : StableValues.digest(others.toString()));
  }

  private static void addControl(@Nullable ControlState control, Map<String, String> state) {
    if (control != null) {
      Map.of(
              "disabled",
              control.disabled(),
              "hover",
              control.hovered(),
              "active",
              control.pressed(),
              "checked",
              control.checked(),
              "indeterminate",
              control.indeterminate())
          .forEach((name, on) -> state.put(name, on ? "true" : ""));
    }
  }

  private void addDefinitions(DomNode node, Map<String, String> state) {
    Map<String, String> named = new TreeMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (DomNode part : references.from(node)) {
      String prefix =
          part.name().replaceAll("\\W", "") + counts.merge(part.name(), 1, Integer::sum) + ".";
      SvgReferences.attributes(part)
          .forEach(
              (name, value) ->
                  named.put(prefix + name.replaceAll("[^\\w-]", "-"), StableValues.brief(value)));
    }
    state.putAll(
        named.size() <= MAX_NAMED
            ? named
            : Map.of("references", StableValues.digest(named.toString())));
    InlineSvg svg = node.is("svg") ? node.detail(InlineSvg.class) : null;
    if (svg != null) {
      state.put(DEFINITIONS, SvgReferences.digestOfDefinitions(svg));
    }
  }

  private static String failures(@Nullable DomNode document) {
    LoadFailures failures = document == null ? null : document.detail(LoadFailures.class);
    return failures == null
        ? ""
        : Stream.concat(
                failures.sheets().entrySet().stream()
                    .map(
                        sheet ->
                            "style sheet "
                                + StableValues.address(sheet.getKey())
                                + (sheet.getValue() == 0 ? "" : " (" + sheet.getValue() + ")")),
                failures.fonts().stream().map(family -> "font " + family))
            .map(StableValues::text)
            .collect(Collectors.joining("\n"));
  }
}
