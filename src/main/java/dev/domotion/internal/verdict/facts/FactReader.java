package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.OutOfSight;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.facts.Fact.Presence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the facts of a captured region from the page's tree. */
public final class FactReader {
  /** The box has the size, and a resolved width or height changes with every reflow. */
  public static final List<String> PROPERTIES =
      Properties.NAMES.stream().filter(name -> !Set.of("width", "height").contains(name)).toList();

  private static final Set<String> NEVER_PAINTED =
      Set.of("head", "script", "style", "template", "noscript", "link", "meta", "title", "source");
  private static final Set<String> ADDRESSES = Set.of("src", "poster");
  private static final Set<String> GEOMETRY = Set.of("d", "points", "viewBox");
  private static final Pattern FAR_EDGE = Pattern.compile("(?:right|bottom) ([\\d.]+px)");
  private static final int MAX_LABEL = 64;

  /** How far outside the region an element is still noted, in case a change pushes it in. */
  private static final int SURROUNDINGS = 1_000;

  private final Rect region;
  private final ProvenanceReader provenance;
  private final Map<DomNode, Place> places = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  /** Where a node lies, and what its subtree holds. */
  private static final class Place {
    double dx;
    double dy;
    Rect box = Rect.EMPTY;
    boolean boxed;
    boolean shown;

    /** The depth of the facts below it, or -1 when they are not wanted. */
    int inner = -1;
  }

  private FactReader(Rect region, PageContent content) {
    this.provenance = new ProvenanceReader(content);
    this.region = region;
  }

  /** The facts of the elements in the captured region. */
  public static Facts read(Capture capture) {
    FactReader reader = new FactReader(capture.region(), capture.content());
    List<DomNode> nodes = capture.content().root().subtree();
    nodes.forEach(reader::locate);
    for (int i = nodes.size() - 1; i > 0; i--) {
      Place child = reader.place(nodes.get(i));
      Place parent = reader.parentPlace(nodes.get(i));
      parent.boxed |= child.boxed;
      parent.shown |= child.shown;
    }
    List<Fact> facts = new ArrayList<>();
    nodes.forEach(node -> reader.collect(node, facts));
    return new Facts(PROPERTIES, facts, true);
  }

  private void locate(DomNode node) {
    Place above = parentPlace(node);
    Place place = place(node);
    place.dx = above.dx;
    place.dy = above.dy;
    OutOfSight far = node.detail(OutOfSight.class);
    Rect bounds = far == null ? node.bounds() : far.bounds();
    DomNode parent = node.parent();
    if (bounds == null) {
      return;
    }
    if (node.is(DomNode.DOCUMENT) && parent != null) {
      Insets border = parent.style().sides("border-", "-width");
      Rect viewport = above.box.inset(border).inset(parent.style().sides("padding-", ""));
      place.dx = viewport.x() - bounds.x();
      place.dy = viewport.y() - bounds.y();
    }
    place.box = bounds.translate(place.dx, place.dy);
    place.boxed = true;
    place.shown = place.box.outset(0.5).intersects(region.outset(-0.5));
  }

  private void collect(DomNode node, List<Fact> facts) {
    Place place = place(node);
    int depth = node.parent() == null ? 0 : parentPlace(node).inner;
    if (depth < 0 || NEVER_PAINTED.contains(node.name())) {
      return;
    }
    Rect box = rounded(place.box.translate(-region.x(), -region.y()));
    if (!node.isElement() || (place.boxed && isBoxless(node))) {
      // A document or display: contents has no box, and its children belong to the box around it.
      place.inner = depth;
    } else if (!place.boxed) {
      facts.add(
          new Fact(
              depth,
              label(node),
              Presence.BOXLESS,
              Rect.EMPTY,
              "",
              Map.of(),
              List.of(),
              Provenance.of(node.backendId())));
    } else if (place.shown) {
      place.inner = depth + 1;
      facts.add(
          new Fact(
              depth,
              label(node),
              Presence.SHOWN,
              box,
              text(node),
              attributes(node),
              style(node),
              provenance.of(node)));
    } else if (place.box.outset(SURROUNDINGS).intersects(region)) {
      facts.add(Fact.unseen(depth, label(node), Presence.OUTSIDE, box));
    }
  }

