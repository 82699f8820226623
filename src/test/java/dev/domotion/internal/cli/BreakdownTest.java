package dev.domotion.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.Domotion;
import dev.domotion.internal.Bridge;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Faults of the machine end a capture, and are named as what they are. */
class BreakdownTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  @Timeout(90)
  void aFullHeapEndsTheCommandAndSaysToRaiseIt(@TempDir Path folder) throws Exception {
    Path page =
        Files.writeString(
            folder.resolve("rows.html"), "<table>" + "<tr><td>1<td>2<td>3<td>4".repeat(6_000));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "capture",
                page.toString(),
                "-o",
                folder.resolve("rows.svg").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor()).isNotZero();
    } finally {
      process.destroy();
    }
    assertThat(log).content().contains("ran out of memory", "-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aDeadRendererIsNoEndlessScript() {
    Page page = browser.page("<p>Soon gone");
    Domotion domotion = Bridge.domotion(unused -> browser.host());
    domotion.capture(page);
    assertThatThrownBy(() -> page.navigate("chrome://crash"))
        .isInstanceOf(PlaywrightException.class);

    assertThatThrownBy(() -> domotion.capture(page))
        .hasMessageContaining("Chromium crashed on this page");
  }
}
