(
  /**
   * Pins what no style sheet says: Chromium's defaults, and attributes. Rules do it, in sheets that
   * every document and shadow tree adopts, so that code which reads its markup back finds it as it
   * wrote it.
   *
   * @param {PinnedConfig} config
   * @param {PinnedLists} lists
   * @returns {PinnedOverrides}
   */
  function fontOverrides(config, lists) {
    const MONOSPACED = /^(pre|code|kbd|samp|tt|textarea)$/;
    // The copies that a use element makes have no svg element above them.
    const TAKE_ATTRIBUTE = "svg, svg *, symbol, g, g *, text, text *, use, font";
    const { insertRule, replaceSync } = CSSStyleSheet.prototype;
    const insertInGroup = CSSGroupingRule.prototype.insertRule;
    const [inDocument, inShadow] = [Document, ShadowRoot].map(
      ({ prototype }) => /** @type {Required<PropertyDescriptor>} */ (Object.getOwnPropertyDescriptor(prototype, "adoptedStyleSheets")),
    );
    const adopted = (/** @type {PinnedRoot} */ root) => (root instanceof ShadowRoot ? inShadow : inDocument);

    /** @type {Record<string, string>} */
    const families = {
      MONOSPACE: lists.pin("font-family", "monospace"),
      CONTROL: lists.pin("font-family", "Arial"),
      FIELD: lists.pin("font", "1px monospace").slice("1px ".length),
      MATH: lists.pin("font-family", "math"),
    };
    /** The rules that rank with Chromium's own. */
    const lowest = [lists.pinSheet(config.defaults).replace(/\b[A-Z]{4,}\b/g, (word) => families[word] ?? word)];
    // Only the elements that these rules serve make a family worth loading ahead.
    lists.mentioned.clear();
    /** @type {Map<string | CSSGroupingRule, CSSGroupingRule>} */
    const blocks = new Map();
    /** @type {WeakSet<CSSStyleSheet>} */
    const ours = new WeakSet();
    /** @type {WeakMap<PinnedRoot, CSSStyleSheet[]>} */
    const oursIn = new WeakMap();
    /** @type {Map<string, string>} */
    const bodies = new Map();
    /** @type {number[]} */
    const lengths = [];
    /** @type {Set<Element>} */
    const withVariables = new Set();
    const inline = createSheet("");

    /** @param {string} css */
    function createSheet(css) {
      const sheet = new CSSStyleSheet();
      replaceSync.call(sheet, css);
      // The mark by which a reader of the page's rules knows to pass this sheet over.
      sheet.media.mediaText = "all, domotion";
      ours.add(sheet);
      return sheet;
    }

    /** @param {string} text */
    const quote = (text) => `"${text.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;

    /**
     * The declarations as the browser reads them, so that a page's text cannot end our rule.
     *
     * @param {[string, string][]} declarations
     * @param {string} priority
     */
    function bodyOf(declarations, priority) {
      const { style } = new Option();
      declarations.forEach(([property, value]) => style.setProperty(property, value, priority));
      return style.cssText;
    }

    /**
     * @param {string} selector
     * @param {string} value
     */
    function pinAttribute(selector, value) {
      if (bodies.has(selector)) return;
      bodies.set(selector, "");
      addLowest(`${selector} { ${bodyOf([["font-family", lists.pin("font-family", value.trim())]], "")} }`);
    }

    /** @param {string} rule */
    function addLowest(rule) {
      lowest.push(rule);
      for (const block of blocks.values()) insertInGroup.call(block, rule, block.cssRules.length);
    }

    /**
     * @param {Element & ElementCSSInlineStyle} element
     * @param {string} text its style attribute
     */
    function pinStyle(element, text) {
      const { style } = element;
      if (text.includes("--")) withVariables.add(element);
      /** @type {[string, string][]} */
      const changes = [];
      let start = text.length;
      let end = 0;
      for (const declaration of lists.declarations(text)) {
        const isVariable = declaration.property.startsWith("--");
        const property = isVariable ? declaration.property : style.getPropertyValue("font-family") ? "font-family" : "font";
        // A longhand after a shorthand with var() hides it from the object model.
        const value = style.getPropertyValue(property).trim() || (/var\(/i.test(declaration.value) ? declaration.value : "");
        const pinned = value && lists.pin(property, value);
        if (pinned === value) continue;
        // No rule outranks an important declaration in an attribute.
        if (declaration.important) style.setProperty(property, pinned, "important");
        else changes.push([property, pinned]);
        start = Math.min(start, declaration.start);
        end = declaration.end;
      }
      if (changes.length === 0) return;
      if (changes.some(([property]) => property === "font")) {
        // The shorthand must not undo the longhands beside it.
        const longhands = [...style].filter((name) => /^(font-|line-height)/.test(name) && style.getPropertyValue(name));
        longhands.forEach((name) => changes.push([name, style.getPropertyValue(name)]));
        [start, end] = [0, text.length];
      }
      // Elements that differ only in other properties, as the rows of a grid do, share a rule.
      const part = text.slice(Math.max(0, start - 1), end + 1);
      const operator = start === 0 ? (end === text.length ? "" : "^") : end === text.length ? "$" : "*";
      const selector = `:where([style${operator}=${quote(part)}])`;
      const body = bodyOf(changes, "important");
      if (bodies.get(selector) === body) return;
      bodies.set(selector, body);
      // A part may lie within a longer one, whose rule must win.
      const index = lengths.findLastIndex((length) => length <= part.length) + 1;
      lengths.splice(index, 0, part.length);
      insertRule.call(inline, `${selector} { ${body} }`, index);
    }

    /** @type {PinnedOverrides["note"]} */
    function note(element) {
      if (MONOSPACED.test(element.localName)) lists.mentioned.add(config.names.monospace);
      if (!element.hasAttributes()) return;
      const text = element.getAttribute("style");
      if (text && /font(-family)?\s*:|--/i.test(text) && "style" in element) pinStyle(/** @type {HTMLElement} */ (element), text);
      const name = element instanceof SVGElement ? "font-family" : element.localName === "font" ? "face" : "";
      const value = name && element.getAttribute(name);
      if (value) pinAttribute(`[${name}=${quote(value)}]:is(${TAKE_ATTRIBUTE})`, value);
    }

    /**
     * The sheets that put our rules below all of the page's: within its lowest layer.
     *
     * @param {PinnedLayer} layer
     */
    function sheetsFor({ path, anonymous }) {
      let block = blocks.get(anonymous ?? path);
      if (!block) {
        const css = `@layer ${anonymous ? "" : path}domotion { ${lowest.join("\n")} }`;
        const rule = anonymous ? anonymous.cssRules[insertInGroup.call(anonymous, css, anonymous.cssRules.length)] : createSheet(css).cssRules[0];
        block = /** @type {CSSGroupingRule} */ (rule);
        blocks.set(anonymous ?? path, block);
      }
      return anonymous || !block.parentStyleSheet ? [inline] : [block.parentStyleSheet, inline];
    }

    /** @type {PinnedOverrides["adoptedByPage"]} */
    const adoptedByPage = (root) => [...adopted(root).get.call(root)].filter((sheet) => !ours.has(sheet));

    /** @type {PinnedOverrides["setAdoptedByPage"]} */
    function setAdoptedByPage(root, sheets) {
      const own = root === document || root.ownerDocument === document ? (oursIn.get(root) ?? []) : [];
      adopted(root).set.call(root, [...sheets, ...own]);
    }

    try {
      CSS.registerProperty({ name: "--domotion-default", inherits: false });
    } catch {
      // The document has it from an earlier run of this script.
    }

    return {
      note,
      adoptedByPage,
      setAdoptedByPage,
      markAbsoluteSizes() {
        const sized = `input, select, button, textarea, svg [font-size], [style*="font-size" i], [style*="font:" i]`;
        addLowest(`${sized} { --domotion-monospace: ${config.names.monospace} }`);
      },
      revisit() {
        for (const element of withVariables) {
          if (element.isConnected) note(element);
          else withVariables.delete(element);
        }
      },
      adoptIn(root, layer) {
        const sheets = sheetsFor(layer);
        const present = [...adopted(root).get.call(root)];
        if (oursIn.get(root)?.[0] === sheets[0] && sheets.every((sheet) => present.includes(sheet))) return;
        oursIn.set(root, sheets);
        setAdoptedByPage(root, adoptedByPage(root));
      },
    };
  }
);
