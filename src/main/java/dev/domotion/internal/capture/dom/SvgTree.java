package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an inline SVG as the page reported it. Its names and values are the page's, and not
 * yet checked.
 *
 * @param references the attributes that name a definition, with its place in {@link InlineSvg}
 * @param matrix the six entries of its transform
 * @param box x, y, width and height: of a viewport, of the bounds of a text or of the whole
 *     drawing, or of the baseline of a run
 */
public record SvgTree(
    String name,
    Map<String, String> attributes,
    Map<String, Integer> references,
    List<SvgTree> children,
    @Nullable List<Double> matrix,
    @Nullable List<Double> box) {

  public Matrix transform() {
    List<Double> m = matrix;
    return m == null || m.contains(null)
        ? Matrix.IDENTITY
        : new Matrix(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
  }

  public Rect rect() {
    List<Double> b = box;
    return b == null || b.contains(null)
        ? Rect.EMPTY
        : new Rect(b.get(0), b.get(1), b.get(2), b.get(3));
  }

  /** The addresses of the images in this tree. */
  public List<String> images() {
    return name.equals("image")
        ? List.of(get("href"))
        : children.stream().flatMap(child -> child.images().stream()).toList();
  }

  /** An attribute, or the empty string. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }
}
