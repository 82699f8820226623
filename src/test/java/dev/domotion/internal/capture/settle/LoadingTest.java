package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import com.sun.net.httpserver.HttpHandler;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.capture.Captured;
import dev.domotion.options.BrokenImage;
import dev.domotion.options.CaptureOptions;
import dev.domotion.options.LocalFont;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadingTest {
  private static final String PDFBOX_FONT =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final byte[] RED_PNG =
      Image.wrap(1, 1, new int[] {0xffff0000}).encode(ImageFormat.PNG);
  private static final String NO_FONTS =
      "<meta http-equiv=Content-Security-Policy content=\"font-src 'none'\">";
  private static final String WEB_FONT =
      "<style>@font-face { font-family: Brand; src: url(/font); font-display: swap }</style><p style='font: 30px Brand, monospace'>Wait";
  private static final CaptureOptions IMPATIENT = DEFAULTS.withTimeout(Duration.ofMillis(200));

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @AutoClose final LoopbackServer server = new LoopbackServer();

  private Page open(String html) {
    Page page = browser.blank(TestBrowser.SMALL);
    server.html("/", "<!doctype html>" + BARE + html);
    page.navigate(
        server.url("/"), new Page.NavigateOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));
    return page;
  }

  private static HttpHandler late(String type, byte[] body) {
    return exchange -> {
      LockSupport.parkNanos(Duration.ofMillis(400).toNanos());
      LoopbackServer.send(exchange, 200, type, body);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img src=/late width=20 height=20>",
        "<style>p::before { content: ''; display: block; width: 20px; height: 20px; background: url(/late) }</style><p>",
        "<iframe src=/frame></iframe>"
      })
  void whatIsLateIsAwaited(String html) {
    server.handle("/late", late("image/png", RED_PNG));
    server.handle(
        "/frame",
        late("text/html", "<div style='width:20px;height:20px;background:red'>".getBytes(UTF_8)));

    assertThat(Captured.of(open(html)).count(RED)).isEqualTo(20 * 20);
  }

  @Test
  void aLateFontIsAwaitedAndALocalOneDrawsTheSame(@TempDir Path folder) throws IOException {
    Path font = Files.write(folder.resolve("brand.ttf"), IOUtils.resourceToByteArray(PDFBOX_FONT));
    server.handle("/font", late("font/ttf", Files.readAllBytes(font)));
    Captured web = Captured.of(open(WEB_FONT));
    Page plain = open(NO_FONTS + "<p style='font: 30px Brand, monospace'>Wait");

    Captured local = Captured.of(plain, DEFAULTS.withLocalFonts(new LocalFont("Brand", font)));

    assertThat(web.capture().warnings()).isEmpty();
    assertThat(local.capture().content().warnings()).isEmpty();
    assertThat(web.image().pixels())
        .isEqualTo(local.image().pixels())
        .isNotEqualTo(Captured.of(plain).image().pixels());
  }

  @Test
  void aFontThatFailedIsReported() {
    assertThat(Captured.of(open(WEB_FONT)).capture().warnings())
        .containsExactly(
            "The web font \"Brand\" failed to load; its text is in a fallback font."
                + " Check its address and its CORS header");
  }

  @Test
  void theTimeOutNamesWhatIsStillLoading() {
    server.handle("/font", LoopbackServer::hang).handle("/hero.png", LoopbackServer::hang);
    Page page = open(WEB_FONT + "<img id=hero src=/hero.png width=9 height=9>");

    assertThatThrownBy(() -> Captured.of(page, IMPATIENT))
        .hasMessageContainingAll("Still loading", "the font \"Brand\"", "img#hero", "/hero.png");
    assertThat(
            Captured.of(page.locator("p"), IMPATIENT.withWaitForFonts(false).withMask("#hero"))
                .capture()
                .warnings())
        .singleElement()
        .asString()
        .contains("\"Brand\"", "had not loaded");
  }

  @Test
  void aFullPageLoadsItsLazyContent() {
    server
        .serve("/red", "image/png", RED_PNG)
        .handle("/more", late("text/plain", "green".getBytes(UTF_8)));
    Page page =
        open(
            """
            <div style="height:4000px"></div>
            <div style="content-visibility:auto"><div style="width:20px;height:20px;background:blue"></div></div>
            <img loading=lazy src=/red width=20 height=20><div style="height:900px"></div><div id=end></div>
            <script>new IntersectionObserver(async ([entry], observer) => {
              if (!entry.isIntersecting) return;
              observer.disconnect();
              end.style.cssText = `width:20px;height:20px;background:${await (await fetch('/more')).text()}`;
            }, {rootMargin: '9px'}).observe(end)</script>
            """);
    Captured.of(page);
    assertThat(server.requests()).doesNotContain("/more");

    Captured full = Captured.of(page, DEFAULTS.withFullPage(true));

    assertThat(List.of(full.count(RED), full.count(GREEN), full.count(BLUE))).containsOnly(400L);
    assertThat(page.evaluate("[scrollY, document.images[0].loading]"))
        .isEqualTo(List.of(0, "lazy"));
  }

  @Test
  void anEndlessPageEndsWithAWarning() {
    Page page =
        open(
            """
            <body style="height:600px">Feed<script>onscroll = () => {
              if (scrollY + 400 > document.body.offsetHeight) document.body.style.height = scrollY + 8000 + 'px' }</script>
            """);

    assertThat(Captured.of(page, DEFAULTS.withFullPage(true)).capture().warnings())
        .singleElement()
        .asString()
        .contains("keeps growing");
  }

  @Test
  void eachBrokenImageGetsTheFallbackThatIsChosenForIt(@TempDir Path folder) throws IOException {
    Page page =
        open(
            "<img src=/a width=30 height=20 alt=Face><img src=/b style='width:10px;height:10px'>"
                + "<iframe srcdoc='<img src=/c alt=Face>'></iframe>");
    Path face =
        Files.writeString(
            folder.resolve("face.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='6' height='4' viewBox='0 0 3 2'><path d='M0 0h3v2H0z' fill='#123456'/></svg>");
    Set<BrokenImage> asked = new HashSet<>();
    String before = page.content();

    Captured captured =
        Captured.of(
            page,
            DEFAULTS
                .withImagePlaceholders(true)
                .withFallbackChooser(
                    image -> {
                      asked.add(image);
                      return Optional.of(face).filter(any -> image.alt().equals("Face"));
                    }));

    assertThat(captured.count("123456")).isEqualTo(30 * 20 + 6 * 4);
    assertThat(captured.count("cccccc")).isEqualTo(10 * 10);
    assertThat(asked)
        .map(it -> it.url().replaceFirst("^http.*/", "") + " " + it.width() + "x" + it.height())
        .containsExactlyInAnyOrder("a 30x20", "b 10x10", "c 0x0");
    assertThat(page.content()).isEqualTo(before);
  }

  @Test
  void brokenImagesGetAFallbackOrAPlaceholder(@TempDir Path folder) throws IOException {
    Page page = open("<img src=/missing width=30 height=20 alt=Gone>");
    Path fallback = Files.write(folder.resolve("fallback"), RED_PNG);
    Path notAnImage = Files.writeString(folder.resolve("notes.png"), "words");

    assertThat(Captured.of(page, DEFAULTS.withFallbackImage(fallback)).count(RED))
        .isEqualTo(30 * 20);
    assertThat(Captured.of(page, DEFAULTS.withImagePlaceholders(true)).count("cccccc"))
        .isEqualTo(30 * 20);
    assertThat(Captured.of(page).count(RED)).isZero();
    assertThatThrownBy(() -> Captured.of(page, DEFAULTS.withFallbackImage(notAnImage)))
        .hasMessageContainingAll("notes.png", "is not a PNG");
  }
}
