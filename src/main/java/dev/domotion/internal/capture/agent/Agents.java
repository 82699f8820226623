package dev.domotion.internal.capture.agent;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The agents of all a page's frames, for one capture. Frames may come and go meanwhile; when the
 * top document goes, {@link Agent.Gone} ends the capture.
 */
public final class Agents {
  private static final Gson GSON = new Gson();
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);

  private final Page page;
  private final PageConnection connection;
  private final AgentConfig config;
  private final Duration patience;
  private final Map<String, Agent> active = new LinkedHashMap<>();
  private final Map<Frame, ProtocolSession> remoteFrames = new HashMap<>();
  private int knownFrames = 1;
  private boolean lostOne;

  public Agents(Page page, PageConnection connection, AgentConfig config, Duration timeout) {
    this.page = page;
    this.connection = connection;
    this.config = config;
    this.patience = timeout.compareTo(LEAST_PATIENCE) > 0 ? timeout : LEAST_PATIENCE;
  }

  /** The agent of the top document. */
  public Agent top() {
    if (connection.topFrame == null) {
      connection.topFrame = frameIds(connection.session).get(0);
    }
    return enlist(connection.session, connection.topFrame);
  }

  public List<Agent> all() {
    return List.copyOf(active.values());
  }

  /** Brings every frame to rest as far as it can be now, and reports on them all. */
  public PageStatus poll() {
    return poll(Map.of());
  }

  /** As {@link #poll()}, and from now on awaits some images, by the address of their document. */
  public PageStatus poll(Map<String, List<String>> cssImages) {
    PageStatus status = pollKnownFrames(cssImages);
    // Playwright hears of frames only while it awaits an answer, so this is known only afterwards.
    return framesChanged() ? pollKnownFrames(cssImages).with(status) : status;
  }

  private PageStatus pollKnownFrames(Map<String, List<String>> cssImages) {
    top();
    enlistFrames();
    return each("poll", cssImages).values().stream()
        .map(answer -> GSON.fromJson(answer, PageStatus.class))
        .reduce(PageStatus::with)
        .orElseThrow();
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
    List<Frame> frames = List.copyOf(page.frames());
    knownFrames = frames.size();
    lostOne = false;
    List<String> local = frameIds(connection.session);
    connection.agents.keySet().retainAll(local);
    local.forEach(id -> enlistIfThere(() -> enlist(connection.session, id)));
    if (local.size() < frames.size()) {
      frames.stream().skip(1).forEach(frame -> enlistIfThere(() -> enlistRemote(frame)));
    }
  }

  // A frame from another site may be in another process, with a session of its own.
  private void enlistRemote(Frame frame) {
    ProtocolSession session =
        remoteFrames.computeIfAbsent(
            frame, each -> new ProtocolSession(page, page.context().newCDPSession(each)));
    frameIds(session).forEach(id -> enlist(session, id));
  }

  private static void enlistIfThere(Runnable enlisting) {
    try {
      enlisting.run();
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

  private List<String> frameIds(ProtocolSession session) {
    List<JsonObject> trees = new ArrayList<>();
    trees.add(
        session.start("Page.getFrameTree", Map.of(), patience).get().getAsJsonObject("frameTree"));
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i).has("childFrames")) {
        trees
            .get(i)
            .getAsJsonArray("childFrames")
            .forEach(child -> trees.add(child.getAsJsonObject()));
      }
    }
    return trees.stream()
        .map(tree -> tree.getAsJsonObject("frame").get("id").getAsString())
        .toList();
  }
}
