package dev.domotion.internal.draw;

import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.paint.Drawing;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.svg.Element;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A capture's first drawing, on its way to becoming the verified SVG. */
final class Sketch {
  private final Renderer renderer;
  private final Predicate<DomNode> isolate;
  private final Node scene;
  private final Drawing drawing;
  private @Nullable Supplier<Renderer.Draft> verifying;

  private Sketch(Renderer renderer, Predicate<DomNode> isolate, Node scene) {
    this.renderer = renderer;
    this.isolate = isolate;
    this.scene = scene;
    this.drawing = renderer.paint(scene, run -> null);
  }

  /** Should a stage trip over the page, the sketch is empty and the patches make the picture. */
  static Sketch of(Renderer renderer, Predicate<DomNode> isolate) {
    try {
      return new Sketch(renderer, isolate, renderer.scene(isolate, Set.of()));
    } catch (DomotionException | PlaywrightException e) {
      throw e;
    } catch (RuntimeException fault) {
      String place =
          Arrays.stream(fault.getStackTrace())
              .limit(1)
              .map(frame -> " at " + frame)
              .collect(Collectors.joining());
      renderer.warn(
          "The page could not be drawn as vectors ("
              + fault
              + place
              + "). Please report it, with the page");
      return new Sketch(renderer, isolate, Group.EMPTY);
    }
  }

  Map<String, DrawnFonts> fonts() {
    return drawing.fonts();
  }

  /** Lets the browser begin to verify it, if it has not. */
  Supplier<Renderer.Draft> verify() {
    if (verifying == null) {
      verifying = renderer.verify(drawing);
    }
    return verifying;
  }

  /** Where the sketch is wrong, this first tries the choices of Chromium that no page tells of. */
  Rendering finish(List<Consumer<Element>> afterPaint) {
    Node best = scene;
    Renderer.Draft draft = verify().get();
    Set<DomNode> layers =
        scene.equals(Group.EMPTY) ? Set.of() : renderer.layersUnder(draft.patches());
    if (!layers.isEmpty()) {
      Node blurred = renderer.scene(isolate, layers);
      Renderer.Draft other = renderer.verify(renderer.paint(blurred, run -> null)).get();
      if (other.patchedArea() < draft.patchedArea()) {
        best = blurred;
        draft = other;
      }
    }
    Map<ShapingRun, Nudge> nudges =
        draft.patches().isEmpty() ? Map.of() : draft.verifier().nudges();
    return renderer.finish(
        nudges.isEmpty() ? draft : renderer.verify(renderer.paint(best, nudges::get)).get(),
        afterPaint);
  }
}
