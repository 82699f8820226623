package dev.domotion.internal.review.approve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;

/** An answer of the review server. */
final class Reply {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", "application/json",
          "png", "image/png",
          "svg", "image/svg+xml");

  private static final String PAGE_POLICY =
      "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

  /** A baseline that is opened in a tab of its own must not run with the server's origin. */
  private static final String FILE_POLICY =
      "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'";

  private final int status;
  private final String extension;
  private final byte[] body;

  private Reply(int status, String extension, byte[] body) {
    this.status = status;
    this.extension = extension;
    this.body = body;
  }

  /** Content whose type follows from its name. */
  static Reply file(String name, byte[] content) {
    return new Reply(200, FilenameUtils.getExtension(name), content);
  }

  static Reply file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  static Reply error(int status, String message) {
    return new Reply(status, "txt", message.getBytes(UTF_8));
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", TYPES.getOrDefault(extension, "text/plain; charset=utf-8"));
    headers.set("Content-Security-Policy", extension.equals("html") ? PAGE_POLICY : FILE_POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (body.length == 0 || exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
