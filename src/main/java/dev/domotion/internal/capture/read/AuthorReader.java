package dev.domotion.internal.capture.read;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Authored;
import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.LoadFailures;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rules that match each element in sight, with its selection and its highlights. */
final class AuthorReader {
  private static final String SCRIPT =
      Stream.of(
              "author-selectors",
              "author-sheets",
              "author-matches",
              "author-marks",
              "author-blocks",
              "follow-steps")
          .map(part -> Texts.script(AuthorReader.class, part + ".js"))
          .collect(
              Collectors.joining(
                  ", ",
                  "(...rest) => " + Texts.script(AuthorReader.class, "authored.js") + "(",
                  ", ...rest)"));
  private static final Pattern IMPORT = Pattern.compile("\\bimport\\b");
  private static final Authored UNREAD = new Authored(List.of(), "", Map.of(), false, "");

  /** Each round reaches one level deeper into closed shadow trees and foreign imports. */
  private static final int MAX_ROUNDS = 8;

  private final Inspector inspector;
  private final ResourceReader resources;
  private final ElementSteps way;
  private final List<DomNode> elements;
  private final Map<String, String> foreignSheets = new HashMap<>();
  private final Map<DomNode, Inspector.Handle> anchors = new HashMap<>();

  private record Entry(List<Integer> blocks, String marks, Map<String, String> state) {}

  /** {@code silent} has the HTTP status of each sheet that gave no rule. */
  private record Reply(
      List<@Nullable Entry> entries,
      List<AuthorBlock> blocks,
      List<String> unread,
      Map<String, Integer> silent,
      List<String> failedFonts,
      @Nullable List<String> modules) {

    boolean isMissing(String sheet) {
      return silent.getOrDefault(sheet, 0) >= 400;
    }
  }

  private AuthorReader(ElementSteps way, Inspector inspector, ResourceReader resources) {
    this.way = way;
    this.elements = way.elements();
    this.inspector = inspector;
    this.resources = resources;
  }

  /** Attaches {@link Authored} to the elements in sight, of a tree that is still the snapshot's. */
  static void read(
      DomNode document, Set<DomNode> inSight, Inspector inspector, ResourceReader resources) {
    new AuthorReader(ElementSteps.to(document, inSight::contains), inspector, resources)
        .read(document);
  }

  private void read(DomNode document) {
    anchor(elements.stream().filter(AuthorReader::beginsClosedTree).toList());
    Reply reply = ask();
    for (int round = 1; round < MAX_ROUNDS && learnsFrom(reply); round++) {
      reply = ask();
    }
    String worklet = reply.modules() == null ? "" : digest(reply.modules());
    Map<String, Integer> failed = new TreeMap<>(reply.silent());
    failed
        .entrySet()
        .removeIf(sheet -> sheet.getValue() / 100 == 2 || sheet.getKey().startsWith("data:"));
    document.attach(new LoadFailures(failed, reply.failedFonts()));
    boolean complete = reply.unread().stream().allMatch(reply::isMissing);
    List<AuthorBlock> blocks = reply.blocks();
    for (int i = 0; i < elements.size(); i++) {
      Entry entry = reply.entries().get(i);
      elements
          .get(i)
          .attach(
              entry == null
                  ? UNREAD
                  : new Authored(
                      entry.blocks().stream()
                          .map(blocks::get)
                          .filter(block -> !block.declarations().isEmpty())
                          .toList(),
                      entry.marks(),
                      entry.state(),
                      complete,
                      worklet));
    }
  }

  private static boolean beginsClosedTree(DomNode node) {
    DomNode parent = node.parent();
    return node.detail(ClosedShadow.class) != null
        && parent != null
        && parent.detail(ClosedShadow.class) == null;
  }

  private Reply ask() {
    List<Object> arguments = new ArrayList<>(List.of(way.steps(), foreignSheets));
    arguments.addAll(anchors.values());
    return GSON.fromJson(inspector.call(SCRIPT, arguments.toArray()).getAsString(), Reply.class);
  }

  /** Gets what the script lacked, and tells whether there was anything to get. */
  private boolean learnsFrom(Reply reply) {
    int known = foreignSheets.size() + anchors.size();
    for (String address : reply.unread()) {
      Resource sheet = resources.read(address);
      if (sheet != null && !reply.isMissing(address)) {
        foreignSheets.put(address, Texts.decode(sheet.bytes()));
      }
    }
    Set<DomNode> lost = new LinkedHashSet<>();
    for (int i = 0; i < elements.size(); i++) {
      if (reply.entries().get(i) == null && elements.get(i).detail(ClosedShadow.class) != null) {
        lost.add(elements.get(i));
      }
    }
    anchor(lost.stream().filter(node -> !lost.contains(node.parent())).toList());
    return foreignSheets.size() + anchors.size() > known;
  }

  /** Empty if a module cannot be read, or may take code from elsewhere. */
  private String digest(List<String> modules) {
    StringBuilder hashes = new StringBuilder();
    for (String address : modules) {
      Resource module = resources.read(address);
      if (module == null || IMPORT.matcher(Texts.decode(module.bytes())).find()) {
        return "";
      }
      hashes.append(module.hash());
    }
    return Hashes.sha256(hashes.toString());
  }

  private void anchor(List<DomNode> nodes) {
    for (DomNode node : nodes) {
      anchors.computeIfAbsent(node.parent(), host -> inspector.objectOf(node.backendId()));
    }
  }
}
