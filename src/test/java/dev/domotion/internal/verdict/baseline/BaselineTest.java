package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.CanvasDrawing;
import dev.domotion.internal.verdict.facts.Fact;
import dev.domotion.internal.verdict.facts.Fact.Presence;
import dev.domotion.internal.verdict.facts.Facts;
import dev.domotion.internal.verdict.facts.Provenance;
import dev.domotion.testing.LoopbackServer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading a pair of files, as they were written and as tools and accidents leave them. */
class BaselineTest {
  private static final DrawnFonts SERIF =
      new DrawnFonts(
          new TreeSet<>(List.of("NotoSerif", "NotoSerif-Bold")),
          "files123",
          new TreeSet<>(List.of("aaaabbcc", "ddddeeff")));
  private static final Image PICTURE = Image.wrap(2, 1, new int[] {0xff336699, 0x00000000});
  private static final Facts FACTS =
      new Facts(
          List.of("color", "display", "-webkit-text-fill-color"),
          List.of(
              shown(0, "html", "", List.of("#000000", "block", "#000000")),
              shown(1, "p.note", "<b> & \"語\"", List.of("#ff0000", "flex", "#ff0000")),
              shown(2, "img", "", List.of("#ff0000", "block", "#000000")),
              Fact.unseen(1, "footer", Presence.OUTSIDE, new Rect(0, 900, 10, 10)),
              Fact.unseen(1, "dialog", Presence.BOXLESS, Rect.EMPTY)),
          true);
  private static final String LFS =
      "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n";

  private Path stem;
  private Path svg;
  private Path png;
  private String text;

  @BeforeEach
  void record(@TempDir Path folder) {
    stem = folder.resolve("cart.v2");
    svg = folder.resolve("cart.v2.svg");
    png = folder.resolve("cart.v2.png");
    byte[] encoded = PICTURE.encode(ImageFormat.PNG);
    Recording recording =
        new Recording(
            Element.root(2, 1).add(Element.rect(new Rect(0, 0, 1, 1))),
            Recording.hash(PICTURE),
            new Environment("Chromium 1", "Linux", "x86", "plain"),
            Map.of("serif", SERIF),
            FACTS);
    text = RecordingFormat.write(recording, encoded);
    BaselineStore.write(stem, encoded, text.getBytes(UTF_8));
  }

  @Test
  void whatWasWrittenIsRead() throws IOException {
    Recording read = read().recording().orElseThrow();

    assertThat(read.facts()).isEqualTo(FACTS);
    assertThat(read.fonts()).containsExactly(Map.entry("serif", SERIF));
    assertThat(read.environment().browser()).isEqualTo("Chromium 1");
    assertThat(read.drawing().children()).extracting(Element::name).containsExactly("rect");
    assertThat(RecordingFormat.isSealed(text.getBytes(UTF_8), Files.readAllBytes(png))).isTrue();
    assertThat(text).contains("\n<node depth=\"0\" is=\"html\" box=\"0 0.5 10 10\"/>\n");
  }

