(
  /**
   * Finds the rules that match each of some elements.
   *
   * @param {Selectors} selectors
   * @param {AuthorSheets} sheets
   * @param {Element[]} elements
   * @param {(host: Element) => ShadowRoot | null} shadowOf
   * @returns {Map<Element, AuthorMatch[]>} in the order of the cascade, the weakest first
   */
  function (selectors, sheets, elements, shadowOf) {
    const [HOST, SLOTTED, OWN_TREE] = [0, 1, 2];
    /** @type {Map<Element, AuthorMatch[]>} */
    const matches = new Map(elements.map((element) => [element, []]));
    /** @type {Map<string, SelectorTarget>} */
    const parsed = new Map();

    /**
     * @param {Document | ShadowRoot} tree
     * @param {SelectorTarget} target
     * @returns {[Element[], string, number]} the elements, the part of them that is styled, and from where
     */
    function find(tree, { selector, subject }) {
      const slotted = /^::slotted\((.*?)\)(::.*)?$/.exec(subject);
      if (slotted) {
        const slots = [...tree.querySelectorAll(selector)].filter((slot) => slot instanceof HTMLSlotElement);
        const assigned = slots.flatMap((slot) => slot.assignedElements({ flatten: true }));
        return [assigned.filter((element) => element.matches(slotted[1])), slotted[2] ?? "", SLOTTED];
      }
      const found = [...tree.querySelectorAll(selector)];
      if (found.length > 0 || !(tree instanceof ShadowRoot) || !selector.includes(":host")) {
        return [found, subject, OWN_TREE];
      }
      // No query returns the host. It matches if its children match as the children of a match.
      return [tree.querySelector(`${selector} > *`) ? [tree.host] : [], subject, HOST];
    }

    /** @param {Document | ShadowRoot} tree */
    function matchTree(tree) {
      const classes = new Set([...tree.querySelectorAll("[class]")].flatMap(({ classList }) => [...classList]));
      const caseless = document.compatMode === "BackCompat";
      const { rules, rank } = sheets.of(tree);
      for (const rule of rules) {
        for (const whole of selectors.split(rule.selectors)) {
          if (!caseless && selectors.lacksClass(whole, classes)) continue;
          const target = parsed.get(whole) ?? selectors.parse(whole);
          parsed.set(whole, target);
          let found;
          try {
            found = find(tree, target);
          } catch {
            // A selector with a namespace prefix cannot be queried.
            continue;
          }
          const [styled, subject, origin] = found;
          const match = { rule, selector: whole, subject, order: [origin, rank(rule), target.weight] };
          for (const element of styled) matches.get(element)?.push(match);
        }
      }
    }

    const trees = new Set(elements.flatMap((element) => [element.getRootNode(), shadowOf(element)]));
    for (const tree of trees) {
      if (tree instanceof Document || tree instanceof ShadowRoot) matchTree(tree);
    }
    for (const list of matches.values()) {
      list.sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
    }
    return matches;
  }
);
