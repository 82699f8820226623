package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Authored;
import dev.domotion.internal.capture.dom.CanvasCalls;
import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ImageSources;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Provenance} of elements from the page's tree. */
final class ProvenanceReader {
  /** Leads the subject of a block that an element inherits from a parent without a box. */
  static final String INHERITED = "inherited ";

  /** They paint only through selectors, or their effect is drawn, or they differ between runs. */
  private static final Pattern SILENT_ATTRIBUTE =
      Pattern.compile(
          "id|class|style|name|for|form|title|role|tabindex|part|slot|nonce|action|value|list"
              + "|src|srcset|sizes|poster|data|d|points|transform|viewBox|width|height|[crd]?[xy][12]?|r"
              + "|on.*|(data|aria|ng|x|v|hx|marker)-.*|[_:@].*|clip-path|mask|filter|fill|stroke");

  private static final Set<String> NO_PROOF = Set.of("video", "embed", "object");

  private final Map<String, Resource> images;
  private final SvgReferences references;
  private final Map<AuthorBlock, AuthorBlock> stableBlocks = new HashMap<>();

  ProvenanceReader(PageContent content) {
    this.images = content.resources().images();
    this.references = new SvgReferences(content.root());
  }

  Provenance of(DomNode node) {
    Authored authored = node.detail(Authored.class);
    if (authored == null && !node.name().startsWith("::")) {
      return node.backendId() == 0 || node.attribute("data-domotion") != null
          ? Provenance.NONE
          : new Provenance(List.of(), "", "", Provenance.RULES_UNREAD, 0, null);
    }
    CanvasDrawing canvas = canvas(node);
    String worklet = usesWorklet(node.style()::get) ? workletOf(node) : null;
    return new Provenance(
        authored == null ? List.of() : blocks(node, authored),
        authored == null ? "" : authored.marks(),
        state(node, authored != null && authored.focus(), worklet),
        "".equals(worklet)
            ? "the code of its paint worklet is not known"
            : unknown(node, authored == null || authored.complete(), canvas != null),
        spill(node),
        canvas);
  }

  /** Whether a style, given as the look-up of its values, has an image from a paint worklet. */
  static boolean usesWorklet(UnaryOperator<String> style) {
    return Stream.of("background-image", "border-image-source", "mask-image")
        .anyMatch(property -> style.apply(property).contains("paint("));
  }

  /** The inputs of a pseudo-element's worklet are not read. */
  private static String workletOf(DomNode node) {
    Authored authored = node.detail(Authored.class);
    return authored == null ? "" : authored.worklet();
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
    block.variables().forEach((name, value) -> variables.put(name, StableValues.declared(value)));
    return new AuthorBlock(
        StableValues.brief(block.selector()),
        block.subject(),
        StableValues.declared(block.declarations()),
        variables);
  }

  private String state(DomNode node, boolean focus, @Nullable String worklet) {
    List<Object> parts = new ArrayList<>(Stream.ofNullable(worklet).toList());
    new TreeMap<>(node.attributes())
        .forEach(
            (name, value) -> {
              if (!SILENT_ATTRIBUTE.matcher(name).matches()) {
                parts.add(name.endsWith("href") ? name : name + "=" + value);
              }
            });
    if (!node.is("canvas")) {
      files(node).map(images::get).filter(Objects::nonNull).forEach(file -> parts.add(file.hash()));
    }
    references.from(node).stream().map(SvgReferences::describe).forEach(parts::add);
    ControlState control = node.detail(ControlState.class);
    if (control != null) {
      parts.add(List.of(control.disabled(), control.hovered(), control.pressed()));
      parts.add(List.of(control.checked(), control.indeterminate(), control.position()));
    }
    if (focus) {
      parts.add("focus");
    }
    return parts.isEmpty() ? "" : StableValues.digest(parts.toString());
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
    if (!node.is("canvas") && !files(node).allMatch(images::containsKey)) {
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

  /** The addresses of its images, less those of the clips and masks in the page's own SVG. */
  private static Stream<String> files(DomNode node) {
    return ImageSources.all(node).stream()
        .filter(address -> !address.isBlank() && !address.matches("(?s)#.*|about:.*"));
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
