package dev.domotion.internal.draw.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.Resources;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.testing.AnimatedImages;
import dev.domotion.testing.TestBrowser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();

  private Pictures holding(byte[] file) {
    return new Pictures(new Resources(Map.of("a", new Resource(file))), browser.host());
  }

  private static Image noise(int width, int height) {
    return Image.wrap(
        width,
        height,
        new Random(1).ints(width * (long) height).map(pixel -> pixel | 0xff000000).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "500, 300, 401, 200",
    "201, 100, 201, 100",
    "202, 10, 401, 200",
    "40, 20, 51, 25",
    "0, 0, 1, 1"
  })
  void anImageShrinksByHalvesWhileItCoversItsUse(
      int useWidth, int useHeight, int width, int height) {
    Pictures pictures = holding(noise(401, 200).encode(ImageFormat.PNG));

    Image embedded =
        Image.decode(
            DataUrls.decode(pictures.embed(pictures.find("a"), new Point(useWidth, useHeight))));

    assertThat(List.of(embedded.width(), embedded.height())).containsExactly(width, height);
  }

  @Test
  void anImageIsEmbeddedOnceForItsLargestUse() {
    Page page =
        browser.page(
            """
            <img src=assets/scene-large.jpg width=30><img src=assets/scene-large.jpg?again width=100>
            <p style="height: 20px; background: url(assets/scene-large.jpg) 0 0 / 40px">
            """);

    String markup = Bridge.domotion(any -> browser.host()).capture(page).markup();

    assertThat(Pattern.compile("data:image[^\"]+").matcher(markup).results())
        .singleElement()
        .extracting(found -> Image.decode(DataUrls.decode(found.group())).width())
        .isEqualTo(120);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "png", "webp"})
  void anAnimatedImageIsEmbeddedAsAStillOfItsFirstFrame(String extension) {
    Pictures pictures = holding(AnimatedImages.redThenBlue(extension));
    ImageRef image = pictures.find("a");

    String url = pictures.embed(image, new Point(image.width(), image.height()));

    // The browser draws the address, since only it decodes all that an SVG may hold.
    Page page = browser.page("<img width=20 height=20 src='" + url + "'>");
    assertThat(Image.decode(page.locator("img").screenshot()).pixel(10, 10) & 0xf0f0f0)
        .isEqualTo(0xf00000);
    assertThat(new String(DataUrls.decode(url), StandardCharsets.ISO_8859_1))
        .doesNotContain("GIF8", "acTL", "ANMF");
  }

  @Test
  void aSliceHasJustItsOwnPixels() {
    Image whole = noise(8, 8);
    Pictures pictures = holding(whole.encode(ImageFormat.PNG));

    ImageRef slice = pictures.slice(pictures.find("a"), new Rect(2, 3, 4, 99));

    assertThat(Image.decode(DataUrls.decode(pictures.embed(slice, new Point(4, 5)))).pixels())
        .isEqualTo(whole.crop(new Box(2, 3, 4, 5)).pixels());
  }

  @Test
  void anSvgFileLosesWhatCouldRunOrLoad() {
    String file =
        """
        \ufeff<svg xmlns="http://www.w3.org/2000/svg" width="1in" viewBox="0 0 2 1" onload="marker()">
          <script>marker()</script><a href="/marker"><rect width="2" height="1"/></a>
        </svg>""";
    Pictures pictures = holding(file.getBytes(StandardCharsets.UTF_16LE));

    ImageRef image = pictures.find("a");

    assertThat(List.of(image.width(), image.height(), image.ratio()))
        .containsExactly(96.0, 0.0, 2.0);
    assertThat(new String(DataUrls.decode(pictures.embed(image, Point.ZERO)), UTF_8))
        .contains("<rect")
        .doesNotContain("marker");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "GIF89a",
        "<html>Not found</html>",
        "<svg xmlns='http://www.w3.org/2000/svg'><g></svg>"
      })
  void whatIsNoImageIsNotFound(String file) {
    assertThat(holding(file.getBytes(UTF_8)).find("a")).isNull();
  }
}
