(
  /**
   * Rebuilds a tree of elements in a document that loads and runs nothing, and queries it.
   * @param {[[number, string, Record<string, string>][], string]} job each element's parent index,
   *   name and attributes; and the selector
   * @returns {number[] | null} the indices of the matches, or null for a malformed selector
   */
  ([outline, selector]) => {
    const inert = document.implementation.createHTMLDocument();
    inert.documentElement.remove();
    /** @type {Element[]} */
    const elements = [];
    for (const [parent, name, attributes] of outline) {
      // The HTML parser takes names, such as "@click", that the DOM's methods may refuse.
      const element = inert.createElement(/^[a-z][\w:.-]*$/i.test(name) ? name : 'span');
      for (const [key, value] of Object.entries(attributes)) {
        if (/^[a-z_][\w:.-]*$/i.test(key)) element.setAttribute(key, value);
      }
      (elements[parent] ?? inert).append(element);
      elements.push(element);
    }
    try {
      const matches = new Set(inert.querySelectorAll(selector));
      return elements.flatMap((element, index) => (matches.has(element) ? [index] : []));
    } catch {
      return null;
    }
  }
)
