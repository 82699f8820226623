package dev.domotion.internal.capture.read;

import com.google.gson.JsonParser;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.FirstLine;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.Stacking;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.List;
import java.util.Map;

/** Reads the pseudo-elements that a snapshot leaves out: ::first-line and ::backdrop. */
final class PseudoReader {
  private static final String FIRST_LINES = Texts.resource(PseudoReader.class, "first-lines.js");
  private static final String BACKDROP = Texts.resource(PseudoReader.class, "backdrop.js");

  private PseudoReader() {}

  static void readFirstLines(List<DomNode> nodes, Inspector inspector) {
    Map<Integer, String> lines = inspector.callForNodes(FIRST_LINES);
    for (DomNode node : nodes) {
      String line = lines.get(node.backendId());
      if (line != null) {
        node.attach(new FirstLine(ScriptResults.strings(JsonParser.parseString(line))));
      }
    }
  }

  /** Puts a backdrop before each element of the top layer. */
  static void readBackdrops(List<DomNode> nodes, Rect viewport, Inspector inspector) {
    for (DomNode node : nodes) {
      DomNode parent = node.parent();
      Stacking stacking = node.detail(Stacking.class);
      if (parent == null || stacking == null || !node.style().is("overlay", "auto")) {
        continue;
      }
      Inspector.Handle element = inspector.objectOf(node.backendId());
      if (element != null) {
        Map<String, String> values =
            ScriptResults.strings(inspector.call(BACKDROP, element, Properties.NAMES));
        Style style = Style.of(name -> values.getOrDefault(name, "")).with("overlay", "auto");
        if (style.has("display")) {
          DomNode backdrop = new DomNode("::backdrop", 0);
          backdrop.setStyle(style);
          backdrop.setBounds(viewport.inset(style.sides("", "")));
          backdrop.attach(stacking);
          parent.add(parent.children().indexOf(node), backdrop);
        }
      }
    }
  }
}
