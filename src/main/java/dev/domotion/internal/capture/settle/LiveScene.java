package dev.domotion.internal.capture.settle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.AgentConfig;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.Exclusion;
import dev.domotion.plugin.Scene;
import dev.domotion.plugin.SceneElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The scene of plugins, over scene.js. It reads and writes a whole selection in one round trip. */
final class LiveScene implements Scene {
  private final Agents agents;
  private final Map<Agent, List<Map<String, ?>>> unsentStyles = new HashMap<>();
  private final List<Overlay> overlays = new ArrayList<>();

  private record Overlay(String text, String css) {}

  LiveScene(Agents agents) {
    this.agents = agents;
  }

  @Override
  public List<SceneElement> select(String selector) {
    return List.copyOf(find(selector));
  }

  @Override
  public void replaceText(UnaryOperator<String> rewrite) {
    agents
        .each("texts", null)
        .forEach(
            (agent, answer) -> {
              JsonArray texts = answer.getAsJsonArray();
              List<List<Object>> changes = new ArrayList<>();
              for (int i = 0; i < texts.size(); i++) {
                String text = texts.get(i).getAsString();
                String rewritten = rewrite.apply(text);
                if (!rewritten.equals(text)) {
                  changes.add(List.of(i, rewritten));
                }
              }
              if (!changes.isEmpty()) {
                agent.call("setTexts", changes);
              }
            });
  }

  @Override
  public void overlay(String text, String css) {
    overlays.add(new Overlay(text, css));
  }

  /** Masks, hides or removes the elements that pass a test. */
  void exclude(Exclusion.ByPredicate exclusion) {
    Map<Agent, List<Integer>> chosen = new HashMap<>();
    // A shadow tree has no body, so its elements are those that are under no root element.
    for (Match match : find("body *, :not(:root, :root *)")) {
      if (exclusion.predicate().test(match)) {
        chosen.computeIfAbsent(match.selection.agent, agent -> new ArrayList<>()).add(match.id());
      }
    }
    String mode = AgentConfig.name(exclusion.mode());
    chosen.forEach((agent, ids) -> agent.call("exclude", Map.of("ids", ids, "mode", mode)));
  }

  /** Sends the styles that have been set. */
  void flush() {
    unsentStyles.forEach((agent, styles) -> agent.call("setStyles", styles));
    unsentStyles.clear();
  }

  /** Shows the overlays, once the region is known. */
  void placeOverlays(Rect region) {
    for (Overlay overlay : overlays) {
      agents
          .top()
          .call("overlay", Map.of("text", overlay.text(), "css", overlay.css(), "region", region));
    }
  }

  private List<Match> find(String selector) {
    flush();
    List<Match> matches = new ArrayList<>();
    agents
        .each("select", selector)
        .forEach((agent, found) -> matches.addAll(new Selection(agent, found).matches));
    return matches;
  }

  /** The matches of one selector in one document. */
  private final class Selection {
    final Agent agent;
    final List<Match> matches = new ArrayList<>();
    private final Map<List<String>, JsonArray> columns = new HashMap<>();

    Selection(Agent agent, JsonElement found) {
      this.agent = agent;
      for (JsonElement facts : found.getAsJsonArray()) {
        matches.add(new Match(this, matches.size(), facts.getAsJsonObject()));
      }
    }

    String read(String command, String property, int index) {
      return columns
          .computeIfAbsent(
              List.of(command, property),
              key -> {
                List<Integer> ids = matches.stream().map(Match::id).toList();
                return agent
                    .call(command, Map.of("ids", ids, "property", property))
                    .getAsJsonArray();
              })
          .get(index)
          .getAsString();
    }
  }

  private final class Match implements SceneElement {
    private final Selection selection;
    private final int index;
    private final JsonObject facts;

    Match(Selection selection, int index, JsonObject facts) {
      this.selection = selection;
      this.index = index;
      this.facts = facts;
    }

    int id() {
      return facts.get("id").getAsInt();
    }

    @Override
    public String tag() {
      return facts.get("tag").getAsString();
    }

    @Override
    public Optional<String> attribute(String name) {
      return Optional.ofNullable(facts.getAsJsonObject("attributes").get(name))
          .map(JsonElement::getAsString);
    }

    @Override
    public String text() {
      return selection.read("textsOf", "", index);
    }

    @Override
    public String style(String property) {
      return selection.read("stylesOf", property, index);
    }

    @Override
    public void setStyle(String property, String value) {
      unsentStyles
          .computeIfAbsent(selection.agent, agent -> new ArrayList<>())
          .add(Map.of("id", id(), "property", property, "value", value));
    }
  }
}
