(
  /**
   * Rewrites style sheets in place, through the object model, so the cascade stays the page's own.
   *
   * @param {PinnedConfig} config
   * @param {PinnedLists} lists
   * @returns {PinnedRules}
   */
  function fontRules(config, lists) {
    const FONT_LONGHANDS = 15;
    const FEW_VARIABLES = 8;
    const ABSOLUTE = /\d(px|pt|rem|v\w+|cm|mm|in|pc)\b|var\(/i;
    const LOCAL_SOURCE = String.raw`\blocal\((?:"(?:[^"\\]|\\.)*"|[^)]*)\)`;
    const { setProperty } = CSSStyleDeclaration.prototype;
    const styleOf = /** @type {() => CSSStyleDeclaration} */ (Object.getOwnPropertyDescriptor(CSSStyleRule.prototype, "style")?.get);

    /** @type {WeakMap<CSSStyleSheet, PinnedLayer[]>} */
    const layersOf = new WeakMap();
    /** @type {Set<CSSStyleDeclaration>} */
    const styles = new Set();
    /** @type {string[]} */
    const variables = [];
    /**
     * The text of each block that declares custom properties. Reading it costs twice as much as all
     * the rest, so it is left out for as long as looking up a few names will do.
     *
     * @type {Map<CSSStyleDeclaration, string> | null}
     */
    let declarers = null;
    /** @type {Set<CSSImportRule>} */
    const imports = new Set();
    /** @type {WeakRef<CSSStyleSheet>[]} */
    const sheets = [];
    /** @type {string[]} */
    const unreadable = [];
    let marksSizes = false;

    /**
     * @param {CSSStyleDeclaration} style
     * @param {string} property
     */
    function pinProperty(style, property) {
      const value = style.getPropertyValue(property);
      if (value === "") return false;
      const pinned = lists.pin(property, value.trim());
      if (pinned !== value.trim()) setProperty.call(style, property, pinned, style.getPropertyPriority(property));
      return true;
    }

    /**
     * @param {CSSRule & {selectorText?: string}} rule
     * @param {CSSStyleDeclaration} style
     */
    function pinDeclarations(rule, style) {
      const count = style.length;
      if (count === 0) return;
      // A shorthand that holds var() gives its longhands no value, and has none itself if one of them follows it.
      const setsFamily = pinProperty(style, "font-family") || (count > FONT_LONGHANDS && pinProperty(style, "font"));
      if (!setsFamily && count > FONT_LONGHANDS && !declarers && style.cssText.includes("font-family: ;")) readAllVariables();
      // Such a rule beats Chromium's defaults, but would lose against ours, which lie further out.
      if (setsFamily && rule.selectorText?.includes("::slotted")) setProperty.call(style, "--domotion-default", "initial", "important");
      if (marksSizes && ABSOLUTE.test(style.getPropertyValue("font-size") || style.getPropertyValue("font"))) {
        setProperty.call(style, "--domotion-monospace", config.names.monospace);
      }
      styles.add(style);
      if (declarers) readVariables(style, declarers);
      else for (const variable of variables) pinProperty(style, variable);
    }

    function readAllVariables() {
      declarers = new Map();
      for (const style of styles) readVariables(style, declarers);
    }

    /**
     * @param {CSSStyleDeclaration} style
     * @param {Map<CSSStyleDeclaration, string>} texts
     */
    function readVariables(style, texts) {
      const text = style.cssText;
      if (!text.includes("--")) return;
      texts.set(style, text);
      for (const [, name, value] of text.matchAll(/(?:^|; )(--[^\s:]+): ([^;]*)/g)) {
        if (name.startsWith("--domotion-")) continue;
        if (lists.mayHoldFamilies(name, value)) pinProperty(style, name);
        else if (/^["'a-z]/i.test(value)) lists.hideNamesIn(value);
      }
    }

    /** @type {PinnedRules["withoutLocalSources"]} */
    function withoutLocalSources(css) {
      return css.replace(new RegExp(`${LOCAL_SOURCE}\\s*,\\s*`, "g"), "").replace(new RegExp(`(,\\s*)?${LOCAL_SOURCE}`, "g"), "");
    }

    /** @param {CSSFontFaceRule} rule */
    function dropLocalSources({ style }) {
      const sources = style.getPropertyValue("src");
      const files = withoutLocalSources(sources);
      if (files === sources) return;
      if (files) setProperty.call(style, "src", files);
      // No list names this family, and the rule keeps its index.
      else setProperty.call(style, "font-family", "-domotion-unused");
    }

    /**
     * @param {CSSRule} rule
     * @param {PinnedLayer[]} layers where to note those that the rule declares
     * @param {PinnedLayer} outer
     */
    function walk(rule, layers, outer) {
      if (rule instanceof CSSStyleRule) {
        pinDeclarations(rule, styleOf.call(rule));
        return walkAll(rule.cssRules, layers, outer);
      }
      const within = (/** @type {string} */ name) => (outer.anonymous ? outer : { path: `${outer.path}${name}.` });
      let layer = outer;
      if (rule instanceof CSSFontFaceRule) {
        return dropLocalSources(rule);
      } else if (rule instanceof CSSLayerStatementRule) {
        layers.push(...rule.nameList.map(within));
      } else if (rule instanceof CSSLayerBlockRule) {
        layer = rule.name || outer.anonymous ? within(rule.name) : { path: `${outer.path}?.`, anonymous: rule };
        layers.push(layer);
      } else if (rule instanceof CSSImportRule) {
        if (rule.layerName) layers.push((layer = within(rule.layerName)));
        if (rule.styleSheet) walkSheet(rule.styleSheet, layers, layer);
        else imports.add(rule);
      }
      if ("style" in rule) pinDeclarations(rule, /** @type {CSSStyleDeclaration} */ (rule.style));
      if ("cssRules" in rule) walkAll(/** @type {CSSGroupingRule} */ (rule).cssRules, layers, layer);
    }

    /**
     * @param {CSSRuleList} rules
     * @param {PinnedLayer[]} layers
     * @param {PinnedLayer} outer
     */
    function walkAll(rules, layers, outer) {
      for (let i = 0, count = rules.length; i < count; i++) walk(rules[i], layers, outer);
    }

    /**
     * @param {CSSStyleSheet} sheet
     * @param {PinnedLayer[]} layers
     * @param {PinnedLayer} outer
     */
    function walkSheet(sheet, layers, outer) {
      let rules;
      try {
        rules = sheet.cssRules;
      } catch {
        if (sheet.href) unreadable.push(sheet.href);
        return;
      }
      walkAll(rules, layers, outer);
    }

    /** @type {PinnedRules["pinSheet"]} */
    function pinSheet(sheet, anew = false) {
      if (!layersOf.has(sheet)) sheets.push(new WeakRef(sheet));
      else if (!anew) return;
      /** @type {PinnedLayer[]} */
      const layers = [];
      layersOf.set(sheet, layers);
      walkSheet(sheet, layers, { path: "" });
    }

    /** @param {CSSRule} rule */
    function pinSheetOf(rule) {
      let sheet = rule.parentStyleSheet;
      while (sheet?.parentStyleSheet) sheet = sheet.parentStyleSheet;
      if (sheet) pinSheet(sheet, true);
    }

    return {
      pinSheet,
      withoutLocalSources,
      pinRule(rule) {
        /** @type {PinnedLayer[]} */
        const layers = [];
        walk(rule, layers, { path: "" });
        const known = rule.parentStyleSheet && layersOf.get(rule.parentStyleSheet);
        const news = layers.filter((layer) => layer.anonymous || !known?.some(({ path }) => path === layer.path));
        known?.push(...news);
        return news.length > 0;
      },
      pinVariable(variable) {
        variables.push(variable);
        if (!declarers && variables.length > FEW_VARIABLES) readAllVariables();
        if (!declarers) return styles.forEach((style) => pinProperty(style, variable));
        for (const [style, text] of declarers) if (text.includes(`${variable}:`)) pinProperty(style, variable);
      },
      lowestLayer(all) {
        // Layers rank in the order in which they are first named, each above those within it.
        const layers = all.flatMap((sheet) => layersOf.get(sheet) ?? []);
        return layers.reduce((lowest, layer) => (layer.path.length > lowest.path.length && layer.path.startsWith(lowest.path) ? layer : lowest), { path: "" });
      },
      importsArrived() {
        const arrived = imports.size === 0 ? [] : [...imports].filter((rule) => rule.styleSheet);
        arrived.forEach((rule) => imports.delete(rule) && pinSheetOf(rule));
        return arrived.length > 0;
      },
      takeUnreadable: () => unreadable.splice(0),
      markAbsoluteSizes() {
        marksSizes = true;
        for (const sheet of sheets.map((reference) => reference.deref())) if (sheet) pinSheet(sheet, true);
      },
    };
  }
);
