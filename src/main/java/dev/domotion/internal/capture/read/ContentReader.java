package dev.domotion.internal.capture.read;

import com.google.gson.JsonParseException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Media;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.ScrollState;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Rect;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads what a DOM snapshot lacks about controls, media, scrollbars and inline SVG. */
final class ContentReader {
  private static final String STATES = Elements.script("control-states.js", "is-dark.js");
  private static final String SCROLLERS = Elements.script("scrollers.js", "is-dark.js");
  private static final String MEDIA = Elements.script("media.js");

  private static final Set<String> CONTROLS =
      Set.of("button", "input", "progress", "select", "textarea");

  private ContentReader() {}

  /** Completes the nodes in sight, which are given in tree order. */
  static void read(
      List<DomNode> inSight, Rect viewport, Inspector inspector, List<String> warnings) {
    List<DomNode> boxes =
        inSight.stream()
            .filter(node -> node.isElement() && node.bounds() != null && node.backendId() != 0)
            .filter(
                node -> !node.name().startsWith("::") && node.attribute("data-domotion") == null)
            .toList();
    List<DomNode> controls = only(boxes, ContentReader::isControl);
    List<DomNode> scrollers = only(boxes, ContentReader::scrolls);
    List<DomNode> media = only(boxes, ContentReader::isMedia);
    List<DomNode> hosts = only(boxes, InnerTreeReader::mayHaveOne);
    InlineSvgReader svg = new InlineSvgReader(inSight);
    Set<DomNode> all = new LinkedHashSet<>();
    Stream.of(controls, scrollers, media, hosts, svg.elements()).forEach(all::addAll);
    if (all.isEmpty()) {
      return;
    }
    Elements elements = Elements.find(all, viewport, inspector);
    Map<String, Runnable> steps = new LinkedHashMap<>();
    steps.put(
        "state of controls",
        () ->
            elements.attach(
                STATES, ControlState[].class, only(controls, elements::has), List.of()));
    steps.put(
        "scrollbars",
        () ->
            elements.attach(
                SCROLLERS,
                ScrollState[].class,
                only(scrollers, elements::has),
                List.of(Properties.NAMES)));
    steps.put(
        "canvases and videos",
        () -> elements.attach(MEDIA, Media[].class, only(media, elements::has), List.of()));
    steps.put(
        "inside of controls",
        () -> InnerTreeReader.read(only(hosts, elements::hasShadowRoot), elements, inspector));
    steps.put("inline SVG", () -> svg.read(elements, viewport));
    steps.forEach((subject, step) -> attempt(subject, step, warnings));
  }

  /** What cannot be read is patched later, so it need not cost the capture. */
  static void attempt(String subject, Runnable step, List<String> warnings) {
    try {
      step.run();
    } catch (DomotionException | JsonParseException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("(?s)(\\n| at line).*", "");
      warnings.add("Cannot read the " + subject + ": " + cause);
    }
  }

  private static List<DomNode> only(List<DomNode> nodes, Predicate<DomNode> which) {
    return nodes.stream().filter(which).toList();
  }

  // A file input has no look of its own, and a slider's thumb keeps one when the slider has none.
  private static boolean isControl(DomNode node) {
    return node.is("input") || (CONTROLS.contains(node.name()) && node.style().has("appearance"));
  }

  private static boolean scrolls(DomNode node) {
    Style style = node.style();
    String overflow = style.get("overflow-x") + style.get("overflow-y");
    boolean resizable = style.has("resize") && (overflow.contains("hidden") || node.is("iframe"));
    return (resizable || overflow.contains("auto") || overflow.contains("scroll"))
        && !style.is("display", "inline")
        && !node.is("html")
        && !node.is("body");
  }

  private static boolean isMedia(DomNode node) {
    return node.is("canvas") || node.is("video") || node.is("img");
  }
}
