package dev.domotion.internal.capture.dom;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the two bitmaps that Chromium draws from its own resources, as it appears at one size.
 *
 * @param name {@link #BROKEN_IMAGE} or {@link #CANCEL_BUTTON}
 * @param size its side in CSS pixels
 */
public record BrowserIcon(String name, int size, double scale, boolean dark) {
  public static final String BROKEN_IMAGE = "broken-image";
  public static final String CANCEL_BUTTON = "cancel-button";

  private static final Pattern ADDRESS =
      Pattern.compile(
          "about:(broken-image|cancel-button)/([1-9]\\d{0,2})/(\\d\\.\\d+)/(true|false)");

  /** The icon that an address stands for, or null. */
  public static @Nullable BrowserIcon at(String address) {
    Matcher parts = ADDRESS.matcher(address);
    return parts.matches()
        ? new BrowserIcon(
            parts.group(1),
            Integer.parseInt(parts.group(2)),
            Double.parseDouble(parts.group(3)),
            Boolean.parseBoolean(parts.group(4)))
        : null;
  }

  /** An address by which the icon can be asked for like any image. */
  public String address() {
    return "about:" + name + "/" + size + "/" + scale + "/" + dark;
  }
}
