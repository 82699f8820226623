(
  /**
   * Makes the reader of what a highlight's pseudo-element sets on an element's text.
   *
   * @returns {(element: Element, pseudo: string) => Record<string, string>}
   */
  function () {
    const CLEAR = "rgba(0, 0, 0, 0)";
    const LINES = ["line", "style", "color", "thickness"].map((part) => `text-decoration-${part}`);
    /** @type {Map<Node, string[]>} */
    const selectorsByTree = new Map();

    /**
     * @param {CSSStyleSheet | CSSGroupingRule | null} parent
     * @returns {string[]} the selectors of the elements whose selection a rule gives a colour
     */
    function colouringIn(parent) {
      try {
        const applies = !(parent instanceof CSSMediaRule) || matchMedia(parent.conditionText).matches;
        return [...(parent && applies ? parent.cssRules : [])].flatMap((rule) => {
          if (rule instanceof CSSStyleRule) {
            const colours = rule.selectorText.includes("::selection") && /(^|; )(background|color)/.test(rule.style.cssText);
            return colours ? rule.selectorText.split(", ").filter((one) => one.endsWith("::selection")) : [];
          }
          if (rule instanceof CSSImportRule) return colouringIn(rule.styleSheet);
          return rule instanceof CSSGroupingRule ? colouringIn(rule) : [];
        });
      } catch {
        return []; // The rules of another origin's sheet cannot be read.
      }
    }

    /**
     * A computed style does not tell a clear background that was declared from none at all.
     *
     * @param {Element} element
     */
    function isColoured(element) {
      const tree = /** @type {Document | ShadowRoot} */ (element.getRootNode());
      const selectors = selectorsByTree.get(tree) ?? [...tree.styleSheets, ...tree.adoptedStyleSheets].flatMap(colouringIn);
      selectorsByTree.set(tree, selectors);
      return selectors
        .map((selector) => selector.replace(/(^|\s)::selection$/, "$1*").replace(/::selection$/, ""))
        .some((selector) => CSS.supports(`selector(${selector})`) && element.closest(selector));
    }

    /** The colours of Chromium's own selection. */
    function ownColours() {
      if (!document.hasFocus()) return ["rgba(163, 163, 163, 0.6)", "rgb(50, 50, 50)"];
      return ["rgba(0, 65, 198, 0.8)", "rgb(255, 255, 255)"];
    }

    /** Highlight and HighlightText of the palettes that Chromium emulates. */
    function forcedColours() {
      return matchMedia("(prefers-color-scheme: dark)").matches
        ? ["rgba(0, 230, 255, 0.8)", "rgb(0, 0, 0)"]
        : ["rgba(5, 0, 73, 0.8)", "rgb(255, 255, 255)"];
    }

    return (element, pseudo) => {
      const own = getComputedStyle(element);
      const style = getComputedStyle(element, pseudo);
      let [ground, ink] = [style.backgroundColor, style.color === own.color ? "" : style.color];
      if (own.forcedColorAdjust === "auto" && matchMedia("(forced-colors: active)").matches) {
        [ground, ink] = forcedColours();
      } else if (pseudo === "::selection" && ground === CLEAR && !ink && !isColoured(element)) {
        [ground, ink] = ownColours();
      }
      const names = style.textDecorationLine === "none" ? [] : [...LINES, "text-underline-offset"];
      if (style.textShadow !== own.textShadow) names.push("text-shadow");
      return {
        ...Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
        "background-color": ground,
        ...(ink && { color: ink }),
      };
    };
  }
);
