package dev.domotion.internal.capture.shoot;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotCaret;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.browser.PlaywrightEnums;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Takes screenshots. Our own session takes the common one, what is on screen at scale 1, in less
 * than half of Playwright's time. All others go through Playwright: from a second session Chromium
 * ignores the emulated scale, and a clip would reset the page's emulation.
 */
public final class Camera {
  /** The longest side of a capture, in CSS pixels. */
  static final int MAX_SIDE = 200_000;

  /** Past the largest texture, a browser that draws with a GPU repeats the top of the page. */
  public static final int MAX_TEXTURE = 16_384;

  // So many CSS pixels are a whole number of device pixels at every scale that devices have.
  private static final int STRIP_STEP = 200;
  private static final int PNG_WIDTH_AT = 16;
  private static final int PNG_HEIGHT_AT = 20;

  private final Page page;
  private final PageConnection connection;
  private final Agents agents;
  private final CaptureOptions options;
  private boolean missedFrames;

  public Camera(Page page, PageConnection connection, Agents agents, CaptureOptions options) {
    this.page = page;
    this.connection = connection;
    this.agents = agents;
    this.options = options;
  }

  /** What the screenshots lack. */
  public Optional<String> warning() {
    return missedFrames
        ? Optional.of(
            "A frame of another origin is off screen, where Chromium leaves it blank. Allow scrolling, or use withExpanded(true)")
        : Optional.empty();
  }

  /** Begins a screenshot. Where it can, it goes on while the caller sends other commands. */
  public Supplier<byte[]> start(Framing framing) {
    View view = framing.view();
    Rect region = framing.region();
    Rect viewport = framing.viewport();
    if (options.transparentBackground()
        || view.scale() != 1
        || view.zoomed()
        || !framing.onScreen()) {
      byte[] png = throughPlaywright(framing);
      return () -> png;
    }
    Supplier<JsonObject> reply =
        connection.session.start(
            "Page.captureScreenshot", Map.of("optimizeForSpeed", true), ProtocolSession.LONG_WORK);
    return () -> {
      byte[] png = Base64.getDecoder().decode(reply.get().get("data").getAsString());
      ByteBuffer header = ByteBuffer.wrap(png);
      // A headed browser answers at the scale of its screen.
      if (header.getInt(PNG_WIDTH_AT) != viewport.width()
          || header.getInt(PNG_HEIGHT_AT) != viewport.height()) {
        return throughPlaywright(framing);
      }
      return region.equals(viewport)
          ? png
          : crop(png, region.translate(-viewport.x(), -viewport.y()));
    };
  }

  private static byte[] crop(byte[] png, Rect part) {
    Box box = new Box((int) part.x(), (int) part.y(), (int) part.width(), (int) part.height());
    return Image.decode(png).crop(box).encode(ImageFormat.PNG);
  }

  private byte[] throughPlaywright(Framing framing) {
    Rect region = framing.region();
    View view = framing.view();
    // Playwright misplaces a clip of the viewport on a page that overflows to the left.
    if (framing.onScreen() && !view.zoomed() && view.pageX() == 0) {
      return shoot(region.translate(-framing.viewport().x(), -framing.viewport().y()), false);
    }
    byte[] png = pastViewport(region, view);
    if (framing.onScreen() || page.frames().size() == 1) {
      return png;
    }
    ForeignFrames frames = new ForeignFrames(agents, framing);
    missedFrames = frames.any() && !options.scrolling();
    return frames.any() && options.scrolling()
        ? frames.pasteInto(png, part -> start(part).get())
        : png;
  }

  private byte[] pastViewport(Rect region, View view) {
    if (!view.hasBody()) {
      throw new DomotionException(
          "This document is not HTML, so it can be captured only as far as a viewport at its own scale shows it. Capture a smaller clip without phone emulation, or show it in a page.");
    }
    if (region.height() * view.scale() <= MAX_TEXTURE) {
      return shielded(region, view);
    }
    int stripHeight = Math.max(1, (int) (MAX_TEXTURE / view.scale() / STRIP_STEP)) * STRIP_STEP;
    Collage collage = new Collage(region, view.scale());
    for (int top = 0; top < region.height(); top += stripHeight) {
      Rect strip =
          new Rect(region.x(), region.y() + top, region.width(), stripHeight).intersect(region);
      collage.paste(strip, shielded(strip, view));
    }
    return collage.png();
  }

  private byte[] shielded(Rect area, View view) {
    return new ResizeShield(connection, agents.top())
        .during(() -> shoot(area.translate(-view.pageX(), 0), true));
  }

  private byte[] shoot(Rect clip, boolean inPageCoordinates) {
    Page.ScreenshotOptions request =
        new Page.ScreenshotOptions()
            .setClip(clip.x(), clip.y(), clip.width(), clip.height())
            .setFullPage(inPageCoordinates)
            .setOmitBackground(options.transparentBackground())
            .setTimeout((double) ProtocolSession.LONG_WORK.toMillis());
    // The caret is hidden already. Left to itself, Playwright would only hide it once more.
    if (PlaywrightEnums.sendable(ScreenshotCaret.INITIAL)) {
      request.setCaret(ScreenshotCaret.INITIAL);
    }
    return page.screenshot(request);
  }
}
