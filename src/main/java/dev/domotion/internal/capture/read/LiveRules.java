package dev.domotion.internal.capture.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.PageVisit;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.RuleLocator;
import dev.domotion.internal.capture.dom.RuleLocator.Answer;
import dev.domotion.internal.capture.dom.RuleLocator.Question;
import dev.domotion.internal.support.css.SourceMap;
import dev.domotion.internal.support.io.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds declarations in their files, through the protocol's CSS domain and any source map. */
public final class LiveRules {
  private static final String FIND = Texts.script(LiveRules.class, "find-declaration.js");

  private final Inspector inspector;
  private final ResourceReader files;
  private final Map<String, JsonObject> sheets = new HashMap<>();
  private final Map<String, Optional<SourceMap>> maps = new HashMap<>();
  private final Map<Integer, List<JsonObject>> rulesByElement = new HashMap<>();

  private record Position(int line, int column) {}

  private LiveRules(Page page, CDPSession session) {
    inspector = Inspector.top(session);
    files = new ResourceReader(page, inspector, PageReader.newCache(), 0);
  }

  /** A locator that answers while the page is open, and only on the thread that captured it. */
  public static RuleLocator of(Page page) {
    PageVisit visit = new PageVisit(page);
    return questions ->
        visit
            .page()
            .filter(live -> !questions.isEmpty())
            .map(live -> ask(live, questions))
            .orElse(Map.of());
  }

  private static Map<Question, Answer> ask(Page page, List<Question> questions) {
    Map<Question, Answer> answers = new HashMap<>();
    try {
      CDPSession session = PageConnection.of(page).session;
      LiveRules rules = new LiveRules(page, session);
      Consumer<JsonObject> onSheet =
          event ->
              rules.sheets.put(
                  text(event.getAsJsonObject("header"), "styleSheetId"),
                  event.getAsJsonObject("header"));
      session.on("CSS.styleSheetAdded", onSheet);
      try {
        rules.inspector.send("DOM.getDocument", Map.of("depth", 0));
        session.send("CSS.enable");
        questions.forEach(
            question -> rules.answer(question).ifPresent(found -> answers.put(question, found)));
      } finally {
        session.off("CSS.styleSheetAdded", onSheet);
        session.send("CSS.disable");
        session.send("DOM.disable");
      }
    } catch (PlaywrightException | DomotionException pageWent) {
      // The failure is then told without lines.
    }
    return answers;
  }

  private Optional<Answer> answer(Question question) {
    List<JsonObject> declaring =
        rulesByElement.computeIfAbsent(question.backendId(), this::rulesOf).stream()
            .filter(rule -> declaration(rule, question.longhand()).isPresent())
            .toList();
    List<JsonObject> named =
        declaring.stream()
            .filter(
                rule ->
                    objects(rule.getAsJsonObject("selectorList"), "selectors")
                        .anyMatch(each -> text(each, "text").equals(question.selector())))
            .toList();
    // A nested rule goes by another selector here. The protocol lists the strongest rule last.
    return (named.isEmpty() ? declaring : named)
        .stream()
            .reduce(
                (weaker, next) ->
                    isImportant(weaker, question) && !isImportant(next, question) ? weaker : next)
            .flatMap(
                rule ->
                    place(rule, question.longhand())
                        .map(
                            place ->
                                new Answer(
                                    text(rule.getAsJsonObject("selectorList"), "text"), place)));
  }

  private static boolean isImportant(JsonObject rule, Question question) {
    return declaration(rule, question.longhand())
        .filter(found -> text(found, "important").equals("true"))
        .isPresent();
  }

  private List<JsonObject> rulesOf(int backendId) {
    JsonObject pushed =
        inspector.trySend(
            "DOM.pushNodesByBackendIdsToFrontend", Map.of("backendNodeIds", List.of(backendId)));
    JsonObject matched =
        pushed == null
            ? null
            : inspector.trySend(
                "CSS.getMatchedStylesForNode",
                Map.of("nodeId", pushed.getAsJsonArray("nodeIds").get(0).getAsInt()));
    return matched == null
        ? List.of()
        : Stream.concat(
                objects(matched, "pseudoElements").flatMap(pseudo -> objects(pseudo, "matches")),
                objects(matched, "matchedCSSRules"))
            .map(match -> match.getAsJsonObject("rule"))
            .filter(rule -> text(rule, "origin").equals("regular"))
            .toList();
  }

