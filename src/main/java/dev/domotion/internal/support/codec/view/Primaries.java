package dev.domotion.internal.support.codec.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The chromaticities of an RGB space: x and y of its white, red, green and blue, as in a PNG. */
record Primaries(List<Double> xy) {
  static final Primaries SRGB = of(.3127, .329, .64, .33, .3, .6, .15, .06);

  /** From XYZ to the responses of the cones (ICC.1, annex E.3). */
  private static final double[] BRADFORD = {
    .8951, .2664, -.1614, -.7502, 1.7135, .0367, .0389, -.0685, 1.0296
  };

  static Primaries of(Double... xy) {
    return new Primaries(List.of(xy));
  }

  /** The primaries that have a number in H.273, table 2. */
  static Optional<Primaries> numbered(int code) {
    return Optional.ofNullable(
        switch (code) {
          case 1 -> SRGB;
          case 4 -> of(.31, .316, .67, .33, .21, .71, .14, .08);
          case 5 -> of(.3127, .329, .64, .33, .29, .6, .15, .06);
          case 6, 7 -> of(.3127, .329, .63, .34, .31, .595, .155, .07);
          case 8 -> of(.31, .316, .681, .319, .243, .692, .145, .049);
          case 9 -> of(.3127, .329, .708, .292, .17, .797, .131, .046);
          case 11 -> of(.314, .351, .68, .32, .265, .69, .15, .06);
          case 12 -> of(.3127, .329, .68, .32, .265, .69, .15, .06);
          case 22 -> of(.3127, .329, .63, .34, .295, .605, .155, .077);
          default -> null;
        });
  }

  /** The matrix, row by row, from linear light in this space to that in sRGB. White stays white. */
  double[] toSrgb() {
    return times(inverse(SRGB.toCones()), toCones());
  }

  /** False for primaries that span no colours, such as three on one line. */
  boolean isUsable() {
    double[] matrix = toSrgb();
    return IntStream.range(0, 9).allMatch(i -> Double.isFinite(matrix[i]));
  }

  /** From linear light to the responses of the cones, as shares of their responses to white. */
  private double[] toCones() {
    double[] primaries = times(BRADFORD, columns(1, 2, 3));
    double[] white = times(BRADFORD, columns(0, 0, 0));
    double[] strengths = times(inverse(primaries), white);
    return IntStream.range(0, 9)
        .mapToDouble(i -> primaries[i] * strengths[i % 3 * 3] / white[i])
        .toArray();
  }

  private double[] columns(int... points) {
    double[] matrix = new double[9];
    for (int i = 0; i < 3; i++) {
      matrix[i] = xy.get(2 * points[i]);
      matrix[3 + i] = xy.get(2 * points[i] + 1);
      matrix[6 + i] = 1 - matrix[i] - matrix[3 + i];
    }
    return matrix;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[9];
    for (int i = 0; i < 9; i++) {
      for (int k = 0; k < 3; k++) {
        product[i] += a[i / 3 * 3 + k] * b[3 * k + i % 3];
      }
    }
    return product;
  }

  private static double[] inverse(double[] m) {
    double determinant =
        m[0] * cofactor(m, 0, 0) + m[1] * cofactor(m, 0, 1) + m[2] * cofactor(m, 0, 2);
    return IntStream.range(0, 9)
        .mapToDouble(i -> cofactor(m, i % 3, i / 3) / determinant)
        .toArray();
  }

  private static double cofactor(double[] m, int row, int column) {
    int top = (row + 1) % 3 * 3;
    int bottom = (row + 2) % 3 * 3;
    int left = (column + 1) % 3;
    int right = (column + 2) % 3;
    return m[top + left] * m[bottom + right] - m[top + right] * m[bottom + left];
  }
}
