package dev.domotion.internal.browser.fonts;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.BindingCallback;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Pins the fonts of browser contexts, as the settings of a run ask. */
public final class FontPinning {
  private static final String BINDING = "__domotionFonts";
  private static final List<String> PARTS =
      List.of(
          "font-lists.js",
          "font-channel.js",
          "shown-text.js",
          "font-faces.js",
          "font-rules.js",
          "font-overrides.js",
          "font-document.js",
          "missing-characters.js",
          "font-hooks.js");

  // The keywords of CSS Fonts 4 that name a font for text, and three that only Chromium has.
  private static final List<String> GENERICS =
      List.of(
          ("serif sans-serif monospace cursive fantasy system-ui math ui-serif ui-sans-serif"
                  + " ui-monospace ui-rounded blinkmacsystemfont -webkit-body -webkit-standard")
              .split(" ", -1));

  private static final Set<BrowserContext> PINNED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final FontChoices choices;
  private final Map<Browser, String> scripts = Collections.synchronizedMap(new WeakHashMap<>());
  private final FontCatalog catalog;

  private FontPinning(FontChoices choices) {
    this.choices = choices;
    this.catalog = new FontCatalog(choices.added());
  }

  /** None where the machine's fonts are wanted. It refuses bad font files and mappings. */
  public static Optional<FontPinning> of(Settings settings) {
    return settings.pinnedFonts()
        ? Optional.of(new FontPinning(FontChoices.of(settings)))
        : Optional.empty();
  }

  /** Whether all text in a context is meant to be pinned. */
  public static boolean appliesTo(BrowserContext context) {
    return PINNED.contains(context);
  }

  /** Pins the documents that a context has, and those that it will open. Once is enough. */
  public void pin(BrowserContext context) {
    if (!PINNED.add(context)) {
      return;
    }
    String script = scriptFor(context);
    PlaywrightCalls.exposeBinding(context, BINDING, this::answer);
    PlaywrightCalls.addInitScript(context, script);
    for (Frame frame : context.pages().stream().flatMap(page -> page.frames().stream()).toList()) {
      try {
        frame.evaluate(script);
      } catch (PlaywrightException navigating) {
        // Its next document has the script from the start.
      }
    }
  }

  private Object answer(BindingCallback.Source source, Object... arguments) {
    String message = String.valueOf(arguments[1]);
    switch (String.valueOf(arguments[0])) {
      case "fonts" -> {
        return catalog.answer(message);
      }
      case "frame" -> ScriptlessFrames.pinNextIn(source.frame());
      default ->
          CrossOriginSheets.pin(
              source.frame(), List.of(FontCatalog.GSON.fromJson(message, String[].class)));
    }
    return "";
  }

  private String scriptFor(BrowserContext context) {
    Browser browser = context.browser();
    if (browser == null) {
      return script("");
    }
    String script = scripts.get(browser);
    if (script == null) {
      script = script(FontRequests.serve(browser, catalog));
      scripts.put(browser, script);
    }
    return script;
  }

  private String script(String path) {
    List<String> added = choices.addedFamilies();
    Stream<String> optional =
        Stream.of("ui", "mono", "wide", "math").map(PinnedNames.PREFIX::concat);
    Map<String, Object> config = new HashMap<>();
    config.put("names", choices.names());
    config.put("generics", GENERICS);
    config.put("added", added);
    config.put("onDemand", Stream.concat(optional, added.stream()).toList());
    config.put("core", catalog.core());
    config.put("blank", Base64.getEncoder().encodeToString(FontStore.file("blank")));
    config.put("defaults", Texts.resource(FontPinning.class, "defaults.css"));
    config.put("path", path);
    config.put("binding", BINDING);
    String parts = PARTS.stream().map(FontPinning::source).collect(joining(", "));
    return "%s(%s, %s)".formatted(source("pin-fonts.js"), FontCatalog.GSON.toJson(config), parts);
  }

  private static String source(String name) {
    return Texts.script(FontPinning.class, name);
  }
}
