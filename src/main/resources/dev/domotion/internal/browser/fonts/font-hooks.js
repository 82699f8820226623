(
  /**
   * Wraps the functions through which a script changes styles unseen by a MutationObserver, or sees
   * a layout before the observer has run.
   *
   * @param {PinnedLists} lists
   * @param {PinnedRules} rules
   * @param {PinnedOverrides} overrides
   * @param {PinnedFaces} faces
   * @param {PinnedDocument} page
   * @param {{ measured: () => void, drew: (text: string, font: () => string) => void, transferred: (canvas: OffscreenCanvas) => void }} tell
   */
  function fontHooks(lists, rules, overrides, faces, page, tell) {
    /** @typedef {(run: (...values: any[]) => any, self: any, values: any[]) => any} Around */
    const own = document;
    const fontSet = Object.getPrototypeOf(document.fonts);

    /**
     * @param {object} owner
     * @param {string} names of methods or accessors, with spaces between them
     * @param {Around} around
     * @param {"get" | "set"} side which half of an accessor to wrap
     */
    function wrap(owner, names, around, side = "get") {
      for (const name of names.split(" ")) {
        const key = name === "@@iterator" ? Symbol.iterator : name;
        const descriptor = Object.getOwnPropertyDescriptor(owner, key);
        const part = descriptor?.value ? "value" : side;
        const native = descriptor?.[part];
        if (!native) continue;
        const wrapper = new Proxy(native, {
          // A frame's first window also serves its next document, which gets its own hooks.
          apply: (_, self, values) => (own === document ? around((...given) => native.apply(self, given), self, values) : native.apply(self, values)),
        });
        Object.defineProperty(owner, key, { ...descriptor, [part]: wrapper });
      }
    }

    /** @type {Around} */
    function beforeLayout(run, self, values) {
      page.update();
      return run(...values);
    }

    /** @type {Around} */
    function measuring(run, self, values) {
      page.update();
      let result = run(...values);
      if (faces.complete(() => run(...values))) result = run(...values);
      tell.measured();
      return result;
    }

    function hookLayout() {
      wrap(Element.prototype, "getBoundingClientRect getClientRects clientWidth clientHeight scrollWidth scrollHeight", measuring);
      wrap(HTMLElement.prototype, "offsetWidth offsetHeight offsetLeft offsetTop", measuring);
      wrap(Range.prototype, "getBoundingClientRect getClientRects", measuring);
      wrap(SVGGraphicsElement.prototype, "getBBox", measuring);
      wrap(SVGTextContentElement.prototype, "getComputedTextLength getSubStringLength getExtentOfChar getStartPositionOfChar getEndPositionOfChar", measuring);
      wrap(Document.prototype, "elementFromPoint elementsFromPoint caretRangeFromPoint caretPositionFromPoint", measuring);
      wrap(Element.prototype, "scrollIntoView scrollIntoViewIfNeeded scroll scrollTo scrollBy computedStyleMap", beforeLayout);
      wrap(Element.prototype, "scrollTop scrollLeft", beforeLayout, "set");
      wrap(HTMLElement.prototype, "focus", beforeLayout);
      wrap(window, "scroll scrollTo scrollBy", beforeLayout);
      wrap(ResizeObserver.prototype, "observe", (run, self, values) => (faces.completeInNextFrame(), run(...values)));
      wrap(window, "getComputedStyle", (run, self, values) => {
        const style = beforeLayout(run, self, values);
        // The layout comes later, when the script reads a size from the result.
        if (faces.awaitsUse(style.fontFamily)) values[0].getBoundingClientRect();
        return style;
      });
    }

    /** @param {CSSRule | undefined} rule */
    function pinNew(rule) {
      if (rule && (rules.pinRule(rule) || rule instanceof CSSFontFaceRule)) page.noteRoot(document);
      page.updateSoon();
    }

    function hookSheets() {
      for (const { prototype } of [CSSStyleSheet, CSSGroupingRule, CSSStyleRule]) {
        wrap(prototype, "insertRule", (run, self, values) => {
          const index = run(...values);
          if (/font|--|all\s*:|@/i.test(values[0])) pinNew(self.cssRules[index]);
          return index;
        });
      }
      wrap(CSSStyleSheet.prototype, "addRule replace replaceSync", (run, sheet, values) => {
        const result = run(...values);
        rules.pinSheet(sheet, true);
        page.noteRoot(document);
        return result;
      });
      // What a script does with these objects cannot be seen, so their rules are looked at again.
      wrap(CSSStyleRule.prototype, "style styleMap", (run, rule) => (page.noteRule(rule), run()));
      wrap(CSSStyleRule.prototype, "style", (run, rule, values) => (page.noteRule(rule), run(...values)), "set");
      wrap(CSSStyleDeclaration.prototype, "setProperty", (run, style, values) => {
        if (style.parentRule) page.noteRule(style.parentRule);
        return run(...values);
      });
      for (const { prototype } of [Document, ShadowRoot]) {
        wrap(prototype, "adoptedStyleSheets", (run, root) => adoptedView(root));
        wrap(prototype, "adoptedStyleSheets", (run, root, [sheets]) => adopt(root, [...sheets]), "set");
      }
      wrap(Element.prototype, "attachShadow", (run, host, values) => {
        const root = run(...values);
        page.noteShadow(host, root);
        return root;
      });
    }

    /**
     * @param {PinnedRoot} root
     * @param {CSSStyleSheet[]} sheets
     */
    function adopt(root, sheets) {
      overrides.setAdoptedByPage(root, sheets);
      page.noteRoot(root);
      return true;
    }

    /**
     * The sheets that the page has adopted, without ours, as an array that it may change.
     *
     * @param {PinnedRoot} root
     */
    function adoptedView(root) {
      return new Proxy(overrides.adoptedByPage(root), {
        set: (sheets, key, value) => Reflect.set(sheets, key, value) && adopt(root, sheets.filter(Boolean)),
      });
    }

    function hookFonts() {
      const { values } = fontSet;
      const ofPage = (/** @type {FontFaceSet} */ set) => new Set([...values.call(set)].filter((face) => !faces.owns(face)));
      wrap(fontSet, "values keys @@iterator", (run, set) => ofPage(set).values());
      wrap(fontSet, "entries", (run, set) => ofPage(set).entries());
      wrap(fontSet, "size", (run, set) => ofPage(set).size);
      wrap(fontSet, "forEach", (run, set, [visit, self]) => ofPage(set).forEach((face) => visit.call(self, face, face, set)));
      wrap(fontSet, "clear", (run, set) => ofPage(set).forEach((face) => set.delete(face)));
      wrap(fontSet, "add delete", (run, set, [face]) => {
        if (!faces.owns(face)) page.noteRoot(document);
        return run(face);
      });
      // Loading a pinned list would reach its tripwire, and be rejected.
      wrap(fontSet, "load check", (run, set, [font, ...text]) => run(String(font).replace(/,\s*-domotion-[\w-]+/g, ""), ...text));
      window.FontFace = new Proxy(FontFace, {
        construct(target, [family, source, ...rest], newTarget) {
          if (typeof source !== "string" || !source.includes("local(")) return Reflect.construct(target, [family, source, ...rest], newTarget);
          const files = rules.withoutLocalSources(source);
          return Reflect.construct(target, [family, files || "local(-domotion-none)", ...rest], newTarget);
        },
      });
    }

    /** @param {CanvasText & CanvasTextDrawingStyles} prototype */
    function hookCanvas(prototype) {
      const { get, set } = /** @type {Required<PropertyDescriptor>} */ (Object.getOwnPropertyDescriptor(prototype, "font"));
      const { measureText } = prototype;
      /** @type {Map<string, string>} */
      const pinnedFonts = new Map();

      /**
       * @param {object} context
       * @param {string} font
       */
      function setFont(context, font) {
        const pinned = pinnedFonts.get(font) ?? lists.pin("font", font.trim());
        if (!pinnedFonts.has(font)) page.update();
        pinnedFonts.set(font, pinned);
        set.call(context, pinned);
      }

      /**
       * A context starts with a font, and gets it back when it is reset.
       *
       * @param {object} context
       */
      function fontOf(context) {
        const font = get.call(context);
        if (lists.isPinned(font)) return font;
        setFont(context, font);
        return get.call(context);
      }

      wrap(prototype, "font", (run, context) => fontOf(context));
      wrap(prototype, "font", (run, context, [font]) => setFont(context, String(font)), "set");
      wrap(prototype, "fillText strokeText", withFonts);
      // Chart libraries measure all of ASCII ahead, and each control would have its box loaded.
      wrap(prototype, "measureText", (run, context, [text]) => withFonts(run, context, [String(text).replace(/(?![\t\n\f\r])\p{Cc}/gu, "")]));

      /** @type {Around} */
      function withFonts(run, context, values) {
        const text = String(values[0]);
        const shape = () => measureText.call(context, text);
        page.update();
        fontOf(context);
        faces.cover(text);
        shape();
        faces.complete(shape, text);
        tell.drew(text, () => fontOf(context));
        return run(...values);
      }
    }

    hookLayout();
    hookSheets();
    hookFonts();
    hookCanvas(CanvasRenderingContext2D.prototype);
    hookCanvas(OffscreenCanvasRenderingContext2D.prototype);
    wrap(HTMLCanvasElement.prototype, "transferControlToOffscreen", (run) => {
      const canvas = run();
      tell.transferred(canvas);
      return canvas;
    });
  }
);
