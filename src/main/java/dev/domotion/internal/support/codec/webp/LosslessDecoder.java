package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.DamagedImage;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads the lossless stream of a WebP (RFC 9649, section 3). */
final class LosslessDecoder {
  private static final int SIGNATURE = 0x2f;
  private static final int LITERALS = 256;
  private static final int LENGTHS = 24;
  private static final int DISTANCES = 40;
  private static final int MOST_CACHE_BITS = 11;
  private static final int CACHE_HASH = 0x1e35a7bd;

  /** The earlier pixels that have short distance codes, the nearest first. */
  private static final List<Neighbour> NEIGHBOURS =
      IntStream.range(8, 128)
          .mapToObj(cell -> new Neighbour(cell % 16 - 7, cell / 16))
          .sorted(
              Comparator.<Neighbour>comparingInt(it -> it.left * it.left + it.up * it.up)
                  .thenComparingInt(it -> Math.abs(it.left))
                  .thenComparingInt(it -> -it.left))
          .toList();

  private record Neighbour(int left, int up) {}

  private record Codes(
      PrefixCode green, PrefixCode red, PrefixCode blue, PrefixCode alpha, PrefixCode distance) {}

  private final LosslessBits bits;

  private LosslessDecoder(ByteBuffer data) {
    bits = new LosslessBits(data);
  }

  static Bitmap decode(ByteBuffer chunk) {
    LosslessDecoder decoder = new LosslessDecoder(chunk);
    int signature = decoder.bits.read(8);
    int width = decoder.bits.read(14) + 1;
    int height = decoder.bits.read(14) + 1;
    decoder.bits.read(1); // A mere hint that there is transparency.
    if (signature != SIGNATURE || decoder.bits.read(3) != 0) {
      throw DamagedImage.corrupt("WebP", "its header names no known compression");
    }
    return new Bitmap(width, height, decoder.picture(width, height));
  }

  /** A stream whose size is known from elsewhere. */
  static int[] decodeHeadless(ByteBuffer data, int width, int height) {
    return new LosslessDecoder(data).picture(width, height);
  }

  private int[] picture(int fullWidth, int height) {
    Deque<UnaryOperator<Bitmap>> undoings = new ArrayDeque<>();
    int width = fullWidth;
    for (int seen = 0; bits.flag(); ) {
      int type = bits.read(2);
      if ((seen & (1 << type)) != 0) {
        throw DamagedImage.corrupt("WebP", "it has the same transform twice");
      }
      seen |= 1 << type;
      if (type == 2) {
        undoings.push(LosslessTransforms::addGreen);
      } else if (type == 3) {
        int[] palette = pixels(bits.read(8) + 1, 1, false).argb();
        undoings.push(packed -> LosslessTransforms.lookUp(packed, palette, fullWidth));
        width = TileValues.count(width, LosslessTransforms.packing(palette.length));
      } else {
        TileValues tiles = tiles(width, height);
        undoings.push(
            type == 0
                ? residuals -> LosslessTransforms.addPredictions(residuals, tiles)
                : decorrelated -> LosslessTransforms.correlate(decorrelated, tiles));
      }
    }
    Bitmap bitmap = pixels(width, height, true);
    for (UnaryOperator<Bitmap> undoing : undoings) {
      bitmap = undoing.apply(bitmap);
    }
    return bitmap.argb();
  }

  private TileValues tiles(int width, int height) {
    int shift = bits.read(3) + 2;
    return new TileValues(
        shift, pixels(TileValues.count(width, shift), TileValues.count(height, shift), false));
  }

  private Bitmap pixels(int width, int height, boolean main) {
    boolean cached = bits.flag();
    int cacheBits = cached ? bits.read(4) : 0;
    if (cached && (cacheBits == 0 || cacheBits > MOST_CACHE_BITS)) {
      throw DamagedImage.corrupt("WebP", "its colour cache has an impossible size");
    }
    int[] cache = new int[cached ? 1 << cacheBits : 0];
    TileValues groups = main && bits.flag() ? tiles(width, height) : TileValues.UNIFORM;
    int last = Arrays.stream(groups.values().argb()).map(LosslessDecoder::group).max().orElse(0);
    List<Codes> codes = IntStream.rangeClosed(0, last).mapToObj(i -> codes(cache.length)).toList();
    Bitmap bitmap = Bitmap.allocate(width, height);
    int[] argb = bitmap.argb();
    for (int at = 0; at < argb.length; ) {
      int end = step(codes.get(group(groups.at(at % width, at / width))), cache, bitmap, at);
      for (; cached && at < end; at++) {
        cache[(CACHE_HASH * argb[at]) >>> (32 - cacheBits)] = argb[at];
      }
      at = end;
    }
    return bitmap;
  }

  private static int group(int tile) {
    return (tile >> 8) & 0xffff;
  }

  private Codes codes(int cacheSize) {
    return new Codes(
        PrefixCode.read(bits, LITERALS + LENGTHS + cacheSize),
        PrefixCode.read(bits, LITERALS),
        PrefixCode.read(bits, LITERALS),
        PrefixCode.read(bits, LITERALS),
        PrefixCode.read(bits, DISTANCES));
  }

  /** Reads one pixel, or a copy of earlier ones, and returns the place after them. */
  private int step(Codes codes, int[] cache, Bitmap bitmap, int at) {
    int[] argb = bitmap.argb();
    int symbol = codes.green.next(bits);
    if (symbol < LITERALS) {
      int redAndBlue = (codes.red.next(bits) << 16) | codes.blue.next(bits);
      argb[at] = (codes.alpha.next(bits) << 24) | (symbol << 8) | redAndBlue;
      return at + 1;
    }
    if (symbol >= LITERALS + LENGTHS) {
      argb[at] = cache[symbol - LITERALS - LENGTHS];
      return at + 1;
    }
    int end = at + number(symbol - LITERALS);
    int distance = distance(number(codes.distance.next(bits)), bitmap.width());
    if (distance > at || end > argb.length) {
      throw DamagedImage.corrupt("WebP", "it copies pixels from outside the picture");
    }
    for (int to = at; to < end; to++) {
      argb[to] = argb[to - distance];
    }
    return end;
  }

  private int number(int prefix) {
    int extra = (prefix - 2) >> 1;
    return 1 + (prefix < 4 ? prefix : ((2 + (prefix & 1)) << extra) + bits.read(extra));
  }

  private static int distance(int code, int width) {
    if (code > NEIGHBOURS.size()) {
      return code - NEIGHBOURS.size();
    }
    Neighbour neighbour = NEIGHBOURS.get(code - 1);
    return Math.max(1, neighbour.left + neighbour.up * width);
  }
}
