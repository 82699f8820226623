package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.css.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows where each kind of element names its images. */
public final class ImageSources {
  private static final List<String> IMAGE_PROPERTIES =
      List.of("background-image", "mask-image", "border-image-source", "content");

  private ImageSources() {}

  /** The address of the image that an element shows as its content, or null when it has none. */
  public static @Nullable String of(DomNode node) {
    if (!node.isElement() || node.bounds() == null) {
      return null;
    }
    String content = node.name().startsWith("::") ? "" : node.style().get("content");
    List<String> replacements = Values.urls(content);
    if (!replacements.isEmpty()) {
      return replacements.get(0);
    }
    Media media = node.detail(Media.class);
    if (media != null && !node.is("img")) {
      return media.frame();
    }
    if (node.detail(InnerTree.class) != null && !node.is("video")) {
      return null;
    }
    return switch (node.name()) {
      case "img", DomNode.GENERATED_IMAGE -> node.attribute("src");
      case "input" ->
          "image".equalsIgnoreCase(node.attribute("type")) ? node.attribute("src") : null;
      case "video" -> node.attribute("poster");
      case "embed" -> holdsMore(node) ? null : node.attribute("src");
      case "object" -> holdsMore(node) ? null : node.attribute("data");
      default -> null;
    };
  }

  /** Whether an element shows a document or its fallback content, and so no image. */
  private static boolean holdsMore(DomNode node) {
    return node.children().stream().anyMatch(child -> child.bounds() != null);
  }

  /** The addresses of all images that an element shows, in its content and through its style. */
  public static List<String> all(DomNode node) {
    List<String> addresses = new ArrayList<>();
    if (node.isElement()) {
      IMAGE_PROPERTIES.forEach(name -> addresses.addAll(Values.urls(node.style().get(name))));
    }
    String own = of(node);
    if (own != null) {
      addresses.add(own);
    }
    Media media = node.detail(Media.class);
    if (media != null && media.calls() != null) {
      addresses.addAll(media.calls().images());
    }
    InlineSvg svg = node.detail(InlineSvg.class);
    if (svg != null) {
      addresses.addAll(svg.root().images());
      svg.definitions().forEach(definition -> addresses.addAll(definition.images()));
    }
    return addresses;
  }
}
