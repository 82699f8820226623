package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;

/** One function of a CSS {@code filter}. */
public sealed interface Filter {
  /** How far it can carry paint. */
  default double reach() {
    return 0;
  }

  /** A Gaussian blur. */
  record Blur(double sigma) implements Filter {
    @Override
    public double reach() {
      return 3 * sigma;
    }
  }

  /** A shadow in the shape of the content. */
  record DropShadow(Point offset, double sigma, Color color) implements Filter {
    @Override
    public double reach() {
      return 3 * sigma + Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
    }
  }

  /** Moves pixels right and down by a fraction of one, mixing each with its neighbours. */
  record Resample(Point fraction) implements Filter {
    @Override
    public double reach() {
      return 1;
    }
  }

  /** Turns each colour channel c into {@code slope * c + intercept}. */
  record Levels(double slope, double intercept) implements Filter {}

  /** Multiplies the saturation. */
  record Saturate(double amount) implements Filter {}

  /** Turns the hue. */
  record HueRotate(double degrees) implements Filter {}

  /** Tints brown, fully at an amount of one. */
  record Sepia(double amount) implements Filter {}

  /** Multiplies the alpha. */
  record Fade(double alpha) implements Filter {}
}
