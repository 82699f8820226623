package dev.domotion.internal.capture.settle;

import dev.domotion.image.Image;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Rect;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges from a series of screenshots whether a page has stopped moving. */
final class Stillness {
  // Longer than the step of a typing effect or a counter, and shorter than the tick of a clock.
  private static final Duration QUIET = Duration.ofMillis(300);
  // On a busy machine the time may pass within one frame.
  private static final int LEAST_REPEATS = 2;

  private @Nullable Picture latest;
  private @Nullable Picture earlier;
  private Deadline quiet = new Deadline(QUIET);
  private int repeats;
  private int changes;

  @SuppressWarnings("ArrayRecordComponent") // Compared by sameAs.
  private record Picture(Rect region, byte[] png) {
    boolean sameAs(Picture other) {
      return region.equals(other.region) && Arrays.equals(png, other.png);
    }
  }

  void observe(Rect region, byte[] png) {
    Picture picture = new Picture(region, png);
    if (latest != null && latest.sameAs(picture)) {
      repeats++;
      return;
    }
    changes += latest == null ? 0 : 1;
    earlier = latest;
    latest = picture;
    repeats = 0;
    quiet = new Deadline(QUIET);
  }

  /** Begins the quiet time again, because the page is known to have more to do. */
  void restart() {
    quiet = new Deadline(QUIET);
  }

  /** How often the picture has changed. */
  int changes() {
    return changes;
  }

  /** Whether the picture has stayed the same for long enough. */
  boolean reached() {
    return repeats >= LEAST_REPEATS && quiet.passed();
  }

  /** Whether the last screenshot was unlike the one before it. */
  boolean justChanged() {
    return changes > 0 && repeats == 0;
  }

  /** The smallest element of the top document that holds the pixels that changed last. */
  Optional<DomNode> mover(DomNode root, double scale) {
    if (latest == null || earlier == null || !latest.region().equals(earlier.region())) {
      return Optional.empty();
    }
    Rect pixels = difference(Image.decode(earlier.png()), Image.decode(latest.png()));
    Rect changed =
        new Rect(
                pixels.x() / scale,
                pixels.y() / scale,
                pixels.width() / scale,
                pixels.height() / scale)
            .translate(latest.region().x(), latest.region().y());
    return root.subtree().stream()
        .filter(node -> node.isElement() && inTopDocument(node, root))
        .filter(node -> boundsOf(node).outset(1).contains(changed))
        .min(Comparator.comparingDouble(Stillness::area));
  }

  private static Rect difference(Image a, Image b) {
    Rect changed = Rect.EMPTY;
    for (int i = 0; i < Math.min(a.pixels().length, b.pixels().length); i++) {
      if (a.pixels()[i] != b.pixels()[i]) {
        changed = changed.union(new Rect(i % a.width(), Math.floorDiv(i, a.width()), 1, 1));
      }
    }
    return changed;
  }

  private static boolean inTopDocument(DomNode node, DomNode root) {
    DomNode at = node;
    while (at != null && !at.is(DomNode.DOCUMENT)) {
      at = at.parent();
    }
    return root.equals(at);
  }

  private static Rect boundsOf(DomNode node) {
    return Objects.requireNonNullElse(node.bounds(), Rect.EMPTY);
  }

  private static double area(DomNode node) {
    return boundsOf(node).width() * boundsOf(node).height();
  }
}
