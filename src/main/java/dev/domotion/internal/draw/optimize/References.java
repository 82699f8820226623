package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ids of an SVG and the attributes that refer to them. */
public final class References {
  private static final Pattern URL = Pattern.compile("url\\(\\s*(['\"]?)#([^'\")\\s]+)\\1\\s*\\)");

  private References() {}

  /** Puts each id and each reference to one, in an element and below it, through a function. */
  public static void rename(Element root, UnaryOperator<String> newId) {
    for (Element element : root.subtree()) {
      element.attributes().replaceAll((name, value) -> renamed(name, value, newId));
    }
  }

  /** Removes the definitions of a root that nothing refers to. */
  static void dropUnused(Element root) {
    boolean dropped = true;
    while (dropped) {
      Map<String, Integer> mentions = mentions(root);
      dropped =
          definitions(root)
              .removeIf(definition -> mentions.getOrDefault(definition.get("id"), 0) == 1);
    }
  }

  /** How often each id occurs, its own definition included. */
  static Map<String, Integer> mentions(Element root) {
    Map<String, Integer> mentions = new HashMap<>();
    rename(
        root,
        id -> {
          mentions.merge(id, 1, Integer::sum);
          return id;
        });
    return mentions;
  }

  /** The children of a root's {@code defs}; a change shows in the root. */
  static List<Element> definitions(Element root) {
    return root.children().stream()
        .filter(child -> child.name().equals("defs"))
        .findFirst()
        .map(Element::children)
        .orElseGet(ArrayList::new);
  }

  /** Some CSS with the id in each {@code url(#id)} put through a function. */
  public static String renameUrls(String css, UnaryOperator<String> newId) {
    return URL.matcher(css)
        .replaceAll(url -> Matcher.quoteReplacement("url(#" + newId.apply(url.group(2)) + ")"));
  }

  /** Whether an attribute is {@code href}, with or without a namespace prefix. */
  public static boolean isLink(String attribute) {
    return attribute.equals("href") || attribute.endsWith(":href");
  }

  private static String renamed(String attribute, String value, UnaryOperator<String> newId) {
    if (attribute.equals("id")) {
      return newId.apply(value);
    }
    if (isLink(attribute)) {
      return value.startsWith("#") ? "#" + newId.apply(value.substring(1)) : value;
    }
    boolean prose = attribute.startsWith("aria-") || attribute.startsWith("data-");
    return prose || !value.contains("url(") ? value : renameUrls(value, newId);
  }
}
