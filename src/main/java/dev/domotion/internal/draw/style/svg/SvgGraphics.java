package dev.domotion.internal.draw.style.svg;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForeignPlace;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.capture.dom.SvgTree;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Picture;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.ViewBox;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns an inline SVG into scene nodes, through the allow-list. */
public final class SvgGraphics {
  private final DomNode host;
  private final InlineSvg svg;
  private final Surroundings around;
  private final Map<Integer, Graphic> definitions = new HashMap<>();
  private final IdentityHashMap<SvgTree, Group> foreignContent = new IdentityHashMap<>();

  public SvgGraphics(DomNode host, InlineSvg svg, Surroundings around) {
    this.host = host;
    this.svg = svg;
    this.around = around;
  }

  /**
   * The drawing of an {@code svg} element in its box.
   *
   * @param paintOf gives the paint of a {@code foreignObject}, in the coordinates of the box
   */
  public List<Node> root(BoxModel box, Function<DomNode, Group> paintOf) {
    Rect content = box.content();
    if (content.isEmpty()) {
      return List.of();
    }
    double zoom = Ancestry.zoom(host);
    // Chromium moves the drawing with its border box to a whole pixel.
    Point origin = content.origin().plus(box.border().snap().origin().minus(box.border().origin()));
    Matrix toContent = Matrix.translation(origin.x(), origin.y()).times(Matrix.scaling(zoom, zoom));
    Rect viewport = new Rect(0, 0, content.width() / zoom, content.height() / zoom);
    Matrix matrix = toContent.times(ViewBox.of(svg.root(), viewport));
    Rect geometry = matrix.apply(svg.root().rect());
    // Strokes, markers, filters and glyphs reach beyond the bounds that the page tells.
    double reach = isFlat(svg.root()) ? 0 : Math.max(content.width(), content.height()) + 100;
    Rect extent = reach == 0 ? geometry.outset(-0.01) : geometry.union(content).outset(reach);
    for (DomNode child : host.children()) {
      ForeignPlace place = child.detail(ForeignPlace.class);
      if (place != null) {
        foreignContent.put(place.tree(), paintOf.apply(child));
      }
    }
    Node drawing =
        Graphic.of("use", Map.of(), Map.of(), matrix, nodes(svg.root().children(), matrix))
            .within(extent);
    return box.clipContent(drawing, host.style());
  }

  /** The definition that the host's CSS refers to by an address, or null when there is none. */
  @Nullable Graphic referredTo(String url) {
    Integer number = svg.root().references().get(url);
    return number == null ? null : definition(number);
  }

  private static boolean isFlat(SvgTree tree) {
    return !tree.name().equals("text")
        && !tree.name().equals("foreignObject")
        && tree.references().isEmpty()
        && tree.get("stroke").isEmpty()
        && tree.get("filter").isEmpty()
        && tree.children().stream().allMatch(SvgGraphics::isFlat);
  }

  /** {@code outer} leads from the coordinates that the trees are in to those of the host's box. */
  private List<Node> nodes(List<SvgTree> trees, Matrix outer) {
    return trees.stream().flatMap(tree -> nodes(tree, outer).stream()).toList();
  }

  private List<Node> nodes(SvgTree tree, Matrix outer) {
    if (!tree.transform().isInvertible()) {
      return List.of();
    }
    Matrix inner = outer.times(tree.transform());
    return switch (tree.name()) {
      case "svg" -> viewport(tree, outer);
      case "image" -> List.of(element("g", tree, image(tree), referencesOf(tree)));
      case "text" -> List.of(text(tree));
      case "foreignObject" -> foreignObject(tree, inner);
      default ->
          SvgVocabulary.allows(tree.name())
              ? List.of(
                  element(tree.name(), tree, nodes(tree.children(), inner), referencesOf(tree)))
              : List.of();
    };
  }

