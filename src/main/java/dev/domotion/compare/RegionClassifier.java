package dev.domotion.compare;

import dev.domotion.image.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns the pixels of a difference into classed regions. */
final class RegionClassifier {
  /** Only this many of the largest clusters are searched for an offset of their own. */
  private static final int SEARCHED = 200;

  private static final List<String> POSITIONS =
      List.of(
          "top-left",
          "top",
          "top-right",
          "left",
          "center",
          "right",
          "bottom-left",
          "bottom",
          "bottom-right");

  private final PixelDifference difference;
  private final Box before;
  private final Box after;
  private final Box whole;
  private final List<Region> regions = new ArrayList<>();
  private final Map<Offset, List<Cluster>> shifts = new LinkedHashMap<>();

  private RegionClassifier(PixelDifference difference) {
    this.difference = difference;
    this.before = difference.expected().bounds();
    this.after = difference.actual().bounds();
    this.whole = before.union(after);
  }

  /** The regions, those with the most pixels first. */
  static List<Region> regions(PixelDifference difference) {
    RegionClassifier interpreter = new RegionClassifier(difference);
    interpreter.classifyClusters();
    interpreter.addShifts();
    interpreter.addMargins();
    interpreter.regions.sort(Comparator.comparingInt(Region::pixels).reversed());
    return interpreter.regions;
  }

  private void classifyClusters() {
    List<Cluster> clusters = Cluster.find(difference.pixels(), before.intersection(after));
    List<ClusterTraits> largest = clusters.stream().limit(SEARCHED).map(this::evidence).toList();
    List<ClusterTraits> shapes = largest.stream().filter(each -> !each.isSpeckle()).toList();
    ShiftFinder finder = new ShiftFinder(difference.expected(), difference.actual(), shapes);
    for (int i = 0; i < clusters.size(); i++) {
      Cluster cluster = clusters.get(i);
      ClusterTraits evidence = i < SEARCHED ? largest.get(i) : evidence(cluster);
      boolean search = i < SEARCHED && !evidence.isSpeckle();
      Optional<Offset> offset = search ? finder.search(evidence) : finder.recall(evidence);
      if (offset.isPresent()) {
        shifts.computeIfAbsent(offset.get(), unused -> new ArrayList<>()).add(cluster);
      } else {
        ChangeKind kind = evidence.kind();
        add(cluster.box(), cluster.pixels(), kind, sentence(kind, evidence));
      }
    }
  }

  private ClusterTraits evidence(Cluster cluster) {
    return new ClusterTraits(new Footprint(difference, cluster));
  }

  private static String sentence(ChangeKind kind, ClusterTraits evidence) {
    return switch (kind) {
      case ADDITION -> "Content was added";
      case DELETION -> "Content was removed";
      case COLOR_CHANGE -> "The colour changed " + evidence.colours();
      case RENDERING_NOISE -> "There is rendering noise";
      case SHIFT, CONTENT_CHANGE -> "Content changed";
    };
  }

  /** All that moved by one offset is one region. */
  private void addShifts() {
    shifts.forEach(
        (offset, clusters) -> {
          Box box = clusters.stream().map(Cluster::box).reduce(Box::union).orElseThrow();
          int pixels = clusters.stream().mapToInt(Cluster::pixels).sum();
          add(box, pixels, ChangeKind.SHIFT, "Content moved " + offset.words());
        });
  }

  /** The strips that only one of two pictures of different sizes has. */
  private void addMargins() {
    Box shared = before.intersection(after);
    boolean wider = after.width() > before.width();
    boolean taller = after.height() > before.height();
    int rightHeight = wider == taller ? shared.height() : (wider ? after : before).height();
    int bottomWidth = (taller ? after : before).width();
    addMargin(new Box(shared.width(), 0, whole.width() - shared.width(), rightHeight), wider);
    addMargin(new Box(0, shared.height(), bottomWidth, whole.height() - shared.height()), taller);
  }

  private void addMargin(Box strip, boolean grew) {
    int pixels = difference.pixels().countIn(strip);
    if (pixels > 0) {
      ChangeKind kind = grew ? ChangeKind.ADDITION : ChangeKind.DELETION;
      add(strip, pixels, kind, grew ? "The picture grew" : "The picture shrank");
    }
  }

  private void add(Box box, int pixels, ChangeKind kind, String event) {
    int column = (int) (3 * (2L * box.x() + box.width()) / (2L * whole.width()));
    int row = (int) (3 * (2L * box.y() + box.height()) / (2L * whole.height()));
    String position = POSITIONS.get(3 * row + column);
    String summary =
        String.format(
            Locale.ROOT,
            "%s at the %s (%d×%d pixels at %d,%d).",
            event,
            position.replace('-', ' '),
            box.width(),
            box.height(),
            box.x(),
            box.y());
    regions.add(new Region(box, kind, position, pixels, 100.0 * pixels / whole.area(), summary));
  }
}
