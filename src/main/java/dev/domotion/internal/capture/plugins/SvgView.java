package dev.domotion.internal.capture.plugins;

import dev.domotion.internal.support.svg.Element;
import dev.domotion.plugin.SvgElement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What plugins see of an element. It keeps the SVG plain: no script, foreign content or text. */
record SvgView(Element element) implements SvgElement {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9-]*");
  private static final Set<String> REFUSED = Set.of("script", "foreignobject", "text");
  private static final Set<String> UNDRAWN = Set.of("defs", "metadata", "title", "desc", "style");

  @Override
  public String tag() {
    return element.name();
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(element.get(name));
  }

  @Override
  public List<SvgElement> children() {
    return element.children().stream().<SvgElement>map(SvgView::new).toList();
  }

  @Override
  public SvgElement set(String name, String value) {
    if (!NAME.matcher(name).matches() || name.toLowerCase(Locale.ROOT).startsWith("on")) {
      throw new IllegalArgumentException("An SVG of Domotion cannot have the attribute " + name);
    }
    element.set(name, value);
    return this;
  }

  @Override
  public SvgElement append(String tag) {
    if (!NAME.matcher(tag).matches() || REFUSED.contains(tag.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          "An SVG of Domotion cannot hold the element " + tag + ". For text, use Scene.overlay.");
    }
    Element child = Element.of(tag);
    element.add(child);
    return new SvgView(child);
  }

  @Override
  public SvgElement group() {
    Element group = Element.of("g");
    element.children().stream().filter(SvgView::isDrawn).forEach(group::add);
    element.children().removeIf(SvgView::isDrawn);
    element.add(group);
    return new SvgView(group);
  }

  private static boolean isDrawn(Element child) {
    return !UNDRAWN.contains(child.name());
  }
}
