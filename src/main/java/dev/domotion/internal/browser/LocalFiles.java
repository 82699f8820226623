package dev.domotion.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.browser.fonts.FontRequests;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Log;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Shows local files in a page by answering its requests from this JVM, so the browser need not
 * share our file system. The addresses say nothing of where the files lie, which keeps baselines
 * the same on every machine. Requests are answered only during Playwright calls: wait with {@code
 * page.waitForTimeout}, not by sleeping.
 */
public final class LocalFiles {
  private static final String ORIGIN = "http://domotion.localhost";

  // The folder stands below placeholders for its parents, so that "../" leads where it does on
  // disk.
  private static final String PARENT = "~/";
  private static final int DEPTH = 8;
  private static final String FOLDER_URL = ORIGIN + "/" + PARENT.repeat(DEPTH);
  private static final String PATTERN = ORIGIN + "/**";
  private static final Set<String> ASSETS =
      Set.of("document", "stylesheet", "script", "image", "font", "media", "other");

  private final Path folder;
  private final String name;
  private final LocalFileResponse document;
  private final Consumer<String> warnings;

  private LocalFiles(
      Path folder, String name, LocalFileResponse document, Consumer<String> warnings) {
    this.warnings = warnings;
    this.folder = folder.toAbsolutePath().normalize();
    this.name = name;
    this.document = document;
  }

  /** Opens a file in a page and waits for it to load. */
  public static void open(Page page, Path file) {
    page.navigate(serve(page, file, Log::warn));
  }

  /** Serves a file and what it refers to, in place of any served before, and gives its address. */
  public static String serve(Page page, Path file, Consumer<String> warnings) {
    String name = String.valueOf(file.getFileName());
    LocalFileResponse document = LocalFileResponse.document(name, Disk.read(file));
    return new LocalFiles(file.toAbsolutePath().resolveSibling(""), name, document, warnings)
        .attach(page);
  }

  /** Serves HTML that has no file as if it lay in {@code folder}, and gives its address. */
  public static String serve(Page page, byte[] html, Path folder, Consumer<String> warnings) {
    String name = "stdin.html";
    return new LocalFiles(folder, name, LocalFileResponse.document(name, html), warnings)
        .attach(page);
  }

  /** A text with the addresses of served files shortened to relative paths, for messages. */
  public static String shorten(String text) {
    String shortened = text;
    for (int up = 0; up < DEPTH; up++) {
      shortened = shortened.replace(ORIGIN + "/" + PARENT.repeat(DEPTH - up), "../".repeat(up));
    }
    return shortened.replace(ORIGIN, "");
  }

  private String attach(Page page) {
    allowLocalNetwork(page);
    page.unroute(PATTERN);
    PlaywrightCalls.route(page, PATTERN, this::answer);
    return FOLDER_URL + URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** Chromium takes an answer that came by no network for a public site's, and fences it in. */
  private static void allowLocalNetwork(Page page) {
    try {
      page.context()
          .grantPermissions(
              List.of("local-network-access"),
              new BrowserContext.GrantPermissionsOptions().setOrigin(ORIGIN));
    } catch (PlaywrightException unknownToPlaywrightOrTheBrowser) {
      allowLocalNetworkByProtocol(page);
    }
  }

  /** The session stays attached, since Chromium takes back what a session granted when it ends. */
  private static void allowLocalNetworkByProtocol(Page page) {
    CDPSession session;
    JsonElement context;
    try {
      session = page.context().newCDPSession(page);
      context =
          session
              .send("Target.getTargetInfo")
              .getAsJsonObject("targetInfo")
              .get("browserContextId");
    } catch (PlaywrightException notChromium) {
      return;
    }
    // Chromium has split the first permission into the other two.
    for (String name : List.of("local-network-access", "local-network", "loopback-network")) {
      JsonObject grant =
          Gsons.GSON
              .toJsonTree(
                  Map.of(
                      "permission", Map.of("name", name), "setting", "granted", "origin", ORIGIN))
              .getAsJsonObject();
      grant.add("browserContextId", context);
      try {
        session.send("Browser.setPermission", grant);
      } catch (PlaywrightException unknownPermission) {
        // A browser that lacks the permission lacks the fence too.
      }
    }
  }

  private void answer(Route route) {
    String path = route.request().url().substring(ORIGIN.length() + 1).replaceFirst("[?#].*", "");
    if (("/" + path).startsWith(FontRequests.PATH)) {
      route.resume();
      return;
    }
    Optional<LocalFileResponse> content;
    try {
      content =
          find(URLDecoder.decode(path.replace("+", "%2B"), UTF_8), route.request().resourceType());
    } catch (IllegalArgumentException | DomotionException malformedOrUnreadable) {
      content = Optional.empty();
    }
    content
        .flatMap(LocalFileResponse::warning)
        .ifPresent(warning -> warnings.accept(shorten(ORIGIN + "/" + path) + " " + warning));
    route.fulfill(
        content
            .map(found -> found.response(route.request().headers().get("range")))
            .orElseGet(() -> new Route.FulfillOptions().setStatus(404)));
  }

  private Optional<LocalFileResponse> find(String path, String resourceType) {
    Path file = locate(path);
    if (file.equals(folder.resolve(name))) {
      return Optional.of(document);
    }
    if (Files.isDirectory(file)) {
      file = file.resolve("index.html");
    }
    String fileName = String.valueOf(file.getFileName());
    // As under file://, a page may use pictures and styles from anywhere but not read other files.
    boolean allowed =
        file.startsWith(folder)
            || (ASSETS.contains(resourceType) && LocalFileResponse.isAsset(fileName));
    return allowed && Files.isRegularFile(file)
        ? Optional.of(LocalFileResponse.of(fileName, Disk.read(file)))
        : Optional.empty();
  }

  private Path locate(String path) {
    int level = 0;
    while (level < DEPTH && path.startsWith(PARENT, level * PARENT.length())) {
      level++;
    }
    String rest = path.substring(level * PARENT.length());
    if (level > 0) {
      return folder.resolve("../".repeat(DEPTH - level) + rest).normalize();
    }
    // "/a/b.css" starts at the folder for a site, and at the root for a page made for file://.
    Path inFolder = folder.resolve(rest).normalize();
    return Files.exists(inFolder) ? inFolder : folder.resolve("/").resolve(rest).normalize();
  }
}