  /** The last declaration of a rule that sets a longhand: one from its text, if that is known. */
  private static Optional<JsonObject> declaration(JsonObject rule, String longhand) {
    return objects(rule.getAsJsonObject("style"), "cssProperties")
        .filter(
            each ->
                !text(each, "parsedOk").equals("false") && !text(each, "disabled").equals("true"))
        .filter(
            each ->
                text(each, "name").equals(longhand)
                    || objects(each, "longhandProperties")
                        .anyMatch(part -> text(part, "name").equals(longhand)))
        .reduce((earlier, later) -> earlier.has("range") && !later.has("range") ? earlier : later);
  }

  private Optional<String> place(JsonObject rule, String longhand) {
    JsonObject sheet = sheets.get(text(rule, "styleSheetId"));
    Position at = sheet == null ? null : position(sheet, rule, longhand);
    if (sheet == null || at == null) {
      return Optional.empty();
    }
    String address = text(sheet, "sourceURL");
    // A sheet that a script made has no place in a file.
    boolean inFile = !address.isEmpty() && !address.matches("(?s)(data|blob|about):.*");
    int offset = text(sheet, "hasSourceURL").equals("true") ? 0 : sheet.get("startLine").getAsInt();
    return maps.computeIfAbsent(text(sheet, "styleSheetId"), unused -> mapOf(sheet))
        .flatMap(map -> map.origin(at.line(), at.column()))
        .map(origin -> fileName(origin.source()) + ":" + (origin.line() + 1))
        .or(
            () ->
                Optional.of(fileName(address) + ":" + (offset + at.line() + 1))
                    .filter(place -> inFile));
  }

  private @Nullable Position position(JsonObject sheet, JsonObject rule, String longhand) {
    JsonObject range = declaration(rule, longhand).orElseThrow().getAsJsonObject("range");
    if (range != null
        && Stream.of("isMutable", "loadingFailed")
            .noneMatch(flag -> text(sheet, flag).equals("true"))) {
      return new Position(range.get("startLine").getAsInt(), range.get("startColumn").getAsInt());
    }
    Object source = sourceOf(sheet);
    String value =
        objects(rule.getAsJsonObject("style"), "cssProperties")
            .filter(each -> text(each, "name").equals(longhand))
            .map(
                each ->
                    PinnedNames.original(text(each, "value")).replaceFirst("\\s*!important$", ""))
            .reduce("", (earlier, later) -> later);
    JsonElement found =
        source == null
            ? JsonNull.INSTANCE
            : inspector.call(
                FIND, source, text(rule.getAsJsonObject("selectorList"), "text"), longhand, value);
    return found.isJsonNull()
        ? null
        : new Position(
            found.getAsJsonArray().get(0).getAsInt(), found.getAsJsonArray().get(1).getAsInt());
  }

  /** The text of a sheet as it was served, or the element that holds it. */
  private @Nullable Object sourceOf(JsonObject sheet) {
    if (text(sheet, "isInline").equals("true")
        || text(sheet, "sourceURL").isEmpty()
        || text(sheet, "hasSourceURL").equals("true")) {
      return sheet.has("ownerNode") ? inspector.objectOf(sheet.get("ownerNode").getAsInt()) : null;
    }
    // The protocol's own text may be made from the rules, with other lines than the file's.
    Resource file = files.read(text(sheet, "sourceURL"));
    return file == null ? null : Texts.decode(file.bytes());
  }

  private Optional<SourceMap> mapOf(JsonObject sheet) {
    String address = text(sheet, "sourceMapURL");
    if (address.isEmpty()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            files.read(ResourceReader.resolve(text(sheet, "sourceURL"), address)))
        .map(Resource::bytes)
        .map(Texts::decode)
        .flatMap(SourceMap::parse);
  }

  private static String fileName(String address) {
    String path = address.replaceFirst("(?s)[?#;].*", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() ? "the page" : name;
  }

  private static Stream<JsonObject> objects(JsonObject owner, String name) {
    return owner.has(name)
        ? Gsons.stream(owner.getAsJsonArray(name)).map(JsonElement::getAsJsonObject)
        : Stream.empty();
  }

  private static String text(JsonObject owner, String name) {
    return owner.has(name) ? owner.get(name).getAsString() : "";
  }
}