  private static boolean isBoxless(DomNode node) {
    return node.bounds() == null && node.detail(OutOfSight.class) == null;
  }

  private Place place(DomNode node) {
    return places.computeIfAbsent(node, unused -> new Place());
  }

  private Place parentPlace(DomNode node) {
    DomNode parent = node.parent();
    return parent == null ? new Place() : place(parent);
  }

  /** With every class that fits: the telling one is often the last, after the utility classes. */
  private static String label(DomNode node) {
    StringBuilder label = new StringBuilder(node.name());
    String id = StableValues.text(node.attributes().getOrDefault("id", ""));
    if (!id.isEmpty()) {
      label.append('#').append(StableValues.brief(id));
    }
    String classes = StableValues.text(node.attributes().getOrDefault("class", ""));
    for (String name : classes.split(" ", -1)) {
      if (!name.isEmpty() && label.length() + name.length() < MAX_LABEL) {
        label.append('.').append(name);
      }
    }
    return label.toString();
  }

  /** A marker's number is left out, or one new item would change all those after it. */
  private String text(DomNode element) {
    if (element.is("::marker") || !element.style().is("visibility", "visible")) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    List<DomNode> pending = new ArrayList<>(List.of(element));
    while (!pending.isEmpty()) {
      DomNode node = pending.remove(pending.size() - 1);
      if (node.is(DomNode.TEXT) && place(node).boxed) {
        text.append(node.text());
      } else if (isBoxless(node) || node.equals(element)) {
        for (int i = node.children().size() - 1; i >= 0; i--) {
          pending.add(node.children().get(i));
        }
      } else {
        text.append(' ');
      }
    }
    return StableValues.text(text.toString());
  }

  private static Map<String, String> attributes(DomNode node) {
    Map<String, String> painted = new TreeMap<>();
    node.attributes()
        .forEach(
            (name, value) -> {
              if (ADDRESSES.contains(name) || (node.is("use") && name.endsWith("href"))) {
                painted.put(name.endsWith("href") ? "href" : name, StableValues.address(value));
              } else if (GEOMETRY.contains(name)) {
                painted.put(name, StableValues.brief(StableValues.text(value)));
              } else if (name.equals("data-domotion")) {
                painted.put(Fact.EXCLUDED, value);
              }
            });
    return painted;
  }

  private List<String> style(DomNode node) {
    return PROPERTIES.stream()
        .map(name -> spellings.computeIfAbsent(value(node.style(), name), StableValues::css))
        .toList();
  }

  /** A value, less what has no effect and what versions of Chromium report differently. */
  private static String value(Style style, String property) {
    String value = style.get(property);
    return switch (property) {
      case "transform-origin" ->
          Stream.of("transform", "rotate", "scale").anyMatch(style::has) ? value : "";
      case "font-family" -> PinnedNames.original(value);
      case "outline-width" -> style.has("outline-style") ? value : "0px";
      case "column-rule-width" -> style.has("column-rule-style") ? value : "0px";
      case "align-items", "justify-content" ->
          style.get("display").matches(".*(flex|grid|box)") ? value : "normal";
      case "border-spacing" -> value.contains(" ") ? value : value + " " + value;
      case "background-position", "mask-position", "object-position" ->
          FAR_EDGE.matcher(value).replaceAll("calc(100% - $1)");
      default -> value;
    };
  }

  private static Rect rounded(Rect box) {
    return new Rect(
        rounded(box.x()), rounded(box.y()), rounded(box.width()), rounded(box.height()));
  }

  private static double rounded(double length) {
    return Math.round(length * 100) / 100.0;
  }
}
