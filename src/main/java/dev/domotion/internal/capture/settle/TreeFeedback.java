package dev.domotion.internal.capture.settle;

import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.support.codec.FirstFrame;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.io.ImageKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells the agents what only a read of the page shows: closed shadow trees, animated images and the
 * images that style sheets ask for. Finding these in the read costs a plain page nothing.
 */
final class TreeFeedback {
  private static final List<String> IMAGE_PROPERTIES =
      List.of(
          "background-image", "mask-image", "border-image-source", "list-style-image", "content");

  private final Agents agents;
  private final boolean freezes;
  private final Set<String> seenImages = new HashSet<>();

  TreeFeedback(Agents agents, boolean freezes) {
    this.freezes = freezes;
    this.agents = agents;
  }

  /** Acts on a read. Returns whether that has put the read out of date. */
  boolean actOn(PageContent content) {
    boolean adopted = adoptClosedTrees(content.root());
    if (adopted) {
      agents.poll();
      seenImages.clear();
    }
    boolean frozen = freezes && freezeImages(content);
    return adopted || frozen;
  }

  /** The images that a page's styles name, by the address of their document. */
  static Map<String, List<String>> cssImages(DomNode root) {
    Map<String, List<String>> images = new HashMap<>();
    Deque<DomNode> documents = new ArrayDeque<>(List.of(root));
    while (!documents.isEmpty()) {
      DomNode document = documents.pop();
      Set<String> addresses = new LinkedHashSet<>();
      Deque<DomNode> pending = new ArrayDeque<>(document.children());
      while (!pending.isEmpty()) {
        DomNode node = pending.pop();
        if (node.is(DomNode.DOCUMENT)) {
          documents.add(node);
        } else if (node.isElement()) {
          pending.addAll(node.children());
          IMAGE_PROPERTIES.forEach(name -> addresses.addAll(Values.urls(node.style().get(name))));
        }
      }
      addresses.removeIf(address -> !address.startsWith("http"));
      DocumentFacts facts = document.detail(DocumentFacts.class);
      if (facts != null) {
        images.computeIfAbsent(facts.url(), url -> new ArrayList<>()).addAll(addresses);
      }
    }
    return images;
  }

  private boolean adoptClosedTrees(DomNode root) {
    boolean adopted = false;
    for (DomNode node : root.subtree()) {
      if (node.isElement() && isClosed(node) && isEntrance(node)) {
        for (Agent agent : agents.all()) {
          adopted |= agent.adopt(node.backendId());
        }
      }
    }
    return adopted;
  }

  private static boolean isClosed(DomNode node) {
    return node.detail(ClosedShadow.class) != null;
  }

  /** Whether a node's parent may be the host of its tree: it is outside, or a custom element. */
  private static boolean isEntrance(DomNode node) {
    DomNode parent = node.parent();
    return parent != null && (!isClosed(parent) || parent.name().contains("-"));
  }

  private boolean freezeImages(PageContent content) {
    Map<String, String> stills = new HashMap<>();
    content
        .resources()
        .images()
        .forEach(
            (address, image) -> {
              if (seenImages.add(address)) {
                FirstFrame.of(image.bytes())
                    .ifPresent(still -> stills.put(address, ImageKind.of(still).dataUrl(still)));
              }
            });
    if (!stills.isEmpty()) {
      agents.each("freeze", stills);
    }
    return !stills.isEmpty();
  }
}
