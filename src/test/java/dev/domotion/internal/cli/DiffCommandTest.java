package dev.domotion.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.domotion.compare.Gmsd;
import dev.domotion.compare.HitchhikersSsim;
import dev.domotion.compare.Metric;
import dev.domotion.compare.MsSsim;
import dev.domotion.compare.PixelDiff;
import dev.domotion.compare.Ssim;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.support.codec.webp.WebpDecoderTest;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.testing.TaggedPictures;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
  private static final int WHITE = 0xffffffff;
  private static final Box MARK = new Box(10, 10, 20, 10);
  private static final Image PLAIN = picture(100, MARK, WHITE);
  private static final Image MARKED = picture(100, MARK, 0xff0000ff);

  @TempDir Path folder;

  @BeforeEach
  void writePictures() {
    PLAIN.writeTo(folder.resolve("a.png"));
    MARKED.writeTo(folder.resolve("b.png"));
  }

  @Test
  void theSamePictureInTwoFormatsMatches() {
    PLAIN.writeTo(folder.resolve("a.qoi"));

    Invocation run = diff("@a.png @a.qoi");

    assertThat(run.code()).isZero();
    assertThat(run.out().strip())
        .isEqualTo("{\"match\":true,\"reason\":null,\"diffCount\":0,\"diffPercentage\":0.0}");
  }

  @Test
  void aDifferenceIsCountedAndDrawn() {
    Invocation run = diff("@a.png @b.png @out/diff.png --diff-mask --diff-color 0,128,0");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().strip())
        .isEqualTo(
            "{\"match\":false,\"reason\":\"pixel-diff\",\"diffCount\":200,\"diffPercentage\":4.0}");
    Image drawn = Image.read(folder.resolve("out/diff.png"));
    assertThat(drawn.crop(MARK).pixels()).containsOnly(0xff008000);
    assertThat(drawn.pixel(0, 0)).isZero();
  }

  @Test
  void antiAliasingCountsUnlessItIsDetected() throws IOException {
    Image soft = picture(100, MARK, 0xff0000ff);
    Arrays.fill(soft.pixels(), 20 * 100 + 10, 20 * 100 + 30, 0xff8080ff);
    soft.writeTo(folder.resolve("soft.png"));

    assertThat(diff("@b.png @soft.png").json().get("diffCount").asInt()).isEqualTo(20);
    assertThat(diff("@b.png @soft.png --antialiasing").code()).isZero();
    assertThat(diff("@b.png @soft.png -t 0.9").code()).isZero();
    assertThat(diff("core @b.png @soft.png").code()).isZero();
    assertThat(diff("core @b.png @soft.png --include-aa").code()).isEqualTo(1);
    assertThat(diff("core-native @b.png @soft.png").code()).isEqualTo(1);
    assertThat(diff("@b.png @soft.png --method core").code()).isEqualTo(1);
  }

  @Test
  void compressionAndQualityReachTheFile() throws IOException {
    diff("@a.png @b.png @stored.png");
    diff("@a.png @b.png @small.png --compression 9");
    diff("@a.png @b.png @fine.jpg");
    diff("@a.png @b.png @coarse.jpg --quality 5");

    assertThat(Files.size(folder.resolve("small.png")))
        .isLessThan(Files.size(folder.resolve("stored.png")) / 10);
    assertThat(Files.size(folder.resolve("coarse.jpg")))
        .isLessThan(Files.size(folder.resolve("fine.jpg")));
  }

  @Test
  void differentSizesAreALayoutDiffByAnyMethod() throws IOException {
    picture(90, MARK, WHITE).writeTo(folder.resolve("narrow.png"));

    Invocation run = diff("@a.png @narrow.png @diff.png --method ssim --min-score 0");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get("reason").asText()).isEqualTo("layout-diff");
    assertThat(run.json().has("score")).isFalse();
    assertThat(diff("@a.png @narrow.png --output-format text").out()).contains("100×50 and 90×50");
  }

  @Test
  void eachMethodGivesItsScoreAndItsMap() throws IOException {
    Map<String, Metric> methods =
        Map.of(
            "ssim --window-size 8 --k1 0.02 --k2 0.04",
            Ssim.defaults().withWindowSize(8).withK1(0.02).withK2(0.04),
            "msssim --scales 3",
            MsSsim.defaults().withScales(3),
            "hitchhikers-ssim --window-stride 4 --no-cov-pooling",
            HitchhikersSsim.defaults().withWindowStride(4).withCovPooling(false),
            "gmsd --downsample",
            Gmsd.defaults().withDownsampling(true));
    for (Map.Entry<String, Metric> method : methods.entrySet()) {
      Invocation run = diff("@a.png @b.png @map.png --method " + method.getKey());

      assertThat(run.code()).isEqualTo(1);
      assertThat(run.json().get("score").asDouble())
          .isEqualTo(method.getValue().score(PLAIN, MARKED));
      assertThat(Image.read(folder.resolve("map.png")))
          .isEqualTo(method.getValue().map(PLAIN, MARKED));
      assertThat(diff("@b.png @b.png --method " + method.getKey()).code()).isZero();
    }
  }

  @Test
  void theMethodMayComeFirstAndTheOutputAsAFlag() throws IOException {
    Metric sum = MsSsim.defaults().withPooling(MsSsim.Pooling.SUM);
    Map<String, Metric> forms =
        Map.of(
            "ssim @a.png -t 0 @b.png @map.png", Ssim.defaults(),
            "hitchhikers-ssim @a.png @b.png -o @map.png", HitchhikersSsim.defaults(),
            "msssim @a.png @b.png --method sum --output @map.png", sum,
            "@a.png @b.png @map.png -m msssim --pooling sum --output-format png", sum,
            "gmsd --downsample 1 @a.png @b.png @map.png", Gmsd.defaults().withDownsampling(true),
            "gmsd @a.png @b.png --downsample=1 @map.png", Gmsd.defaults().withDownsampling(true),
            "gmsd @a.png @b.png --downsample 0 @map.png", Gmsd.defaults());
    for (Map.Entry<String, Metric> form : forms.entrySet()) {
      Files.deleteIfExists(folder.resolve("map.png"));

      assertThat(diff(form.getKey()).json().get("score").asDouble())
          .as(form.getKey())
          .isEqualTo(form.getValue().score(PLAIN, MARKED));
      assertThat(Image.read(folder.resolve("map.png")))
          .isEqualTo(form.getValue().map(PLAIN, MARKED));
    }
  }

  @Test
  void aNumberAfterTheShortFlagIsTheAlpha() {
    diff("core @b.png @b.png -a 1 -o @full.png");

    assertThat(Image.read(folder.resolve("full.png")).pixel(10, 10)).isEqualTo(0xff1d1d1d);
  }

  @Test
  void aFileWithTheNameOfAMethodIsStillAFile() throws Exception {
    copy("a.png", "ssim");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));

    Process run =
        new ProcessBuilder(
                java, "-cp", classPath, Main.class.getName(), "diff", "ssim", "b.png", "out.png")
            .directory(folder.toFile())
            .start();

    assertThat(run.getInputStream())
        .asString(UTF_8)
        .contains("\"diffCount\":200")
        .doesNotContain("score");
    assertThat(run.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("out.png")).exists();
  }

  @Test
  void picturesAreComparedAsTheyAreShown() throws IOException {
    Disk.write(
        folder.resolve("turned.png"),
        TaggedPictures.png(
            MARKED, TaggedPictures.chunk("eXIf", TaggedPictures.exif(3, ByteOrder.BIG_ENDIAN))));
    TaggedPictures.flat(0x404040).writeTo(folder.resolve("grey.png"));
    Disk.write(
        folder.resolve("linear.png"),
        TaggedPictures.png(TaggedPictures.flat(0x404040), TaggedPictures.chunk("gAMA", 100_000)));

    assertThat(diff("@b.png @turned.png").json().get("diffCount").asInt()).isEqualTo(400);
    assertThat(diff("@grey.png @linear.png").json().get("diffCount").asInt()).isEqualTo(256);
    assertThat(
            PixelDiff.defaults()
                .compare(folder.resolve("grey.png"), folder.resolve("linear.png"))
                .count())
        .isEqualTo(256);
  }

  @Test
  void aMatchOfAnimationsSaysThatLaterFramesWereIgnored() throws IOException {
    Disk.write(folder.resolve("old/a.webp"), WebpDecoderTest.sample("animated"));
    copy("old/a.webp", "new/a.webp");

    Invocation run = diff("@old @new @out");

    assertThat(run.code()).isZero();
    assertThat(run.json().at("/files/0/warnings/0").asText()).contains("a.webp: It is animated");
    assertThat(run.err()).contains("Warning: ", "It is animated");
    assertThat(folder.resolve("out/report.html")).content().contains("It is animated");
  }

  @Test
  void onlyAStatedLimitLetsAChangePass() {
    picture(100, PLAIN.bounds(), 0xff000000).writeTo(folder.resolve("black.png"));

    assertThat(diff("@a.png @b.png --method ssim --min-score 0.5").code()).isZero();
    assertThat(diff("@a.png @b.png --method ssim --min-score 0.99").code()).isEqualTo(1);
    assertThat(diff("@a.png @b.png --method gmsd --max-score 0.5").code()).isZero();
    assertThat(diff("@a.png @black.png --method gmsd").code()).isEqualTo(1);
  }

  @Test
  void interpretsTheChange() throws IOException {
    JsonNode json = diff("@a.png @b.png --interpret").json();

    assertThat(json.get("severity").asText()).isEqualTo("Medium");
    assertThat(json.at("/regions/0/changeType").asText()).isEqualTo("Addition");
    assertThat(json.at("/regions/0/bbox"))
        .hasToString("{\"x\":10,\"y\":10,\"width\":20,\"height\":10}");
    assertThat(diff("@b.png @a.png --interpret --output-format text").out().lines())
        .containsExactly(
            "The images differ: 200 different pixels (4.00%).",
            "4.00% of the image changed, in 1 region: 1 deletion. Severity: medium.",
            "  Content was removed at the top left (20×10 pixels at 10,10).");
  }

  @Test
  void writesAReportOfTwoFiles() {
    assertThat(diff("@a.png @b.png @report.html --output-format html").code()).isEqualTo(1);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Content was added at the top left");
  }

  @Test
  void comparesTwoFoldersAndGoesOnPastABrokenFile() throws IOException {
    Stream.of("old/same.png", "new/same.png", "old/deep/changed.png", "old/gone.png")
        .forEach(name -> PLAIN.writeTo(folder.resolve(name)));
    Stream.of("new/deep/changed.png", "new/fresh.qoi")
        .forEach(name -> MARKED.writeTo(folder.resolve(name)));
    Files.writeString(folder.resolve("new/notes.txt"), "no picture");

    Invocation run = diff("@old @new @out");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get("files"))
        .map(file -> file.get("name").asText() + " " + file.get("reason").asText())
        .containsExactly(
            "deep/changed.png pixel-diff", "fresh.qoi added", "gone.png removed", "same.png null");
    assertThat(folder.resolve("out/report.html")).content().contains("changed.png", "gone.png");

    Files.writeString(folder.resolve("new/gone.png"), "no picture");
    Invocation broken = diff("@old @new @out --output-format text");

    assertThat(broken.code()).isEqualTo(2);
    assertThat(broken.out()).contains("1 same, 2 different, 1 unreadable.");
    assertThat(broken.err()).contains("gone.png", "not a PNG");
  }

  @Test
  void drawsAnSvgHoweverItWasSavedAndSized() throws IOException {
    String shapes =
        "<path d='M0 0h100v50H0z' fill='#fff'/><path d='M10 10h20v10H10z' fill='#00f'/></svg>";
    String svg = "<svg xmlns='http://www.w3.org/2000/svg' ";
    Stream.of("old/sized.svg", "old/viewed.svg", "old/points.svg")
        .forEach(name -> copy("b.png", name));
    Files.createDirectories(folder.resolve("new"));
    Files.writeString(
        folder.resolve("new/sized.svg"),
        "<?xml version='1.0' encoding='UTF-16'?>\r\n" + svg + "width='100' height='50px'>" + shapes,
        UTF_16);
    Files.writeString(
        folder.resolve("new/viewed.svg"), svg + "width='100%' viewBox='0,0 100,50'>" + shapes);
    Files.writeString(
        folder.resolve("new/points.svg"), svg + "width='75pt' viewBox='0 0 100 50'>" + shapes);

    assertThat(diff("@old @new @out -t 0 --output-format text").out())
        .startsWith("3 same, 0 different");
  }

  @Test
  void aMissingFileIsAnError() throws IOException {
    Invocation run = diff("@a.png @missing.png");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.json().get("reason").asText()).isEqualTo("file-not-exists");
    assertThat(run.err()).contains("missing.png: it does not exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@a.png @b.png -t 2 | --threshold: threshold must be from 0 to 1",
        "@a.png @b.png -c 10 | --compression must be from 0 to 9",
        "@a.png @b.png -q 0 | --quality must be from 1 to 100",
        "@a.png @b.png --aa-color 1,2,300 | is no colour",
        "@a.png @b.png --method psnr | There is no method 'psnr'",
        "@a.png @b.png --scales 3 | It suits --method msssim",
        "@a.png @b.png --method ssim --window-size 0 | --window-size",
        "@a.png @b.png @diff.gif | tells no format",
        "@a.png @b.png @diff.png --output-format html | the result is a report",
        "@a.png @b.png @./b.png | would replace the input",
        "@a.png @b.png @a.png/diff.png | a.png",
        "@a.png @. | Name two files or two folders",
        "@. @. @out | lies in the input",
        "@a.png | Missing required parameter",
        "ssim @a.png @b.png @c.png @d.png | too many files",
        "psnr @a.png @b.png @c.png | 'psnr' is no method",
        "ssim @a.png @b.png --method gmsd | The method is named twice",
        "ssim @a.png @b.png --method sum | stands for --pooling",
        "ssim @a.png @b.png --pooling sum | It suits --method msssim",
        "@a.png @b.png --downsample 1 | does not apply to the method pixel",
        "gmsd @a.png @b.png --downsample 2 | takes 0 or 1",
        "@a.png @b.png @c.png -o @d.png | The output is named twice",
        "@a.png @b.png -o @b.png | would replace the input",
        "@a.png @b.png -a --include-aa | are opposites",
        "@a.png @b.png @r.html --output-format png | the result is a report"
      })
  void aMistakeIsNamedAndChangesNothing(String arguments, String message) {
    Invocation run = diff(arguments);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(Image.read(folder.resolve("b.png"))).isEqualTo(MARKED);
  }

  /** Runs the command; a word that starts with {@code @} is a path in the test's folder. */
  private Invocation diff(String arguments) {
    return Invocation.of(
        Arrays.stream(("diff " + arguments).split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray());
  }

  private void copy(String from, String to) {
    Disk.write(folder.resolve(to), Disk.read(folder.resolve(from)));
  }

  private static Image picture(int width, Box mark, int colour) {
    int[] pixels = new int[width * 50];
    Arrays.setAll(pixels, i -> mark.contains(i % width, i / width) ? colour : WHITE);
    return Image.wrap(width, 50, pixels);
  }
}
