package dev.domotion.internal.browser.inject;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The requests that a page has under way. No script could list them: a module's import, for one,
 * passes through no function of the page.
 */
public final class RequestLog {
  // The log refers to its page, so only the page's own listeners may hold it strongly.
  private static final Map<Page, WeakReference<RequestLog>> OF_PAGE =
      Collections.synchronizedMap(new WeakHashMap<>());
  // Streams and media never end, and fonts have an option of their own.
  private static final Set<String> TYPES =
      Set.of("document", "fetch", "xhr", "script", "stylesheet", "image");
  private static final int MAX_LATEST = 100;
  private static final int REPEATS_OF_A_HEARTBEAT = 4;
  private static final Duration LONGEST_BEAT = Duration.ofSeconds(1);

  private final Map<Request, Entry> open = new LinkedHashMap<>();
  private final Map<String, Repeats> repeats = new HashMap<>();
  private final Map<Frame, Long> navigations = new HashMap<>();
  private final Deque<Request> latest = new ArrayDeque<>();
  private int answers;
  private int scripts;

  /**
   * A request that has not ended.
   *
   * @param heartbeat whether the same has just been asked and answered several times
   */
  public record Entry(Request request, Frame frame, long startNanos, boolean heartbeat) {
    public Duration age() {
      return Duration.ofNanos(System.nanoTime() - startNanos);
    }
  }

  private record Repeats(int count, long endNanos) {
    boolean lapsed() {
      return System.nanoTime() - endNanos > LONGEST_BEAT.toNanos();
    }
  }

  private RequestLog() {}

  /** The log of a page. It begins with the first call. */
  public static RequestLog of(Page page) {
    WeakReference<RequestLog> known = OF_PAGE.get(page);
    RequestLog log = known == null ? null : known.get();
    if (log == null) {
      log = new RequestLog();
      page.onRequest(log::begin);
      page.onRequestFinished(log::end);
      page.onRequestFailed(log::end);
      page.onFrameNavigated(log::leaveDocument);
      OF_PAGE.put(page, new WeakReference<>(log));
    }
    return log;
  }

  public List<Entry> underWay() {
    open.values().removeIf(entry -> entry.frame().isDetached());
    return List.copyOf(open.values());
  }

  /** How many requests have ended, apart from heartbeats and images. */
  public int answers() {
    return answers;
  }

  /** How many of those were for scripts. */
  public int scripts() {
    return scripts;
  }

  /** The latest requests of any type, oldest first, for a Playwright that lists none itself. */
  public List<Request> latest() {
    return List.copyOf(latest);
  }

  private void begin(Request request) {
    latest.add(request);
    if (latest.size() > MAX_LATEST) {
      latest.remove();
    }
    if (!TYPES.contains(request.resourceType())) {
      return;
    }
    Frame frame;
    try {
      frame = request.frame();
    } catch (PlaywrightException ofAServiceWorkerOrAFrameToCome) {
      return;
    }
    long now = System.nanoTime();
    if (request.isNavigationRequest()) {
      navigations.put(frame, now);
    }
    repeats.values().removeIf(Repeats::lapsed);
    Repeats before = repeats.get(key(request));
    boolean heartbeat = before != null && before.count() >= REPEATS_OF_A_HEARTBEAT;
    open.put(request, new Entry(request, frame, now, heartbeat));
  }

  private void end(Request request) {
    Entry entry = open.remove(request);
    if (entry == null || request.resourceType().equals("image")) {
      return;
    }
    Repeats before = repeats.get(key(request));
    int count = before == null ? 0 : before.count();
    boolean inTurn = before == null || entry.startNanos() >= before.endNanos();
    repeats.put(key(request), new Repeats(inTurn ? count + 1 : count, System.nanoTime()));
    if (!entry.heartbeat()) {
      answers++;
      scripts += request.resourceType().equals("script") ? 1 : 0;
    }
  }

  /** Playwright may never report the end of a request whose document has gone. */
  private void leaveDocument(Frame frame) {
    Long began = navigations.remove(frame);
    if (began != null) {
      open.values().removeIf(entry -> entry.frame().equals(frame) && entry.startNanos() < began);
      if (frame.parentFrame() == null) {
        repeats.clear();
      }
    }
  }

  /** A POST is asked again only if its body is, as one address may serve a whole API. */
  private static String key(Request request) {
    return request.url() + " " + Arrays.hashCode(request.postDataBuffer());
  }
}
