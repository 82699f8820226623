package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An element of a page's inline SVG, with nothing left in it that could load, link or run.
 *
 * @param attributes plain values that SVG reads as they are
 * @param references the attributes that name a definition, such as a gradient
 * @param bounds what it may paint; everything, unless that is known
 */
public record Graphic(
    String name,
    Map<String, String> attributes,
    Map<String, Graphic> references,
    Matrix matrix,
    List<Node> content,
    Rect bounds)
    implements ContentPaint {

  /** An element of unknown extent. */
  public static Graphic of(
      String name,
      Map<String, String> attributes,
      Map<String, Graphic> references,
      Matrix matrix,
      List<Node> content) {
    return new Graphic(name, attributes, references, matrix, content, Rect.EVERYTHING);
  }

  public static Graphic group(Matrix matrix, List<Node> content) {
    return of("g", Map.of(), Map.of(), matrix, content);
  }

  public Graphic within(Rect extent) {
    return new Graphic(name, attributes, references, matrix, content, extent);
  }

  @Override
  public List<Node> children() {
    return Stream.concat(content.stream(), references.values().stream()).toList();
  }
}
