package dev.domotion.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen sections and prints their figures as Markdown tables. */
@Command(
    name = "bin/bench",
    description = "Measures Domotion beside its peers.",
    sortOptions = false)
public final class Bench implements Callable<Integer> {
  enum Section {
    PIXELS,
    FILES,
    SSIM,
    CHECK,
    DRAW,
    SUITE,
    START,
    GROWTH,
    HEAP,
    SOAK
  }

  @Parameters(
      paramLabel = "SECTION",
      description =
          "Any of pixels, files, ssim, check, draw, suite, start, growth, heap and soak. Default: all.")
  private Set<Section> sections = EnumSet.allOf(Section.class);

  @Option(
      names = "--pairs",
      paramLabel = "DIR",
      description = "A folder of pairs, NAMEa.png and NAMEb.png. Default: three generated ones.")
  private @Nullable Path folder;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "The pairs to take from the folder. Default: all.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--pages",
      paramLabel = "DIR",
      description = "A folder of HTML files to check. Default: SB Admin 2 and two tables.")
  private @Nullable Path pages;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help and exit.")
  boolean help;

  private Bench() {}

  /** Needs the system property {@code bench.home}: the folder in which the peers are installed. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Path home = Path.of(System.getProperty("bench.home"));
    System.out.println(Machine.describe());
    try (Site site = new Site(home, pages);
        Children children = Children.of(home, site.origin())) {
      List<ImagePair> pairs =
          folder == null ? ImagePair.generated(home.resolve("pairs")) : ImagePair.in(folder, only);
      KernelRows kernels = new KernelRows(children, pairs);
      BrowserRows browser = new BrowserRows(children);
      ScaleRows scale = new ScaleRows(children);
      for (Section section : EnumSet.copyOf(sections)) {
        switch (section) {
          case PIXELS -> kernels.pixels();
          case FILES -> kernels.files();
          case SSIM -> kernels.ssim();
          case CHECK -> browser.check(site.ownPages());
          case DRAW -> browser.draw();
          case SUITE -> browser.suite();
          case START -> browser.start();
          case GROWTH -> scale.growth();
          case HEAP -> scale.heap(ImagePair.largest(pairs));
          case SOAK -> scale.soak();
        }
      }
    }
    return 0;
  }
}
