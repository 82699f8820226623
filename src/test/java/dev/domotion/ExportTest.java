package dev.domotion;

import static dev.domotion.testing.Player.color;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.export.ExportFormat;
import dev.domotion.export.ExportOptions;
import dev.domotion.export.PageOrientation;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.plugin.Exporter;
import dev.domotion.plugin.Plugin;
import dev.domotion.testing.Player;
import dev.domotion.testing.TestBrowser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static final ExportOptions DEFAULTS = ExportOptions.defaults();
  private static TestBrowser browser;
  private static Svg svg;

  @BeforeAll
  static void capture() {
    browser = new TestBrowser();
    String html =
        "<body style='margin:0;font:15px sans-serif'><div style='width:100px;height:50px;background:#f00'></div><h1 style='font-size:60px;margin:0'>Big</h1>"
            + "<p style='color:#246'>Pack my box with five dozen liquor jugs, then ship it.</p>"
                .repeat(3);
    svg = new Domotion(page -> browser.host(), () -> null).capture(browser.page(html));
  }

  @AfterAll
  static void close() {
    browser.close();
  }

  private static Image png(ExportOptions options) {
    return Image.decode(svg.export(ExportFormat.PNG, options));
  }

  @Test
  void aPngLooksLikeTheScreenshot() {
    assertThat(Player.wrongPercent(Image.decode(svg.screenshot()), png(DEFAULTS))).isLessThan(0.25);
  }

  @ParameterizedTest
  @CsvSource({
    "2,,,800,600",
    ",200,,200,150",
    ",,600,800,600",
    ",200,600,200,600",
    "0.5,999,999,200,150"
  })
  void theSizeFollowsTheScaleOrElseTheWidthAndHeight(
      Double scale, Integer width, Integer height, int across, int down) {
    ExportOptions options = scale == null ? DEFAULTS : DEFAULTS.withScale(scale);
    options = width == null ? options : options.withWidth(width);
    BufferedImage picture =
        svg.toBufferedImage(height == null ? options : options.withHeight(height));

    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(across, down);
    assertThat(picture.getRGB(across / 4 - 1, down / 6 - 1))
        .as("the box's last pixel")
        .isEqualTo(0xffff0000);
    assertThat(picture.getRGB(across / 4, 0)).as("the edge is sharp").isEqualTo(0xffffffff);
  }

  @Test
  void theBackgroundShowsWhereThePageHasNone() {
    ExportOptions transparent = DEFAULTS.withBackground("transparent");

    assertThat(png(transparent).pixel(399, 0) >>> 24).isZero();
    assertThat(png(transparent).pixel(0, 0)).isEqualTo(0xffff0000);
    assertThat(color(png(DEFAULTS.withBackground("navy")), 399, 0)).isEqualTo("#000080");
    assertThat(color(Image.decode(svg.export(ExportFormat.JPEG, transparent)), 399, 0))
        .isEqualTo("#ffffff");
    assertThatThrownBy(() -> png(DEFAULTS.withBackground("bleu")))
        .hasMessageContaining("\"bleu\" is not a CSS colour");
  }

  @ParameterizedTest
  @CsvSource({"JPEG", "WEBP"})
  void lessQualityMakesASmallerFile(ExportFormat format) {
    assertThat(svg.export(format, DEFAULTS.withQuality(0.1)).length)
        .isLessThan(svg.export(format, DEFAULTS.withQuality(0.9)).length);
  }

  @ParameterizedTest
  @CsvSource({
    "a.svg,<svg",
    "a.PNG,PNG",
    "a.jpg,JFIF",
    "a.jpeg,JFIF",
    "a.webp,WEBP",
    "a.pdf,%PDF",
    "a.tmp,<svg"
  })
  void theExtensionChoosesTheFormat(String name, String signature, @TempDir Path folder) {
    svg.writeTo(folder.resolve("new").resolve(name));

    assertThat(new String(Disk.read(folder.resolve("new").resolve(name)), 0, 16, ISO_8859_1))
        .contains(signature);
  }

  @Test
  void aPdfIsOnePageOfVectorsOfTheSameSize() throws IOException {
    byte[] file = svg.export(ExportFormat.PDF);
    try (PDDocument pdf = Loader.loadPDF(file)) {
      PDPage page = pdf.getPage(0);
      assertThat(pdf.getNumberOfPages()).isEqualTo(1);
      assertThat(page.getMediaBox().getWidth()).isBetween(299f, 301f);
      assertThat(page.getMediaBox().getHeight()).isBetween(224f, 226f);
      assertThat(page.getContents().readAllBytes().length).isGreaterThan(10_000);
      assertThat(new String(file, ISO_8859_1)).doesNotContain("/Subtype /Image");
    }
  }

  @ParameterizedTest
  @CsvSource({"PORTRAIT, 1, 595, 842, 148, 308", "LANDSCAPE, 9, 842, 595, 62, 28"})
  void anOrientationCentresAPdfOnA4AndShrinksItToFit(
      PageOrientation orientation, int scale, int width, int height, int left, int top)
      throws IOException {
    byte[] file =
        svg.export(ExportFormat.PDF, DEFAULTS.withOrientation(orientation).withScale(scale));

    try (PDDocument pdf = Loader.loadPDF(file)) {
      Image page = Image.of(new PDFRenderer(pdf).renderImage(0));
      int firstRed = Arrays.stream(page.pixels()).boxed().toList().indexOf(0xffff0000);
      assertThat(pdf.getNumberOfPages()).isEqualTo(1);
      assertThat(page.width()).isBetween(width - 1, width + 1);
      assertThat(page.height()).isBetween(height - 1, height + 1);
      assertThat(firstRed % page.width()).isBetween(left - 2, left + 2);
      assertThat(firstRed / page.width()).isBetween(top - 2, top + 2);
      assertThat(new String(file, ISO_8859_1)).doesNotContain("/Subtype /Image");
    }
  }

  @Test
  void aDataUrlHoldsTheMarkup() {
    assertThat(svg.toDataUrl())
        .isEqualTo(
            "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.markup().getBytes(UTF_8)));
  }

  @Test
  void anOptimisedSvgIsAQuarterSmallerAndLooksTheSame() {
    String small = new String(svg.export(ExportFormat.SVG, DEFAULTS.withOptimize(true)), UTF_8);
    Image shown = new Player(browser.blank(TestBrowser.SMALL), small).at(0);

    assertThat(small.length()).isLessThan(svg.markup().length() * 3 / 4);
    assertThat(small).contains("aria-label=\"Big\"");
    assertThat(Player.wrongPercent(Image.decode(svg.screenshot()), shown)).isLessThan(0.25);
  }

  @Test
  void aPluginsExporterServesItsExtension(@TempDir Path folder) {
    Svg extended = new Svg(svg.shot(), null, new Plugins(List.of(new Length())));
    extended.writeTo(folder.resolve("a.len"));

    assertThat(folder.resolve("a.len")).hasContent("" + svg.markup().length());
    assertThatThrownBy(() -> extended.export("txt")).hasMessageContainingAll("\"txt\"", "[len]");
  }

  @Test
  void whatCannotBeMadeIsRefusedAtOnce(@TempDir Path folder) {
    assertThatThrownBy(() -> png(DEFAULTS.withScale(1000)))
        .hasMessageContaining("400000 x 300000 pixels is too large");
    assertThatThrownBy(() -> svg.writeTo(folder.resolve("a.gif")))
        .hasMessageContaining("cannot write .gif");
    assertThatThrownBy(() -> DEFAULTS.withQuality(80)).hasMessageContaining("from 0 to 1");
  }

  private static final class Length implements Plugin {
    @Override
    public String name() {
      return "length";
    }

    @Override
    public Map<String, Exporter> exporters() {
      return Map.of("len", (markup, screenshot) -> ("" + markup.length()).getBytes(UTF_8));
    }
  }
}
