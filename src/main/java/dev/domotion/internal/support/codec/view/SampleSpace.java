package dev.domotion.internal.support.codec.view;

import dev.domotion.internal.support.codec.Bitmap;
import java.util.function.Consumer;

/** The colour space of a picture's samples. Equal ones show equal samples alike. */
interface SampleSpace {
  /** That of a picture that names none. */
  SampleSpace SRGB = (stored, warnings) -> stored;

  /** The picture in sRGB, with its alpha kept. The given bitmap is left as it is. */
  Bitmap toSrgb(Bitmap stored, Consumer<String> warnings);

  /** Whether it may hold colours that sRGB lacks. */
  default boolean mayBeWider() {
    return true;
  }
}
