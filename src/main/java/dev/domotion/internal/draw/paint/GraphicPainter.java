package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Draws the elements of a page's inline SVG. */
final class GraphicPainter {
  /** A drawing this small is likely an icon, which a page repeats; a chart stays in place. */
  private static final int LARGEST_SHARED = 12;

  /** The scale assumed inside a definition whose size depends on its user. */
  private static final double UNKNOWN_SCALE = 4096;

  private final IdentityHashMap<Graphic, String> defined = new IdentityHashMap<>();

  private GraphicPainter() {}

  static void paint(Graphic graphic, Canvas canvas) {
    new GraphicPainter().draw(graphic, canvas);
  }

  private void draw(Graphic graphic, Canvas canvas) {
    if (!graphic.matrix().isInvertible()) {
      return;
    }
    boolean shared = graphic.name().equals("use");
    Element element = build(graphic, shared ? "g" : graphic.name(), canvas);
    if (element.name().equals("g") && element.children().isEmpty()) {
      return;
    }
    if (shared && element.subtree().size() <= LARGEST_SHARED) {
      Element definition = element.children().size() == 1 ? element.children().get(0) : element;
      element = Element.of("use").set("href", "#" + canvas.defs().define(definition));
    }
    element.transform(graphic.matrix());
    if (element.name().equals("g") && element.attributes().isEmpty()) {
      element.children().forEach(canvas::add);
    } else {
      canvas.add(element);
    }
  }

  private Element build(Graphic graphic, String name, Canvas outside) {
    Canvas canvas =
        graphic.matrix().isInvertible() ? outside.transformed(graphic.matrix()) : outside;
    Element element = Element.of(name);
    graphic.attributes().forEach(element::set);
    graphic
        .references()
        .forEach((attribute, definition) -> element.set(attribute, define(definition, canvas)));
    // A filter may move what lies out of sight into it.
    Canvas inside =
        (element.get("filter") == null ? canvas : canvas.showing(Rect.EVERYTHING)).inside(element);
    for (Node node : graphic.content()) {
      if (node instanceof Graphic child) {
        draw(child, inside);
      } else {
        inside.draw(node);
      }
    }
    return element;
  }

  private String define(Graphic definition, Canvas user) {
    String url = defined.get(definition);
    if (url == null) {
      double scale = isScaledByUser(definition) ? UNKNOWN_SCALE : 1;
      Canvas canvas = user.transformed(Matrix.scaling(scale, scale)).showing(Rect.EVERYTHING);
      Element element = build(definition, definition.name(), canvas);
      if (!definition.matrix().isIdentity()) {
        element.set(transformAttribute(definition.name()), Numbers.transform(definition.matrix()));
      }
      if (definition.name().equals("clipPath")) {
        List<Element> shapes = shapesIn(element, "");
        element.children().clear();
        element.children().addAll(shapes);
      }
      url = user.defs().url(element);
      defined.put(definition, url);
    }
    return url;
  }

  private static boolean isScaledByUser(Graphic definition) {
    Map<String, String> attributes = definition.attributes();
    return definition.name().equals("marker")
        || attributes.containsKey("viewBox")
        || "objectBoundingBox".equals(attributes.get(definition.name() + "ContentUnits"));
  }

  private static String transformAttribute(String definition) {
    return switch (definition) {
      case "linearGradient", "radialGradient" -> "gradientTransform";
      case "pattern" -> "patternTransform";
      default -> "transform";
    };
  }

  /** A clip may hold no groups, so their transforms move down to the shapes. */
  private static List<Element> shapesIn(Element group, String outer) {
    List<Element> shapes = new ArrayList<>();
    for (Element child : group.children()) {
      String transform = (outer + " " + child.attributes().getOrDefault("transform", "")).strip();
      if (child.name().equals("g")) {
        shapes.addAll(shapesIn(child, transform));
      } else {
        shapes.add(transform.isEmpty() ? child : child.set("transform", transform));
      }
    }
    return shapes;
  }
}
