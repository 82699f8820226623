package dev.domotion.internal.support.codec.webp;

import static dev.domotion.internal.support.codec.webp.WebpChunks.int24;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.DamagedImage;
import dev.domotion.internal.support.codec.webp.LossyHeader.Segment;
import dev.domotion.internal.support.codec.webp.LossyHeader.Steps;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads the lossy stream of a WebP, which is one key frame of VP8 (RFC 6386). */
final class LossyDecoder {
  private static final int START_CODE = 0x2a019d;
  private static final int FRAME_HEADER = 10;
  private static final int SIZE_MASK = 0x3fff;

  /** Where the blocks of each plane start in {@link Side#tokens}. */
  private static final int LUMA = 0;

  private static final int U = 4;
  private static final int V = 6;
  private static final int MEANS = 8;

  /** What a macroblock needs to know of the blocks along one of its sides. */
  private static final class Side {
    final IntraMode[] modes = {IntraMode.MEAN, IntraMode.MEAN, IntraMode.MEAN, IntraMode.MEAN};

    /** For each block, 1 if it had any. */
    final int[] tokens = new int[MEANS + 1];
  }

  private record Smoothing(int column, int row, int level, boolean inner) {}

  private final LossyBits modeBits;
  private final LossyHeader header;
  private final YuvPicture picture;
  private final Coefficients block;
  private final Coefficients means;
  private final List<Smoothing> smoothings = new ArrayList<>();

  private LossyDecoder(ByteBuffer firstPartition, int columns, int rows) {
    modeBits = new LossyBits(firstPartition);
    header = new LossyHeader(modeBits);
    picture = YuvPicture.allocate(columns, rows);
    block = new Coefficients(header.tokenProbabilities);
    means = new Coefficients(header.tokenProbabilities);
  }

  static Bitmap decode(ByteBuffer chunk) {
    int width = int24(chunk, 6) & SIZE_MASK;
    int height = (int24(chunk, 7) >> 8) & SIZE_MASK;
    if ((chunk.get(0) & 1) != 0 || int24(chunk, 3) != START_CODE || width * height == 0) {
      throw DamagedImage.corrupt("WebP", "its header is not that of a picture");
    }
    int columns = TileValues.count(width, 4);
    int rows = TileValues.count(height, 4);
    ByteBuffer first = chunk.slice(FRAME_HEADER, int24(chunk, 0) >> 5);
    // The modes of a macroblock take more than one bit.
    if (columns * rows > 8 * first.limit()) {
      throw DamagedImage.truncated("WebP");
    }
    Bitmap bitmap = Bitmap.allocate(width, height);
    LossyDecoder decoder = new LossyDecoder(first, columns, rows);
    decoder.reconstruct(decoder.partitions(chunk, FRAME_HEADER + first.limit()), columns, rows);
    decoder.smooth();
    decoder.picture.paint(bitmap);
    return bitmap;
  }

  /** The streams of coefficients, which the rows of macroblocks use in turn. */
  private List<LossyBits> partitions(ByteBuffer chunk, int sizes) {
    List<LossyBits> partitions = new ArrayList<>();
    int last = header.partitions - 1;
    for (int i = 0, at = sizes + 3 * last; i <= last; i++) {
      int size = i < last ? int24(chunk, sizes + 3 * i) : chunk.limit() - at;
      partitions.add(new LossyBits(chunk.slice(at, size)));
      at += size;
    }
    return partitions;
  }

  private void reconstruct(List<LossyBits> partitions, int columns, int rows) {
    List<Side> tops = Stream.generate(Side::new).limit(columns).toList();
    for (int row = 0; row < rows; row++) {
      Side left = new Side();
      LossyBits bits = partitions.get(row % partitions.size());
      for (int column = 0; column < columns; column++) {
        smoothings.add(new Macroblock(column, row, tops.get(column), left, bits).reconstruct());
      }
    }
  }

  /** Comes last, since predictions start from samples that are not smoothed. */
  private void smooth() {
    List<SamplePlane> planes =
        header.simpleFilter ? List.of(picture.y()) : List.of(picture.y(), picture.u(), picture.v());
    for (SamplePlane plane : planes) {
      for (Smoothing each : smoothings) {
        if (each.level > 0) {
          new LoopFilter(plane, header, each.level).apply(each.column, each.row, each.inner);
        }
      }
    }
  }

  /** A square of 16 × 16 pixels. A split one predicts each of its 16 luma blocks apart. */
  private final class Macroblock {
    private final int column;
    private final int row;
    private final Side top;
    private final Side left;
    private final LossyBits bits;
    private final Segment segment = header.nextSegment();
    private final boolean empty = header.nextIsEmpty();
    private final boolean split = !modeBits.flag(145);
    private boolean hasResidue;

    Macroblock(int column, int row, Side top, Side left, LossyBits bits) {
      this.column = column;
      this.row = row;
      this.top = top;
      this.left = left;
      this.bits = bits;
    }

    Smoothing reconstruct() {
      luma();
      IntraMode mode = IntraMode.readChroma(modeBits);
      chroma(picture.u(), mode, U);
      chroma(picture.v(), mode, V);
      return new Smoothing(column, row, header.filterLevel(segment, split), split || hasResidue);
    }

    private void luma() {
      IntraPredictor predictor = new IntraPredictor(picture.y());
      if (!split) {
        IntraMode mode = IntraMode.readLuma(modeBits);
        Arrays.fill(top.modes, mode);
        Arrays.fill(left.modes, mode);
        predictor.macroblock(mode, column, row);
        read(means, Coefficients.MEANS, MEANS, MEANS, segment.means());
        means.toMeans();
      }
      int kind = split ? Coefficients.LUMA : Coefficients.LUMA_WITHOUT_MEAN;
      for (int i = 0; i < 16; i++) {
        int x = i % 4;
        int y = i / 4;
        boolean any = read(block, kind, LUMA + x, LUMA + y, segment.luma());
        if (split) {
          IntraMode mode = IntraMode.readBlock(modeBits, top.modes[x], left.modes[y]);
          top.modes[x] = mode;
          left.modes[y] = mode;
          predictor.block(mode, 16 * column + 4 * x, 16 * row + 4 * y);
        } else {
          block.values[0] = means.values[i];
        }
        if (any || block.values[0] != 0) {
          addResidue(picture.y(), x, y);
        }
      }
    }

    private void chroma(SamplePlane plane, IntraMode mode, int start) {
      new IntraPredictor(plane).macroblock(mode, column, row);
      for (int i = 0; i < 4; i++) {
        if (read(block, Coefficients.CHROMA, start + i % 2, start + i / 2, segment.chroma())) {
          addResidue(plane, i % 2, i / 2);
        }
      }
    }

    private boolean read(Coefficients into, int kind, int above, int beside, Steps steps) {
      into.clear();
      boolean any = !empty && into.read(bits, kind, top.tokens[above] + left.tokens[beside], steps);
      top.tokens[above] = any ? 1 : 0;
      left.tokens[beside] = any ? 1 : 0;
      return any;
    }

    private void addResidue(SamplePlane plane, int x, int y) {
      hasResidue = true;
      block.addTo(plane, plane.place(column * plane.side + 4 * x, row * plane.side + 4 * y));
    }
  }
}
