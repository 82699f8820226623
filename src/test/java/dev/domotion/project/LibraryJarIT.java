package dev.domotion.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.junit.DomotionTest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** The jar that users get. Failsafe runs this against it, without the libraries that it bundles. */
@Timeout(120)
class LibraryJarIT {
  private static final Path JAR = Path.of(System.getProperty("library.jar"));

  private static volatile String price = "";

  @TempDir Path project;

  static class Shop {
    @DomotionTest(width = 200, height = 80)
    void price(Page page, Domotion domotion) {
      page.setContent("<p id=price>" + price);
      Svg svg = domotion.capture(page);
      assertThat(svg.warnings()).isEmpty();
      assertThat(svg.markup()).contains("<path").doesNotContain("data-raster");
      assertThat(svg).matchesBaseline();
    }
  }

  @Test
  void holdsNothingThatCouldMeetAnotherLibrarys() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .allMatch(name -> name.matches("dev/domotion/.*|META-INF/.*"))
          .noneMatch(name -> name.matches("META-INF/(services|versions)/.*"));
      assertThat(text(jar, "META-INF/NOTICE")).contains("PDFBox", "FontBox", "Jackson");
      assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons IO", "Commons Logging");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.apache.pdfbox.Loader",
        "com.fasterxml.jackson.core.JsonParser",
        "org.apache.commons.io.FileUtils",
        "org.brotli.dec.BrotliInputStream"
      })
  void theseTestsCannotFallBackOnTheOriginals(String name) {
    assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void recordsAChangeThatTheJarAloneReportsServesAndApproves() throws Exception {
    runShop("$40").assertStatistics(tests -> tests.succeeded(1));
    runShop("$48").assertStatistics(tests -> tests.failed(1));

    assertSays(0, "1 failed", "report");
    assertSays(0, "Nothing to prune", "prune");
    assertThat(reviewPage()).contains("Shop.price");
    assertSays(0, "Approved ", "approve", "--all");

    runShop("$48").assertStatistics(tests -> tests.succeeded(1));
  }

  @Test
  void findsUnrecordedFixtures() throws IOException {
    Files.createDirectories(project.resolve("__snapshots__/visual"));
    Files.writeString(Files.createDirectory(project.resolve("fixtures")).resolve("a.html"), "a");

    assertSays(0, "Unrecorded: 1", "stale");
  }

  @Test
  void explainsItselfAndItsFaultsWithoutPlaywright() throws IOException {
    assertSays(0, "Needs a browser", "--help");
    assertSays(1, "target/domotion", "approve", "--all");
  }

  @Test
  void sendsWhatNeedsABrowserToTheOtherJar() throws IOException {
    Files.writeString(
        project.resolve("a.svg"), "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'/>");
    Files.copy(project.resolve("a.svg"), project.resolve("b.svg"));

    assertSays(2, "-cli.jar\" capture", "capture", "a.html", "--width", "10");
    assertSays(2, "-cli.jar\" doctor", "doctor");
    assertSays(2, "-cli.jar\" diff", "diff", "a.svg", "b.svg");
  }

  private Events runShop(String shown) {
    price = shown;
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameter("domotion.ci", "false")
        .configurationParameter("domotion.fonts", "pinned")
        .configurationParameter("domotion.snapshots", project.resolve("__snapshots__").toString())
        .configurationParameter("domotion.output", project.resolve("target/domotion").toString())
        .selectors(selectClass(Shop.class))
        .execute()
        .testEvents();
  }

  private String reviewPage() throws IOException, InterruptedException {
    Process server = start("review");
    try {
      String line = server.inputReader(UTF_8).readLine();
      assertThat(line).startsWith("Review at http://");
      URI address = URI.create(line.substring("Review at ".length()));
      return HttpClient.newHttpClient()
          .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString())
          .body();
    } finally {
      server.destroy();
      server.onExit().join();
    }
  }

  private void assertSays(int code, String text, String... arguments) throws IOException {
    Process command = start(arguments);
    String output = new String(command.getInputStream().readAllBytes(), UTF_8);

    assertThat(output).contains(text).doesNotContain("NoClassDefFoundError");
    assertThat(command.onExit().join().exitValue()).as(output).isEqualTo(code);
  }

  private Process start(String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line = new ArrayList<>(List.of(java, "-jar", JAR.toString()));
    line.addAll(List.of(arguments));
    return new ProcessBuilder(line).directory(project.toFile()).redirectErrorStream(true).start();
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
