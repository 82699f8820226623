(
  /**
   * Finds the text, line breaks and pictures that are selected or have a custom highlight.
   *
   * @param {(element: Element, pseudo: string) => Record<string, string>} valuesOf
   * @param {number} top of the part of the viewport's plane that matters
   * @param {number} bottom
   * @returns {[Node, string][]} each with its marks as JSON, the lowest first
   */
  function (valuesOf, top, bottom) {
    /** @typedef {{node: Node, start: number, end: number}} Leaf */
    /** @type {Map<Node, object[]>} */
    const marks = new Map();
    const measured = new Range();

    /**
     * The leaves of a subtree that a range covers; all of them without a range.
     *
     * @param {Node} node
     * @param {Range | null} range
     * @param {boolean} selection which, unlike a highlight, covers the shadow trees in it
     * @returns {Leaf[]}
     */
    function leavesOf(node, range, selection) {
      if (range && !range.intersectsNode(node)) return [];
      if (node instanceof Text) {
        const start = node === range?.startContainer ? range.startOffset : 0;
        return [{ node, start, end: node === range?.endContainer ? range.endOffset : node.length }];
      }
      if (node instanceof Element && /^(br|img|canvas|video)$/.test(node.localName)) {
        return selection ? [{ node, start: 0, end: 1 }] : [];
      }
      const leaves = [];
      for (let child = node.firstChild; child; child = child.nextSibling) {
        leaves.push(leavesOf(child, range, selection));
      }
      const whole = !range || !(node.contains(range.startContainer) || node.contains(range.endContainer));
      const shadow = selection && whole && node instanceof Element && node.shadowRoot instanceof ShadowRoot ? node.shadowRoot : null;
      return [...leaves.flat(), ...(shadow ? leavesOf(shadow, null, true) : [])];
    }

    /** @param {Leaf} leaf */
    function boxesOf({ node, start, end }) {
      if (node instanceof Element) return [...node.getClientRects()];
      measured.setStart(node, start);
      measured.setEnd(node, end);
      // Text that ends in an ellipsis is listed twice: whole, and then as far as it shows.
      return [...measured.getClientRects()].filter((box, i, all) => box.x !== all[i + 1]?.x || box.y !== all[i + 1].y || box.width === 0);
    }

    /**
     * @param {Node} node
     * @returns {Element | null} the element that gives it its style
     */
    function ownerOf(node) {
      const parent = node instanceof Text ? (node.assignedSlot ?? node.parentNode) : node;
      return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
    }

    /** @param {Element} element */
    function isSelectable(element) {
      const editable = element instanceof HTMLElement && element.isContentEditable;
      return editable || getComputedStyle(element).userSelect !== "none";
    }

    /**
     * @param {Range} range
     * @param {string} pseudo
     */
    function mark(range, pseudo) {
      const selection = pseudo === "::selection";
      const shown = leavesOf(range.commonAncestorContainer, range, selection)
        .map((leaf) => ({ ...leaf, boxes: boxesOf(leaf) }))
        .filter(({ boxes }) => boxes.length > 0);
      shown.forEach(({ node, start, end, boxes }, index) => {
        const owner = ownerOf(node);
        const near = boxes.filter((box) => box.bottom >= top && box.top <= bottom);
        if (!owner || start === end || near.length === 0 || (selection && !isSelectable(owner))) return;
        marks.set(node, [
          ...(marks.get(node) ?? []),
          {
            selection,
            values: valuesOf(owner, pseudo),
            boxes: near.map(({ x, y, width, height }) => [x, y, width, height]),
            goesOn: index < shown.length - 1,
          },
        ]);
      });
    }

    /**
     * A selection inside a shadow tree shows to the document as a caret at the tree's host.
     *
     * @param {Document | ShadowRoot} tree
     * @returns {Range | undefined}
     */
    function selectedIn(tree) {
      /** @type {Selection | null} */
      const selection = Reflect.get(tree, "getSelection").call(tree);
      const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
      if (!range?.collapsed) return range;
      const host = range.startContainer.childNodes[range.startOffset];
      return host instanceof Element && host.shadowRoot instanceof ShadowRoot ? selectedIn(host.shadowRoot) : undefined;
    }

    /**
     * The ranges of a highlight, with those that overlap joined: it paints each character once.
     *
     * @param {Highlight} highlight
     */
    function rangesOf(highlight) {
      /** @type {Range[]} */
      const joined = [];
      for (const { startContainer, startOffset, endContainer, endOffset } of highlight) {
        const range = new Range();
        try {
          range.setStart(startContainer, startOffset);
          range.setEnd(endContainer, endOffset);
        } catch {
          continue; // A static range that the document has outgrown paints nothing.
        }
        const last = joined.at(-1);
        if (last?.isPointInRange(startContainer, startOffset)) {
          if (!last.isPointInRange(endContainer, endOffset)) last.setEnd(endContainer, endOffset);
        } else {
          joined.push(range);
        }
      }
      return joined;
    }

    for (const [name, highlight] of [...CSS.highlights].sort(([, a], [, b]) => a.priority - b.priority)) {
      rangesOf(highlight).forEach((range) => mark(range, `::highlight(${CSS.escape(name)})`));
    }
    const selected = selectedIn(document);
    if (selected) mark(selected, "::selection");
    return [...marks].map(([node, all]) => [node, JSON.stringify(all)]);
  }
);
