package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Removes groups that do nothing, and makes one where neighbours can inherit a fill. */
final class Groups {
  /** With fewer, the group takes more bytes than it saves. */
  private static final int LEAST_NEIGHBOURS = 3;

  private Groups() {}

  /**
   * Simplifies a root or a group. A nested {@code svg} may be styled by its structure, and stays.
   */
  static void simplify(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Element child : parent.children()) {
      if (child.name().equals("defs")) {
        child.children().stream().filter(Groups::isGroup).forEach(Groups::simplify);
      } else if (isGroup(child)) {
        simplify(child);
      }
      children.addAll(
          isGroup(child) && child.attributes().isEmpty() ? child.children() : List.of(child));
    }
    parent.children().clear();
    int start = 0;
    for (int end = 1; end <= children.size(); end++) {
      String fill = children.get(start).get("fill");
      if (end == children.size() || !Objects.equals(fill, children.get(end).get("fill"))) {
        List<Element> run = children.subList(start, end);
        parent
            .children()
            .addAll(
                fill == null || run.size() < LEAST_NEIGHBOURS ? run : List.of(filled(run, fill)));
        start = end;
      }
    }
  }

  private static Element filled(List<Element> neighbours, String fill) {
    Element group = Element.of("g").set("fill", fill);
    for (Element neighbour : neighbours) {
      // What has an id may be used elsewhere, where it would inherit another fill.
      if (neighbour.get("id") == null) {
        neighbour.attributes().remove("fill");
      }
      group.add(neighbour);
    }
    return group;
  }

  private static boolean isGroup(Element element) {
    return element.name().equals("g");
  }
}
