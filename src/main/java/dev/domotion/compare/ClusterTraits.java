package dev.domotion.compare;

import dev.domotion.compare.Edges.Edge;

/** What a cluster's pixels say about its kind of change. */
final class ClusterTraits {
  /** A change of at most this many pixels has no shape to speak of. */
  private static final int TINY = 25;

  /** Of a pixel's four sides, those that face unchanged pixels: thin strokes have about two. */
  private static final double RAGGED_SIDES = 2.6;

  /** A mean gap up to this is slight. */
  private static final int SLIGHT = 48;

  private static final double SAME_SHAPES = 0.7;

  /** Edges that are gone from the later picture. */
  final Edges gone = new Edges();

  /** Edges that came with the later picture. */
  final Edges come = new Edges();

  private final Footprint footprint;
  private final Seam earlier;
  private final Seam later;
  private final EdgeLikeness shapes = new EdgeLikeness();
  private final long[] drift = new long[4];
  private long travel;
  private long gaps;
  private long contrasts;
  private int pixels;
  private int lonely;
  private int openSides;
  private int widestGap = -1;
  private int oldColour;
  private int newColour;

  ClusterTraits(Footprint footprint) {
    this.footprint = footprint;
    this.earlier = new Seam(footprint.before);
    this.later = new Seam(footprint.after);
    footprint.forEachChanged(this::weigh);
  }

  /** Whether the pixels are too few or too scattered to make a shape. */
  boolean isSpeckle() {
    boolean ragged = openSides >= RAGGED_SIDES * pixels && gaps <= (long) SLIGHT * pixels;
    return pixels <= TINY || 2 * lonely >= pixels || ragged;
  }

  /** The kind of change, given that nothing moved. */
  ChangeKind kind() {
    if (isSpeckle() || isJitter()) {
      return ChangeKind.RENDERING_NOISE;
    }
    if (earlier.isInvisible() != later.isInvisible()) {
      return earlier.isInvisible() ? ChangeKind.ADDITION : ChangeKind.DELETION;
    }
    if (shapes.correlation() >= SAME_SHAPES || (shapes.oneHoldsTheOther() && coherence() >= 0.9)) {
      return ChangeKind.COLOR_CHANGE;
    }
    if (earlier.isDwarfedBy(later)) {
      return ChangeKind.ADDITION;
    }
    return later.isDwarfedBy(earlier) ? ChangeKind.DELETION : ChangeKind.CONTENT_CHANGE;
  }

  /** The old and the new colour of the pixel that changed most. */
  String colours() {
    return "from " + Colours.hex(oldColour) + " to " + Colours.hex(newColour);
  }

  /** Whether pixels went both ways, and by little: beside the edges that they lie on, or at all. */
  private boolean isJitter() {
    return coherence() < 0.5 && (2 * gaps <= contrasts || gaps <= (long) Footprint.CLEAR * pixels);
  }

  /** One if every pixel's colour moved the same way, and zero if the moves cancel out. */
  private double coherence() {
    long net = 0;
    for (long channel : drift) {
      net += Math.abs(channel);
    }
    return travel == 0 ? 0 : (double) net / travel;
  }

  private void weigh(int x, int y) {
    int was = footprint.before.pixel(x, y);
    int is = footprint.after.pixel(x, y);
    int gap = Colours.gap(was, is);
    pixels++;
    gaps += gap;
    if (gap > widestGap) {
      widestGap = gap;
      oldColour = was;
      newColour = is;
    }
    for (int channel = 0; channel < drift.length; channel++) {
      int step = Colours.visible(is, 8 * channel) - Colours.visible(was, 8 * channel);
      drift[channel] += step;
      travel += Math.abs(step);
    }
    int open = openSides;
    int across = Math.max(weighSide(x, y, -1, 0), weighSide(x, y, 1, 0));
    int down = Math.max(weighSide(x, y, 0, -1), weighSide(x, y, 0, 1));
    contrasts += Math.max(across, down);
    lonely += openSides - open == 4 && !touchesAtACorner(x, y) ? 1 : 0;
  }

  /** Weighs the step to one neighbour, and returns the contrast that it has in both pictures. */
  private int weighSide(int x, int y, int dx, int dy) {
    int nextX = x + dx;
    int nextY = y + dy;
    if (!footprint.inside(nextX, nextY)) {
      return 0;
    }
    int was = Colours.gap(footprint.before.pixel(x, y), footprint.before.pixel(nextX, nextY));
    int is = Colours.gap(footprint.after.pixel(x, y), footprint.after.pixel(nextX, nextY));
    boolean open = !footprint.changed(nextX, nextY);
    if (open) {
      openSides++;
      earlier.addOutline(was, nextX, nextY, dx, dy);
      later.addOutline(is, nextX, nextY, dx, dy);
    } else {
      earlier.addInside(was);
      later.addInside(is);
    }
    // Two changed neighbours meet twice, and are weighed when the first is visited.
    if (open || dx + dy > 0) {
      shapes.add(was, is);
      Edge edge =
          new Edge(Math.min(x, nextX), Math.min(y, nextY), Math.max(x, nextX), Math.max(y, nextY));
      if (footprint.isClear(was)) {
        gone.add(edge);
      }
      if (footprint.isClear(is)) {
        come.add(edge);
      }
    }
    return Math.min(was, is);
  }

  private boolean touchesAtACorner(int x, int y) {
    return footprint.changed(x - 1, y - 1)
        || footprint.changed(x + 1, y - 1)
        || footprint.changed(x - 1, y + 1)
        || footprint.changed(x + 1, y + 1);
  }
}
