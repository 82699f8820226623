package dev.domotion.internal.support.codec.view;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.JpegSegments;
import dev.domotion.internal.support.codec.webp.WebpChunks;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a file says about how its samples are shown, as far as Chromium heeds it. */
public final class DisplayHints {
  /** Those of a file that says nothing. */
  public static final DisplayHints PLAIN =
      new DisplayHints(Orientation.UPRIGHT, SampleSpace.SRGB, List.of());

  static final String ANIMATED =
      "It is animated, and all but the first picture in the file was ignored.";
  static final String UNTURNED =
      "Its Exif orientation was ignored, as it is by Chromium but not by every viewer.";
  private static final String CLIPPED =
      "It was converted to sRGB, and any differences between colours beyond that were ignored.";

  private final Orientation orientation;
  private final SampleSpace space;
  private final List<String> ignored;

  DisplayHints(Orientation orientation, SampleSpace space, List<String> ignored) {
    this.orientation = orientation;
    this.space = space;
    this.ignored = ignored;
  }

  /** The hints of a PNG. */
  public static DisplayHints ofPng(byte[] file) {
    return PngHints.of(file);
  }

  /** The hints of a JPEG. */
  public static DisplayHints ofJpeg(JpegSegments jpeg) {
    Orientation orientation = jpeg.exif().map(Orientation::of).orElse(Orientation.UPRIGHT);
    return profiled(orientation, jpeg.profile(), jpeg.components(), new ArrayList<>());
  }

  /** The hints of a WebP. */
  public static DisplayHints ofWebp(WebpChunks webp) {
    List<String> ignored = new ArrayList<>();
    webp.get("ANMF").ifPresent(frame -> ignored.add(ANIMATED));
    webp.get("EXIF").filter(Orientation::isStatedIn).ifPresent(exif -> ignored.add(UNTURNED));
    return profiled(Orientation.UPRIGHT, webp.get("ICCP"), 3, ignored);
  }

  /** These hints, with the colours left as they are stored if the other shares their space. */
  public DisplayHints beside(DisplayHints other) {
    return space.equals(other.space)
        ? new DisplayHints(orientation, SampleSpace.SRGB, ignored)
        : this;
  }

  /** The picture upright and in sRGB. {@code warnings} gets a sentence on each thing left out. */
  public Bitmap show(Bitmap stored, Consumer<String> warnings) {
    ignored.forEach(warnings);
    Bitmap converted = space.toSrgb(stored, warnings);
    if (space.mayBeWider() && mayBeClipped(stored.argb(), converted.argb())) {
      warnings.accept(CLIPPED);
    }
    return orientation.apply(converted);
  }

  /** Whether a colour, not a grey, has a channel at the end of its range. */
  private static boolean mayBeClipped(int[] stored, int[] converted) {
    for (int at = 0; stored != converted && at < converted.length; at++) {
      int red = (converted[at] >> 16) & 0xff;
      int green = (converted[at] >> 8) & 0xff;
      int blue = converted[at] & 0xff;
      int least = Math.min(red, Math.min(green, blue));
      int most = Math.max(red, Math.max(green, blue));
      if (most - least > 2 && (least == 0 || most == 255)) {
        return true;
      }
    }
    return false;
  }

  private static DisplayHints profiled(
      Orientation orientation, Optional<ByteBuffer> profile, int components, List<String> ignored) {
    Optional<SampleSpace> space = profile.flatMap(bytes -> IccSpace.of(bytes, components));
    if (profile.isPresent() && space.isEmpty()) {
      ignored.add(IccSpace.UNUSABLE);
    }
    return new DisplayHints(orientation, space.orElse(SampleSpace.SRGB), List.copyOf(ignored));
  }
}
