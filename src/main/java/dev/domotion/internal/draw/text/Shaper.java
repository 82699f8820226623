package dev.domotion.internal.draw.text;

import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextPaint;
import dev.domotion.internal.support.io.LruCache;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;

/** Shapes runs, and remembers them for as long as the scratch page that shaped them lives. */
public final class Shaper {
  private static final long CACHED_GLYPHS = 200_000;
  private static final int ROWS_PER_SHEET = 2_000;
  private static final Map<ScratchPage, LruCache<String, ShapedRun>> CACHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Shaper() {}

  /** Shapes every run of a scene, and returns the look-up of the results. */
  public static Function<ShapingRun, ShapedRun> shape(Node scene, Host host, double scale) {
    Map<String, ShapingRun> runs = new LinkedHashMap<>();
    IdentityHashMap<ShapingRun, String> keys = new IdentityHashMap<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(scene));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (node instanceof TextPaint text) {
        text.runs().forEach(run -> runs.putIfAbsent(keys.computeIfAbsent(run, Shaper::keyOf), run));
      }
      pending.addAll(node.children());
    }
    Map<String, ShapedRun> shaped =
        runs.isEmpty() ? Map.of() : host.withScratch(scale, scratch -> shape(runs, scratch));
    return run ->
        Objects.requireNonNull(
            shaped.get(keys.computeIfAbsent(run, Shaper::keyOf)),
            "a run that the scene does not list");
  }

  private static Map<String, ShapedRun> shape(Map<String, ShapingRun> runs, ScratchPage scratch) {
    LruCache<String, ShapedRun> cache =
        CACHES.computeIfAbsent(scratch, page -> new LruCache<>(CACHED_GLYPHS, Shaper::weigh));
    Map<String, ShapedRun> shaped = new HashMap<>();
    List<ShapingRun> missing = new ArrayList<>();
    runs.forEach(
        (key, run) -> {
          ShapedRun cached = cache.get(key);
          if (cached == null) {
            missing.add(run);
          } else {
            shaped.put(key, cached);
          }
        });
    for (int from = 0; from < missing.size(); from += ROWS_PER_SHEET) {
      List<ShapingRun> rows =
          missing.subList(from, Math.min(missing.size(), from + ROWS_PER_SHEET));
      List<ShapedRun> results = GlyphSheet.print(rows, scratch);
      for (int i = 0; i < rows.size(); i++) {
        String key = keyOf(rows.get(i));
        shaped.put(key, results.get(i));
        cache.put(key, results.get(i));
      }
    }
    return shaped;
  }

  // Runs of one sheet share their outlines; the constant stands for a run's key and its share.
  private static long weigh(ShapedRun run) {
    long weight = 40;
    for (ShapedRun.Placed placed : run.glyphs()) {
      weight += placed.glyph().layers().get(0) instanceof Glyph.Bitmap ? 100 : 1;
    }
    return weight;
  }

  private static String keyOf(ShapingRun run) {
    ShapingRun.Cut cut = run.cut();
    String end = cut == null ? "" : cut.room() + cut.font().key() + cut.rightToLeft();
    return run.font().key()
        + run.rightToLeft()
        + run.width()
        + run.ink()
        + run.formula()
        + end
        + '\n'
        + run.text();
  }
}
