package dev.domotion.internal.draw.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.BrowserIcon;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.Resources;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.ImageKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The images of one capture: their natural sizes, and the files to embed for them. */
public final class Pictures {
  private static final int SMALL_PIXELS = 256 * 256;

  private final Map<String, Resource> files;
  private final ImageResampler resampler;
  private final Map<String, ImageResampler.Measure> measures = new HashMap<>();
  private final Map<BrowserIcon, Resource> icons = new HashMap<>();
  private final Map<ImageRef, Source> sources = new HashMap<>();

  /** An image's file. The fragment of its address chooses a view of an SVG. */
  private record Source(Resource file, String markup, String fragment) {}

  public Pictures(Resources resources, Host host) {
    this.files = resources.images();
    this.resampler = new ImageResampler(host);
  }

  /** The image at an address, or null when it is broken or was not read. */
  public @Nullable ImageRef find(String url) {
    BrowserIcon icon = BrowserIcon.at(url);
    Resource file =
        icon == null ? files.get(url) : icons.computeIfAbsent(icon, resampler::photograph);
    if (file == null) {
      return null;
    }
    if (measures.isEmpty()) {
      measures.putAll(resampler.measure(files.values()));
    }
    if (!measures.containsKey(file.hash())) {
      measures.putAll(resampler.measure(List.of(file)));
    }
    ImageResampler.Measure measure =
        measures.getOrDefault(file.hash(), ImageResampler.Measure.BROKEN);
    if (measure.equals(ImageResampler.Measure.BROKEN)) {
      return null;
    }
    String fragment = measure.markup().isEmpty() ? "" : fragmentOf(url);
    ImageRef image =
        new ImageRef(file.hash() + fragment, measure.width(), measure.height(), measure.ratio());
    sources.put(image, new Source(file, measure.markup(), fragment));
    return image;
  }

  /** Some whole pixels of an image as an image of their own; null for an SVG and for no pixels. */
  public @Nullable ImageRef slice(ImageRef image, Rect pixels) {
    Rect whole = new Rect(0, 0, image.width(), image.height());
    Rect part = pixels.snap().intersect(whole);
    if (isVector(image) || part.isEmpty()) {
      return null;
    }
    return derived(resampler.crop(sourceOf(image).file(), whole, part), part);
  }

  /** A bitmap with a border from its opposite edges; null for an SVG or a large one. */
  public @Nullable ImageRef wrapped(ImageRef image, Insets border) {
    if (!isSmallBitmap(image)) {
      return null;
    }
    Rect whole = new Rect(0, 0, image.width(), image.height());
    Rect wider = whole.inset(border.times(-1));
    return derived(resampler.crop(sourceOf(image).file(), whole, wider), wider);
  }

  /** Whether an image would grow little by being encoded anew, without loss. */
  public boolean isSmallBitmap(ImageRef image) {
    return !isVector(image) && image.width() * image.height() <= SMALL_PIXELS;
  }

  private ImageRef derived(Resource file, Rect size) {
    ImageRef image =
        new ImageRef(file.hash(), size.width(), size.height(), size.width() / size.height());
    sources.put(image, new Source(file, "", ""));
    return image;
  }

  /** Whether an image is an SVG, which lays itself out in its destination and is not stretched. */
  public boolean isVector(ImageRef image) {
    return !sourceOf(image).markup().isEmpty();
  }

  /** The data URL of an image that is drawn at no more than a size in device pixels. */
  public String embed(ImageRef image, Point largestUse) {
    Source source = sourceOf(image);
    if (isVector(image)) {
      return ImageKind.SVG.dataUrl(source.markup().getBytes(UTF_8)) + source.fragment();
    }
    byte[] bytes = source.file().bytes();
    ImageKind kind = ImageKind.of(bytes);
    MipLevel whole = new MipLevel((int) image.width(), (int) image.height());
    MipLevel needed = whole.covering(largestUse);
    if (!kind.isPortable(bytes)) {
      return resampler.resample(source.file(), needed);
    }
    String original = kind.dataUrl(bytes);
    if (needed.equals(whole)) {
      return original;
    }
    String shrunk = resampler.resample(source.file(), needed);
    return shrunk.length() < original.length() ? shrunk : original;
  }

  private Source sourceOf(ImageRef image) {
    return Objects.requireNonNull(sources.get(image), "The image was not found by this instance");
  }

  private static String fragmentOf(String url) {
    int mark = url.indexOf('#');
    return mark < 0 ? "" : url.substring(mark);
  }
}
