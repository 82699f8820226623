package dev.domotion.internal.capture.agent;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonElement;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The agents of all a page's frames, for one capture. Frames may come and go meanwhile; when the
 * top document goes, {@link Agent.Gone} ends the capture.
 */
public final class Agents {
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);

  private final Page page;
  private final PageConnection connection;
  private final AgentConfig config;
  private final Duration patience;
  private final Map<String, Agent> active = new LinkedHashMap<>();
  private final Map<Frame, ProtocolSession> remoteFrames = new HashMap<>();
  private final FrameTree frames;
  private int knownFrames = 1;
  private boolean lostOne;

  private record Poll(Map<String, List<String>> cssImages, boolean afterTake) {}

  public Agents(Page page, PageConnection connection, AgentConfig config, Duration timeout) {
    this.page = page;
    this.connection = connection;
    this.config = config;
    this.patience = timeout.compareTo(LEAST_PATIENCE) > 0 ? timeout : LEAST_PATIENCE;
    this.frames = new FrameTree(patience);
  }

  /** The agent of the top document. */
  public Agent top() {
    if (connection.topFrame == null) {
      connection.topFrame = frames.read(connection.session).get(0);
    }
    return enlist(connection.session, connection.topFrame);
  }

  public List<Agent> all() {
    return List.copyOf(active.values());
  }

  /** The frames that are the first of their document tree in another process than their parent. */
  public Set<Frame> remoteFrames() {
    return Set.copyOf(remoteFrames.keySet());
  }

  /** The agents of the frames that share the top document's process. */
  public List<Agent> inTopProcess() {
    return all().stream().filter(connection.agents::containsValue).toList();
  }

  /** Brings every frame to rest as far as it can be now, and reports on them all. */
  public PageStatus poll() {
    return poll(new Poll(Map.of(), false));
  }

  /** A poll after a take. From now on it awaits some images, by the address of their document. */
  public PageStatus review(Map<String, List<String>> cssImages) {
    return poll(new Poll(cssImages, true));
  }

  private PageStatus poll(Poll request) {
    PageStatus status = pollKnownFrames(request);
    // Playwright hears of frames only while it awaits an answer, so this is known only afterwards.
    return framesChanged() ? pollKnownFrames(request).with(status) : status;
  }

  private PageStatus pollKnownFrames(Poll request) {
    top();
    enlistFrames();
    Map<Agent, PageStatus> statuses = new LinkedHashMap<>();
    each("poll", request)
        .forEach((agent, answer) -> statuses.put(agent, GSON.fromJson(answer, PageStatus.class)));
    statuses.forEach(
        (agent, status) -> {
          if (status.excludedFrames() > 0) {
            unlessGone(() -> frames.findExcluded(agent));
          }
        });
    return shown(statuses).values().stream().reduce(PageStatus::with).orElseThrow();
  }

  /** As {@link #each}, without the answers of frames that are masked, hidden or removed. */
  public Map<Agent, JsonElement> eachShown(String command, @Nullable Object argument) {
    return shown(each(command, argument));
  }

  private <T> Map<Agent, T> shown(Map<Agent, T> answers) {
    active.forEach(
        (frameId, agent) -> {
          if (frames.isExcluded(frameId)) {
            answers.remove(agent);
          }
        });
    return answers;
  }

  /** Sends a command to all frames at once. The top document's answer comes first. */
  public Map<Agent, JsonElement> each(String command, @Nullable Object argument) {
    Agent top = top();
    Map<Agent, Supplier<JsonElement>> started = new LinkedHashMap<>();
    all().forEach(agent -> started.put(agent, lazily(agent, command, argument)));
    Map<Agent, JsonElement> answers = new LinkedHashMap<>();
    started.forEach(
        (agent, answer) -> {
          try {
            answers.put(agent, answer.get());
          } catch (Agent.Gone | PlaywrightException e) {
            if (agent.equals(top)) {
              throw e;
            }
            forget(agent);
          }
        });
    return answers;
  }

  /**
   * Puts every frame back as it was.
   *
   * @param atRest whether the page was seen to be still
   * @param wait false for a page that does not answer
   */
  public void end(boolean atRest, boolean wait) {
    for (Agent agent : all()) {
      try {
        if (wait) {
          agent.call("end", atRest);
        } else {
          agent.start("end", atRest);
        }
      } catch (Agent.Gone | PlaywrightException nothingLeftToRestore) {
        forget(agent);
      }
    }
    for (ProtocolSession session : remoteFrames.values()) {
      try {
        session.detach();
      } catch (PlaywrightException goneWithItsFrame) {
        // A session ends with its frame.
      }
    }
  }

  /** Holds a failure to send back until the answer is asked for. */
  private static Supplier<JsonElement> lazily(
      Agent agent, String command, @Nullable Object argument) {
    try {
      return agent.start(command, argument);
    } catch (Agent.Gone | PlaywrightException e) {
      return () -> {
        throw e;
      };
    }
  }

  private void forget(Agent agent) {
    active.values().remove(agent);
    connection.agents.values().remove(agent);
    lostOne = true;
  }

  private boolean framesChanged() {
    return lostOne || page.frames().size() != knownFrames;
  }

  private void enlistFrames() {
    if (!framesChanged()) {
      return;
    }
    List<Frame> present = List.copyOf(page.frames());
    knownFrames = present.size();
    lostOne = false;
    List<String> local = frames.read(connection.session);
    connection.agents.keySet().retainAll(local);
    local.forEach(id -> unlessGone(() -> enlist(connection.session, id)));
    if (local.size() < present.size()) {
      present.stream().skip(1).forEach(frame -> unlessGone(() -> enlistRemote(frame)));
    }
  }

  // A frame from another site may be in another process, with a session of its own.
  private void enlistRemote(Frame frame) {
    ProtocolSession session =
        remoteFrames.computeIfAbsent(
            frame, each -> new ProtocolSession(page, page.context().newCDPSession(each)));
    frames.read(session).forEach(id -> enlist(session, id));
  }

  private static void unlessGone(Runnable work) {
    try {
      work.run();
    } catch (Agent.Gone | PlaywrightException removedOrInItsParentsProcess) {
      // Either it is in no picture, or it has been enlisted through its parent's session.
    }
  }

  private Agent enlist(ProtocolSession session, String frameId) {
    Agent agent = active.get(frameId);
    if (agent == null) {
      agent =
          session.equals(connection.session)
              ? connection.agents.computeIfAbsent(frameId, id -> new Agent(session, id, patience))
              : new Agent(session, frameId, patience);
      agent.begin(config, patience);
      active.put(frameId, agent);
    }
    return agent;
  }
}
