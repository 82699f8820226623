package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.support.geom.Rect;
import org.jspecify.annotations.Nullable;

/** What a parser may ask about the page around the element that it works on. */
public interface Surroundings {
  /**
   * The border box of a node before transforms, not snapped to pixels, or null when it has none.
   * All boxes under one transformed element share a coordinate system, which the scene uses too.
   */
  @Nullable Rect boxOf(DomNode node);

  /** The viewport of a node's document, in the coordinates of the node's box. */
  Rect viewportOf(DomNode node);

  /** How many pixels of the screenshot make a CSS pixel. */
  double scale();

  /** The image at an address, or null when it is broken or was not read. */
  @Nullable ImageRef image(String url);

  /** The text inside an element, opaque and without shadows, for {@code background-clip: text}. */
  Group textInside(DomNode element);
}
