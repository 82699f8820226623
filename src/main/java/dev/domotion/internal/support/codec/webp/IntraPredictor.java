package dev.domotion.internal.support.codec.webp;

/** Fills blocks of a plane with their predictions (RFC 6386, section 12). */
final class IntraPredictor {
  private static final int CORNER = 4;

  private final SamplePlane plane;

  /** Around a block of 4 × 4: its left from the bottom up, the corner, and eight samples above. */
  private final int[] edge = new int[13];

  IntraPredictor(SamplePlane plane) {
    this.plane = plane;
  }

  void macroblock(IntraMode mode, int column, int row) {
    int origin = plane.place(column * plane.side, row * plane.side);
    int corner = plane.get(origin - plane.stride - 1);
    int mean = mode == IntraMode.MEAN ? mean(origin, column > 0, row > 0) : 0;
    for (int y = 0; y < plane.side; y++) {
      int left = plane.get(origin + y * plane.stride - 1);
      for (int x = 0; x < plane.side; x++) {
        int up = plane.get(origin - plane.stride + x);
        int sample =
            switch (mode) {
              case VERTICAL -> up;
              case HORIZONTAL -> left;
              case GRADIENT -> left + up - corner;
              default -> mean;
            };
        plane.set(origin + y * plane.stride + x, sample);
      }
    }
  }

  /** Predicts the block of 4 × 4 luma samples whose corner is at a place. */
  void block(IntraMode mode, int left, int top) {
    int origin = plane.place(left, top);
    // What lies to the right of a macroblock is not decoded yet, so the row above it stands in.
    int aboveRight = left % 16 == 12 ? top - top % 16 - 1 : top - 1;
    edge[CORNER] = plane.get(origin - plane.stride - 1);
    for (int i = 0; i < 4; i++) {
      edge[CORNER - 1 - i] = plane.get(origin + i * plane.stride - 1);
      edge[CORNER + 1 + i] = plane.get(origin - plane.stride + i);
      edge[CORNER + 5 + i] =
          plane.get(plane.place(Math.min(left + 4 + i, plane.stride - 2), aboveRight));
    }
    for (int y = 0; y < 4; y++) {
      for (int x = 0; x < 4; x++) {
        plane.set(origin + y * plane.stride + x, sample(mode, x, y));
      }
    }
  }

  private int mean(int origin, boolean hasLeft, boolean hasAbove) {
    int sum = 0;
    for (int i = 0; i < plane.side; i++) {
      sum += hasLeft ? plane.get(origin + i * plane.stride - 1) : 0;
      sum += hasAbove ? plane.get(origin - plane.stride + i) : 0;
    }
    int count = (hasLeft ? plane.side : 0) + (hasAbove ? plane.side : 0);
    return count == 0 ? 128 : (sum + count / 2) / count;
  }

  private int sample(IntraMode mode, int x, int y) {
    return switch (mode) {
      case MEAN ->
          (edge[0] + edge[1] + edge[2] + edge[3] + edge[5] + edge[6] + edge[7] + edge[8] + 4) >> 3;
      case GRADIENT -> edge[3 - y] + edge[5 + x] - edge[CORNER];
      case VERTICAL -> around(5 + x);
      case HORIZONTAL -> around(3 - y);
      case DOWN_LEFT -> around(6 + x + y);
      case DOWN_RIGHT -> around(4 + x - y);
      case VERTICAL_RIGHT ->
          x == 0 && y > 1
              ? around(5 - y)
              : y % 2 == 0 ? after(4 + x - y / 2) : around(4 + x - y / 2);
      case VERTICAL_LEFT ->
          x == 3 && y > 1
              ? around(8 + y)
              : y % 2 == 0 ? after(5 + x + y / 2) : around(6 + x + y / 2);
      case HORIZONTAL_DOWN ->
          y == 0 && x > 1
              ? around(3 + x)
              : x % 2 == 0 ? after(3 - y + x / 2) : around(4 - y + x / 2);
      case HORIZONTAL_UP ->
          x + 2 * y > 5 ? edge[0] : x % 2 == 0 ? after(2 - y - x / 2) : around(2 - y - x / 2);
    };
  }

  /** The edge halfway between a sample and the next. */
  private int after(int i) {
    return (edge[i] + edge[i + 1] + 1) >> 1;
  }

  /** The edge at a sample, smoothed with its neighbours. */
  private int around(int i) {
    return (edge[Math.max(0, i - 1)] + 2 * edge[i] + edge[Math.min(12, i + 1)] + 2) >> 2;
  }
}
