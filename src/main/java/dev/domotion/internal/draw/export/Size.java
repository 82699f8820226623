package dev.domotion.internal.draw.export;

import dev.domotion.export.ExportOptions;

/** The size of an export, in whole pixels. */
record Size(long width, long height) {
  /** The size that some options make of a natural one. */
  static Size of(double width, double height, ExportOptions options) {
    if (options.scale().isPresent()) {
      double scale = options.scale().getAsDouble();
      return rounded(width * scale, height * scale);
    }
    double across = options.width().orElse(0) / width;
    double down = options.height().orElse(0) / height;
    if (across == 0 && down == 0) {
      return rounded(width, height);
    }
    return rounded(width * (across == 0 ? down : across), height * (down == 0 ? across : down));
  }

  private static Size rounded(double width, double height) {
    return new Size(Math.max(1, Math.round(width)), Math.max(1, Math.round(height)));
  }
}
