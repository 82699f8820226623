package dev.domotion.internal.draw.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.Bridge;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Draws text in a JVM of its own, where AWT cannot start and every library's log is printed. */
class QuietJvmTest {
  @TempDir Path folder;

  @Test
  void bitmapEmojiNeedNoScreenAndNothingIsLogged() throws Exception {
    Path output = folder.resolve("output");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=false",
            "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl",
            "-cp",
            System.getProperty("java.class.path"),
            Child.class.getName());
    command.environment().keySet().removeAll(Set.of("DISPLAY", "JAVA_TOOL_OPTIONS"));

    command.redirectErrorStream(true).redirectOutput(output.toFile()).start().waitFor();

    assertThat(output).hasContent("bitmap true, patched false");
  }

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      try (TestBrowser browser = new TestBrowser()) {
        Page page =
            browser.page(
                """
                <style>
                  @font-face { font-family: Emoji; src: url(assets/fonts/emoji.woff2) }
                  @font-face { font-family: Sans; src: url(assets/fonts/sans.woff2) }
                </style>
                <p style="font-family: Sans, Emoji">Done 😀
                <p style="font-family: serif">&#xe123;""");
        String markup = Bridge.domotion(any -> browser.host()).capture(page).markup();
        System.out.println(
            "bitmap "
                + markup.contains("data:image/png")
                + ", patched "
                + markup.contains("data-raster"));
      }
      System.exit(0);
    }
  }
}
