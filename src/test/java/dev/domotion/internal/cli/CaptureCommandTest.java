package dev.domotion.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.Player;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("One test replaces the standard streams")
class CaptureCommandTest {
  private static final String HTML = "<!doctype html>\n<p>Grüße €5</p>\n";

  @TempDir Path folder;

  private Path file(String name, byte[] content) {
    Disk.write(folder.resolve(name), content);
    return folder.resolve(name);
  }

  @Test
  void severalInputsGetAFileEachAndOneThatFailsStopsNoOther() {
    Path out = folder.resolve("out");
    Path plain = file("page.html", HTML.getBytes(UTF_8));
    Path wide = file("b #1/page.html", ("\ufeff" + HTML.replace("\n", "\r\n")).getBytes(UTF_16LE));
    Invocation run;
    try (LoopbackServer server = new LoopbackServer().html("/page-2.html", "<p>Served")) {
      run =
          Invocation.of(
              "capture",
              plain,
              folder.resolve("absent.html"),
              wide,
              server.url("/page-2.html"),
              "--out-dir",
              out,
              "--wait",
              0);
    }

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err())
        .contains("absent.html does not exist", "it goes to page-3.svg", "1 of 4 inputs failed")
        .doesNotContain("\tat ");
    assertThat(Disk.readText(out.resolve("page.svg")))
        .contains("width=\"800\" height=\"600\"", "aria-label=\"Grüße €5\"");
    assertThat(out.resolve("page-3.svg")).hasSameBinaryContentAs(out.resolve("page.svg"));
    assertThat(Disk.readText(out.resolve("page-2.svg"))).contains("Served");
  }

  @Test
  void standardInputGoesToStandardOutputAsTheDeviceSeesIt() {
    String html =
        """
        <meta name="viewport" content="width=device-width"><body style="margin:0;height:2000px">
        <script>setTimeout(() => {
          const dark = matchMedia('(prefers-color-scheme: dark)').matches;
          document.body.innerHTML = `<p id=late style="position:absolute;top:1000px">${/iPhone/.test(navigator.userAgent)} ${dark}</p>`;
        }, 300)</script>""";
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    System.setIn(new ByteArrayInputStream(html.getBytes(UTF_8)));
    System.setOut(new PrintStream(written, true, UTF_8));
    Invocation run;
    try {
      run =
          Invocation.of(
              (Object[])
                  "capture - --mobile --color-scheme dark --wait-for #late --wait 0 --scroll-to 0,990 --clip 0,0,200,100"
                      .split(" "));
    } finally {
      System.setIn(in);
      System.setOut(out);
    }

    assertThat(run).isEqualTo(new Invocation(0, "", ""));
    assertThat(written.toString(UTF_8))
        .startsWith("<svg")
        .contains("width=\"200\" height=\"100\"", "aria-label=\"true true\"");
  }

  @Test
  void aFullPageWarnsOfAnAppShellAndExpandedCapturesIt() {
    String html =
        "<!doctype html><body style='margin:0'><main style='height:100vh;overflow:auto'><div style='height:900px'>Orders";
    Path page = file("shell.html", html.getBytes(UTF_8));
    Path svg = folder.resolve("shell.svg");

    assertThat(Invocation.of("capture", page, "--full-page", "-o", svg).err())
        .contains("--expanded");
    assertThat(Invocation.of("capture", page, "--expanded", "-o", svg).code()).isZero();
    assertThat(Disk.readText(svg)).contains("width=\"800\" height=\"900\"");
  }

  @Test
  void theExtensionOfTheOutputChoosesTheFormat() {
    Path page =
        file(
            "card.html",
            "<div style='width:40px;height:20px;background:#00f'></div>".getBytes(UTF_8));
    Invocation run =
        Invocation.of(
            "capture", page, "--selector", "div", "--scale", 3, "-o", folder.resolve("card.png"));

    assertThat(run.code()).isZero();
    Image picture = Image.read(folder.resolve("card.png"));
    assertThat(picture.width() + "x" + picture.height() + Player.color(picture, 119, 59))
        .isEqualTo("120x60#0000ff");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.html --widht 5                  | --width
          a.html --width 0                  | from 1 to
          a.html --clip 1,2,3               | x,y,width,height
          a.html --clip 0,0,0,5             | above 0
          a.html --scroll-to 5              | x,y
          a.html --wait -1                  | milliseconds
          a.html --color-scheme sepia       | light, dark or no-preference
          a.html --scroll 720               | 720px
          a.html --scroll top -o a.png      | --scroll makes an SVG
          a.html --scroll-speed 0           | above 0
          a.html --quality 80               | from 0 to 1
          a.html -o a.gif                   | cannot write .gif
          a.html b.html                     | --out-dir
          a.html -o a.svg --out-dir out     | not both
          logo.svg                          | would replace the input
          - - --out-dir out                 | only once
          """)
  void aUsageErrorExitsWithTwo(String arguments, String message) {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("capture"), Stream.of(arguments.split(" "))).toArray());

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void helpListsTheCommandsAndAMistypedOneIsAUsageError() {
    assertThat(Invocation.of("--help").out()).contains("capture", "animate", "diff");
    assertThat(Invocation.of("capture", "--help").out()).contains("--scroll-speed");
    assertThat(Invocation.of("captur").code()).isEqualTo(2);
    assertThat(Invocation.of().code()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void progressShowsOnlyOnATerminalAndIsErasedBeforeAMessage(boolean interactive) {
    StringWriter err = new StringWriter();
    try (Terminal terminal = new Terminal(new PrintWriter(err), interactive)) {
      terminal.progress("1/2");
      terminal.say("Done");
    }

    assertThat(err.toString().stripTrailing())
        .isEqualTo(interactive ? "\r\r1/2\r   \rDone" : "Done");
  }
}
