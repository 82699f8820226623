package dev.domotion.internal.support.codec;

import dev.domotion.error.DomotionException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** JPEG through the JDK's codec, which on its own fills in missing data and only warns. */
public final class Jpeg {
  private static final int MAX_SIDE = 65_500;
  private static final int INKS = 4;

  /** Every block of 8 × 8 pixels takes at least one bit. */
  private static final int MOST_PIXELS_A_BYTE = 8 * 8 * 8;

  private Jpeg() {}

  /** The pixels of a JPEG file. */
  public static Bitmap decode(byte[] file) {
    if (!ends(file)) {
      throw DamagedImage.truncated("JPEG");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    JpegSegments segments = new JpegSegments(file);
    byte[] readable = segments.components() == INKS ? segments.withoutProfile() : file;
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(readable))) {
      reader.setInput(in, true, true);
      return read(reader, segments, file.length);
    } catch (DomotionException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK reports some malformed segments and colour profiles with unchecked exceptions.
      throw new DomotionException(
          "The JPEG is damaged, or of a kind that Java cannot read ("
              + e.getMessage()
              + "). Save it again as an RGB JPEG or a PNG.",
          e);
    } finally {
      reader.dispose();
    }
  }

  /** A JPEG file at a quality from 1 to 100, with translucent pixels laid on white. */
  public static byte[] encode(Bitmap bitmap, int quality) {
    if (bitmap.width() > MAX_SIDE || bitmap.height() > MAX_SIDE) {
      throw new DomotionException(
          "A JPEG's sides cannot exceed " + MAX_SIDE + " pixels. Write a PNG instead.");
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality / 100f);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(Awt.writeOnWhite(bitmap), null, null), settings);
    } catch (IOException e) {
      throw new DomotionException("Cannot encode a JPEG: " + e.getMessage(), e);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  private static Bitmap read(ImageReader reader, JpegSegments segments, long bytes)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, text) -> warnings.add(text.toLowerCase(Locale.ROOT)));
    Limits.checkSize(reader.getWidth(0), reader.getHeight(0));
    if ((long) reader.getWidth(0) * reader.getHeight(0) > bytes * MOST_PIXELS_A_BYTE) {
      throw DamagedImage.truncated("JPEG");
    }
    Bitmap picture =
        segments.components() == INKS
            ? Inks.toRgb(reader.readRaster(0, null), segments.isYcck())
            : Awt.read(reader.read(0));
    for (String warning : warnings) {
      if (warning.contains("premature end") || warning.contains("truncated")) {
        throw DamagedImage.truncated("JPEG");
      }
      if (warning.contains("corrupt") && !warning.contains("extraneous")) {
        throw DamagedImage.corrupt("JPEG", warning);
      }
    }
    return picture;
  }

  /** Whether the file has an end marker. Cameras may put data of their own after it. */
  private static boolean ends(byte[] file) {
    for (int i = file.length - 2; i > 0; i--) {
      if (file[i] == (byte) 0xff && file[i + 1] == (byte) 0xd9) {
        return true;
      }
    }
    return false;
  }
}
