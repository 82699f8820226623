package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes and reads {@code data:} addresses (WHATWG Fetch, "data: URL processor"). */
public final class DataUrls {
  private DataUrls() {}

  /** The address that holds some content, in Base64. */
  public static String encode(String mediaType, byte[] content) {
    return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  /** The bytes that an address holds, or null when it is malformed. */
  public static byte @Nullable [] decode(String url) {
    int comma = url.indexOf(',');
    if (comma < 0) {
      return null;
    }
    int fragment = url.indexOf('#', comma);
    byte[] body = unescape(url.substring(comma + 1, fragment < 0 ? url.length() : fragment));
    if (!url.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64")) {
      return body;
    }
    try {
      return Base64.getMimeDecoder().decode(body);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  // URLDecoder would turn a plus into a space and refuse a lone percent sign, which SVGs have.
  private static byte[] unescape(String text) {
    byte[] in = text.getBytes(UTF_8);
    int length = 0;
    int at = 0;
    while (at < in.length) {
      boolean escape = in[at] == '%' && at + 2 < in.length;
      int high = escape ? Character.digit(in[at + 1], 16) : -1;
      int low = escape ? Character.digit(in[at + 2], 16) : -1;
      escape = high >= 0 && low >= 0;
      in[length++] = escape ? (byte) (high * 16 + low) : in[at];
      at += escape ? 3 : 1;
    }
    return Arrays.copyOf(in, length);
  }
}
