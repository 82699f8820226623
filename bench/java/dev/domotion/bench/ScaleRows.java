package dev.domotion.bench;

import static dev.domotion.bench.Table.mb;
import static dev.domotion.bench.Table.ms;
import static dev.domotion.bench.Table.times;

import java.io.IOException;
import java.util.List;

/** The tables of how time and memory grow. */
record ScaleRows(Children children) {
  /** After how many captures the soak looks at memory. */
  static final List<Integer> SOAK_MARKS = List.of(100, 250, 500, 750, 1000);

  void growth() throws IOException, InterruptedException {
    Table.start(
        "Ten times the input",
        "Work",
        "Small",
        "Large",
        "Time grows",
        "Allocated, small",
        "Large",
        "Memory grows");
    growth("An SVG of 2,000 and 20,000 nodes", "nodes");
    growth("An SVG of 1.3 and 13 megapixels", "pixels");
    growth("Pixel diff, regions and SSIM of 2 and 20 megapixels", "comparison");
  }

  void heap(ImagePair pair) throws IOException, InterruptedException {
    Table.start(
        "A large pair in a 768 MB heap",
        "Pair",
        "Megapixels",
        "Read",
        "Diff and its picture",
        "Regions",
        "SSIM",
        "MS-SSIM",
        "Heap in use");
    Figures run =
        children.test(
            ScaleWork.class,
            "largePair",
            "-Xmx768m",
            "-Dfirst=" + pair.first(),
            "-Dsecond=" + pair.second());
    Table.row(
        pair.name(),
        String.valueOf(Math.round(run.get("pixels") / 1e6)),
        ms(run.get("read")),
        ms(run.get("diff")),
        ms(run.get("regions")),
        ms(run.get("ssim")),
        ms(run.get("msssim")),
        mb(run.get("heap")));
  }

  void soak() throws IOException, InterruptedException {
    Table.start("1,000 captures in a 512 MB heap", "Captures", "Heap in use", "Browser and driver");
    Figures run = children.test(PageWork.class, "soak", "-Xmx512m");
    for (int mark : SOAK_MARKS) {
      Table.row(String.valueOf(mark), mb(run.get("heap" + mark)), mb(run.get("browser" + mark)));
    }
  }

  private void growth(String work, String method) throws IOException, InterruptedException {
    Figures run = children.test(ScaleWork.class, method);
    double small = run.get("ms1");
    double large = run.get("ms10");
    Table.row(
        work,
        ms(small),
        ms(large),
        times(large / small),
        mb(run.get("mb1")),
        mb(run.get("mb10")),
        times(run.get("mb10") / run.get("mb1")));
  }
}
