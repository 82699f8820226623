package dev.domotion.internal.review.approve;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.report.ReportAssets;
import dev.domotion.internal.review.report.ReportPage;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Serves the last run's report on loopback, and approves or undoes what its page asks for. */
public final class ReviewServer implements AutoCloseable {

  private static final int MAX_REQUEST_BYTES = 8 << 20;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final OutputFolder output;
  private final Approvals approvals;
  private final HttpServer server;
  private final RequestGuard gate;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private ReviewServer(
      OutputFolder output, Function<Origin, SnapshotFolder> snapshots, HttpServer server) {
    this.output = output;
    this.approvals = new Approvals(output, snapshots);
    this.server = server;
    this.gate = new RequestGuard(server.getAddress().getPort());
  }

  /** Starts a server on a port, or on a free one for 0. */
  public static ReviewServer start(
      OutputFolder output, Function<Origin, SnapshotFolder> snapshots, int port) {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
      ReviewServer review = new ReviewServer(output, snapshots, server);
      server.createContext("/", review::handle);
      server.setExecutor(review.threads);
      server.start();
      return review;
    } catch (IOException e) {
      throw new DomotionException(
          "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another --port.", e);
    }
  }

  /** The report's address, with the token. */
  public URI address() {
    int port = server.getAddress().getPort();
    return URI.create("http://127.0.0.1:" + port + "/?token=" + gate.token());
  }

  /** Waits for an approval that is under way, so that no pair is left half-written. */
  @Override
  public synchronized void close() {
    server.stop(0);
    threads.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (DomotionException e) {
        reply = Reply.error(HTTP_INTERNAL_ERROR, String.valueOf(e.getMessage()));
      }
      reply.send(exchange);
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    URI uri = exchange.getRequestURI();
    String method = exchange.getRequestMethod();
    Optional<String> objection =
        gate.objection(method, exchange.getRequestHeaders(), parameter(uri, "token"));
    if (objection.isPresent()) {
      return Reply.error(HTTP_FORBIDDEN, objection.get());
    }
    String path = uri.getRawPath().substring(1);
    boolean changing = path.equals("approve") || path.equals("undo");
    if (changing ? !method.equals("POST") : !method.equals("GET") && !method.equals("HEAD")) {
      return Reply.error(HTTP_BAD_METHOD, "Use " + (changing ? "POST" : "GET") + " here.");
    }
    if (changing) {
      Consumer<Entry> action = path.equals("approve") ? approvals::approve : approvals::undo;
      byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES);
      return change(action, body, parameter(uri, "run"));
    }
    if (path.isEmpty() || path.equals("report.html")) {
      StoredRun run = output.load();
      String query = "?token=" + gate.token() + "&run=" + revision(run);
      return Reply.file("report.html", ReportPage.forReview(run, output, query));
    }
    return ReportAssets.at(path)
        .map(text -> Reply.file(path, text))
        .or(() -> output.picture(path).map(file -> Reply.file(path, Disk.read(file))))
        .orElseGet(() -> Reply.error(HTTP_NOT_FOUND, "The report has no such file."));
  }

  /** Applies an action to the candidates whose ids the body lists. */
  private synchronized Reply change(Consumer<Entry> action, byte[] body, String revision)
      throws IOException {
    Optional<Set<String>> ids = ids(body);
    if (ids.isEmpty()) {
      return Reply.error(HTTP_BAD_REQUEST, "Send a JSON array of result ids.");
    }
    StoredRun run = output.load();
    if (!revision.equals(revision(run))) {
      return Reply.error(HTTP_CONFLICT, "The tests have run again. Reload this page to see them.");
    }
    List<String> refusals = new ArrayList<>();
    for (Entry entry : run.candidates()) {
      try {
        if (ids.get().contains(entry.id())) {
          action.accept(entry);
        }
      } catch (DomotionException e) {
        refusals.add(entry.id() + ": " + e.getMessage());
      }
    }
    List<String> approved =
        run.candidates().stream().filter(approvals::isApproved).map(Entry::id).toList();
    return Reply.file(
        "state.json", JSON.writeValueAsBytes(Map.of("approved", approved, "refusals", refusals)));
  }

  private static Optional<Set<String>> ids(byte[] body) throws IOException {
    try {
      JsonNode list = JSON.readTree(body);
      Set<String> ids = new HashSet<>();
      list.forEach(id -> ids.add(id.asText()));
      return list.isArray() ? Optional.of(ids) : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** Names the candidates that a page shows, so that it cannot approve ones that nobody saw. */
  private static String revision(StoredRun run) {
    String candidates =
        run.candidates().stream()
            .map(entry -> entry.id() + entry.candidateHash() + entry.origin())
            .collect(Collectors.joining());
    return Hashes.sha256(candidates).substring(0, 12);
  }

  private static String parameter(URI uri, String name) {
    return Stream.of(Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> pair.substring(name.length() + 1))
        .findFirst()
        .orElse("");
  }
}
