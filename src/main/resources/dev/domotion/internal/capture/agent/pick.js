(
  /**
   * Runs in the page's own world, so it relies on as few built-ins as it can.
   *
   * @param {Element[]} elements the matches of a locator
   * @param {string} attribute which visit.js looks for and takes off again
   */
  function pick(elements, attribute) {
    for (let i = 0; i < elements.length; i++) elements[i]?.toggleAttribute(attribute, true);
    return elements.length;
  }
);
