package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.TextBox;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Repairs the offsets of text boxes where {@code text-transform} made the text longer. */
final class TextOffsets {
  private TextOffsets() {}

  /**
   * The boxes with offsets into the text as shown.
   *
   * <p>Chromium counts a box's start in the source and its length in the shown text, and gives a
   * character that grew (ß to SS) a box of its own. That box overlaps the next by the growth.
   */
  static List<TextBox> corrected(List<TextBox> boxes, String text) {
    TextBox[] corrected = new TextBox[boxes.size()];
    int growth = 0;
    int end = 0;
    for (int i :
        IntStream.range(0, boxes.size())
            .boxed()
            .sorted(Comparator.comparingInt(at -> boxes.get(at).start()))
            .toList()) {
      TextBox box = boxes.get(i);
      growth += Math.max(0, end - (box.start() + growth));
      int start = Math.min(box.start() + growth, text.length());
      end = Math.min(start + box.length(), text.length());
      corrected[i] = new TextBox(box.bounds(), start, end - start);
    }
    return List.of(corrected);
  }
}
