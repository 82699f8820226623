package dev.domotion.internal.draw.style.svg;

import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Rewrites a definition that is relative to a bounding box for one given box. Text and CSS boxes
 * need that: what we draw for them has other bounds than they had.
 */
final class SvgUnits {
  private static final String USER_SPACE = "userSpaceOnUse";
  private static final String BOUNDING_BOX = "objectBoundingBox";

  private SvgUnits() {}

  static Graphic inUserSpace(Graphic definition, Rect box) {
    Map<String, String> attributes = new LinkedHashMap<>(definition.attributes());
    Matrix toBox = Matrix.fromUnitSquare(box);
    Matrix matrix = definition.matrix();
    List<Node> content = definition.content();
    String name = definition.name();
    if (name.endsWith("Gradient")) {
      matrix =
          USER_SPACE.equals(attributes.put("gradientUnits", USER_SPACE))
              ? matrix
              : toBox.times(matrix);
    } else if (name.equals("clipPath")) {
      matrix =
          BOUNDING_BOX.equals(attributes.remove("clipPathUnits")) ? matrix.times(toBox) : matrix;
    } else {
      if (!USER_SPACE.equals(attributes.put(name + "Units", USER_SPACE))) {
        attributes.putAll(attributesOf(toBox.apply(region(definition))));
      }
      if (BOUNDING_BOX.equals(attributes.remove(name + "ContentUnits"))) {
        Matrix scale = name.equals("mask") ? toBox : Matrix.scaling(box.width(), box.height());
        content = List.of(Graphic.group(scale, content));
      }
    }
    return Graphic.of(name, attributes, definition.references(), matrix, content);
  }

  /** The rectangle that an element's x, y, width and height give. */
  static Rect region(Graphic element) {
    double[] sides =
        Stream.of("x", "y", "width", "height")
            .mapToDouble(
                name -> SvgVocabulary.number(element.attributes().getOrDefault(name, ""), 0))
            .toArray();
    return new Rect(sides[0], sides[1], sides[2], sides[3]);
  }

  static Map<String, String> attributesOf(Rect rect) {
    return new LinkedHashMap<>(Element.rect(rect).attributes());
  }
}