  private List<Node> foreignObject(SvgTree tree, Matrix toHost) {
    Group html = foreignContent.get(tree);
    if (html == null || !toHost.isInvertible()) {
      return List.of();
    }
    // Effects on the groups around it are measured by its box, however little it paints.
    Map<String, String> unpainted = SvgUnits.attributesOf(tree.rect());
    unpainted.put("fill", "none");
    List<Node> content =
        List.of(
            Graphic.of("rect", unpainted, Map.of(), Matrix.IDENTITY, List.of()),
            new Transform(toHost.inverse(), html));
    Rect box = tree.rect();
    // Chromium measures the region of its filter as if x and y were zero.
    Rect atOrigin = new Rect(0, 0, box.width(), box.height());
    Map<String, Graphic> references = referencesOf(tree);
    references.replaceAll(
        (name, definition) ->
            SvgUnits.inUserSpace(definition, name.equals("filter") ? atOrigin : box));
    return List.of(element("g", tree, content, references));
  }

  private static Graphic element(
      String name, SvgTree tree, List<Node> content, Map<String, Graphic> references) {
    Map<String, String> attributes = SvgVocabulary.allowed(tree.attributes());
    if (name.equals("g")) {
      attributes.keySet().retainAll(Set.of("opacity", "filter", "clip-path", "style"));
    }
    return Graphic.of(name, attributes, references, tree.transform(), content);
  }

  private List<Node> viewport(SvgTree tree, Matrix outer) {
    Rect viewport = tree.rect();
    if (viewport.isEmpty()) {
      return List.of();
    }
    Matrix view = ViewBox.of(tree, viewport);
    List<Node> inside = List.of(Graphic.group(view, nodes(tree.children(), outer.times(view))));
    return tree.get("overflow").matches("visible|auto")
        ? inside
        : List.of(new ClipGroup(RoundRect.of(viewport), Group.of(inside)));
  }

  private List<Node> image(SvgTree tree) {
    ImageRef image = around.image(tree.get("href"));
    if (image == null) {
      return List.of();
    }
    double ratio = image.ratio() > 0 ? image.ratio() : 2;
    double width = SvgVocabulary.number(tree.get("width"), -1);
    double height =
        SvgVocabulary.number(tree.get("height"), width < 0 ? image.height() : width / ratio);
    Rect box =
        new Rect(
            SvgVocabulary.number(tree.get("x"), 0),
            SvgVocabulary.number(tree.get("y"), 0),
            width < 0 ? height * ratio : width,
            height);
    if (box.isEmpty()) {
      return List.of();
    }
    Rect source = image.ratio() > 0 ? new Rect(0, 0, ratio, 1) : box;
    Rect place = ViewBox.fit(source, box, tree.get("preserveAspectRatio")).apply(source);
    List<Node> picture =
        List.of(new Picture(image, place, Replaced.isPixelated(tree.get("image-rendering"))));
    return box.outset(0.001).contains(place)
        ? picture
        : List.of(new ClipGroup(RoundRect.of(box), Group.of(picture)));
  }

  private Graphic text(SvgTree text) {
    List<Node> runs = new ArrayList<>();
    for (SvgTree run : text.children()) {
      runs.add(SvgText.run(run, host, referencesOf(run, text.rect()), text.rect()));
    }
    return element("g", text, runs, referencesOf(text, text.rect()));
  }

  private Map<String, Graphic> referencesOf(SvgTree tree, Rect box) {
    Map<String, Graphic> references = referencesOf(tree);
    references.replaceAll((attribute, definition) -> SvgUnits.inUserSpace(definition, box));
    return references;
  }

  private Map<String, Graphic> referencesOf(SvgTree tree) {
    Map<String, Graphic> references = new LinkedHashMap<>();
    tree.references()
        .forEach(
            (property, number) -> {
              String attribute = SvgVocabulary.referenceAttribute(property);
              Graphic definition = definition(number);
              if (attribute != null && definition != null) {
                references.put(attribute, definition);
              }
            });
    return references;
  }

  // A definition refers only to those before it, so this ends.
  private @Nullable Graphic definition(int number) {
    SvgTree tree = svg.definitions().get(number);
    if (!definitions.containsKey(number) && SvgVocabulary.allows(tree.name())) {
      definitions.put(
          number,
          element(tree.name(), tree, nodes(tree.children(), Matrix.IDENTITY), referencesOf(tree)));
    }
    return definitions.get(number);
  }
}
