package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ImageSources;
import dev.domotion.internal.capture.dom.InnerTree;
import java.util.Set;

/** What holds for all replaced content, be it a picture or a drawing. */
public final class Replaced {
  private static final Set<String> REPLACED = Set.of("img", "svg", "canvas", "video", "audio");

  private Replaced() {}

  /** Whether all that is inside an element is drawn as one piece of content. */
  public static boolean is(DomNode node) {
    return node.detail(InnerTree.class) == null
        && (REPLACED.contains(node.name()) || ImageSources.of(node) != null);
  }

  public static boolean isPixelated(String imageRendering) {
    return imageRendering.equals("pixelated") || imageRendering.equals("crisp-edges");
  }
}
