package dev.domotion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.PlatformFolder;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a failure says about fonts. */
class FontChangeTest {
  private static final Path FONTS = Path.of("/usr/share/fonts/truetype");
  private static final String PAGE =
      """
      <style>
        body { font: 16px sans-serif }
        nav { display: flex } nav b { margin-left: auto; padding: 0 2ch }
        .save { color: #111 }
      </style>
      <nav>Orders<b>Sign out</b></nav><p>Twelve are open. <button class=save>Save</button>""";

  @TempDir Path folder;

  @Test
  void otherFontsOfTheMachineLeadTheFailureAndOnlyRealChangesAreCauses() throws IOException {
    Path liberation = FONTS.resolve("liberation/LiberationSans-Regular.ttf");
    Path dejaVu = FONTS.resolve("dejavu/DejaVuSans.ttf");
    assumeTrue(
        Files.exists(liberation) && Files.exists(dejaVu), "needs Linux with Liberation and DejaVu");
    check(machine("first", Files.readAllBytes(liberation)), PAGE);

    Result other =
        check(machine("other", Files.readAllBytes(dejaVu)), PAGE.replace("#111", "#c00")).get(0);
    Result updated =
        check(machine("updated", withOtherScale(Files.readAllBytes(liberation))), PAGE).get(0);

    assertThat(List.of(other, updated))
        .allSatisfy(
            result ->
                assertThat(result.message()).contains("fonts differ", "domotion.fonts=pinned"));
    assertThat(other.causes()).extracting(Cause::property).containsExactly("color");
    assertThat(other.notes())
        .contains("The font for sans-serif was LiberationSans and is now DejaVuSans");
    assertThat(updated.causes()).isEmpty();
    assertThat(updated.notes())
        .contains("The font for sans-serif is another version of LiberationSans");
  }

  @Test
  void underPinningAFailureNamesThePagesOwnFamiliesAndLines() {
    List<Result> results =
        check(
            Settings.fromSystem().with(Settings.FONTS, "pinned"),
            PAGE,
            PAGE.replace("16px sans-serif", "16px Georgia, serif"),
            PAGE.replace("#111", "#c00"));

    assertThat(results.get(1).message()).doesNotContain("fonts differ");
    assertThat(results.subList(1, 3))
        .flatMap(Result::causes)
        .extracting(
            cause ->
                String.join(" | ", cause.property(), cause.before(), cause.after(), cause.source()))
        .containsExactly(
            "font-family | sans-serif | Georgia, serif | body at page.html:2",
            "color | #111111 | #cc0000 | .save at page.html:4");
    assertThat(BaselineRun.file(folder, "page.svg")).content().doesNotContain("-domotion-");
  }

  @Test
  void eachPlatformCanHaveItsOwnBaselines() {
    TestBaselines test = new BaselineRun(folder, Settings.PLATFORM_BASELINES, "true").test("page");

    assertThat(
            new Domotion(page -> null, () -> test).image(Image.blank(2, 2).encode(ImageFormat.PNG)))
        .matchesBaseline();

    assertThat(BaselineRun.file(folder.resolve(PlatformFolder.current()), "page.png")).exists();
    assertThat(BaselineRun.file(folder, "page.png")).doesNotExist();
  }

  private List<Result> check(Settings settings, String... pages) {
    List<Result> results = new ArrayList<>();
    try (BrowserPool pool = new BrowserPool(settings);
        Lease lease = pool.lease();
        LoopbackServer server = new LoopbackServer()) {
      BrowserContext context = lease.newContext(TestBrowser.SMALL);
      pool.pinFonts(context);
      Page page = context.newPage();
      for (String html : pages) {
        page.navigate(server.html("/page.html", "<!doctype html>" + html).url("/page.html"));
        BaselineRun run = new BaselineRun(folder);
        TestBaselines test = run.test("page");
        Svg svg = new Domotion(unused -> lease.host(), () -> test).capture(page);
        Throwable failure =
            catchThrowableOfType(AssertionError.class, () -> assertThat(svg).matchesBaseline());
        assertThat(run.lastResult().status())
            .isEqualTo(failure == null ? Status.NEW : Status.FAILED);
        results.add(run.lastResult());
      }
    }
    return results;
  }

  /** The settings of a browser that has one font. */
  private Settings machine(String name, byte[] font) throws IOException {
    Path home = Files.createDirectory(folder.resolve(name));
    Files.write(home.resolve("font.ttf"), font);
    Path config =
        Files.writeString(
            home.resolve("fonts.conf"),
            "<fontconfig><dir>%1$s</dir><cachedir>%1$s/cache</cachedir></fontconfig>"
                .formatted(home));
    return Settings.fromSystem()
        .with(Settings.FONTS, "system")
        .withVariable("FONTCONFIG_FILE", config.toString());
  }

  /** The font under its own name, with other units to the em in its "head" table. */
  private static byte[] withOtherScale(byte[] font) {
    ByteBuffer tables = ByteBuffer.wrap(font);
    int head = tables.getInt(new String(font, ISO_8859_1).indexOf("head") + 8);
    return tables.putShort(head + 18, (short) 1980).array();
  }
}
