package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.TextRendering;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whatever fails in one environment must fail across two. Each page is a grid of cells, most of
 * which get one small change. The others must pass, so that no cell fails for its neighbour.
 *
 * <p>It records with hinted text. To record with another build, name it in {@code -Drecorder}.
 */
class PlantedChangesTest {
  private static final int COLUMNS = 8;
  private static final int CELL_WIDTH = 150;
  private static final int CELL_HEIGHT = 90;
  private static final Pattern CHOICE = Pattern.compile("«(.*?)»");
  private static final String HEAD =
      """
      <style>
        body { margin: 0; font: 14px/18px sans-serif; color: #111 }
        section { position: absolute; width: 90px; height: 36px; padding: 25px 30px }
        p { margin: 0 }
        .patched > main { transform: perspective(160px) rotateY(20deg) }
      </style>
      <script>
        function mark(id, from, to) {
          const range = new Range(), text = document.querySelector(`#${id} p`).firstChild;
          range.setStart(text, from);
          range.setEnd(text, to);
          CSS.highlights.set(id, new Highlight(range));
        }
      </script>""";
  private static final String CANVAS =
      """
      <canvas width=90 height=36></canvas>
      <script>{ const pen = document.querySelector('#ME canvas').getContext('2d');
      pen.font = '12px sans-serif'; %s }</script>""";

  private static final BrowserPool RECORDER =
      new BrowserPool(
          System.getProperty("recorder") == null
              ? Settings.fromSystem()
              : Settings.of(
                  Map.of("domotion.browser", System.getProperty("recorder")), System.getenv()),
          System.getProperty("recorder") == null ? TextRendering.HINTED : TextRendering.UNHINTED);

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path folder;

  private record Cell(String before, String after) {}

  @AfterAll
  static void close() {
    RECORDER.close();
  }

  @ParameterizedTest(name = "{0}, patched: {1}, seed {2}")
  @CsvSource({
    "html, false, 1",
    "html, false, 2",
    "html, true, 3",
    "html, true, 4",
    "canvas, false, 5",
    "canvas, true, 6"
  })
  void noChangeThatShowsPassesAsDrift(String kind, boolean patched, long seed) {
    List<Cell> cells = plant(kind, new Random(seed + Long.getLong("seed", 0)));
    String before = page(cells, Cell::before, patched);
    Baseline baseline = record(before, cells.size());
    CapturedPage same = capture(browser.lease(), before, cells.size());
    CapturedPage changed =
        capture(browser.lease(), page(cells, Cell::after, patched), cells.size());

    Verdict verdict = Verdict.on(changed, baseline, Tolerance.defaults());

    PixelDifference here = Tolerance.defaults().pixelDiff().compare(same.image(), changed.image());
    PixelDifference across =
        Tolerance.defaults()
            .pixelDiff()
            .compare(baseline.image(), ((Verdict.Changed) verdict).judged());
    List<String> wrong = new ArrayList<>();
    int visible = 0;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      visible += differs(here, i) ? 1 : 0;
      if (differs(here, i) && !differs(across, i)) {
        wrong.add("Passed: " + cell);
      } else if (cell.before().equals(cell.after()) && differs(across, i)) {
        wrong.add("Failed: " + cell.before());
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(visible)
        .isEqualTo(cells.stream().filter(cell -> !cell.before().equals(cell.after())).count());
    assertThat(Verdict.on(same, baseline, Tolerance.defaults())).isInstanceOf(Verdict.Drift.class);
  }

  /** Each kind twice or more, in a random order. Every fifth cell stays as it is. */
  private static List<Cell> plant(String kind, Random random) {
    String all = Texts.resource(PlantedChangesTest.class, "plants.txt");
    List<String> kinds =
        all.substring(all.indexOf("[" + kind + "]"))
            .lines()
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .toList();
    List<String> lines = new ArrayList<>();
    while (lines.size() < 80) {
      lines.addAll(kinds);
    }
    Collections.shuffle(lines, random);
    List<Cell> cells = new ArrayList<>();
    for (String line : lines) {
      String html =
          (kind.equals("canvas") ? CANVAS.formatted(line) : line).replace("ME", "c" + cells.size());
      StringBuilder before = new StringBuilder();
      StringBuilder after = new StringBuilder();
      int from = 0;
      for (MatchResult choice : CHOICE.matcher(html).results().toList()) {
        List<String> values = values(choice.group(1), random);
        before.append(html, from, choice.start()).append(values.get(0));
        after.append(html, from, choice.start()).append(values.get(cells.size() % 5 == 4 ? 0 : 1));
        from = choice.end();
      }
      cells.add(new Cell(before + html.substring(from), after + html.substring(from)));
    }
    return cells;
  }

  private static List<String> values(String choice, Random random) {
    if (choice.equals("color")) {
      int grey = 0x010101 * random.nextInt(0x70);
      int step =
          (8 + random.nextInt(60)) * List.of(0x010101, 0x000100, 0x010000).get(random.nextInt(3));
      return List.of("#%06x".formatted(grey), "#%06x".formatted(grey + step));
    }
    List<String> values =
        new ArrayList<>(
            choice.equals("digits")
                ? IntStream.of(0, 3, 5, 6, 8, 9).mapToObj(digit -> "4" + digit + "6").toList()
                : List.of(choice.split("\\|", -1)));
    Collections.shuffle(values, random);
    return values;
  }

  private static String page(List<Cell> cells, Function<Cell, String> content, boolean patched) {
    StringBuilder html = new StringBuilder("<meta charset=utf-8>" + HEAD);
    for (int i = 0; i < cells.size(); i++) {
      html.append(
          "<section id=c%d class='%s' style='left:%dpx;top:%dpx'><main>%s</main></section>"
              .formatted(
                  i,
                  patched ? "patched" : "",
                  box(i).x(),
                  box(i).y(),
                  content.apply(cells.get(i))));
    }
    return html.toString();
  }

  private static Box box(int cell) {
    return new Box(
        cell % COLUMNS * CELL_WIDTH, cell / COLUMNS * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT);
  }

  private static boolean differs(PixelDifference difference, int cell) {
    Box box = box(cell);
    return IntStream.range(0, CELL_WIDTH * CELL_HEIGHT)
        .anyMatch(at -> difference.differs(box.x() + at % CELL_WIDTH, box.y() + at / CELL_WIDTH));
  }

  private Baseline record(String html, int cells) {
    try (Lease lease = RECORDER.lease()) {
      CapturedPage page = capture(lease, html, cells);
      String svg = RecordingFormat.write(page.recording().orElseThrow(), page.png());
      BaselineStore.write(folder.resolve("page"), page.png(), svg.getBytes(UTF_8));
    }
    return Baseline.read(folder.resolve("page"), true).orElseThrow();
  }

  private static CapturedPage capture(Lease lease, String html, int cells) {
    PageSetup size = PageSetup.DEFAULTS.withSize(COLUMNS * CELL_WIDTH, box(cells - 1).bottom());
    Page page = lease.newContext(size).newPage();
    PageScripts.addTo(page);
    TestBrowser.load(page, html);
    Capture capture = Capturer.capture(page, null, CaptureOptions.defaults(), List.of());
    return new CapturedPage(new Shot(capture, lease.host(), List.of()), "");
  }
}
