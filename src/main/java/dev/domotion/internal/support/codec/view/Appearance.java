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
public final class Appearance {
  /** That of a file that says nothing. */
  public static final Appearance PLAIN =
      new Appearance(Orientation.UPRIGHT, SampleSpace.SRGB, List.of());

  static final String ANIMATED = "It is animated, and all but its first picture was ignored.";
  static final String UNTURNED =
      "Its Exif orientation was ignored, as it is by Chromium but not by every viewer.";
  private static final String CLIPPED =
      "It was converted to sRGB, and any differences between colours beyond that were ignored.";

  private final Orientation orientation;
  private final SampleSpace space;
  private final List<String> ignored;

  Appearance(Orientation orientation, SampleSpace space, List<String> ignored) {
    this.orientation = orientation;
    this.space = space;
    this.ignored = ignored;
  }

  /** The appearance of a PNG. */
  public static Appearance ofPng(byte[] file) {
    return PngAppearance.of(file);
  }

  /** The appearance of a JPEG. */
  public static Appearance ofJpeg(JpegSegments jpeg) {
    Orientation orientation = jpeg.exif().map(Orientation::of).orElse(Orientation.UPRIGHT);
    return profiled(orientation, jpeg.profile(), jpeg.components(), new ArrayList<>());
  }

  /** The appearance of a WebP. */
  public static Appearance ofWebp(WebpChunks webp) {
    List<String> ignored = new ArrayList<>();
    webp.get("ANMF").ifPresent(frame -> ignored.add(ANIMATED));
    webp.get("EXIF").filter(Orientation::isStatedIn).ifPresent(exif -> ignored.add(UNTURNED));
    return profiled(Orientation.UPRIGHT, webp.get("ICCP"), 3, ignored);
  }

  /** This appearance, with the colours left as they are stored if the other shares their space. */
  public Appearance beside(Appearance other) {
    return space.equals(other.space) ? new Appearance(orientation, SampleSpace.SRGB, ignored) : this;
  }

  /** The picture upright and in sRGB. {@code warnings} gets a sentence on each thing left out. */
  public Bitmap show(Bitmap stored, Consumer<String> warnings) {
    ignored.forEach(warnings);
    Bitmap converted = space.toSrgb(stored, warnings);
    if (mayBeClipped(stored.argb(), converted.argb())) {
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

  private static Appearance profiled(
      Orientation orientation, Optional<ByteBuffer> profile, int components, List<String> ignored) {
    Optional<SampleSpace> space = profile.flatMap(bytes -> IccSpace.of(bytes, components));
    if (profile.isPresent() && space.isEmpty()) {
      ignored.add(IccSpace.UNUSABLE);
    }
    return new Appearance(orientation, space.orElse(SampleSpace.SRGB), List.copyOf(ignored));
  }
}
