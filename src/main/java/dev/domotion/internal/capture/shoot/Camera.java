package dev.domotion.internal.capture.shoot;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotCaret;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.browser.PlaywrightEnums;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Rect;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Takes screenshots. Our own session takes the common one, what is on screen at scale 1, in less
 * than half of Playwright's time. All others go through Playwright: from a second session Chromium
 * ignores the emulated scale, and a clip would reset the page's emulation.
 */
public final class Camera {
  /** The longest side of a capture, in CSS pixels. */
  static final int MAX_SIDE = 200_000;

  // Past the largest texture, a browser that draws with a GPU repeats the top of the page.
  private static final int MAX_TEXTURE = 16_384;
  // So many CSS pixels are a whole number of device pixels at every scale that devices have.
  private static final int STRIP_STEP = 200;
  private static final int PNG_WIDTH_AT = 16;
  private static final int PNG_HEIGHT_AT = 20;

  private final Page page;
  private final ProtocolSession session;
  private final boolean transparent;

  public Camera(Page page, ProtocolSession session, boolean transparent) {
    this.page = page;
    this.session = session;
    this.transparent = transparent;
  }

  /** Begins a screenshot. Where it can, it goes on while the caller sends other commands. */
  public Supplier<byte[]> start(Framing framing) {
    View view = framing.view();
    Rect region = framing.region();
    Rect viewport = framing.viewport();
    if (transparent || view.scale() != 1 || view.zoomed() || !framing.onScreen()) {
      byte[] png = throughPlaywright(framing);
      return () -> png;
    }
    Supplier<JsonObject> reply =
        session.start(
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
    if (framing.onScreen() && !view.zoomed()) {
      return shoot(region.translate(-framing.viewport().x(), -framing.viewport().y()), false);
    }
    Rect onPage = region.translate(-view.pageX(), 0);
    boolean fits = region.height() * view.scale() <= MAX_TEXTURE;
    return new ResizeShield(session)
        .during(() -> fits ? shoot(onPage, true) : inStrips(onPage, view.scale()));
  }

  private byte[] inStrips(Rect region, double scale) {
    int stripHeight = Math.max(1, (int) (MAX_TEXTURE / scale / STRIP_STEP)) * STRIP_STEP;
    Image whole =
        Image.blank(
            (int) Math.round(region.width() * scale), (int) Math.round(region.height() * scale));
    for (int top = 0; top < region.height(); top += stripHeight) {
      Rect area =
          new Rect(region.x(), region.y() + top, region.width(), stripHeight).intersect(region);
      Image strip = Image.decode(shoot(area, true));
      int firstRow = (int) Math.round(top * scale);
      for (int y = 0; y < Math.min(strip.height(), whole.height() - firstRow); y++) {
        System.arraycopy(
            strip.pixels(),
            y * strip.width(),
            whole.pixels(),
            (firstRow + y) * whole.width(),
            Math.min(strip.width(), whole.width()));
      }
    }
    return whole.encode(ImageFormat.PNG);
  }

  private byte[] shoot(Rect clip, boolean inPageCoordinates) {
    Page.ScreenshotOptions options =
        new Page.ScreenshotOptions()
            .setClip(clip.x(), clip.y(), clip.width(), clip.height())
            .setFullPage(inPageCoordinates)
            .setOmitBackground(transparent)
            .setTimeout((double) ProtocolSession.LONG_WORK.toMillis());
    // The caret is hidden already. Left to itself, Playwright would only hide it once more.
    if (PlaywrightEnums.sendable(ScreenshotCaret.INITIAL)) {
      options.setCaret(ScreenshotCaret.INITIAL);
    }
    return page.screenshot(options);
  }
}
