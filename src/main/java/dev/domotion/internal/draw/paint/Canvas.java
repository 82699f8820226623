package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import java.util.function.BiConsumer;

/** A place in the SVG where painters append elements. */
final class Canvas {
  private final Sheet sheet;
  private final Element parent;
  private final Matrix toDevice;
  private final Rect visible;

  /** What all canvases of one SVG share. */
  record Sheet(Defs defs, ImagePainter images, BiConsumer<Node, Canvas> painter) {}

  Canvas(Sheet sheet, Element parent, Matrix toDevice, Rect visible) {
    this.sheet = sheet;
    this.parent = parent;
    this.toDevice = toDevice;
    this.visible = visible;
  }

  Defs defs() {
    return sheet.defs();
  }

  ImagePainter images() {
    return sheet.images();
  }

  /** The transform from this canvas to the pixels of the screenshot. */
  Matrix toDevice() {
    return toDevice;
  }

  /** The area outside which nothing drawn here can be seen. */
  Rect visible() {
    return visible;
  }

  void add(Element element) {
    parent.add(element);
  }

  /** Draws a node, unless it lies out of sight. */
  void draw(Node node) {
    if (node.bounds().intersects(visible)) {
      sheet.painter().accept(node, this);
    }
  }

  /** A canvas for the inside of an element, which the caller adds or defines. */
  Canvas inside(Element element) {
    return new Canvas(sheet, element, toDevice, visible);
  }

  /** This canvas with another visible area: narrower under a clip, wider under a blur. */
  Canvas showing(Rect area) {
    return new Canvas(sheet, parent, toDevice, area);
  }

  /** This canvas for content that the caller puts under a transform, which has an inverse. */
  Canvas transformed(Matrix matrix) {
    return new Canvas(sheet, parent, toDevice.times(matrix), matrix.inverse().apply(visible));
  }

  /** Draws content into a group and adds the group, unless nothing came of it. */
  void group(Element group, Node content) {
    inside(group).draw(content);
    if (!group.children().isEmpty()) {
      add(group);
    }
  }
}
