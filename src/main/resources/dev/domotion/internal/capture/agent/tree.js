(
  /**
   * @param {Set<ShadowRoot>} closedRoots the roots that only the DevTools protocol could find
   * @returns {CaptureTree}
   */
  function tree(closedRoots) {
    /** @type {(Document | ShadowRoot)[]} */
    let roots = [];

    function refresh() {
      for (const root of closedRoots) {
        if (!root.isConnected) closedRoots.delete(root);
      }
      const found = new Set([document, ...closedRoots]);
      for (const root of found) {
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
        while (walker.nextNode()) {
          const { shadowRoot } = /** @type {Element} */ (walker.currentNode);
          if (shadowRoot instanceof ShadowRoot) found.add(shadowRoot);
        }
      }
      roots = [...found];
    }

    /** @type {CaptureTree['parent']} */
    function parent(element) {
      const node = element.assignedSlot ?? element.parentNode;
      if (node instanceof ShadowRoot) return node.host;
      return node instanceof Element ? node : null;
    }

    refresh();
    return {
      refresh,
      roots: () => roots,
      all: (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]),
      // Chromium finds one tag some twenty times faster than a list of them.
      named: (...tags) => tags.flatMap((tag) => roots.flatMap((root) => [...root.querySelectorAll(tag)])),
      animations: () => roots.flatMap((root) => root.getAnimations()),
      parent,
      excluded(element) {
        for (let at = /** @type {Element | null} */ (element); at; at = parent(at)) {
          if (at.matches("[data-domotion]")) return true;
        }
        return false;
      },
      label(element) {
        const id = element.getAttribute("id");
        const classes = [...element.classList].slice(0, 2).map((name) => `.${name}`);
        return element.localName + (id ? `#${id}` : classes.join(""));
      },
    };
  }
);
