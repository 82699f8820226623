(
  /**
   * Finds elements from their parents, which costs far less than a handle for each.
   *
   * @param {ElementStep[]} steps
   * @param {(host: Element) => ShadowRoot | null} shadowOf
   * @returns {(Element | undefined)[]}
   */
  function (steps, shadowOf) {
    /**
     * A field named "children" hides that property of its form, so this goes by siblings.
     *
     * @param {Element | Document} parent
     * @returns {Record<string, Element[]>} by their names
     */
    function flatChildren(parent) {
      const assigned = parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0;
      const children = assigned ? parent.assignedElements() : [];
      const holder = (parent instanceof Element && shadowOf(parent)) || parent;
      for (let child = assigned ? null : holder.firstElementChild; child; child = child.nextElementSibling) {
        children.push(child);
      }
      return /** @type {Record<string, Element[]>} */ (Object.groupBy(children, (child) => child.nodeName.toLowerCase()));
    }

    /** @type {(Element | undefined)[]} */
    const elements = [];
    /** @type {Record<string, Element[]>[]} */
    const childrenAt = [];
    for (const [parentAt, name, nth, inClosedTree] of steps) {
      const parent = parentAt < 0 ? document : elements[parentAt];
      const element = parent && (childrenAt[parentAt + 1] ??= flatChildren(parent))[name]?.[nth];
      elements.push(inClosedTree && element?.getRootNode() === document ? undefined : element);
    }
    return elements;
  }
);
