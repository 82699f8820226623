package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.draw.optimize.References;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.svg.SvgWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** An animated SVG under construction: the definitions and the keyframes that its layers share. */
public final class Sheet {
  private static final Set<String> ROOT_ONLY = Set.of("width", "height", "viewBox");

  private final double loop;
  private final Map<String, Element> definitions = new TreeMap<>();
  private final Map<String, String> contentById = new HashMap<>();
  private final Map<String, String> rules = new LinkedHashMap<>();

  /** A sheet whose loop lasts so many milliseconds. */
  public Sheet(double loop) {
    this.loop = loop;
  }

  /** Takes over the definitions of a whole SVG and returns a copy of the rest, as a group. */
  public Element adopt(Element svg) {
    Element root = svg.copy();
    limitRegions(root);
    separateIds(root);
    Element body = Element.of("g");
    root.attributes()
        .keySet()
        .removeIf(name -> ROOT_ONLY.contains(name) || name.matches("xmlns.*|data-.*"));
    body.attributes().putAll(root.attributes());
    for (Element child : root.children()) {
      if (child.name().equals("defs")) {
        child
            .children()
            .forEach(
                definition ->
                    definitions.putIfAbsent(String.valueOf(definition.get("id")), definition));
      } else {
        body.add(child);
      }
    }
    return body;
  }

  /** Content in a group that follows a track; the content itself if the track stands still. */
  public Element animate(Track track, Element content) {
    return track.moves() ? animate(track, Point.ZERO, content) : content;
  }

  /** Content in a group that follows a track, with its transforms about a pivot. */
  public Element animate(Track track, Point pivot, Element content) {
    String keyframes = track.keyframes(loop);
    String timing = Numbers.format(loop / 1000, 6) + "s linear infinite";
    String origin =
        pivot.equals(Point.ZERO)
            ? ""
            : ";transform-origin:" + Track.px(pivot.x()) + " " + Track.px(pivot.y());
    // Names come from the content, so two animations inlined in one page cannot disturb each other.
    String name = Defs.idOf(keyframes);
    rules.putIfAbsent(name, "@keyframes " + name + "{" + keyframes + "}");
    // One class serves every track of the loop: a group only names its keyframes.
    String playing = "{animation:var(--k) " + timing + origin + "}";
    String player = Defs.idOf(playing);
    rules.putIfAbsent(player, "." + player + playing);
    Element group = Element.of("g").set("class", player).set("style", "--k:" + name);
    if (content.name().equals("g") && content.attributes().isEmpty()) {
      group.children().addAll(content.children());
      return group;
    }
    return group.add(content);
  }

  /** Content in a group that shows only what is inside a rectangle. */
  public Element clip(Rect shape, Element content) {
    return clip(Element.rect(shape), content);
  }

  /** Content in a group that shows only what is inside a rounded rectangle. */
  public Element clip(RoundRect shape, Element content) {
    return clip(Element.shape(shape), content);
  }

  /** Content in a group that shows only what is inside a shape. */
  public Element clip(Element shape, Element content) {
    return under("clip-path", Element.of("clipPath").add(shape), content);
  }

  /** Content in a group that passes an area of it through a filter primitive. */
  public Element filter(Rect area, Element primitive, Element content) {
    Element filter =
        Element.of("filter")
            .set("filterUnits", "userSpaceOnUse")
            .at(area)
            .set("color-interpolation-filters", "sRGB");
    return under("filter", filter.add(primitive), content);
  }

  /** Content in a group that shows an area of it, apart from where a black drawing lies. */
  public Element punch(Rect area, Element hole, Element content) {
    Element mask = Element.of("mask").set("maskUnits", "userSpaceOnUse").at(area);
    return under("mask", mask.add(Element.rect(area).fill(Color.WHITE)).add(hole), content);
  }

  private Element under(String attribute, Element definition, Element content) {
    String id = Defs.idOf("sheet " + SvgWriter.write(definition));
    definitions.putIfAbsent(id, definition.set("id", id));
    return Element.of("g").set(attribute, "url(#" + id + ")").add(content);
  }

  /** Content in a group that is shifted; the content itself if the offset is zero. */
  public static Element shift(Point by, Element content) {
    return by.x() == 0 && by.y() == 0
        ? content
        : Element.of("g")
            .set("transform", "translate(" + Numbers.list(by.x(), by.y()) + ")")
            .add(content);
  }

  /** The SVG around some content. */
  public Element finish(double width, double height, Element content) {
    Element defs = Element.of("defs");
    definitions.values().forEach(defs::add);
    Element root = Element.root(width, height).add(defs);
    if (!rules.isEmpty()) {
      root.add(Element.of("style").text(styles()));
    }
    return root.add(content);
  }

  /**
   * A filter or a mask around a part has no bounds, and a browser draws nothing of one so large.
   */
  private static void limitRegions(Element root) {
    Rect frame = new Rect(0, 0, Parts.number(root, "width"), Parts.number(root, "height"));
    for (Element element : root.subtree()) {
      if (element.name().matches("filter|mask")
          && Parts.number(element, "width") > Rect.EVERYTHING.right()) {
        element.at(frame.outset(Math.min(frame.width(), frame.height())));
      }
    }
  }

  /** Without its animations, every element rests in the state that the first frame ends in. */
  private String styles() {
    return "@media not all and (prefers-reduced-motion:reduce){\n"
        + String.join("\n", rules.values())
        + "\n}";
  }

  /**
   * Renames the ids that an earlier SVG gave to other content, as it does to an image embedded at
   * another size. That changes whatever refers to them, so it goes on until nothing clashes.
   */
  private void separateIds(Element root) {
    while (true) {
      Map<String, String> contents = new HashMap<>();
      for (Element element : root.subtree()) {
        String id = element.get("id");
        if (id != null) {
          contents.putIfAbsent(id, Defs.idOf(SvgWriter.write(element)));
        }
      }
      Map<String, String> clashes = new HashMap<>(contents);
      clashes
          .entrySet()
          .removeIf(
              entry ->
                  entry
                      .getValue()
                      .equals(contentById.getOrDefault(entry.getKey(), entry.getValue())));
      if (clashes.isEmpty()) {
        contentById.putAll(contents);
        return;
      }
      References.rename(root, id -> clashes.getOrDefault(id, id));
    }
  }
}
