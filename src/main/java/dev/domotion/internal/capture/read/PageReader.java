package dev.domotion.internal.capture.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.Resources;
import dev.domotion.internal.capture.dom.RuleSource;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.LruCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads all that the later stages need from a settled page. It changes nothing in the page. */
public final class PageReader {
  private static final long CACHE_BYTES = 32L << 20;
  private static final Set<String> FRAME_OWNERS = Set.of("iframe", "frame");
  private static final LruCache<String, Resource> SHARED_CACHE = newCache();

  /** Up to this many elements, the styles of all cost less than finding those in sight. */
  private static final int SMALL_DOCUMENT = 1_000;

  private final Page page;
  private final LayoutPixels unit;
  private final LruCache<String, Resource> cache;
  private final Map<String, Resource> images = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private PageReader(Page page, LayoutPixels unit, boolean cacheResources) {
    this.unit = unit;
    this.page = page;
    this.cache = cacheResources ? SHARED_CACHE : newCache();
  }

  /**
   * Reads a page.
   *
   * @param region what is being captured, in the coordinates of the top document
   * @param cacheResources whether to reuse fonts and images read from the same document before
   */
  public static PageContent read(
      Page page, ProtocolSession session, Rect region, boolean cacheResources) {
    Supplier<JsonObject> metrics =
        session.start("Page.getLayoutMetrics", Map.of(), ProtocolSession.LONG_WORK);
    Inspector top = Inspector.top(session);
    PageReader reader = new PageReader(page, LayoutPixels.of(metrics.get()), cacheResources);
    DomNode root = reader.readProcess(top, region);
    root.attach(new RuleSource(LiveRules.of(page)));
    reader.warnings.addAll(PinnedFontGaps.of(page, root, reader.images));
    return new PageContent(
        root, new Resources(Map.copyOf(reader.images)), List.copyOf(reader.warnings));
  }

  static LruCache<String, Resource> newCache() {
    return new LruCache<>(CACHE_BYTES, resource -> resource.bytes().length + 1024L);
  }

  private DomNode readProcess(Inspector top, @Nullable Rect region) {
    DocumentScan scan = DocumentScan.of(top);
    Snapshot snapshot = Snapshot.take(top, scan.elements() <= SMALL_DOCUMENT, unit);
    DomNode root = readDocument(snapshot, snapshot.document(0, region, top), top, scan, region);
    top.release();
    return root;
  }

  /** Completes a document. A frame has no region of its own: all its viewport counts. */
  private DomNode readDocument(
      Snapshot snapshot,
      Snapshot.Document document,
      Inspector inspector,
      DocumentScan scan,
      @Nullable Rect region) {
    DomNode root = document.root();
    Rect viewport = Objects.requireNonNull(root.bounds());
    List<DomNode> nodes = root.subtree();
    Zoom.apply(nodes);
    Set<DomNode> inSight = Sight.of(nodes, region == null ? viewport : region);
    QuadReader.read(nodes, inSight, inspector);
    ScrollReader.read(inSight, inspector);
    if (scan.firstLine()) {
      PseudoReader.readFirstLines(nodes, inspector);
    }
    if (!scan.palette().isEmpty()) {
      ForcedColorsReader.read(root, inSight, scan.palette().equals("dark"), inspector);
    }
    if (scan.highlighted()) {
      ContentReader.attempt(
          "selection", () -> HighlightReader.read(inSight, viewport, inspector), warnings);
    }
    PseudoReader.readBackdrops(nodes, viewport, inspector);

    ResourceReader resources = new ResourceReader(page, inspector, cache, root.backendId());
    List<WebFont> fonts = new FontReader(inspector, resources).read(scan.faces(), warnings);
    root.attach(new DocumentFacts(document.url(), document.content(), fonts, scan.dark()));
    ContentReader.attempt(
        "style rules", () -> AuthorReader.read(root, inSight, inspector, resources), warnings);
    ContentReader.read(
        nodes.stream().filter(inSight::contains).toList(), viewport, inspector, warnings);
    nodes = root.subtree();
    inSight.addAll(Sight.of(nodes, region == null ? viewport : region));
    resources.readImages(nodes.stream().filter(inSight::contains).toList(), document.url(), images);

    for (DomNode owner : nodes) {
      Integer index = document.frames().get(owner);
      if (index != null && inSight.contains(owner)) {
        Inspector frame = inspector.frame(snapshot.frameId(index));
        Snapshot.Document inner = snapshot.document(index, null, frame);
        owner.add(readDocument(snapshot, inner, frame, DocumentScan.of(frame), null));
      } else if (FRAME_OWNERS.contains(owner.name()) && inSight.contains(owner)) {
        readRemoteFrame(owner, inspector);
      }
    }
    return root;
  }

  // A frame from another site may be in another process, with a protocol session of its own.
  private void readRemoteFrame(DomNode owner, Inspector inspector) {
    JsonObject reply =
        inspector.trySend("DOM.describeNode", Map.of("backendNodeId", owner.backendId()));
    JsonElement frameId = reply == null ? null : reply.getAsJsonObject("node").get("frameId");
    for (Frame frame : frameId == null ? List.<Frame>of() : page.frames()) {
      CDPSession session = sessionOf(frame);
      if (session != null) {
        try {
          Inspector remote = Inspector.top(session);
          if (frameId != null && remote.frameId().equals(frameId.getAsString())) {
            owner.add(readProcess(remote, null));
            return;
          }
        } finally {
          session.detach();
        }
      }
    }
  }

  private @Nullable CDPSession sessionOf(Frame frame) {
    try {
      return frame.parentFrame() == null ? null : page.context().newCDPSession(frame);
    } catch (PlaywrightException sharesItsParentsProcess) {
      return null;
    }
  }
}
