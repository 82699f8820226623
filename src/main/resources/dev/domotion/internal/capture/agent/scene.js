(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @returns {CaptureScene}
   */
  function scene(tree, journal) {
    const TEXT_FIELDS = [
      "text",
      "search",
      "url",
      "tel",
      "email",
      "submit",
      "button",
      "reset",
      "textarea",
    ];

    /** @typedef {{ read: () => string, write: (text: string) => void }} Stretch */

    /** @type {Element[]} */
    let selected = [];
    /** @type {Stretch[]} */
    let stretches = [];
    /** @type {Map<Stretch, { original: string, shown: string }>} */
    const edits = new Map();

    /**
     * Adjacent text nodes, which frameworks make of one sentence, count as one text.
     *
     * @param {Text} start
     * @returns {Stretch}
     */
    function textStretch(start) {
      const { parentNode, previousSibling } = start;
      /** @type {Map<string, string[]>} */
      const splits = new Map();
      let first = /** @type {Node | null} */ (start);

      function nodes() {
        if (!first?.isConnected)
          first = (previousSibling ? previousSibling.nextSibling : parentNode?.firstChild) ?? null;
        const run = [];
        for (let at = first; at instanceof Text || at instanceof Comment; at = at.nextSibling) {
          if (at instanceof Text) run.push(at);
        }
        return run;
      }

      return {
        read: () =>
          nodes()
            .map((node) => node.data)
            .join(""),
        write(text) {
          const run = nodes();
          const parts = run.map((node) => node.data);
          const known = splits.get(text);
          splits.set(parts.join(""), parts);
          const wanted = known?.length === run.length ? known : [text];
          run.forEach((node, index) => (node.data = wanted[index] ?? ""));
        },
      };
    }

    /**
     * @param {HTMLInputElement} field
     * @returns {Stretch}
     */
    function fieldStretch(field) {
      const { selectionStart, selectionEnd } = field;
      return {
        read: () => field.value,
        write(text) {
          field.value = text;
          if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
        },
      };
    }

    /** @param {Node} root */
    function textStretches(root) {
      const found = [];
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
        let before = node.previousSibling;
        while (before instanceof Comment) before = before.previousSibling;
        if (
          !(before instanceof Text) &&
          !node.parentElement?.matches("script, style, noscript, textarea, title")
        ) {
          found.push(textStretch(node));
        }
      }
      return found;
    }

    return {
      select: (selector) =>
        tree.all(selector).map((element) => ({
          id: selected.push(element) - 1,
          tag: element.localName,
          attributes: Object.fromEntries(
            [...element.attributes].map(({ name, value }) => [name, value]),
          ),
        })),
      element: (id) => /** @type {Element} */ (selected[id]),
      texts() {
        const fields = /** @type {HTMLInputElement[]} */ (tree.all("input, textarea"));
        stretches = [
          ...tree.roots().flatMap(textStretches),
          ...fields.filter((field) => TEXT_FIELDS.includes(field.type)).map(fieldStretch),
        ].filter((stretch) => stretch.read().trim());
        return stretches.map((stretch) => stretch.read());
      },
      setTexts(changes) {
        for (const [index, shown] of changes) {
          const stretch = /** @type {Stretch} */ (stretches[index]);
          const edit = { original: stretch.read(), shown };
          edits.set(stretch, edit);
          stretch.write(shown);
          journal.onUndo(() => stretch.read() === shown && stretch.write(edit.original));
        }
      },
      keepTexts() {
        for (const [stretch, edit] of edits) {
          if (stretch.read() === edit.shown) continue;
          edit.original = stretch.read();
          stretch.write(edit.shown);
        }
      },
      overlay({ text, css, region }) {
        if (!document.body) throw new Error("An overlay needs an HTML page, and this is not one.");
        const frame = document.createElement("domotion-overlay");
        const box = frame.appendChild(document.createElement("domotion-label"));
        box.textContent = text;
        box.style.cssText = `all: initial; position: absolute; white-space: pre; pointer-events: none; ${css}`;
        frame.style.cssText = `all: initial; position: absolute; overflow: clip; pointer-events: none;
            left: ${region.x}px; top: ${region.y}px; width: ${region.width}px; height: ${region.height}px`;
        // The top layer is above open dialogs, and outside every transform of the page.
        frame.popover = "manual";
        document.documentElement.append(frame);
        journal.onUndo(() => frame.remove());
        journal.restyle(frame, { display: "none" }, "::backdrop");
        frame.showPopover();
      },
      reset() {
        journal.undo();
        edits.clear();
        selected = [];
      },
    };
  }
);
