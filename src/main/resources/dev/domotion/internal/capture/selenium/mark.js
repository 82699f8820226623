(
  /**
   * Puts a mark on an element, or takes it off.
   *
   * @param {Element} element
   * @param {string} attribute
   * @param {boolean} on
   * @returns {string} the value of the mark, which names the element in messages
   */
  function mark(element, attribute, on) {
    const name = (element.localName + (element.id ? `#${element.id}` : "")).replace(/[^\w#-]/g, "_");
    if (on) element.setAttribute(attribute, name);
    else element.removeAttribute(attribute);
    return name;
  }
);
