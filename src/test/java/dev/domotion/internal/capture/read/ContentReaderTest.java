package dev.domotion.internal.capture.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import dev.domotion.Svg;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.BrowserFinder;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContentReaderTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();

  private Svg capture(Page page) {
    return Bridge.domotion(any -> browser.host()).capture(page);
  }

  @Test
  void aPasswordIsDotsFromTheStart() {
    Page page =
        browser.page(
            """
            <input type=password value=Hunter2><input id=typed type=password>
            <input value=Hunter2 style="-webkit-text-security: disc">
            <textarea style="-webkit-text-security: disc">Hunter2</textarea>
            """);
    page.fill("#typed", "Hunter2");

    Svg svg = capture(page);

    assertThat(svg.markup()).contains("\u2022".repeat(7)).doesNotContain("Hunter2");
    assertThat(Bridge.shot(svg).capture().content().root().subtree())
        .noneMatch(node -> (node.text() + node.attributes()).contains("Hunter2"));
  }

  @Test
  void controlsAreDrawnAsTheUserLeftThem() {
    Page page =
        browser.page(
            "<input value=stale><input type=checkbox><select><option>Fig<option>Plum</select><button>Go</button>");
    page.fill("input", "typed");
    page.check("[type=checkbox]");
    page.selectOption("select", "Plum");
    page.hover("button");

    Svg svg = capture(page);

    assertThat(svg).matchesScreenshot();
    assertThat(svg.markup())
        .contains("typed", "Plum", "#0075ff", "#e5e5e5")
        .doesNotContain("stale");
  }

  @Test
  void aStrictPolicyAndBrokenBuiltInsChangeNothing() {
    String content =
        """
        <input value=Field><svg width=60 height=30><text y=20>Label</text></svg>
        <canvas id=c width=20 height=20></canvas><img src=assets/scene.png><img src=none alt=Broken>
        <script nonce=n>c.getContext("2d").fillRect(2, 2, 9, 9)</script>
        """;
    String hostile =
        """
        <meta http-equiv=Content-Security-Policy content="default-src 'none'; img-src 'self';
          script-src 'nonce-n'; require-trusted-types-for 'script'">
        %s<script nonce=n>
          for (const [owner, name] of [[JSON, "stringify"], [window, "getComputedStyle"], [Array.prototype, "flatMap"],
            [HTMLCanvasElement.prototype, "toDataURL"], [Range.prototype, "getClientRects"]]) owner[name] = () => null;
        </script>
        """
            .formatted(content);

    Svg svg = capture(browser.page(hostile));

    assertThat(svg).matchesScreenshot();
    assertThat(svg.markup())
        .isEqualTo(capture(browser.page(content)).markup())
        .contains("Field", "Label", "Broken");
  }

  @Test
  void aCanvasWithPixelsFromAnotherOriginIsPatched() throws IOException {
    try (LoopbackServer site = new LoopbackServer();
        LoopbackServer other = new LoopbackServer()) {
      other.serve(
          "/scene.png", "image/png", Files.readAllBytes(Path.of("fixtures/assets/scene.png")));
      site.html(
          "/",
          "<canvas id=c></canvas><img hidden src='%s' onload='c.getContext(`2d`).drawImage(this, 0, 0)'>"
              .formatted(other.url("/scene.png")));
      Page page = browser.blank(TestBrowser.SMALL);
      page.navigate(site.url("/"));

      Svg svg = capture(page);

      assertThat(svg.markup()).contains("data-raster");
      assertThat(svg.warnings()).singleElement().asString().contains("canvas#c");
    }
  }

  @Test
  void scrollbarsAreDrawnWhereTheBrowserShowsThem() {
    BrowserType.LaunchOptions showing =
        new BrowserType.LaunchOptions()
            .setExecutablePath(new BrowserFinder(Settings.fromSystem()).find().orElseThrow())
            .setIgnoreDefaultArgs(List.of("--hide-scrollbars"));
    try (Browser own = browser.lease().browser().browserType().launch(showing)) {
      Page page = own.newPage();
      page.setViewportSize(520, 300);
      page.navigate(Path.of("fixtures/control-scrollbars.html").toUri().toString());

      Svg svg = capture(page);

      assertThat(svg).matchesScreenshot();
      assertThat(svg.markup()).contains("#8b8b8b", "#dc143c", "#800080");
    }
  }
}
