package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;

/** A browser with the driver process that serves it alone, so that one thread can own both. */
record RunningBrowser(Playwright driver, Browser browser, ScratchPool scratchPool) {

  /**
   * Ends the driver, which closes the browser or leaves a remote one. It exchanges no message, so
   * it is safe while another thread is stuck in a call.
   */
  void close() {
    // Playwright waits for the driver to exit, and an interrupt would cut that short.
    boolean interrupted = Thread.interrupted();
    try {
      driver.close();
    } catch (PlaywrightException alreadyGone) {
      // The pipe to a dead driver cannot be closed cleanly, and need not be.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
