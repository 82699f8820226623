package dev.domotion.internal.draw;

import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.io.Heap;
import dev.domotion.internal.support.svg.Element;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A capture with what follows from it, each part computed when it is first needed. */
public final class Shot {
  private final Capture capture;
  private final Host host;
  private final List<Consumer<Element>> afterPaint;
  // A suite may keep many captures, and their pixels are large and quick to decode again.
  private SoftReference<Image> screenshot = new SoftReference<>(null);
  private @Nullable Rendering rendering;

  /** A shot whose finished SVG {@code afterPaint} may change. */
  public Shot(Capture capture, Host host, List<Consumer<Element>> afterPaint) {
    this.capture = capture;
    this.host = host;
    this.afterPaint = afterPaint;
  }

  public Capture capture() {
    return capture;
  }

  public Host host() {
    return host;
  }

  /** The screenshot's pixels, which the caller must not change. */
  public synchronized Image screenshot() {
    Image decoded = screenshot.get();
    if (decoded == null) {
      decoded = Image.decode(capture.screenshot());
      screenshot = new SoftReference<>(decoded);
    }
    return decoded;
  }

  /** The verified SVG. */
  public synchronized Rendering rendering() {
    if (rendering == null) {
      rendering = render(node -> false);
    }
    return rendering;
  }

  /** A new verified SVG, in which the chosen elements are whole groups of their own. */
  public Rendering render(Predicate<DomNode> isolate) {
    return Heap.guard(() -> new Renderer(capture, screenshot(), host).render(isolate, afterPaint));
  }

  /** The drawing without its patches, in the pixels of the screenshot. */
  public Image vectorPicture() {
    return new Renderer(capture, screenshot(), host).rasterize(rendering().vectorMarkup());
  }
}
