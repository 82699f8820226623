package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;

/** Writes an SVG in fewer bytes. Patches keep their mark and their place, and text its labels. */
public final class Optimizer {
  private Optimizer() {}

  /** Readable markup in which nothing large is repeated. The tree is used up. */
  public static String share(Element root) {
    Sharing.apply(root);
    References.dropUnused(root);
    return SvgWriter.write(root);
  }

  /** The smallest markup that we can make, as for {@code --optimize}. The tree is used up. */
  public static String optimize(Element root) {
    Typesetter.apply(root);
    root.subtree().forEach(ShortValues::apply);
    Sharing.apply(root);
    Groups.simplify(root);
    References.dropUnused(root);
    ShortIds.apply(root);
    return SvgWriter.writeCompact(root);
  }
}
