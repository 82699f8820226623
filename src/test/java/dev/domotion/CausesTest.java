package dev.domotion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.testing.LoopbackServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a failure says of the edits that developers make to an application's files. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CausesTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/domotion/causes");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html; charset=utf-8", "css", "text/css", "svg", "image/svg+xml");

  private final BrowserPool pool =
      new BrowserPool(Settings.fromSystem().with(Settings.FONTS, "pinned"));
  private final Lease browser = pool.lease();
  private final LoopbackServer server = new LoopbackServer().otherwise(this::serve);
  private Page page;
  private volatile List<String> edit = List.of();
  private Path snapshots;

  @BeforeAll
  void record(@TempDir Path folder) {
    snapshots = folder;
    BrowserContext context = browser.newContext(PageSetup.DEFAULTS.withSize(600, 320));
    pool.pinFonts(context);
    page = context.newPage();
    PageScripts.addTo(page);
    assertThat(capture(new BaselineRun(snapshots))).matchesBaseline();
  }

  @AfterAll
  void close() {
    pool.close();
    server.close();
  }

  static Stream<Named<List<String>>> edits() throws IOException {
    return Stream.of(Files.readString(FOLDER.resolve("edits.txt")).split("\n\n", -1))
        .skip(1)
        .map(block -> block.lines().toList())
        .map(lines -> Named.of(lines.get(0), lines));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void areNamedWithNothingElse(List<String> lines) {
    Result result = failure(lines);

    assertThat(result.causes().stream().map(CausesTest::line))
        .containsExactlyElementsOf(marked(lines, ">"));
    assertThat(result.message()).doesNotContain("fonts");
  }

  @Test
  void aChangeHasOneKeyWhateverElseChanged() {
    List<String> colour = List.of("- #e5e7eb", "+ #fecaca");
    Result alone = failure(colour);
    Result pushed =
        failure(
            Stream.concat(colour.stream(), Stream.of("- padding: 6px", "+ padding: 9px")).toList());
    Result other = failure(List.of("- #e5e7eb", "+ #fde68a"));

    assertThat(alone.explained()).isTrue();
    assertThat(pushed.causes())
        .extracting(Cause::key)
        .hasSize(2)
        .contains(alone.causes().get(0).key());
    assertThat(other.causes()).extracting(Cause::key).doesNotContain(alone.causes().get(0).key());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<aside>|<hr style='border: 4px solid red'><aside>|<hr style='border: 9px dotted'><aside>",
        "<details>|<img width=9 src=logo.svg><details>|<img width=9 src=cover.svg><details>",
        "</form>|<u>x</u></form>|<u>x</u><u>x</u></form>",
        "<b>|<style>.on { color: red }</style><b class=on>|<style>.on { opacity: 0 }</style><b class=on>"
      })
  void changesThatReadAlikeHaveKeysOfTheirOwn(String place, String one, String other) {
    List<String> keys =
        failure(List.of("-" + place, "+" + one)).causes().stream().map(Cause::key).toList();

    assertThat(failure(List.of("-" + place, "+" + other)).causes())
        .extracting(Cause::key)
        .isNotEmpty()
        .doesNotContainAnyElementsOf(keys);
  }

  private Result failure(List<String> lines) {
    edit = lines;
    BaselineRun run = new BaselineRun(snapshots);
    Svg svg = capture(run);
    assertThatThrownBy(() -> assertThat(svg).matchesBaseline()).isInstanceOf(AssertionError.class);
    return run.lastResult();
  }

  private Svg capture(BaselineRun run) {
    page.navigate(server.url("/orders.html"));
    TestBaselines test = run.test("orders");
    return new Domotion(unused -> browser.host(), () -> test).capture(page);
  }

  private void serve(HttpExchange exchange) throws IOException {
    String name = exchange.getRequestURI().getPath().substring(1);
    if (!Files.isRegularFile(FOLDER.resolve(name))) {
      LoopbackServer.send(exchange, 404, "text/plain", new byte[0]);
      return;
    }
    String text = Files.readString(FOLDER.resolve(name));
    List<String> after = marked(edit, "+");
    for (int i = 0; i < after.size(); i++) {
      text = text.replace(marked(edit, "-").get(i), after.get(i));
    }
    String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/json");
    LoopbackServer.send(exchange, 200, type, text.getBytes(UTF_8));
  }

  private static List<String> marked(List<String> lines, String mark) {
    return lines.stream()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(1).strip())
        .toList();
  }

  /** Digests of pictures differ between machines. */
  private static String line(Cause cause) {
    String values =
        cause.before().isEmpty() ? cause.after() : cause.before() + " → " + cause.after();
    return Stream.of(
            cause.element(),
            cause.property(),
            cause.property().equals("drawing") ? "" : values,
            cause.source(),
            cause.effects())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" | "));
  }
}
