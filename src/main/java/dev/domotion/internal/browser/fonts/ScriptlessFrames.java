package dev.domotion.internal.browser.fonts;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.PlaywrightException;

/** Pins sandboxed frames, in which Chromium runs what Playwright sends but calls nothing back. */
final class ScriptlessFrames {
  private static final String PINNING = "document[Symbol.for('domotion.pinnedFonts')]";

  private ScriptlessFrames() {}

  /** Pins the frame whose loading a document has reported. */
  static void pinNextIn(Frame parent) {
    try {
      ElementHandle element = parent.evaluateHandle(PINNING + ".takeScriptlessFrame()").asElement();
      Frame frame = element == null ? null : element.contentFrame();
      if (frame != null) {
        pin(frame);
      }
    } catch (PlaywrightException gone) {
      // Text that stays unpinned is named by its capture.
    }
  }

  private static void pin(Frame frame) {
    frame.evaluate(PINNING + ".pinOnce()");
    // A lazy frame has no address yet, and no document in which to run.
    frame.childFrames().stream()
        .filter(child -> !child.url().isEmpty())
        .forEach(ScriptlessFrames::pin);
  }
}
