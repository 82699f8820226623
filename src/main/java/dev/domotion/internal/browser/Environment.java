package dev.domotion.internal.browser;

/**
 * What decides a screenshot's pixels besides the page.
 *
 * @param browser the build, such as "Chromium 156.0.8078.73"
 * @param system "Linux", "macOS" or "Windows", where the browser runs
 * @param cpu "x86" or "arm"
 * @param rendering a fingerprint of how the browser draws: hinting, smoothing, colour profile
 */
public record Environment(String browser, String system, String cpu, String rendering) {

  /** Whether two draw alike. The fingerprint of format 1 is the start of today's. */
  public boolean drawsLike(Environment other) {
    return browser.equals(other.browser)
        && system.equals(other.system)
        && cpu.equals(other.cpu)
        && (rendering.startsWith(other.rendering) || other.rendering.startsWith(rendering));
  }
}
