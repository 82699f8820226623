package dev.domotion.compare;

import dev.domotion.compare.Edges.Edge;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the offset that explains a cluster: the edges that it lost must turn up that far on in the
 * later picture, and those that it gained must come from that far back in the earlier one.
 */
final class ShiftFinder {
  /** The share of a cluster's edges that an offset must explain. */
  private static final double ENOUGH = 0.8;

  /** Every offset up to this is tried, and along the axes every one up to the next. */
  private static final int NEAR = 12;

  private static final int FAR = 600;

  private static final List<Offset> NEARBY = nearby();

  private final Image before;
  private final Image after;
  private final Box area;
  private final List<ClusterTraits> clusters;
  private final Set<Offset> known = new LinkedHashSet<>();

  /** A finder for some clusters of one pair. It takes time for each two of them. */
  ShiftFinder(Image before, Image after, List<ClusterTraits> clusters) {
    this.before = before;
    this.after = after;
    this.area = before.bounds().intersection(after.bounds());
    this.clusters = clusters;
  }

  /** The offset of one of this finder's clusters. */
  Optional<Offset> search(ClusterTraits cluster) {
    Optional<Offset> found =
        recall(cluster).or(() -> best(cluster, guesses(cluster))).or(() -> best(cluster, NEARBY));
    found.ifPresent(known::add);
    return found;
  }

  /** The offset of any cluster that moved along with one that was searched. */
  Optional<Offset> recall(ClusterTraits cluster) {
    return best(cluster, known);
  }

  /** From the corners of the lost edges to those of the gained, here and in clusters alike. */
  private List<Offset> guesses(ClusterTraits cluster) {
    List<Offset> guesses = new ArrayList<>();
    addCorners(cluster.gone.box(), cluster.come.box(), guesses);
    Box allGone = cluster.gone.box();
    Box allCome = cluster.come.box();
    for (ClusterTraits other : clusters) {
      allGone = allGone.union(other.gone.box());
      allCome = allCome.union(other.come.box());
      if (alike(cluster.gone.box(), other.come.box())) {
        addCorners(cluster.gone.box(), other.come.box(), guesses);
      }
      if (alike(other.gone.box(), cluster.come.box())) {
        addCorners(other.gone.box(), cluster.come.box(), guesses);
      }
    }
    addCorners(allGone, allCome, guesses);
    return guesses;
  }

  private static boolean alike(Box a, Box b) {
    return Math.abs(a.width() - b.width()) <= 2 && Math.abs(a.height() - b.height()) <= 2;
  }

  private static void addCorners(Box from, Box to, List<Offset> offsets) {
    if (!from.isEmpty() && !to.isEmpty()) {
      offsets.add(new Offset(to.x() - from.x(), to.y() - from.y()));
      offsets.add(new Offset(to.right() - from.right(), to.bottom() - from.bottom()));
    }
  }

  private Optional<Offset> best(ClusterTraits cluster, Iterable<Offset> offsets) {
    Offset best = null;
    double bestShare = 0;
    for (Offset offset : offsets) {
      double share = offset.length() == 0 ? 0 : explained(cluster, offset);
      boolean nearer = share == bestShare && best != null && offset.length() < best.length();
      if (share >= ENOUGH && (share > bestShare || nearer)) {
        best = offset;
        bestShare = share;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The share of the sampled edges that an offset explains, or 0 as soon as that looks poor. */
  private double explained(ClusterTraits cluster, Offset offset) {
    List<Edge> gone = cluster.gone.sample();
    List<Edge> come = cluster.come.sample();
    Offset back = offset.reversed();
    int tried = 0;
    int found = 0;
    for (int i = 0; i < Math.max(gone.size(), come.size()); i++) {
      if (i < gone.size()) {
        tried++;
        found += arrives(gone.get(i), before, after, offset) ? 1 : 0;
      }
      if (i < come.size()) {
        tried++;
        found += arrives(come.get(i), after, before, back) ? 1 : 0;
      }
      if (tried - found > found + 4) {
        return 0;
      }
    }
    return tried == 0 ? 0 : (double) found / tried;
  }

  /**
   * Whether an edge of {@code source} lies one offset on in {@code target}, and is new there. If it
   * was there already, as when a line slides along itself, that one must have moved on in its turn:
   * otherwise a deleted thing would pass for having moved onto its unchanged twin.
   */
  private boolean arrives(Edge edge, Image source, Image target, Offset offset) {
    int first = source.pixel(edge.x(), edge.y());
    int second = source.pixel(edge.nextX(), edge.nextY());
    int slack = Colours.gap(first, second) / 4;
    for (int steps = 1; ; steps++) {
      int x = edge.x() + steps * offset.dx();
      int y = edge.y() + steps * offset.dy();
      int nextX = x + edge.nextX() - edge.x();
      int nextY = y + edge.nextY() - edge.y();
      if (!area.contains(x, y)
          || !area.contains(nextX, nextY)
          || Colours.gap(first, target.pixel(x, y)) > slack
          || Colours.gap(second, target.pixel(nextX, nextY)) > slack) {
        return false;
      }
      if (Colours.gap(source.pixel(x, y), target.pixel(x, y)) > Footprint.FAINT
          || Colours.gap(source.pixel(nextX, nextY), target.pixel(nextX, nextY))
              > Footprint.FAINT) {
        return true;
      }
    }
  }

  private static List<Offset> nearby() {
    List<Offset> offsets = new ArrayList<>();
    for (int dy = -NEAR; dy <= NEAR; dy++) {
      for (int dx = -NEAR; dx <= NEAR; dx++) {
        offsets.add(new Offset(dx, dy));
      }
    }
    for (int far = NEAR + 1; far <= FAR; far++) {
      offsets.addAll(
          List.of(
              new Offset(0, far), new Offset(0, -far), new Offset(far, 0), new Offset(-far, 0)));
    }
    return List.copyOf(offsets);
  }
}
