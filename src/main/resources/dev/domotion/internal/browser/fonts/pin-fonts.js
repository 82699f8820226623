(
  /**
   * Runs before a page's scripts, and has all its text drawn with its own web fonts or with pinned
   * ones. Its arguments are the other scripts of this folder.
   *
   * @param {PinnedConfig} config
   * @param {(config: PinnedConfig) => PinnedLists} fontLists
   * @param {(config: PinnedConfig, warn: (note: string) => void) => PinnedChannel} fontChannel
   * @param {(shadows: WeakMap<Element, ShadowRoot>) => PinnedText} shownText
   * @param {(config: PinnedConfig, channel: PinnedChannel, page: any) => PinnedFaces} fontFaces
   * @param {(config: PinnedConfig, lists: PinnedLists) => PinnedRules} fontRules
   * @param {(config: PinnedConfig, lists: PinnedLists) => PinnedOverrides} fontOverrides
   * @param {(...parts: any[]) => PinnedDocument} fontDocument
   * @param {(...parts: any[]) => any} missingCharacters
   * @param {(...parts: any[]) => void} fontHooks
   */
  function pinFonts(config, fontLists, fontChannel, shownText, fontFaces, fontRules, fontOverrides, fontDocument, missingCharacters, fontHooks) {
    const KEY = Symbol.for("domotion.pinnedFonts");
    if (KEY in document) return;

    /** @type {Set<string>} */
    const notes = new Set();
    /** @type {WeakMap<Element, ShadowRoot>} */
    const shadows = new WeakMap();
    /** @type {OffscreenCanvas[]} */
    const transferred = [];

    const warn = (/** @type {string} */ note) => void notes.add(note);
    const lists = fontLists(config);
    const channel = fontChannel(config, warn);
    const rules = fontRules(config, lists);
    const shown = shownText(shadows);
    const faces = fontFaces(config, channel, { ...shown, warn, onSmallMonospace: () => [rules, overrides].forEach((each) => each.markAbsoluteSizes()) });
    const missing = missingCharacters(faces, shown);
    const overrides = fontOverrides(config, lists);
    const page = fontDocument(lists, rules, overrides, faces, channel, shadows);

    if (document.body?.firstChild) {
      notes.add(
        "This page was opened without Domotion, so its fonts were pinned only at its capture, and what its scripts measured or drew before " +
          "depends on the machine. Take the Page as a parameter of the test, or capture once before you navigate",
      );
    }

    /** @param {string} deed */
    function noteIfEarly(deed) {
      if (!channel.waiting()) return;
      notes.add(
        `A script ${deed} before the pinned fonts for its characters had arrived, so the result may depend on the machine. ` +
          "Allow connect-src 'self' in the page's Content-Security-Policy, and let the test's routes fall back for addresses under /__domotion__/",
      );
    }

    fontHooks(lists, rules, overrides, faces, page, {
      measured: () => noteIfEarly("measured the page"),
      drew(/** @type {string} */ text, /** @type {() => string} */ font) {
        noteIfEarly("drew text on a canvas");
        missing.noteDrawn(text, font);
      },
      transferred: (/** @type {OffscreenCanvas} */ canvas) => transferred.push(canvas),
    });

    function answer() {
      // A canvas that was sent to another thread has no size left in this one.
      if (transferred.some((canvas) => canvas.width === 0)) {
        notes.add("A worker draws on a canvas, and any text that it draws is in the machine's fonts. Load a web font in the worker, or mask the canvas");
      }
      return JSON.stringify({ faces: faces.loaded(), notes: [...notes, ...missing.warnings()], own: faces.ownIndexes() });
    }

    // An event is the one thing that a capture's isolated world can send here without a round trip.
    document.fonts.addEventListener("domotion-ask", () => document.fonts.dispatchEvent(new CustomEvent("domotion-answer", { detail: answer() })));

    // What Domotion calls from Java.
    Object.defineProperty(document, KEY, {
      value: {
        pinSheet(/** @type {string} */ css) {
          const pinned = lists.pinSheet(rules.withoutLocalSources(css));
          page.noteRoot(document);
          page.update();
          return pinned;
        },
        takeScriptlessFrame: page.takeScriptlessFrame,
        /** Where scripts are forbidden no observer or listener is called, so the answer is left ahead. */
        pinOnce() {
          page.update();
          faces.completeNow();
          document.documentElement.setAttribute("data-domotion-fonts", answer());
        },
      },
    });
  }
);
