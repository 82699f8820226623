package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.support.geom.Rect;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Elements with computed styles, and a page around them, for testing parsers without a browser. */
public final class Boxes implements Surroundings {
  /** The image behind every address: 40 by 20 pixels. */
  public static final ImageRef IMAGE = new ImageRef("image", 40, 20, 2);

  public static final Boxes PAGE = new Boxes();

  private static final String DEFAULTS =
      "display: block; visibility: visible; background-clip: border-box;"
          + " background-origin: padding-box; background-position: 0% 0%;"
          + " column-count: auto; column-width: auto";

  private Boxes() {}

  /** An element with declarations in computed form. {@code border} sets all sides. */
  public static DomNode element(String name, Rect box, String declarations, DomNode... children) {
    Map<String, String> values = new HashMap<>();
    for (String declaration : (DEFAULTS + ";" + declarations).split(";", -1)) {
      String[] parts = declaration.split(":", 2);
      if (parts.length == 2) {
        declare(parts[0].strip(), parts[1].strip(), values);
      }
    }
    DomNode node = new DomNode(name, 0);
    node.setStyle(Style.of(property -> values.getOrDefault(property, "")));
    node.setBounds(box);
    Arrays.stream(children).forEach(node::add);
    return node;
  }

  public static DomNode div(Rect box, String declarations, DomNode... children) {
    return element("div", box, declarations, children);
  }

  public static BoxModel model(DomNode node) {
    return BoxModel.of(node, Objects.requireNonNull(node.bounds()));
  }

  public static List<Node> decorations(DomNode node) {
    return BoxDecorations.of(node, model(node), PAGE);
  }

  private static void declare(String property, String value, Map<String, String> values) {
    if (property.equals("border")) {
      Side.ALL.forEach(side -> declare("border-" + side.keyword(), value, values));
    } else if (property.equals("border-radius")) {
      Stream.of("top-left", "top-right", "bottom-right", "bottom-left")
          .forEach(corner -> values.put("border-" + corner + "-radius", value));
    } else if (property.matches("border-(top|right|bottom|left)|outline|column-rule")) {
      String[] parts = value.split(" ", 3);
      values.put(property + "-width", parts[0]);
      values.put(property + "-style", parts[1]);
      values.put(property + "-color", parts[2]);
    } else {
      values.put(property, value);
    }
  }

  @Override
  public @Nullable Rect boxOf(DomNode node) {
    return node.bounds();
  }

  @Override
  public Rect viewportOf(DomNode node) {
    return new Rect(0, 0, 800, 600);
  }

  @Override
  public double scale() {
    return 2;
  }

  @Override
  public ImageRef image(String url) {
    return IMAGE;
  }

  @Override
  public Group textInside(DomNode element) {
    return Group.EMPTY;
  }
}
