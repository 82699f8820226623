package dev.domotion.internal.review.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;

/** Addresses of, and within, a report. */
public final class Links {
  private Links() {}

  /** The address of a result. Terminals end a link at a space or a bracket, so it has none. */
  public static URI to(Path page, String id) {
    return URI.create(page.toUri() + fragment(id));
  }

  static String fragment(String id) {
    return "#" + encode(id);
  }

  /** A relative path as a URL that can name nothing but that path. */
  static String path(String path) {
    return encode(path).replace("%2F", "/").replaceFirst("^/+", "");
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
