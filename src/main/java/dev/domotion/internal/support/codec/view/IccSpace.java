package dev.domotion.internal.support.codec.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.internal.support.codec.Bitmap;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The space of an ICC profile, applied by the JDK's colour engine. */
record IccSpace(ByteBuffer profile, int channels) implements SampleSpace {
  static final String UNUSABLE =
      "Its colour profile is damaged or made for other channels, and was ignored.";

  private static final int HEADER = 128;

  /** How many pixels are converted at once. */
  private static final int BATCH = 1 << 16;

  /** The space, if the profile suits a picture with 1 (grey), 3 or 4 (inks) colour channels. */
  static Optional<SampleSpace> of(ByteBuffer profile, int components) {
    if (profile.limit() <= HEADER || !word(profile, 36).equals("acsp")) {
      return Optional.empty();
    }
    int channels =
        switch (word(profile, 16)) {
          case "GRAY" -> 1;
          case "RGB " -> 3;
          case "CMYK" -> 4;
          default -> -1;
        };
    return channels == components || (channels == 3 && components == 1)
        ? Optional.of(new IccSpace(profile, channels))
        : Optional.empty();
  }

  @Override
  public Bitmap toSrgb(Bitmap stored, Consumer<String> warnings) {
    byte[] bytes = new byte[profile.limit()];
    profile.get(0, bytes);
    try {
      ICC_Profile[] route = {
        ICC_Profile.getInstance(bytes), ICC_Profile.getInstance(ColorSpace.CS_sRGB)
      };
      ColorConvertOp conversion = new ColorConvertOp(route, null);
      return isSrgb(conversion) ? stored : convert(stored, conversion);
    } catch (IllegalArgumentException | CMMException | ProfileDataException e) {
      warnings.accept(UNUSABLE);
      return stored;
    }
  }

  /** Profiles of sRGB differ in their rounding, which must not tell their pictures apart. */
  private boolean isSrgb(ColorConvertOp conversion) {
    int[] probes =
        IntStream.range(0, 16 * 16 * 16)
            .map(i -> 17 * ((i >> 8 << 16) | ((i >> 4 & 15) << 8) | (i & 15)))
            .map(rgb -> channels == 1 ? (rgb & 0xff) * 0x010101 : rgb)
            .toArray();
    int[] shown = convert(new Bitmap(probes.length, 1, probes), conversion).argb();
    for (int i = 0; i < 3 * probes.length; i++) {
      int shift = 8 * (i % 3);
      if (Math.abs((probes[i / 3] >> shift & 0xff) - (shown[i / 3] >> shift & 0xff)) > 1) {
        return false;
      }
    }
    return true;
  }

  private Bitmap convert(Bitmap stored, ColorConvertOp conversion) {
    Bitmap shown = Bitmap.allocate(stored.width(), stored.height());
    int[] argb = stored.argb();
    for (int start = 0; start < argb.length; start += BATCH) {
      int count = Math.min(BATCH, argb.length - start);
      WritableRaster source = row(count, channels);
      WritableRaster target = row(count, 3);
      byte[] in = ((DataBufferByte) source.getDataBuffer()).getData();
      for (int i = 0; i < count; i++) {
        // Like Chromium, we have mixed a JPEG's black into its other inks by now.
        int pixel = channels == 4 ? ~argb[start + i] : argb[start + i];
        for (int channel = 0; channel < Math.min(3, channels); channel++) {
          in[channels * i + channel] = (byte) (pixel >> (16 - 8 * channel));
        }
      }
      conversion.filter(source, target);
      byte[] out = ((DataBufferByte) target.getDataBuffer()).getData();
      for (int i = 0; i < count; i++) {
        int rgb =
            ((out[3 * i] & 0xff) << 16) | ((out[3 * i + 1] & 0xff) << 8) | (out[3 * i + 2] & 0xff);
        shown.argb()[start + i] = (argb[start + i] & 0xff000000) | rgb;
      }
    }
    return shown;
  }

  private static WritableRaster row(int pixels, int bands) {
    return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, pixels, 1, bands, null);
  }

  private static String word(ByteBuffer bytes, int at) {
    return ISO_8859_1.decode(bytes.slice(at, 4)).toString();
  }
}
