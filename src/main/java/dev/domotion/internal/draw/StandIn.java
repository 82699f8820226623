package dev.domotion.internal.draw;

import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.svg.Element;
import java.util.Map;

/** A drawing that was verified against the very pixels of a capture whose page was not read. */
public interface StandIn {
  /** The SVG with its patches, which the caller may change. */
  Element drawing();

  Map<String, DrawnFonts> fonts();
}
