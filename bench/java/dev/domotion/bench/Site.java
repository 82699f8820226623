package dev.domotion.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * Serves SB Admin 2, long tables and the user's own pages on loopback, with other hosts blocked.
 */
final class Site implements AutoCloseable {
  /** Followed by a number of rows. */
  static final String TABLE = "/rows/";

  private static final String POLICY =
      "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "mjs",
          "text/javascript",
          "svg",
          "image/svg+xml");

  private final Path root;
  private final boolean own;
  private final HttpServer server;

  Site(Path home, @Nullable Path pages) throws IOException {
    own = pages != null;
    root =
        (pages == null ? home.resolve("peers/node_modules/startbootstrap-sb-admin-2") : pages)
            .toAbsolutePath()
            .normalize();
    // Otherwise each response waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String origin() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  /** Empty unless the user gave pages. */
  List<Scenario> ownPages() throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> own && name.endsWith(".html"))
          .sorted()
          .map(name -> Scenario.of(name, "/" + name).times(5))
          .toList();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      Path file = root.resolve("." + path).normalize();
      if (path.startsWith(TABLE)) {
        send(
            exchange,
            "html",
            table(Integer.parseInt(path.substring(TABLE.length()))).getBytes(UTF_8));
      } else if (file.startsWith(root) && Files.isRegularFile(file)) {
        String extension = FilenameUtils.getExtension(path);
        send(
            exchange,
            extension,
            extension.equals("html") ? offline(Files.readString(file)) : Files.readAllBytes(file));
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private static void send(HttpExchange exchange, String extension, byte[] body)
      throws IOException {
    exchange
        .getResponseHeaders()
        .set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
    exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  private static byte[] offline(String html) {
    return html.replaceAll("<(?:link|img|script)\\b[^>]*=\"(?:https?:)?//[^>]*>", "")
        .getBytes(UTF_8);
  }

  private static String table(int rows) {
    String style =
        "body { font: 14px sans-serif } table { width: 100%; border-collapse: collapse } td { padding: 6px; border-bottom: 1px solid #ddd }"
            + " tr:nth-child(odd) { background: #f6f7f9 } span { padding: 2px 8px; border-radius: 9px; background: #cfe9d5 }";
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "<tr><td>%d<td>Customer %d<td>order-%d@example.com<td>2024-03-%02d<td>$%d.50<td><span>Paid</span><td><a href=#>Open</a>",
                    i,
                    i * 7,
                    i * 13,
                    i % 28 + 1,
                    i * 37 % 900))
        .collect(
            Collectors.joining(
                "", "<!doctype html><style>" + style + "</style><table>", "</table>"));
  }
}
