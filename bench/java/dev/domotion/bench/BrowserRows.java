package dev.domotion.bench;

import static dev.domotion.bench.Table.ms;
import static dev.domotion.bench.Table.times;

import java.io.IOException;
import java.util.List;

/** The tables of work in a browser. A ratio is our time over the peer's. */
record BrowserRows(Children children) {
  private static final String PLAYWRIGHT = "node_modules/@playwright/test/cli.js";
  private static final String RECORD = "-Dupdate.visual=true";
  private static final int SUITE_RUNS = 2;
  private static final int START_RUNS = 5;

  private static final List<String> TWO_THREADS =
      List.of(
          "-Djunit.jupiter.execution.parallel.enabled=true",
          "-Djunit.jupiter.execution.parallel.mode.default=concurrent",
          "-Djunit.jupiter.execution.parallel.config.strategy=fixed",
          "-Djunit.jupiter.execution.parallel.config.fixed.parallelism=2",
          "-Djunit.jupiter.execution.parallel.config.fixed.max-pool-size=2");

  private static final List<Scenario> UNCHANGED =
      List.of(
          Scenario.CARDS,
          Scenario.CARDS.asFullPage().times(7),
          Scenario.CARDS.atScale(2).times(7),
          Scenario.of("SB Admin 2 data table", "/tables.html").times(7),
          Scenario.of("SB Admin 2 dashboard, with animated charts", "/index.html").times(3),
          Scenario.table(1000).times(7),
          Scenario.table(5000).times(5));

  /** {@code own} are checked in place of the usual pages, if there are any. */
  void check(List<Scenario> own) throws IOException, InterruptedException {
    table("One check of a fresh, unchanged page", "toHaveScreenshot");
    for (Scenario scenario : own.isEmpty() ? UNCHANGED : own) {
      Children both = children.in(scenario);
      both.test(PageWork.class, "check", RECORD);
      row(scenario.title(), peerCheck(scenario), both.test(PageWork.class, "check").get("ms"));
    }
  }

  void draw() throws IOException, InterruptedException {
    table("Checks that draw the SVG", "toHaveScreenshot, unchanged");
    Children cards = children.in(Scenario.CARDS);
    double theirs = peerCheck(Scenario.CARDS);
    row("Recording a new baseline", theirs, cards.test(PageWork.class, "ownText").get("ms"));
    row(
        "A failing check with its causes",
        theirs,
        cards.test(PageWork.class, "ownText", "-Dchanged=true").get("ms"));
    cards.test(
        PageWork.class,
        "ownText",
        "-Dupdate.visual=all",
        "-Ddomotion.browser=" + children.hintingBrowser());
    row("A check in another environment", theirs, cards.test(PageWork.class, "ownText").get("ms"));
    Scenario table = Scenario.table(5000).times(5);
    row(
        table.title() + " to a verified SVG, in a 512 MB heap",
        peerCheck(table),
        children.in(table).test(PageWork.class, "svg", "-Xmx512m").get("ms"));
  }

  void suite() throws IOException, InterruptedException {
    table("A whole run of 100 tests, two at a time", "@playwright/test");
    Children both = children.in(Scenario.CARDS.times(100));
    recordPeer(Scenario.CARDS);
    both.test(PageWork.class, "check", RECORD);
    Figures runs = new Figures();
    for (int run = 0; run < SUITE_RUNS; run++) {
      runs.add("theirs", both.node(PLAYWRIGHT, "test", "--workers", "2").get(Figures.WALL));
      runs.add(
          "ours",
          both.test(PageWork.class, "check", TWO_THREADS.toArray(String[]::new)).get(Figures.WALL));
    }
    row("From the start of the process to its end", runs.get("theirs"), runs.get("ours"));
  }

  void start() throws IOException, InterruptedException {
    table("A new JVM's first page", "Playwright.create() and launch");
    // The first run on a machine fills a cache.
    children.test(StartWork.class, "domotion");
    Figures runs = new Figures();
    for (int run = 0; run < START_RUNS; run++) {
      runs.add("theirs", children.test(StartWork.class, "playwright").get("ms"));
      runs.add("ours", children.test(StartWork.class, "domotion").get("ms"));
    }
    row("From the start of the test to a usable page", runs.get("theirs"), runs.get("ours"));
  }

  private double peerCheck(Scenario scenario) throws IOException, InterruptedException {
    recordPeer(scenario);
    return children.in(scenario).node(PLAYWRIGHT, "test", "--workers", "1").get("ms");
  }

  private void recordPeer(Scenario scenario) throws IOException, InterruptedException {
    children.in(scenario.times(1)).node(PLAYWRIGHT, "test", "--update-snapshots");
  }

  private static void table(String title, String peer) {
    Table.start(title, "Work", peer, "Domotion", "Ours ÷ theirs");
  }

  private static void row(String work, double theirs, double ours) {
    Table.row(work, ms(theirs), ms(ours), times(ours / theirs));
  }
}
