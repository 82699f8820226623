package dev.domotion.plugin;

/** An SVG filter over all that a capture draws. */
final class WholeFilter {
  private WholeFilter() {}

  /** Applies a new filter, whose id follows from its settings, and returns it to be filled. */
  static SvgElement addTo(SvgElement svg, String name, String settings) {
    String id = name + "-" + Integer.toHexString(settings.hashCode());
    svg.group().set("filter", "url(#" + id + ")");
    return svg.append("filter")
        .set("id", id)
        .set("filterUnits", "userSpaceOnUse")
        .set("x", "0")
        .set("y", "0")
        .set("width", "100%")
        .set("height", "100%")
        .set("color-interpolation-filters", "sRGB");
  }
}
