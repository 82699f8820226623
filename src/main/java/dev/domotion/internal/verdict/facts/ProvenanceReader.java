package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Authored;
import dev.domotion.internal.capture.dom.CanvasCalls;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Media;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.svg.Defs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Provenance} of elements from the page's tree. */
public final class ProvenanceReader {
  /** Leads the subject of a block that an element inherits from a parent without a box. */
  public static final String INHERITED = "inherited ";

  private static final Set<String> NO_PROOF = Set.of("video", "embed", "object");

  private final Map<String, Resource> images;
  private final SvgReferences references;
  private final ElementState states;
  private final Map<AuthorBlock, AuthorBlock> stableBlocks = new HashMap<>();

  ProvenanceReader(PageContent content) {
    this.images = content.resources().images();
    this.references = new SvgReferences(content.root());
    this.states = new ElementState(images, references);
  }

  Provenance of(DomNode node) {
    Authored authored = node.detail(Authored.class);
    if (node.attribute("data-domotion") != null) {
      return Provenance.of(node.backendId());
    }
    boolean part = node.backendId() == 0 || node.name().startsWith("::");
    Map<String, String> state = states.of(node);
    if (part) {
      state.keySet().retainAll(Set.of(ElementState.IMAGE));
      state.put(Provenance.PART, "true");
    }
    CanvasDrawing canvas = canvas(node);
    if (canvas != null) {
      state.remove(ElementState.PICTURE);
    }
    String unknown = unknown(node, authored == null ? part : authored.complete(), canvas != null);
    if (usesWorklet(node.style()::get)) {
      // The inputs of a pseudo-element's worklet are not read.
      String worklet = authored == null ? "" : authored.worklet();
      state.put("worklet", StableValues.digest(worklet));
      unknown = worklet.isEmpty() ? "the code of its paint worklet is not known" : unknown;
    }
    return new Provenance(
        authored == null ? List.of() : blocks(node, authored),
        authored == null ? "" : authored.marks(),
        state,
        unknown,
        spill(node),
        canvas,
        node.backendId());
  }

  /** Whether a style, given as the look-up of its values, has an image from a paint worklet. */
  public static boolean usesWorklet(UnaryOperator<String> style) {
    return Stream.of("background-image", "border-image-source", "mask-image")
        .anyMatch(property -> style.apply(property).contains("paint("));
  }

  private static int spill(DomNode node) {
    Rect box = Objects.requireNonNull(node.bounds());
    Rect all =
        node.children().stream()
            .filter(child -> child.is(DomNode.TEXT))
            .map(DomNode::bounds)
            .filter(Objects::nonNull)
            .reduce(box, Rect::union);
    return (int)
        Math.max(
            Math.max(box.x() - all.x(), box.y() - all.y()),
            Math.max(all.right() - box.right(), all.bottom() - box.bottom()));
  }

  private List<AuthorBlock> blocks(DomNode node, Authored own) {
    List<AuthorBlock> blocks = new ArrayList<>(own.blocks());
    // A slot, or a parent with display: contents, is no fact of its own.
    for (DomNode above = node.parent();
        above != null && above.bounds() == null;
        above = above.parent()) {
      Authored inherited = above.detail(Authored.class);
      blocks.addAll(
          0,
          (inherited == null ? Stream.<AuthorBlock>empty() : inherited.blocks().stream())
              .map(
                  block ->
                      new AuthorBlock(
                          block.selector(),
                          block.sheet(),
                          INHERITED + block.subject(),
                          block.declarations(),
                          block.variables()))
              .toList());
    }
    return blocks.stream()
        .map(block -> stableBlocks.computeIfAbsent(block, ProvenanceReader::stable))
        .toList();
  }

  private static AuthorBlock stable(AuthorBlock block) {
    Map<String, String> variables = new TreeMap<>();
    block.variables().forEach((name, value) -> variables.put(name, asWritten(value)));
    variables.keySet().removeIf(PinnedNames::isOurProperty);
    return new AuthorBlock(
        StableValues.brief(block.selector()),
        block.sheet().matches("(?s)(data|blob):.*") ? "" : StableValues.address(block.sheet()),
        block.subject(),
        asWritten(block.declarations()),
        variables);
  }

  private static String asWritten(String css) {
    return StableValues.declared(PinnedNames.original(css));
  }

  private String unknown(DomNode node, boolean rulesRead, boolean callsKnown) {
    Media media = node.detail(Media.class);
    if (node.is("canvas") && !callsKnown) {
      CanvasCalls calls = media == null ? null : media.calls();
      return calls == null
          ? "no 2D drawing calls are known for it, as for WebGL or in a page that Domotion did not open"
          : "it draws " + (calls.unknown().isEmpty() ? "an unreadable image" : calls.unknown());
    }
    boolean holdsDocument = node.children().stream().anyMatch(child -> child.is(DomNode.DOCUMENT));
    if (!holdsDocument && (NO_PROOF.contains(node.name()) || node.is("iframe"))) {
      return "only its pixels say what it shows";
    }
    if (!ElementState.files(node).allMatch(images::containsKey)) {
      return "its image could not be read";
    }
    if (references.from(node).stream().anyMatch(ProvenanceReader::isUnreadImage)) {
      return "the image of its filter could not be read";
    }
    return rulesRead ? "" : Provenance.RULES_UNREAD;
  }

  private static boolean isUnreadImage(DomNode node) {
    String address = node.attributes().getOrDefault("href", node.attribute("xlink:href"));
    return node.is("feImage") && address != null && !address.matches("(?s)(#|data:).*");
  }

  private @Nullable CanvasDrawing canvas(DomNode node) {
    Media media = node.detail(Media.class);
    CanvasCalls calls = media == null ? null : media.calls();
    if (media == null || calls == null || !calls.unknown().isEmpty()) {
      return null;
    }
    StringBuilder all = new StringBuilder(calls.calls());
    for (String address : calls.images()) {
      Resource image = images.get(address);
      if (image == null) {
        return null;
      }
      all.append(image.hash());
    }
    Resource frame = images.get(media.frame());
    return new CanvasDrawing(
        frame == null ? "" : Defs.idOf(frame.hash()),
        Hashes.sha256(all.toString()).substring(0, 16),
        inUnits(calls.shapes()),
        inUnits(calls.glyphs()),
        calls.labels().stream()
            .map(label -> StableValues.brief(StableValues.text(label)))
            .toList());
  }

  private static List<Integer> inUnits(List<Double> pixels) {
    return pixels.stream().map(number -> (int) Math.round(number * CanvasDrawing.UNITS)).toList();
  }
}
