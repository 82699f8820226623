(
  /**
   * Lists the style rules that are in force in a document or a shadow tree.
   *
   * @param {Record<string, string>} foreign the text of sheets from other origins, by their address
   * @returns {AuthorSheets}
   */
  function (foreign) {
    const IMPORT = /@import\s*(?:url\(\s*)?(["']?)(.+?)\1\s*(?:\)|(?<=["'])\s|(?=;))([^;]*);/g;
    const OF_PINNING = "all, domotion";
    /** @typedef {{rules: AuthorRule[], layers: string[][]}} Found */
    /** @typedef {Omit<AuthorRule, "source">} Around */
    /** @type {Map<CSSStyleSheet, Found>} */
    const cache = new Map();
    /** @type {Set<string>} */
    const unread = new Set();
    /** @type {Set<string>} */
    const empty = new Set();
    let anonymous = 0;

    /** @param {MediaList} media */
    const holds = (media) => media.length === 0 || matchMedia(media.mediaText).matches;

    /**
     * @param {string} name
     * @param {Around} around
     * @param {Found} found
     */
    function inLayer(name, around, found) {
      const layer = [...around.layer, ...(name || `#${anonymous++}`).split(".")];
      found.layers.push(layer);
      return { ...around, layer };
    }

    /**
     * @param {string} address
     * @param {Around} around
     * @param {Found} found
     * @param {string[]} importers
     */
    function readForeign(address, around, found, importers) {
      const text = foreign[address];
      if (text === undefined) unread.add(address);
      if (text === undefined || importers.includes(address)) return;
      // A sheet that a script makes drops its imports.
      for (const [, , url, condition] of text.matchAll(IMPORT)) {
        const imported = URL.parse(url, address)?.href;
        const inner = { ...around, condition: around.condition + condition.trim() };
        if (imported) readForeign(imported, inner, found, [...importers, address]);
      }
      const copy = new CSSStyleSheet();
      copy.replaceSync(text.replace(IMPORT, ""));
      readRules(copy.cssRules, { ...around, sheet: address }, found);
    }

    /**
     * @param {CSSStyleSheet} sheet
     * @param {Around} around
     * @param {Found} found
     */
    function readSheet(sheet, around, found) {
      let rules;
      try {
        rules = sheet.cssRules;
      } catch {
        return readForeign(sheet.href ?? "", around, found, []);
      }
      if (rules.length === 0 && sheet.href) empty.add(sheet.href);
      readRules(rules, { ...around, sheet: sheet.href ?? "" }, found);
    }

    /**
     * @param {CSSRuleList} rules
     * @param {Around} around
     * @param {Found} found
     */
    function readRules(rules, around, found) {
      for (let i = 0, count = rules.length; i < count; i++) {
        const rule = rules[i];
        if (rule instanceof CSSStyleRule) {
          const own = rule.selectorText;
          const outer = around.selectors;
          const selectors = outer ? own.replace(/\\.|"(?:[^"\\]|\\.)*"|&|:scope\b/g, (token) =>
            token === "&" || token === ":scope" ? `:is(${outer})` : token) : own;
          const { sheet, layer, condition } = around;
          const whole = outer && /^[>+~]/.test(selectors) ? `:is(${outer}) ${selectors}` : selectors;
          const inner = { selectors: whole, sheet, layer, condition, source: rule };
          found.rules.push(inner);
          const nested = rule.cssRules;
          if (nested.length > 0) readRules(nested, inner, found);
        } else if (rule instanceof CSSMediaRule) {
          if (holds(rule.media)) readRules(rule.cssRules, around, found);
        } else if (rule instanceof CSSSupportsRule) {
          if (CSS.supports(rule.conditionText)) readRules(rule.cssRules, around, found);
        } else if (rule instanceof CSSLayerBlockRule) {
          readRules(rule.cssRules, inLayer(rule.name, around, found), found);
        } else if (rule instanceof CSSLayerStatementRule) {
          rule.nameList.forEach((name) => inLayer(name, around, found));
        } else if (rule instanceof CSSImportRule) {
          const inner = rule.layerName === null ? around : inLayer(rule.layerName, around, found);
          if (rule.styleSheet && holds(rule.media)) readSheet(rule.styleSheet, inner, found);
        } else if (rule instanceof CSSScopeRule) {
          const condition = `${around.condition}@scope (${rule.start}) to (${rule.end}) `;
          readRules(rule.cssRules, { ...around, condition, selectors: rule.start ?? "*" }, found);
        } else if (rule instanceof CSSContainerRule) {
          readRules(rule.cssRules, { ...around, condition: `${around.condition}@container ${rule.conditionText} ` }, found);
        } else if (rule.constructor.name === "CSSNestedDeclarations") {
          found.rules.push({ ...around, source: /** @type {CSSStyleRule} */ (rule) });
        }
      }
    }

    /** @param {CSSStyleSheet} sheet */
    function contentOf(sheet) {
      const found = cache.get(sheet) ?? { rules: [], layers: [] };
      if (!cache.has(sheet)) readSheet(sheet, { selectors: "", sheet: "", layer: [], condition: "" }, found);
      cache.set(sheet, found);
      return found;
    }

    /**
     * Cascade 5, "Layer Ordering": in the order of first mention, each after those inside it.
     *
     * @param {string[][]} layers
     */
    function ranksOf(layers) {
      const mentioned = new Set(layers.flatMap((layer) => layer.map((name, i) => `.${layer.slice(0, i + 1).join(".")}`)));
      /** @type {(parent: string) => string[]} */
      const inOrder = (parent) =>
        [...mentioned].filter((name) => name.replace(/\.[^.]*$/, "") === parent).flatMap(inOrder).concat(parent);
      return new Map(inOrder("").map((name, rank) => [name.slice(1), rank]));
    }

    /** @type {AuthorSheets["of"]} */
    function of(tree) {
      const sheets = [...tree.styleSheets, ...tree.adoptedStyleSheets]
        .filter((sheet) => !sheet.disabled && holds(sheet.media) && sheet.media.mediaText !== OF_PINNING)
        .map(contentOf);
      const ranks = ranksOf(sheets.flatMap(({ layers }) => layers));
      return { rules: sheets.flatMap(({ rules }) => rules), rank: ({ layer }) => ranks.get(layer.join(".")) ?? 0 };
    }

    return { of, unread, empty };
  }
);
