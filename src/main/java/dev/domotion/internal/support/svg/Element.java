package dev.domotion.internal.support.svg;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of an SVG under construction. Values are plain text; {@link SvgWriter} escapes. */
public final class Element {
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private String text = "";

  private Element(String name) {
    this.name = name;
  }

  public static Element of(String name) {
    return new Element(name);
  }

  /** The root of an SVG of some size in CSS pixels. */
  public static Element root(double width, double height) {
    return of("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", width)
        .set("height", height)
        .set("viewBox", Numbers.list(0, 0, width, height));
  }

  public static Element rect(Rect rect) {
    return of("rect").at(rect);
  }

  public static Element path(Outline outline) {
    return of("path").set("d", PathData.of(outline));
  }

  /** A {@code rect} where one will do, and else a {@code path}. */
  public static Element shape(RoundRect shape) {
    if (!shape.isRounded()) {
      return rect(shape.rect());
    }
    RoundRect fitted = shape.constrained();
    Point radius = fitted.topLeft();
    if (!fitted.radii().stream().allMatch(radius::equals)) {
      return path(fitted.outline());
    }
    Element rect = rect(fitted.rect()).set("rx", radius.x());
    return radius.x() == radius.y() ? rect : rect.set("ry", radius.y());
  }

  public String name() {
    return name;
  }

  /** The attributes in the order of writing; a change shows in the element. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** The children; a change shows in the element. */
  public List<Element> children() {
    return children;
  }

  public @Nullable String get(String attribute) {
    return attributes.get(attribute);
  }

  /** The character data, as of a {@code style} or a {@code title}. */
  public String text() {
    return text;
  }

  public Element text(String content) {
    text = content;
    return this;
  }

  public Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  public Element set(String attribute, double value) {
    return set(attribute, Numbers.format(value));
  }

  /** Sets x, y, width and height. */
  public Element at(Rect rect) {
    return set("x", rect.x())
        .set("y", rect.y())
        .set("width", rect.width())
        .set("height", rect.height());
  }

  public Element fill(Color color) {
    return color("fill", "fill-opacity", color);
  }

  public Element stroke(Color color, double width) {
    return color("stroke", "stroke-opacity", color).set("stroke-width", width);
  }

  /** Sets a colour attribute and, unless the colour is opaque, its opacity attribute. */
  public Element color(String attribute, String opacityAttribute, Color color) {
    set(attribute, Numbers.hex(color));
    return color.isOpaque() ? this : set(opacityAttribute, color.alpha());
  }

  public Element transform(Matrix matrix) {
    return matrix.isIdentity() ? this : set("transform", Numbers.transform(matrix));
  }

  /** Appends a child and returns this element. */
  public Element add(Element child) {
    children.add(child);
    return this;
  }

  /** This element and all below it, in document order. */
  public List<Element> subtree() {
    List<Element> elements = new ArrayList<>();
    Deque<Element> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Element element = pending.pop();
      elements.add(element);
      for (int i = element.children.size() - 1; i >= 0; i--) {
        pending.push(element.children.get(i));
      }
    }
    return elements;
  }

  /** A deep copy. It does not recurse, so any depth is safe. */
  public Element copy() {
    Element top = shallowCopy();
    Deque<Element> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      List<Element> below = pending.pop().children;
      below.replaceAll(Element::shallowCopy);
      pending.addAll(below);
    }
    return top;
  }

  private Element shallowCopy() {
    Element copy = of(name).text(text);
    copy.attributes.putAll(attributes);
    copy.children.addAll(children);
    return copy;
  }
}
