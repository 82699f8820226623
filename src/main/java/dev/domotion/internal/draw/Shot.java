package dev.domotion.internal.draw;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.draw.verify.Patch;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.draw.verify.Verifier;
import dev.domotion.internal.support.io.Heap;
import dev.domotion.internal.support.svg.Element;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A capture with what follows from it, each part computed when it is first needed. */
public final class Shot {
  private final Host host;
  private final List<Consumer<Element>> afterPaint;
  private volatile Capture capture;
  private Tree tree;
  // A suite may keep many captures, and their pixels are large and quick to decode again.
  private SoftReference<Image> screenshot = new SoftReference<>(null);
  private @Nullable Sketch sketch;
  private @Nullable Rendering rendering;

  /** How far the page's elements are known. */
  private sealed interface Tree {
    record Read() implements Tree {}

    record Unread(Supplier<Optional<PageContent>> reader, StandIn standIn) implements Tree {}

    record Lost(StandIn standIn) implements Tree {}

    record Unreadable() implements Tree {}
  }

  /** A shot whose finished SVG {@code afterPaint} may change. */
  public Shot(Capture capture, Host host, List<Consumer<Element>> afterPaint) {
    this(capture, host, afterPaint, new Tree.Read());
  }

  /** A shot whose page is read when that is first needed, or else stood in for. */
  public Shot(Capture unread, Host host, Supplier<Optional<PageContent>> reader, StandIn standIn) {
    this(unread, host, List.of(), new Tree.Unread(reader, standIn));
  }

  private Shot(Capture capture, Host host, List<Consumer<Element>> afterPaint, Tree tree) {
    this.capture = capture;
    this.host = host;
    this.afterPaint = afterPaint;
    this.tree = tree;
  }

  /** A shot of a page that cannot be read. Its SVG is one patch, and only its pixels count. */
  public static Shot ofPixels(Capture unread, Host host, String reason) {
    Shot shot = new Shot(unread, host, List.of(), new Tree.Unreadable());
    shot.rendering = Rendering.ofPatch(unread, shot.screenshot(), reason);
    return shot;
  }

  public synchronized boolean pixelsOnly() {
    return tree instanceof Tree.Unreadable;
  }

  /** The capture. Its content may be unread; {@link #read} gives it whole. */
  public Capture capture() {
    return capture;
  }

  public Host host() {
    return host;
  }

  /** Reads the page if that is still to do. Gives what stands in for it if it is too late. */
  public synchronized Optional<StandIn> readOrStandIn() {
    if (tree instanceof Tree.Unread unread) {
      Optional<PageContent> content = unread.reader().get();
      capture = content.map(capture::with).orElse(capture);
      tree = content.isPresent() ? new Tree.Read() : new Tree.Lost(unread.standIn());
    }
    return tree instanceof Tree.Lost lost ? Optional.of(lost.standIn()) : Optional.empty();
  }

  /** The capture with its tree, for work that no {@link StandIn} will do for. */
  public Capture read() {
    if (pixelsOnly()) {
      throw new DomotionException(
          "This capture is a plain screenshot, with no elements to draw. Capture the page in Chromium.");
    }
    if (readOrStandIn().isPresent()) {
      throw new DomotionException(
          "This capture equals a baseline, so its elements were not read, and its page has changed since. Call Frame.of(svg) or svg.markup() right after the capture.");
    }
    return capture;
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
      rendering =
          readOrStandIn()
              .map(known -> Rendering.of(known, capture))
              .orElseGet(() -> inOneSitting(() -> takeSketch().finish(afterPaint)));
    }
    return rendering;
  }

  /** The fonts of the SVG, which need not be verified for them. */
  public synchronized Map<String, DrawnFonts> fonts() {
    return rendering != null || readOrStandIn().isPresent()
        ? rendering().fonts()
        : sketch().fonts();
  }

  /** Lets the browser verify the SVG while the caller does other work. */
  public synchronized void verifyAhead() {
    if (rendering == null && readOrStandIn().isEmpty()) {
      sketch().verify();
    }
  }

  private Sketch sketch() {
    Sketch known = sketch == null ? inOneSitting(() -> sketch(node -> false)) : sketch;
    sketch = known;
    return known;
  }

  private Sketch takeSketch() {
    Sketch taken = sketch();
    sketch = null;
    return taken;
  }

  private Sketch sketch(Predicate<DomNode> isolate) {
    return Sketch.of(new Renderer(read(), screenshot(), host), isolate);
  }

  private <T> T inOneSitting(Supplier<T> work) {
    return host.inOneSitting(() -> Heap.guard(work));
  }

  /** A new verified SVG, in which the chosen elements are whole groups of their own. */
  public Rendering render(Predicate<DomNode> isolate) {
    return inOneSitting(() -> sketch(isolate).finish(afterPaint));
  }

  /** The SVG of an edited copy of the tree, which no screenshot can verify, with given patches. */
  public Element redraw(DomNode document, Predicate<DomNode> isolate, List<Patch> patches) {
    PageContent edited = new PageContent(document, read().content().resources(), List.of());
    Renderer renderer = new Renderer(capture.with(edited), screenshot(), host);
    Element root =
        host.inOneSitting(() -> renderer.paint(renderer.scene(isolate, Set.of()), run -> null))
            .root();
    patches.forEach(patch -> root.add(Verifier.cut(patch, capture, screenshot())));
    afterPaint.forEach(edit -> edit.accept(root));
    return root;
  }

  /** The drawing without its patches, in the pixels of the screenshot. */
  public Image vectorPicture() {
    return Rasterizer.inPixelsOf(
        host,
        rendering().vectorMarkup(),
        screenshot().width(),
        screenshot().height(),
        capture.scale());
  }
}
