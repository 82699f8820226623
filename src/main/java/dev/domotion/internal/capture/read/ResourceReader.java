package dev.domotion.internal.capture.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.browser.inject.RequestLog;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ImageSources;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.internal.support.io.LruCache;
import dev.domotion.internal.support.io.Texts;
import java.net.URI;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets the bytes behind an address from the browser, which has them already. */
final class ResourceReader {
  private static final String FETCH = Texts.resource(ResourceReader.class, "fetch.js");
  private static final String COPY = Texts.resource(ResourceReader.class, "copy-image.js");
  private final Page page;
  private final Inspector inspector;
  private final LruCache<String, Resource> cache;
  private final int documentId;

  /** A reader for one document, within which an address keeps its content. */
  ResourceReader(Page page, Inspector inspector, LruCache<String, Resource> cache, int documentId) {
    this.page = page;
    this.inspector = inspector;
    this.cache = cache;
    this.documentId = documentId;
  }

  int documentId() {
    return documentId;
  }

  /** Adds the images of some nodes to a map, by the addresses that the nodes give. */
  void readImages(List<DomNode> nodes, String base, Map<String, Resource> images) {
    Set<String> tried = new HashSet<>(images.keySet());
    for (DomNode node : nodes) {
      for (String address : ImageSources.all(node)) {
        if (address.isBlank()
            || address.startsWith("#")
            || address.startsWith("about:")
            || !tried.add(address)) {
          continue;
        }
        Resource file = read(resolve(base, address));
        Resource image = file == null && node.is("img") ? pixelsOf(node) : file;
        if (image != null) {
          images.put(address, image);
        }
      }
    }
  }

  private @Nullable Resource pixelsOf(DomNode image) {
    Inspector.Handle element = inspector.objectOf(image.backendId());
    JsonElement copy = element == null ? null : inspector.call(COPY, element);
    return copy == null || copy.isJsonNull() ? null : read(copy.getAsString());
  }

  static String resolve(String base, String address) {
    try {
      return address.startsWith("data:")
          ? address
          : URI.create(base).resolve(address.strip().replace(" ", "%20")).toString();
    } catch (IllegalArgumentException laxerThanJava) {
      return address;
    }
  }

  /** The bytes at an absolute address, or null when the page did not get any. */
  @Nullable Resource read(String url) {
    if (url.startsWith("data:")) {
      byte[] bytes = DataUrls.decode(url);
      return bytes == null ? null : new Resource(bytes);
    }
    String key = inspector.frameId() + " " + documentId + " " + url;
    Resource resource = cache.get(key);
    if (resource == null) {
      byte[] bytes = load(url.contains("#") ? url.substring(0, url.indexOf('#')) : url);
      if (bytes == null || bytes.length == 0) {
        return null;
      }
      resource = new Resource(bytes);
      cache.put(key, resource);
    }
    return resource;
  }

  private byte @Nullable [] load(String url) {
    JsonObject reply =
        inspector.trySend(
            "Page.getResourceContent", Map.of("frameId", inspector.frameId(), "url", url));
    if (reply != null) {
      String content = reply.get("content").getAsString();
      return reply.get("base64Encoded").getAsBoolean()
          ? Base64.getDecoder().decode(content)
          : content.getBytes(UTF_8);
    }
    byte[] received = received(url);
    if (received != null) {
      return received;
    }
    JsonElement fetched = inspector.call(FETCH, url);
    return fetched.isJsonNull() ? null : DataUrls.decode(fetched.getAsString());
  }

  // The resource tree withholds fonts from other origins, but their responses are kept.
  private byte @Nullable [] received(String url) {
    try {
      List<Request> requests =
          PlaywrightCalls.requests(page).orElseGet(() -> RequestLog.of(page).latest());
      for (int i = requests.size() - 1; i >= 0; i--) {
        Request request = requests.get(i);
        if (request.url().equals(url)) {
          while (request.redirectedTo() != null) {
            request = request.redirectedTo();
          }
          boolean finished = request.failure() == null;
          Response response = finished ? PlaywrightCalls.existingResponse(request) : null;
          return response != null && response.ok() ? response.body() : null;
        }
      }
    } catch (PlaywrightException evicted) {
      // The browser has let go of the body; the caller asks its HTTP cache next.
    }
    return null;
  }
}
