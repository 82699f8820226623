package dev.domotion.image;

import static dev.domotion.testing.TaggedPictures.chunk;
import static dev.domotion.testing.TaggedPictures.displayP3;
import static dev.domotion.testing.TaggedPictures.exif;
import static dev.domotion.testing.TaggedPictures.flat;
import static dev.domotion.testing.TaggedPictures.insert;
import static dev.domotion.testing.TaggedPictures.png;
import static dev.domotion.testing.TaggedPictures.profileChunk;
import static dev.domotion.testing.TaggedPictures.withProfile;
import static dev.domotion.testing.TaggedPictures.withSegment;
import static dev.domotion.testing.TaggedPictures.withWebpChunk;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.domotion.internal.support.codec.webp.WebpDecoderTest;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected colours are those that Chromium 156 shows. */
class ImageFileTest {
  private static final Image BRICK = flat(0xd03f30);
  private static final byte[] LINEAR = chunk("gAMA", 100_000);
  private static final byte[] ADOBE_PRIMARIES =
      chunk("cHRM", 31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000);

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "1, 3, 123456",
    "2, 3, 321654",
    "3, 3, 654321",
    "4, 3, 456123",
    "5, 2, 142536",
    "6, 2, 415263",
    "7, 2, 635241",
    "8, 2, 362514",
    "9, 3, 123456"
  })
  void theExifOrientationTurnsAPng(int orientation, int width, String order) {
    Image stored = Image.wrap(3, 2, new int[] {1, 2, 3, 4, 5, 6});
    byte[] file = png(stored, chunk("eXIf", exif(orientation, BIG_ENDIAN)));

    assertThat(shown(file))
        .isEqualTo(Image.wrap(width, 6 / width, order.chars().map(c -> c - '0').toArray()));
    assertThat(Image.decode(file)).isEqualTo(stored);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theExifOrientationTurnsAJpeg() {
    Image stored = Image.blank(32, 16);
    Arrays.setAll(stored.pixels(), i -> i % 32 < 16 ? 0xff000000 : 0xffffffff);

    Image shown =
        shown(withSegment(stored.encodeJpeg(100), 0xe1, "Exif\0\0", exif(8, LITTLE_ENDIAN)));

    assertThat(shown.bounds()).isEqualTo(new Box(0, 0, 16, 32));
    assertThat(List.of(shown.pixel(8, 8), shown.pixel(8, 24)))
        .containsExactly(0xffffffff, 0xff000000);
  }

  @Test
  void aPngIsShownInTheSpaceOfItsHighestChunk() {
    byte[] srgb = chunk("sRGB", new byte[1]);
    byte[] p3 = profileChunk(displayP3());

    assertShows(png(BRICK, LINEAR), 0xe98878);
    assertShows(png(BRICK, chunk("gAMA", 45455)), 0xd03f30);
    assertShows(png(BRICK, chunk("gAMA", 45455), ADOBE_PRIMARIES), 0xf03d2b);
    assertShows(png(BRICK, LINEAR, ADOBE_PRIMARIES, srgb), 0xd03f30);
    assertShows(png(BRICK, LINEAR, srgb, p3), 0xe22c22);
    assertShows(png(BRICK, p3, chunk("cICP", 0x010d0001)), 0xd03f30);
    assertShows(png(BRICK, chunk("cICP", 0x0c0d0001)), 0xe22c22);
    assertShows(png(BRICK, chunk("cICP", 0x09010001)), 0xff0011);
    assertThat(Image.decode(png(BRICK, LINEAR, p3))).isEqualTo(BRICK);
  }

  @Test
  void theProfilesOfAJpegAndAWebpAreApplied() {
    assertShows(withProfile(BRICK.encodeJpeg(100), displayP3()), 0xe22c22);
    assertShows(withWebpChunk(WebpDecoderTest.sample("lossless"), "ICCP", displayP3()), 0xe22c22);
  }

  @Test
  void aProfileOfSrgbChangesNothing() {
    Image picture = Image.decode(WebpDecoderTest.sample("lossless-translucent"));

    assertThat(
            shown(
                png(picture, profileChunk(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData()))))
        .isEqualTo(picture);
    assertThat(warnings).isEmpty();
  }

  @Test
  void inksAreReadWithOrWithoutAdobesMarker() throws IOException {
    byte[] cmyk = jpegOf(255, 77, 59, 208);
    byte[] ycck = jpegOf(127, 167, 37, 208);

    assertShows(cmyk, 0xd03f30);
    assertShows(withSegment(cmyk, 0xee, "Adobe", new byte[] {0, 100, 0, 0, 0, 0, 0}), 0xd03f30);
    assertShows(withSegment(ycck, 0xee, "Adobe", new byte[] {0, 100, 0, 0, 0, 0, 2}), 0xd03f30);
    assertThat(Image.decode(cmyk).pixel(0, 0)).isEqualTo(0xffd03e30);
  }

  @Test
  void aProfileOfInksIsApplied() throws IOException {
    try (InputStream profile =
        getClass()
            .getResourceAsStream("/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc")) {
      int pixel = shown(withProfile(jpegOf(209, 82, 69, 255), profile.readAllBytes())).pixel(0, 0);

      assertNear(pixel, 0xce6f53, 4);
    }
  }

  @Test
  void picturesOfOneSpaceKeepTheDifferencesThatSrgbCannotShow() {
    ImageFile full = ImageFile.decode(png(flat(0xff0000), profileChunk(displayP3())));
    ImageFile less = ImageFile.decode(png(flat(0xf01010), profileChunk(displayP3())));

    assertThat(less.shownBeside(full, warnings::add)).isEqualTo(flat(0xf01010));
    assertThat(warnings).isEmpty();
    assertThat(less.shownBeside(ImageFile.of(BRICK), warnings::add)).isEqualTo(flat(0xff0000));
    assertThat(warnings).singleElement().asString().contains("converted to sRGB");
  }

  @Test
  void whatIsIgnoredIsNamed() {
    byte[] plain = png(BRICK);
    byte[] turned = exif(6, BIG_ENDIAN);
    byte[] grey = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();

    assertIgnores(WebpDecoderTest.sample("animated"), "It is animated");
    assertIgnores(png(BRICK, chunk("acTL", 2, 0)), "It is animated");
    assertIgnores(
        withWebpChunk(WebpDecoderTest.sample("lossless"), "EXIF", turned), "Exif orientation");
    assertIgnores(insert(plain, plain.length - 12, chunk("eXIf", turned)), "eXIf chunk");
    assertIgnores(insert(plain, plain.length - 12, LINEAR), "gAMA chunk");
    assertIgnores(png(BRICK, chunk("cICP", 0x09100001)), "HDR");
    assertIgnores(png(BRICK, ADOBE_PRIMARIES), "cHRM chunk");
    assertIgnores(png(BRICK, chunk("gAMA", 45455), chunk("cHRM", new byte[32])), "cHRM chunk");
    assertIgnores(png(BRICK, profileChunk(grey)), "colour profile");
    assertIgnores(png(BRICK, profileChunk(Arrays.copyOf(displayP3(), 200))), "colour profile");
    assertIgnores(png(BRICK, chunk("iCCP", new byte[9])), "colour profile");
  }

  private void assertIgnores(byte[] file, String words) {
    warnings.clear();
    assertThat(shown(file)).isEqualTo(Image.decode(file));
    assertThat(warnings).singleElement().asString().contains(words, "ignored");
  }

  private void assertShows(byte[] file, int rgb) {
    assertNear(shown(file).pixel(0, 0), rgb, 2);
  }

  private static void assertNear(int pixel, int rgb, int levels) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat((pixel >> shift) & 0xff)
          .as("%08x as %06x", pixel, rgb)
          .isCloseTo((rgb >> shift) & 0xff, within(levels));
    }
  }

  private Image shown(byte[] file) {
    return ImageFile.decode(file).shown(warnings::add);
  }

  /** A JPEG with no marker, whose every pixel has these four samples. */
  private static byte[] jpegOf(int... samples) throws IOException {
    WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    IntStream.range(0, 64).forEach(i -> raster.setPixel(i % 8, i / 8, samples));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(new IIOImage(raster, null, null));
    }
    return file.toByteArray();
  }
}
