(
  /**
   * Reads the computed styles of elements and their pseudo-elements.
   *
   * @param {(steps: ElementStep[], shadowOf: (host: Element) => ShadowRoot | null) => (Element | undefined)[]} follow
   * @param {string[]} names the properties
   * @param {ElementStep[]} steps
   * @param {[number, string][]} wanted an index among the steps and then the given, and a pseudo-element or nothing
   * @param {Element[]} given
   * @returns {string} JSON: the distinct styles, each a line for each property, and an index or -1 for each wanted
   */
  function (follow, names, steps, wanted, ...given) {
    const elements = [...follow(steps, (host) => (host.shadowRoot instanceof ShadowRoot ? host.shadowRoot : null)), ...given];
    /** @type {Map<string, number>} */
    const distinct = new Map();
    const indexes = wanted.map(([at, pseudo]) => {
      const element = elements[at];
      if (!element) return -1;
      const style = getComputedStyle(element, pseudo);
      const text = names.map((name) => style.getPropertyValue(name).replaceAll("\n", " ")).join("\n");
      if (!distinct.has(text)) distinct.set(text, distinct.size);
      return distinct.get(text);
    });
    return JSON.stringify({ styles: [...distinct.keys()], indexes });
  }
);
