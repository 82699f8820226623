package dev.domotion.internal.support.codec;

/** The ways to predict a row's bytes from their neighbours (PNG specification, section 9). */
enum PngFilter {
  NONE(0),
  SUB(1),
  UP(2),
  AVERAGE(3),
  PAETH(4);

  private static final PngFilter[] BY_CODE = values();

  private final byte code;

  PngFilter(int code) {
    this.code = (byte) code;
  }

  static PngFilter of(byte code) {
    if (code < 0 || code >= BY_CODE.length) {
      throw DamagedImage.corrupt("PNG", "a row names the unknown filter " + (code & 0xff));
    }
    return BY_CODE[code];
  }

  byte code() {
    return code;
  }

  /** Undoes the filter in place, on bytes whose left neighbour lies {@code step} before them. */
  void undo(byte[] row, byte[] above, int length, int step) {
    if (this == NONE) {
      return;
    }
    for (int i = 0; i < length; i++) {
      int left = i < step ? 0 : row[i - step] & 0xff;
      int corner = i < step ? 0 : above[i - step] & 0xff;
      row[i] = (byte) (row[i] + predict(left, above[i] & 0xff, corner));
    }
  }

  /** Undoes the filter in place, on pixels of four 8-bit channels at once. */
  void undo(int[] row, int[] above) {
    switch (this) {
      case NONE -> {}
      case SUB -> undoSub(row);
      case UP -> undoUp(row, above);
      case AVERAGE -> undoAverage(row, above);
      case PAETH -> undoPaeth(row, above);
    }
  }

  private int predict(int left, int up, int corner) {
    return switch (this) {
      case NONE -> 0;
      case SUB -> left;
      case UP -> up;
      case AVERAGE -> (left + up) >> 1;
      case PAETH -> Channels.paeth(left, up, corner);
    };
  }

  private static void undoSub(int[] row) {
    int left = 0;
    for (int x = 0; x < row.length; x++) {
      left = Channels.add(row[x], left);
      row[x] = left;
    }
  }

  private static void undoUp(int[] row, int[] above) {
    for (int x = 0; x < row.length; x++) {
      row[x] = Channels.add(row[x], above[x]);
    }
  }

  private static void undoAverage(int[] row, int[] above) {
    int left = 0;
    for (int x = 0; x < row.length; x++) {
      left = Channels.add(row[x], Channels.average(left, above[x]));
      row[x] = left;
    }
  }

  private static void undoPaeth(int[] row, int[] above) {
    int left = 0;
    int corner = 0;
    for (int x = 0; x < row.length; x++) {
      int up = above[x];
      // Most of a screenshot is flat, where the prediction needs no arithmetic.
      left = Channels.add(row[x], up == corner ? left : Channels.paeth(left, up, corner));
      row[x] = left;
      corner = up;
    }
  }
}
