package dev.domotion.internal.draw.picture;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.BrowserIcon;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.internal.support.io.ImageKind;
import dev.domotion.internal.support.io.LruCache;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Has Chromium decode and resample images, and remembers the results by their content. */
final class ImageResampler {
  private static final String MEASURE = Texts.resource(ImageResampler.class, "measure.js");
  private static final String RESAMPLE = Texts.resource(ImageResampler.class, "resample.js");
  private static final String ICONS = Texts.resource(ImageResampler.class, "icons.html");
  private static final String SHOW_ICON = Texts.resource(ImageResampler.class, "show-icon.js");
  private static final long BATCH_BYTES = 8 << 20;
  private static final int ENTRY_WEIGHT = 256;
  private static final LruCache<String, Measure> MEASURES =
      new LruCache<>(8 << 20, measure -> ENTRY_WEIGHT + measure.markup().length());
  private static final LruCache<String, String> COPIES = new LruCache<>(32 << 20, String::length);

  private final Host host;

  /**
   * What decoding told about a file.
   *
   * @param markup an SVG as it is to be embedded; empty for a raster image
   */
  record Measure(double width, double height, double ratio, String markup) {
    static final Measure BROKEN = new Measure(0, 0, 0, "");
  }

  ImageResampler(Host host) {
    this.host = host;
  }

  /** Measures files in few round trips. The result is keyed by their hashes. */
  Map<String, Measure> measure(Collection<Resource> files) {
    Map<String, Measure> measures = new HashMap<>();
    List<Resource> batch = new ArrayList<>();
    long bytes = 0;
    for (Resource file : files) {
      Measure known = MEASURES.get(file.hash());
      if (known != null) {
        measures.put(file.hash(), known);
        continue;
      }
      if (bytes > BATCH_BYTES) {
        measures.putAll(measureBatch(batch));
        batch.clear();
        bytes = 0;
      }
      batch.add(file);
      bytes += file.bytes().length;
    }
    if (!batch.isEmpty()) {
      measures.putAll(measureBatch(batch));
    }
    return measures;
  }

  /** The data URL of a raster image's first frame at a size. */
  String resample(Resource file, MipLevel size) {
    return redraw(
        file,
        size,
        new Rect(0, 0, size.width(), size.height()),
        ImageKind.of(file.bytes()).isLossy());
  }

  /** A rectangle of whole pixels from a raster image of some size, as a file of its own. */
  Resource crop(Resource file, Rect whole, Rect part) {
    MipLevel size = new MipLevel((int) part.width(), (int) part.height());
    String url = redraw(file, size, whole.translate(-part.x(), -part.y()), false);
    return new Resource(Objects.requireNonNull(DataUrls.decode(url)));
  }

  private String redraw(Resource file, MipLevel size, Rect place, boolean photo) {
    String key = file.hash() + size + place + photo;
    String copy = COPIES.get(key);
    if (copy == null) {
      copy =
          run(
              RESAMPLE,
              Map.of(
                  "url",
                  ImageKind.of(file.bytes()).dataUrl(file.bytes()),
                  "width",
                  size.width(),
                  "height",
                  size.height(),
                  "photo",
                  photo,
                  "place",
                  List.of(place.x(), place.y(), place.width(), place.height())));
      COPIES.put(key, copy);
    }
    return copy;
  }

  /** A picture of one of the browser's own icons, on a transparent ground. */
  Resource photograph(BrowserIcon icon) {
    return host.withScratch(
        icon.scale(),
        scratch -> {
          Page page = scratch.page();
          page.setContent(ICONS);
          String classes = icon.name() + (icon.dark() ? " dark" : "");
          page.evaluate(SHOW_ICON, Map.of("classes", classes, "size", icon.size()));
          return new Resource(
              page.screenshot(
                  new Page.ScreenshotOptions()
                      .setOmitBackground(true)
                      .setClip(0, 0, icon.size(), icon.size())));
        });
  }

  private Map<String, Measure> measureBatch(List<Resource> files) {
    String answer = run(MEASURE, files.stream().map(ImageResampler::describe).toList());
    Measure[] found = GSON.fromJson(answer, Measure[].class);
    Map<String, Measure> measures = new HashMap<>();
    for (int i = 0; i < found.length; i++) {
      Measure measure = Objects.requireNonNullElse(found[i], Measure.BROKEN);
      MEASURES.put(files.get(i).hash(), measure);
      measures.put(files.get(i).hash(), measure);
    }
    return measures;
  }

  private static Map<String, Object> describe(Resource file) {
    ImageKind kind = ImageKind.of(file.bytes());
    boolean vector = kind == ImageKind.SVG;
    String content = vector ? Texts.decode(file.bytes()) : kind.dataUrl(file.bytes());
    return Map.of("vector", vector, "content", content);
  }

  private String run(String script, Object argument) {
    return host.withScratch(1, scratch -> (String) scratch.page().evaluate(script, argument));
  }
}
