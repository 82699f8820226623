(
  /**
   * Reads what Chromium's theme looks at when it draws a control.
   *
   * @param {(style: CSSStyleDeclaration) => boolean} isDark
   * @param {HTMLElement[]} controls
   * @returns {string} JSON: a `ControlState` for each
   */
  function (isDark, controls) {
    const BOX_PROPERTY = /^(background-|border-(?!collapse|spacing))/;
    /** @type {Map<Node, CSSStyleRule[]>} */
    const rulesByTree = new Map();

    /** @param {CSSStyleDeclaration} declarations */
    const stylesBox = (declarations) =>
      [...declarations].some(
        (name) =>
          BOX_PROPERTY.test(name) && !declarations.getPropertyValue(name).startsWith("revert"),
      );

    /**
     * @param {CSSStyleSheet | CSSGroupingRule | null} parent
     * @returns {CSSStyleRule[]} those that hold now
     */
    function rulesIn(parent) {
      const ruledOut =
        (parent instanceof CSSStyleSheet && parent.disabled) ||
        (parent instanceof CSSSupportsRule && !CSS.supports(parent.conditionText)) ||
        ((parent instanceof CSSStyleSheet || parent instanceof CSSMediaRule) &&
          !matchMedia(parent.media.mediaText).matches);
      try {
        return [...(parent && !ruledOut ? parent.cssRules : [])].flatMap((rule) => {
          if (rule instanceof CSSStyleRule) {
            return [rule];
          }
          if (rule instanceof CSSImportRule) {
            return rulesIn(rule.styleSheet);
          }
          return rule instanceof CSSGroupingRule ? rulesIn(rule) : [];
        });
      } catch {
        return []; // The rules of another origin's sheet cannot be read.
      }
    }

    /**
     * Whether the page declares a border or a background. That ends the native look even where the
     * computed style stays the same, as with `border-radius: 0`.
     *
     * @param {HTMLElement} control
     */
    function isDeclared(control) {
      const tree = /** @type {Document | ShadowRoot} */ (control.getRootNode());
      const rules =
        rulesByTree.get(tree) ?? [...tree.styleSheets, ...tree.adoptedStyleSheets].flatMap(rulesIn);
      rulesByTree.set(tree, rules);
      return (
        stylesBox(control.style) ||
        rules.some((rule) => matches(control, rule.selectorText) && stylesBox(rule.style))
      );
    }

    /**
     * @param {Element} element
     * @param {string} selector
     */
    function matches(element, selector) {
      try {
        return element.matches(selector);
      } catch {
        return false; // A selector with a namespace prefix has a meaning only in its sheet.
      }
    }

    /** @param {HTMLElement} control */
    function ticksOf(control) {
      if (!(control instanceof HTMLInputElement && control.type === "range" && control.list)) {
        return [];
      }
      const min = Number(control.min || 0);
      const span = Number(control.max || 100) - min;
      return [...control.list.options]
        .filter((option) => !option.disabled && option.value !== "")
        .map((option) => (Number(option.value) - min) / span)
        .filter((fraction) => fraction >= 0 && fraction <= 1);
    }

    return JSON.stringify(
      controls.map((control) => {
        const style = getComputedStyle(control);
        const mayBeNative =
          style.borderRadius === "0px" &&
          /set$|^1px solid/.test(`${style.borderWidth} ${style.borderStyle}`);
        return {
          declared: mayBeNative && isDeclared(control),
          dark: isDark(style),
          disabled: control.matches(":disabled"),
          // While a capture holds the pointer, :hover is forced. The theme goes by the real thing.
          hovered: control.matches(":hover") && style.pointerEvents !== "none",
          pressed: control.matches(":active"),
          checked: control.matches(":checked"),
          indeterminate: control.matches("[type=checkbox i]:indeterminate, progress:indeterminate"),
          position: control instanceof HTMLProgressElement ? control.position : 0,
          ticks: ticksOf(control),
        };
      }),
    );
  }
);
