package dev.domotion.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalFilesTest {
  private static final String COLOURS =
      "[...document.querySelectorAll('p')].map(p => getComputedStyle(p).color)";

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path folder;

  @Test
  void readsHtmlHoweverItWasSaved() {
    String html = "<!doctype html>\r\n<p>café</p>";
    Map<String, byte[]> files =
        Map.of(
            "plain", html.getBytes(UTF_8),
            "bom", ("\ufeff" + html).getBytes(UTF_8),
            "utf-16", ("\ufeff" + html).getBytes(Charset.forName("UTF-16LE")),
            "utf-16 unmarked", html.getBytes(Charset.forName("UTF-16BE")),
            "utf-16 misdeclared",
                (html + "<meta charset=utf-8>").getBytes(Charset.forName("UTF-16")),
            "utf-32", ("\ufeff" + html).getBytes(Charset.forName("UTF-32LE")),
            "declared",
                (html + "<meta charset=macintosh>").getBytes(Charset.forName("x-MacRoman")));
    Page page = browser.blank(TestBrowser.SMALL);

    files.forEach(
        (name, bytes) -> {
          Path file = folder.resolve(name + " #1 100% a+b.HTML");
          Disk.write(file, bytes);
          LocalFiles.open(page, file);
          assertThat(page.evaluate("document.compatMode + document.body.innerText"))
              .as(name)
              .isEqualTo("CSS1Compatcafé");
        });
  }

  @Test
  void aStrayByteHarmsOnlyItselfAndIsNamed() {
    Disk.write(folder.resolve("s.css"), withStrayByte("p::after { content: 'ü' } /* ", " */"));
    byte[] html = withStrayByte("<link rel=stylesheet href=s.css><p>café\r\n", " 日本");
    Page page = browser.blank(TestBrowser.SMALL);
    List<String> warnings = new ArrayList<>();

    page.navigate(LocalFiles.serve(page, html, folder, warnings::add));

    assertThat(page.innerText("p")).isEqualTo("café \ufffd 日本");
    assertThat(page.evaluate("getComputedStyle(document.querySelector('p'), '::after').content"))
        .isEqualTo("\"ü\"");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0))
        .startsWith(
            "stdin.html has a byte on line 2 that is not UTF-8. The rest is read as UTF-8.");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Ça coûte 5 €",
    "windows-1251, Съешь ещё этих булок",
    "Shift_JIS, 日本語の文章を表示します",
    "GBK, 这是一个简体中文的网页标题"
  })
  void anUndeclaredCodePageIsLeftToChromiumWithAWarning(String charset, String text) {
    byte[] html = ("<p>" + text).getBytes(Charset.forName(charset));

    assertThat(LocalFileResponse.document("a.html", html).warning())
        .get()
        .asString()
        .contains("Chromium guesses");
  }

  private static byte[] withStrayByte(String before, String after) {
    byte[] bytes = (before + "?" + after).getBytes(UTF_8);
    bytes[before.getBytes(UTF_8).length] = (byte) 0x92;
    return bytes;
  }

  @Test
  void followsEveryKindOfReferenceThatAFileMayHold() {
    Disk.write(folder.resolve("site/near by.css"), "#a { color: #010000 }");
    Disk.write(folder.resolve("up.css"), "#b { color: #020000 }");
    Disk.write(folder.resolve("site/root.css"), "#c { color: #030000 }");
    Disk.write(folder.resolve("far.css"), "#d { color: #040000 }");
    try (LoopbackServer server = new LoopbackServer()) {
      server.serve("/web.css", "text/css", "#e { color: #050000 }".getBytes(UTF_8));
      Disk.write(
          folder.resolve("site/page.html"),
          """
          <link rel=stylesheet href="near by.css?v=1"><link rel=stylesheet href="../up.css">
          <link rel=stylesheet href="/root.css"><link rel=stylesheet href="%s">
          <link rel=stylesheet href="%s"><p id=a><p id=b><p id=c><p id=d><p id=e>
          """
              .formatted(folder.resolve("far.css").toUri(), server.url("/web.css")));
      Page page = browser.blank(TestBrowser.SMALL);

      LocalFiles.open(page, folder.resolve("site/page.html"));

      assertThat(page.evaluate(COLOURS))
          .isEqualTo(
              List.of(
                  "rgb(1, 0, 0)", "rgb(2, 0, 0)", "rgb(3, 0, 0)", "rgb(4, 0, 0)", "rgb(5, 0, 0)"));
      assertThat(page.url()).doesNotContain(folder.getFileName().toString());
    }
  }

  @Test
  void aScriptReadsDataOnlyWithinTheFolder() {
    Disk.write(folder.resolve("site/data.json"), "{}");
    Disk.write(folder.resolve("private.json"), "{}");
    Page page = browser.blank(TestBrowser.SMALL);
    page.navigate(
        LocalFiles.serve(page, "<p>".getBytes(UTF_8), folder.resolve("site"), warning -> {}));

    Object statuses =
        page.evaluate(
            "urls => Promise.all(urls.map(async url => (await fetch(url)).status))",
            List.of("data.json", "../private.json", "..%2Fprivate.json", "none.json", "%zz"));

    assertThat(statuses).isEqualTo(List.of(200, 404, 404, 404, 404));
  }

  @Test
  void shortensAddressesForMessages() {
    Page page = browser.page("<a href='fonts/a.ttf'></a><a href='../b.css'></a>");

    String links = (String) page.evaluate("[...document.links].join(' ')");

    assertThat(LocalFiles.shorten(links)).isEqualTo("fonts/a.ttf ../b.css");
  }
}
