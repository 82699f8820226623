package dev.domotion.internal.capture.shoot;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Chromium does not paint a frame of another origin while it is off screen, not even for a
 * screenshot. Each is scrolled to, photographed there, and pasted in its place.
 */
final class ForeignFrames {

  private final Agents agents;
  private final Framing framing;
  private final List<Rect> areas;

  /** Finds those in a region that are not wholly on screen. */
  ForeignFrames(Agents agents, Framing framing) {
    this.agents = agents;
    this.framing = framing;
    this.areas =
        Arrays.stream(GSON.fromJson(agents.top().call("foreignFrames", null), Rect[].class))
            .map(box -> box.enclosing().intersect(framing.region()))
            .filter(area -> !area.isEmpty() && !framing.viewport().contains(area))
            .toList();
  }

  boolean any() {
    return !areas.isEmpty();
  }

  /**
   * Fills the frames in.
   *
   * @param camera takes a region that is on screen
   */
  byte[] pasteInto(byte[] screenshot, Function<Framing, byte[]> camera) {
    Collage collage = new Collage(framing.region(), framing.view().scale());
    collage.paste(framing.region(), screenshot);
    Rect screen = framing.viewport();
    agents.top().call("clearStage", null);
    for (Rect area : areas) {
      for (double y = area.y(); y < area.bottom(); y += screen.height()) {
        for (double x = area.x(); x < area.right(); x += screen.width()) {
          Framing tile = scrollTo(new Rect(x, y, screen.width(), screen.height()).intersect(area));
          // What the first screen shows is right already, with whatever floats over it.
          Rect part =
              screen.intersects(tile.region()) ? below(tile.region(), screen) : tile.region();
          if (!part.isEmpty()) {
            collage.paste(
                part, camera.apply(new Framing(part, tile.viewport(), tile.view(), List.of())));
          }
        }
      }
    }
    agents.top().call("scrollTo", framing.view());
    agents.top().call("refillStage", null);
    return collage.png();
  }

  private static Rect below(Rect area, Rect screen) {
    boolean onlyBelow =
        area.y() >= screen.y() && area.x() >= screen.x() && area.right() <= screen.right();
    return onlyBelow
        ? area.intersect(new Rect(area.x(), screen.bottom(), area.width(), area.height()))
        : area;
  }

  private Framing scrollTo(Rect tile) {
    View view =
        GSON.fromJson(agents.top().call("scrollTo", new Point(tile.x(), tile.y())), View.class);
    // A frame in another process paints in its own time.
    agents.eachShown("rendered", null);
    Rect screen = framing.viewport();
    Rect viewport =
        new Rect(Math.round(view.x()), Math.round(view.y()), screen.width(), screen.height());
    return new Framing(tile.intersect(viewport), viewport, view, List.of());
  }
}
