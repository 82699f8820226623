package dev.domotion.internal.support.codec.webp;

/** Smooths the edges between the blocks of one macroblock (RFC 6386, section 15). */
final class LoopFilter {
  private final SamplePlane plane;
  private final boolean simple;
  private final int interiorLimit;
  private final int edgeLimit;
  private final int varianceLimit;

  LoopFilter(SamplePlane plane, LossyHeader header, int level) {
    this.plane = plane;
    simple = header.simpleFilter;
    int sharpness = header.sharpness;
    interiorLimit =
        sharpness == 0
            ? level
            : Math.max(1, Math.min(9 - sharpness, level >> (sharpness > 4 ? 2 : 1)));
    edgeLimit = 2 * level + interiorLimit;
    varianceLimit = level >= 40 ? 2 : level >= 15 ? 1 : 0;
  }

  /** Filters a macroblock's left and top, and if {@code inner} the edges within it. */
  void apply(int column, int row, boolean inner) {
    int origin = plane.place(column * plane.side, row * plane.side);
    int end = inner ? plane.side : 4;
    for (int x = column == 0 ? 4 : 0; x < end; x += 4) {
      edge(origin + x, plane.stride, 1, x == 0);
    }
    for (int y = row == 0 ? 4 : 0; y < end; y += 4) {
      edge(origin + y * plane.stride, 1, plane.stride, y == 0);
    }
  }

  private void edge(int start, int along, int across, boolean outer) {
    for (int i = 0, at = start; i < plane.side; i++, at += along) {
      int step = plane.get(at) - plane.get(at - across);
      int slope = plane.get(at - 2 * across) - plane.get(at + across);
      if (2 * Math.abs(step) + Math.abs(slope) / 2 > edgeLimit + (outer ? 4 : 0)
          || !(simple || isFlat(at, across, 3, interiorLimit))) {
        continue;
      }
      int change = signedByte(3 * step + signedByte(slope));
      if (simple || !isFlat(at, across, 1, varianceLimit)) {
        nearest(at, across, change);
      } else if (outer) {
        for (int depth = 0; depth < 3; depth++) {
          pair(at, across, depth, (9 * (3 - depth) * change + 63) >> 7);
        }
      } else {
        pair(at, across, 1, (nearest(at, across, 3 * step) + 1) >> 1);
      }
    }
  }

  /** Whether the first steps away from the edge, on both sides, keep within a limit. */
  private boolean isFlat(int at, int across, int steps, int limit) {
    for (int i = 1; i <= steps; i++) {
      int after = at + i * across;
      int before = at - i * across;
      if (Math.abs(plane.get(after) - plane.get(after - across)) > limit
          || Math.abs(plane.get(before) - plane.get(before - across)) > limit) {
        return false;
      }
    }
    return true;
  }

  /** Moves the two samples at the edge together, and returns how far the later one moved. */
  private int nearest(int at, int across, int change) {
    int later = signedByte(change + 4) >> 3;
    plane.add(at - across, signedByte(change + 3) >> 3);
    plane.add(at, -later);
    return later;
  }

  private void pair(int at, int across, int depth, int change) {
    plane.add(at - (depth + 1) * across, change);
    plane.add(at + depth * across, -change);
  }

  private static int signedByte(int value) {
    return Math.max(-128, Math.min(127, value));
  }
}
