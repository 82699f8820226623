package dev.domotion.internal.capture.agent;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.PlaywrightErrors;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What is kept with a page from one capture to the next, to save round trips. */
public final class PageConnection {
  // A connection refers to its page, so only the page itself may hold it strongly.
  private static final Map<Page, WeakReference<PageConnection>> OF_PAGE =
      Collections.synchronizedMap(new WeakHashMap<>());

  public final ProtocolSession session;

  /** The agents of the frames in the page's own process, by frame id. */
  final Map<String, Agent> agents = new HashMap<>();

  /** The id of the top frame, which outlives navigations. */
  @Nullable String topFrame;

  private final Page page;
  private @Nullable ProtocolSession sideSession;

  private PageConnection(Page page, ProtocolSession session) {
    this.page = page;
    this.session = session;
  }

  public static PageConnection of(Page page) {
    WeakReference<PageConnection> known = OF_PAGE.get(page);
    PageConnection connection = known == null ? null : known.get();
    return connection == null ? attach(page) : connection;
  }

  /** Connects to a new page while it is idle, which is quicker than while it first paints. */
  public static void prepare(Page page) {
    PageConnection connection = of(page);
    connection.topFrame = new FrameTree(ProtocolSession.LONG_WORK).read(connection.session).get(0);
  }

  /**
   * A second session, for state that must outlast the reader's turning domains on and off. It is
   * never detached, since that would take Playwright's emulation off the page.
   */
  public ProtocolSession sideSession() {
    if (sideSession == null) {
      sideSession = new ProtocolSession(page, page.context().newCDPSession(page));
    }
    return sideSession;
  }

  private static PageConnection attach(Page page) {
    PageConnection connection;
    try {
      connection =
          new PageConnection(page, new ProtocolSession(page, page.context().newCDPSession(page)));
    } catch (PlaywrightException e) {
      throw new DomotionException(
          "Cannot capture this page, which must be open in Chromium: "
              + PlaywrightErrors.summary(e),
          e);
    }
    page.onClose(closed -> connection.agents.clear());
    OF_PAGE.put(page, new WeakReference<>(connection));
    return connection;
  }
}
