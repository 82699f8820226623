package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.agent.AgentConfig;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.options.BrokenImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Asks the user's function about each broken image, and hands its choices to images.js. */
final class FallbackImages {
  private FallbackImages() {}

  static void choose(Agents agents, Function<BrokenImage, Optional<Path>> chooser) {
    agents
        .eachShown("brokenImages", null)
        .forEach(
            (agent, answer) -> {
              List<Path> files = new ArrayList<>();
              List<Integer> choices = new ArrayList<>();
              for (BrokenImage image : GSON.fromJson(answer, BrokenImage[].class)) {
                Optional<Path> file = chooser.apply(image);
                file.filter(it -> !files.contains(it)).ifPresent(files::add);
                choices.add(file.map(files::indexOf).orElse(-1));
              }
              if (!files.isEmpty()) {
                List<String> urls = files.stream().map(AgentConfig::image).toList();
                agent.call("chooseFallbacks", Map.of("urls", urls, "choices", choices));
              }
            });
  }
}