  @Test
  void savingItAnotherWayChangesNothing() throws IOException {
    for (byte[] saved :
        List.of(
            text.replace("\n", "\r\n").getBytes(UTF_8),
            ("\ufeff" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            ("<?xml version=\"1.0\"?>\n" + text.replace("\n<", "\n  <")).getBytes(UTF_8))) {
      Files.write(svg, saved);
      assertThat(read().recording().orElseThrow().facts()).isEqualTo(FACTS);
    }
  }

  @Test
  void aRecompressedPngStillBelongsToItsSvg() throws IOException {
    Image recoloured = Image.wrap(2, 1, new int[] {0xff336699, 0x00ffffff});
    ImageIO.write(recoloured.toBufferedImage(), "png", png.toFile());

    assertThat(read().image().pixel(0, 0)).isEqualTo(0xff336699);
  }

  @Test
  void eachFaultOfTheSvgHasItsOwnMessage() throws IOException {
    assertSvgFault("", "is empty");
    assertSvgFault(text.substring(0, text.length() - 9), "is truncated");
    assertSvgFault(LFS, "Git LFS pointer");
    assertSvgFault(
        text.replace("<rect", "<<<<<<< HEAD\n<g/>\n=======\n>>>>>>> other\n<rect"),
        "merge conflict");
    assertSvgFault(text.replace("format=\"2\"", "format=\"3\""), "format version 3, newer");
    assertSvgFault(text.replace("<rule key=\"", "<rule key=\"x"), "which is missing");
    assertSvgFault(text.replace("<rect", "<rect <"), "is damaged");
    assertSvgFault(text.replace("depth=\"2\"", "depth=\"7\""), "depth 7 has no parent");
    assertSvgFault("<svg xmlns=\"http://www.w3.org/2000/svg\"/>", "lost its metadata");
  }

  @Test
  void eachFaultOfThePngHasItsOwnMessage() throws IOException {
    byte[] whole = Files.readAllBytes(png);
    assertPngFault(new byte[0], "is empty");
    assertPngFault(Arrays.copyOf(whole, whole.length / 2), "is truncated");
    assertPngFault(LFS.getBytes(UTF_8), "Git LFS pointer");
    assertPngFault(
        new String(whole, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1), "*.png binary");
    assertPngFault(Image.blank(2, 1).encode(ImageFormat.PNG), "half-written");
  }

  @Test
  void halfAPairIsNotMissing() throws IOException {
    byte[] kept = Files.readAllBytes(png);
    Files.delete(png);
    assertThatThrownBy(this::read).hasMessageContainingAll("half a pair", "no cart.v2.png");
    Files.delete(svg);
    assertThat(Baseline.read(stem, true)).isEmpty();
    Files.write(png, kept);
    assertThatThrownBy(this::read).hasMessageContainingAll("half a pair", "no cart.v2.svg");
  }

  @Test
  void nothingIsLoadedFromOutside() throws IOException {
    try (LoopbackServer server = new LoopbackServer()) {
      Files.writeString(svg, "<!DOCTYPE svg SYSTEM \"" + server.url("/svg.dtd") + "\">\n" + text);
      assertThat(read().recording()).isPresent();
      assertSvgFault(
          "<!DOCTYPE svg [<!ENTITY e SYSTEM \""
              + server.url("/e")
              + "\">]>\n"
              + text.replace("<rect", "&e;<rect"),
          "entity");
      assertThat(server.requests()).isEmpty();
    }
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(svg.toFile(), "rw")) {
      sparse.setLength(BaselineStore.MAX_FILE_BYTES + 1);
    }
    assertThatThrownBy(this::read).hasMessageContaining("limit of 256 MB");
  }

  private Baseline read() {
    return Baseline.read(stem, true).orElseThrow();
  }

  private void assertSvgFault(String content, String message) throws IOException {
    Files.writeString(svg, content);
    assertThatThrownBy(this::read)
        .isInstanceOf(DamagedBaseline.class)
        .hasMessageContainingAll("cart.v2.svg", message);
  }

  private void assertPngFault(byte[] content, String message) throws IOException {
    Files.write(png, content);
    assertThatThrownBy(this::read)
        .isInstanceOf(DamagedBaseline.class)
        .hasMessageContainingAll("cart.v2.png", message);
  }

  private static Fact shown(int depth, String label, String text, List<String> style) {
    Map<String, String> attributes = label.equals("img") ? Map.of("src", "logo.png") : Map.of();
    AuthorBlock rule =
        new AuthorBlock(
            "p > img", "site.css", "::after", "color: var(--ink)", Map.of("--ink", "\"<&>\""));
    CanvasDrawing drawing =
        new CanvasDrawing("id", "calls", List.of(1, -70_000), List.of(), List.of("$8"));
    Provenance provenance =
        depth == 2
            ? new Provenance(
                List.of(rule),
                "::selection 0-1",
                Map.of("failed", "font A\nfont B"),
                "unread",
                3,
                drawing,
                0)
            : Provenance.NONE;
    return new Fact(
        depth,
        label,
        Presence.SHOWN,
        new Rect(0, 0.5, 10, 10),
        text,
        attributes,
        style,
        provenance);
  }
}
