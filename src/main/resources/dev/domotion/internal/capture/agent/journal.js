(
  /**
   * Styles go into constructed sheets, which no Content-Security-Policy blocks and no script that
   * writes inline styles can overwrite.
   *
   * @param {CaptureTree} tree
   * @param {string} marker the attribute by which rules find their elements
   * @returns {CaptureJournal}
   */
  function journal(tree, marker) {
    /** @type {(() => void)[]} */
    const undos = [];
    /** @type {CSSStyleSheet[]} */
    const sheets = [];
    /** @type {Map<string, CSSStyleRule>} */
    const rules = new Map();
    /** @type {CSSLayerBlockRule | undefined} */
    let layer;
    let size = 0;

    /** @type {CaptureJournal['onUndo']} */
    function onUndo(undo) {
      undos.push(undo);
      size++;
    }

    /** @type {CaptureJournal['setAttribute']} */
    function setAttribute(element, name, value) {
      const old = element.getAttribute(name);
      if (old === value) return;
      element.setAttribute(name, value);
      onUndo(() => (old === null ? element.removeAttribute(name) : element.setAttribute(name, old)));
    }

    function spread() {
      for (const sheet of sheets) {
        for (const root of tree.roots()) {
          if (root.adoptedStyleSheets.includes(sheet)) continue;
          root.adoptedStyleSheets.push(sheet);
          onUndo(() => {
            root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
          });
        }
      }
    }

    /** @param {string} css */
    function addSheet(css) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      sheets.push(sheet);
      spread();
      return sheet;
    }

    /** @type {CaptureJournal['force']} */
    function force(element, property, value) {
      const { style } = /** @type {HTMLElement} */ (element);
      if (style.getPropertyValue(property) === value && style.getPropertyPriority(property)) return;
      const source = element.getAttribute("style");
      const parsed = style.cssText;
      const old = style.getPropertyValue(property);
      const priority = style.getPropertyPriority(property);
      style.setProperty(property, value, "important");
      onUndo(() => {
        style.setProperty(property, old, priority);
        const unchanged =
          style.cssText.split(/; ?/).sort().join() === parsed.split(/; ?/).sort().join();
        if (!unchanged || element.getAttribute("style") === source) return;
        if (source === null) element.removeAttribute("style");
        else element.setAttribute("style", source);
      });
    }

    /**
     * @param {Element} element
     * @param {string} pseudo
     */
    function ruleFor(element, pseudo) {
      // Important rules in a layer beat important rules outside one (CSS Cascade 5, section 6.4).
      layer ??= /** @type {CSSLayerBlockRule} */ (addSheet("@layer {}").cssRules[0]);
      if (!element.hasAttribute(marker)) setAttribute(element, marker, String(rules.size));
      const selector = `[${marker}="${element.getAttribute(marker)}"]${pseudo}`;
      let rule = rules.get(selector);
      if (!rule) {
        const index = layer.insertRule(`${selector} {}`, layer.cssRules.length);
        rule = /** @type {CSSStyleRule} */ (layer.cssRules[index]);
        rules.set(selector, rule);
      }
      return rule;
    }

    return {
      onUndo,
      setAttribute,
      addSheet,
      force,
      spread,
      size: () => size,
      restyle(element, styles, pseudo = "") {
        const { style } = ruleFor(element, pseudo);
        const before = style.cssText;
        const inline = /** @type {Partial<HTMLElement>} */ (element).style;
        for (const [property, value] of Object.entries(styles)) {
          style.setProperty(property, value, "important");
          if (!pseudo && inline?.getPropertyPriority(property)) force(element, property, value);
        }
        if (style.cssText !== before) size++;
      },
      undo() {
        for (const undo of undos.splice(0).reverse()) undo();
        sheets.length = 0;
        rules.clear();
        layer = undefined;
      },
    };
  }
);
