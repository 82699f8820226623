package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Map;

/**
 * What is known of one element.
 *
 * @param depth how many ancestors it has among the facts
 * @param label its tag, id and classes, as in a selector
 * @param presence whether the capture shows it; only then are its text, attributes and style known
 * @param box its bounds, in CSS pixels from the capture's corner
 * @param text the text directly inside it
 * @param attributes those that paint, such as an image's address
 * @param style a value for each of {@link Facts#properties()}
 * @param provenance what produced its pixels
 */
public record Fact(
    int depth,
    String label,
    Presence presence,
    Rect box,
    String text,
    Map<String, String> attributes,
    List<String> style,
    Provenance provenance) {

  /** The attribute that says how the capture left the content out: "mask" or "hide". */
  public static final String EXCLUDED = "excluded";

  /** Tells an element that was removed from one that is merely out of sight. */
  public enum Presence {
    /** It, or something inside it, lies in the captured region. */
    SHOWN,
    /** It lies near the captured region. */
    OUTSIDE,
    /** It has no box, as under {@code display: none}. */
    BOXLESS
  }

  /** An element of which only the place is known. */
  public static Fact unseen(int depth, String label, Presence presence, Rect box) {
    return new Fact(depth, label, presence, box, "", Map.of(), List.of(), Provenance.NONE);
  }

  public String tag() {
    return label.split("[#.]", 2)[0];
  }

  public boolean shown() {
    return presence == Presence.SHOWN;
  }

  Fact withoutProvenance() {
    return new Fact(depth, label, presence, box, text, attributes, style, Provenance.NONE);
  }
}
