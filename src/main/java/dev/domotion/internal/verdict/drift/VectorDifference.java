package dev.domotion.internal.verdict.drift;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.draw.verify.Channel;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pixels at which today's browser draws two SVGs differently.
 *
 * <p>It shades an edge a few levels otherwise when the same shape lies in another clip or layer. So
 * where the differences are faint, both are drawn again much larger: a real one stays as it is, and
 * the rasteriser's fades away.
 */
final class VectorDifference {
  /** Levels of a channel that rounding accounts for. */
  private static final int ROUNDING = 1;

  private static final int FAINT = 24;
  private static final int MAGNIFICATION = 8;

  /** Rows without a difference that part one band of them from the next. */
  private static final int BAND_GAP = 24;

  /** What a second look may cost, in pixels of the screenshot and in drawings. */
  private static final int MAX_AREA = 100_000;

  private static final int MAX_BANDS = 6;

  private final Element before;
  private final Element after;
  private final PixelGrid grid;
  private final BitSet differing = new BitSet();

  private VectorDifference(Element before, Element after, PixelGrid grid) {
    this.before = before;
    this.after = after;
    this.grid = grid;
  }

  /** The indexes of the pixels. It changes both drawings. */
  static BitSet of(Element before, Element after, PixelGrid grid) {
    return new VectorDifference(before, after, grid).find();
  }

  private BitSet find() {
    String today = SvgWriter.write(after);
    if (SvgWriter.write(before).equals(today)) {
      return differing;
    }
    GlyphAlignment.align(before, after, grid.scale());
    int[] old = grid.rasterize(SvgWriter.write(before)).pixels();
    int[] fresh = grid.rasterize(today).pixels();
    int most = 0;
    for (int i = 0; i < old.length; i++) {
      int distance = Channel.distance(old[i], fresh[i]);
      most = Math.max(most, distance);
      if (distance > ROUNDING) {
        differing.set(i);
      }
    }
    List<Box> bands = most <= FAINT ? bands() : List.of();
    if (bands.size() <= MAX_BANDS && bands.stream().mapToLong(Box::area).sum() <= MAX_AREA) {
      bands.forEach(this::lookCloser);
    }
    return differing;
  }

  private List<Box> bands() {
    List<Box> bands = new ArrayList<>();
    for (int i = differing.nextSetBit(0); i >= 0; i = differing.nextSetBit(i + 1)) {
      Box pixel = new Box(i % grid.width(), i / grid.width(), 1, 1);
      int last = bands.size() - 1;
      if (last >= 0 && pixel.y() - bands.get(last).bottom() < BAND_GAP) {
        bands.set(last, bands.get(last).union(pixel));
      } else {
        bands.add(pixel);
      }
    }
    return bands;
  }

  private void lookCloser(Box band) {
    Image old = magnified(before, band);
    Image fresh = magnified(after, band);
    for (int y = 0; y < band.height(); y++) {
      for (int x = 0; x < band.width(); x++) {
        if (Channel.distance(mean(old, x, y), mean(fresh, x, y)) <= ROUNDING) {
          differing.clear((band.y() + y) * grid.width() + band.x() + x);
        }
      }
    }
  }

  private Image magnified(Element drawing, Box band) {
    double unit = 1 / grid.scale();
    drawing
        .set("width", band.width())
        .set("height", band.height())
        .set(
            "viewBox",
            Numbers.list(
                band.x() * unit, band.y() * unit, band.width() * unit, band.height() * unit));
    return Rasterizer.rasterize(
        grid.host(), SvgWriter.write(drawing), band.width(), band.height(), MAGNIFICATION);
  }

  /** The colour of a pixel of the screenshot, from the many that a magnified picture has for it. */
  private static int mean(Image magnified, int x, int y) {
    int count = MAGNIFICATION * MAGNIFICATION;
    int colour = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int sum = count / 2;
      for (int i = 0; i < count; i++) {
        sum +=
            magnified.pixel(
                        x * MAGNIFICATION + i % MAGNIFICATION,
                        y * MAGNIFICATION + i / MAGNIFICATION)
                    >>> shift
                & 255;
      }
      colour |= (sum / count) << shift;
    }
    return colour;
  }
}
