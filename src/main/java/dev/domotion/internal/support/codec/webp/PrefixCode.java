package dev.domotion.internal.support.codec.webp;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.DamagedImage;
import java.util.Arrays;

/** A canonical Huffman code of a lossless stream (RFC 9649, section 3.7.2.1). */
final class PrefixCode {
  private static final int LONGEST = 15;
  private static final int[] LENGTH_ORDER = {
    17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };

  private final int[] countByLength = new int[LONGEST + 1];
  private final int[] symbols;

  private PrefixCode(int[] lengths) {
    for (int length : lengths) {
      countByLength[length]++;
    }
    symbols = new int[lengths.length - countByLength[0]];
    int[] starts = new int[LONGEST + 2];
    int unused = 1;
    for (int length = 1; length <= LONGEST; length++) {
      starts[length + 1] = starts[length] + countByLength[length];
      unused = 2 * unused - countByLength[length];
    }
    if (unused != 0 && symbols.length != 1) {
      throw malformed();
    }
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        symbols[starts[lengths[symbol]]++] = symbol;
      }
    }
  }

  static PrefixCode read(LosslessBits bits, int alphabet) {
    return new PrefixCode(bits.flag() ? listed(bits, alphabet) : coded(bits, alphabet));
  }

  /** The next symbol. A code with only one takes no bits. */
  int next(LosslessBits bits) {
    int rank = 0;
    int passed = 0;
    for (int length = 1; symbols.length > 1; length++) {
      rank = 2 * rank + bits.read(1);
      if (rank < countByLength[length]) {
        break;
      }
      rank -= countByLength[length];
      passed += countByLength[length];
    }
    return symbols[passed + rank];
  }

  private static int[] listed(LosslessBits bits, int alphabet) {
    int[] lengths = new int[Math.max(alphabet, 256)];
    boolean two = bits.flag();
    lengths[bits.read(bits.flag() ? 8 : 1)] = 1;
    if (two) {
      lengths[bits.read(8)] = 1;
    }
    return Arrays.copyOf(lengths, alphabet);
  }

  private static int[] coded(LosslessBits bits, int alphabet) {
    int[] ownLengths = new int[LENGTH_ORDER.length];
    for (int i = 0, count = 4 + bits.read(4); i < count; i++) {
      ownLengths[LENGTH_ORDER[i]] = bits.read(3);
    }
    PrefixCode lengthCode = new PrefixCode(ownLengths);
    int tokens = bits.flag() ? 2 + bits.read(2 + 2 * bits.read(3)) : alphabet;
    int[] lengths = new int[alphabet];
    int previous = 8;
    for (int symbol = 0; symbol < alphabet && tokens > 0; tokens--) {
      int token = lengthCode.next(bits);
      if (token <= LONGEST) {
        lengths[symbol++] = token;
        previous = token == 0 ? previous : token;
        continue;
      }
      int run = token == 18 ? 11 + bits.read(7) : 3 + bits.read(token == 16 ? 2 : 3);
      if (symbol + run > alphabet) {
        throw malformed();
      }
      Arrays.fill(lengths, symbol, symbol + run, token == 16 ? previous : 0);
      symbol += run;
    }
    return lengths;
  }

  private static DomotionException malformed() {
    return DamagedImage.corrupt("WebP", "one of its codes is malformed");
  }
}
