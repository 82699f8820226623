(
  /**
   * The computed style of an element as one `use` shows it. Scripts cannot reach the copy that a
   * `use` makes, so the original's style is taken, except where the original inherits.
   *
   * @param {Element} element
   * @param {(name: string) => string} inherited the style of its parent in the copy
   * @returns {(name: string) => string}
   */
  function (element, inherited) {
    const NOT_INHERITED =
      /^(opacity|filter|clip-path|mask.*|mix-blend-mode|isolation|vector-effect|display|overflow-x|[cr]?[xy]|r|width|height|d)$/;
    const own = getComputedStyle(element);
    const parent = element.parentElement && getComputedStyle(element.parentElement);
    const inline = element instanceof SVGElement ? element.style : null;
    /** @type {Map<string, string>} */
    const known = new Map();

    /** @param {string} name */
    function resolve(name) {
      const computed = own.getPropertyValue(name);
      const declared = (inline?.getPropertyValue(name) || element.getAttribute(name) || "")
        .replace(
          /^\s*var\(\s*(--[^\s,)]+)\s*(?:,(.*))?\)\s*$/s,
          (_, variable, fallback) => `\0${style(variable) || fallback || "inherit"}`,
        )
        .trim();
      const value = declared.replace("\0", "").trim();
      if (/^currentcolor$/i.test(value) && name !== "color" && computed === own.color) {
        return style("color");
      }
      if (/^(inherit|currentcolor)$/i.test(value) && computed === parent?.getPropertyValue(name)) {
        return inherited(name);
      }
      if (declared.startsWith("\0")) {
        return /color|^fill$|^stroke$/.test(name) ? color(value) : value;
      }
      const inherits =
        !value &&
        !NOT_INHERITED.test(name) &&
        (!parent || computed === parent.getPropertyValue(name));
      return inherits ? inherited(name) : computed;
    }

    /**
     * A colour as a computed style would spell it.
     *
     * @param {string} value
     */
    function color(value) {
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      if (!context || !CSS.supports("color", value)) {
        return value;
      }
      context.fillStyle = /^currentcolor$/i.test(value) ? style("color") : value;
      return String(context.fillStyle).replace(
        /^#(..)(..)(..)$/,
        (_, ...hex) =>
          `rgb(${hex
            .slice(0, 3)
            .map((digits) => parseInt(digits, 16))
            .join(", ")})`,
      );
    }

    /**
     * @param {string} name
     * @returns {string}
     */
    function style(name) {
      const value = known.get(name) ?? resolve(name);
      known.set(name, value);
      return value;
    }

    return style;
  }
);
