(
  /**
   * Tells where a document has its selection and its custom highlights.
   *
   * @returns {AuthorMarks}
   */
  function () {
    /** @type {[string, Range][]} */
    const ranges = [];
    for (const [name, highlight] of CSS.highlights) {
      for (const { startContainer, startOffset, endContainer, endOffset } of highlight) {
        const range = new Range();
        try {
          range.setStart(startContainer, startOffset);
          range.setEnd(endContainer, endOffset);
          ranges.push([`::highlight(${name})`, range]);
        } catch {
          // A static range that the document has outgrown paints nothing.
        }
      }
    }

    /** @type {Map<Node, [string, Range][]>} */
    const byTree = new Map();

    /** @param {Element} element */
    function rangesAt(element) {
      const tree = element.getRootNode();
      if (!byTree.has(tree)) {
        /** @type {Selection | null} */
        const selection = Reflect.get(tree, "getSelection")?.call(tree);
        const range = selection?.rangeCount ? selection.getRangeAt(0) : null;
        byTree.set(tree, range && !range.collapsed ? [...ranges, ["::selection", range]] : ranges);
      }
      return (byTree.get(tree) ?? []).filter(([, range]) => range.intersectsNode(element));
    }

    /** @param {Element} element */
    function inField(element) {
      const field = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement ? element : null;
      return field && field.selectionStart !== field.selectionEnd && field.matches(":focus")
        ? [`::selection ${field.selectionStart}-${field.selectionEnd}`]
        : [];
    }

    /** @type {AuthorMarks["of"]} */
    function of(element) {
      const marks = inField(element);
      for (const [name, range] of rangesAt(element)) {
        const leaves = element.hasChildNodes() ? [...element.childNodes].filter((node) => node instanceof Text) : [element];
        let before = 0;
        for (const leaf of leaves) {
          const length = leaf instanceof Text ? leaf.length : 1;
          const start = leaf === range.startContainer ? range.startOffset : 0;
          const end = leaf === range.endContainer ? range.endOffset : length;
          if (end > start && range.intersectsNode(leaf)) marks.push(`${name} ${before + start}-${before + end}`);
          before += length;
        }
      }
      return marks.join(", ");
    }

    /** @type {AuthorMarks["shows"]} */
    function shows(element, subject) {
      if (!/^::(selection|highlight)/.test(subject)) return true;
      const focused = document.activeElement;
      const field = subject === "::selection" && focused && element.contains(focused) && inField(focused).length > 0;
      return field || rangesAt(element).some(([name]) => subject.startsWith(name));
    }

    return { of, shows };
  }
);
