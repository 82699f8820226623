(
  /**
   * Reads the boxes, styles and text that Chromium lays out inside controls, which a DOM snapshot
   * leaves out. Text that is shown as dots leaves the page as dots.
   *
   * @param {() => (element: Element, pseudo: string) => Record<string, string>} highlightStyles
   * @param {Element[]} hosts
   * @param {string[]} properties the names of the computed properties
   * @param {ShadowRoot[]} roots their user-agent shadow roots, and those nested in them
   * @returns {string} JSON: the strings that styles index, and the parts of each host
   */
  function (highlightStyles, hosts, properties, ...roots) {
    /** @typedef {{text: string, box: number[]}} Piece */
    /**
     * @typedef {object} Part
     * @property {string} name
     * @property {Record<string, string>} [attributes]
     * @property {string[]} [states] the pseudo-classes that the theme looks at
     * @property {number[]} [style]
     * @property {number} [zoom]
     * @property {number[]} [box] relative to the host's box
     * @property {number[][]} [corners] of a box that is turned or scaled
     * @property {Part[]} [children]
     * @property {Piece[]} [pieces] of a text node
     * @property {object[]} [marks] its selection, as highlights.js gives one
     */
    /** @type {Record<string, string>} */
    const DOTS = { disc: "\u2022", circle: "\u25e6", square: "\u25a0" };
    const CLEAR = "rgba(0, 0, 0, 0)";
    const ATTRIBUTES = ["id", "type", "pseudo"];
    const rootOf = new Map(roots.map((root) => [root.host, root]));
    const range = new Range();
    /** @type {Map<string, number>} */
    const strings = new Map();
    let frame = new DOMRect();
    let zoom = 1;

    /** @param {string} value */
    function intern(value) {
      if (!strings.has(value)) {
        strings.set(value, strings.size);
      }
      return /** @type {number} */ (strings.get(value));
    }

    /** @param {DOMRect} box */
    const relative = (box) => [box.x - frame.x, box.y - frame.y, box.width, box.height];

    /**
     * @param {string} text
     * @param {CSSStyleDeclaration} style
     */
    function shown(text, style) {
      const dot = DOTS[style.getPropertyValue("-webkit-text-security")];
      if (dot) {
        return dot.repeat([...new Intl.Segmenter().segment(text)].length);
      }
      switch (style.textTransform) {
        case "uppercase":
          return text.toUpperCase();
        case "lowercase":
          return text.toLowerCase();
        case "capitalize":
          return text.replace(/(?<![\p{L}\p{N}'\u2019])\p{L}/gu, (first) => first.toUpperCase());
        default:
          return text;
      }
    }

    /**
     * The boxes that some characters take. An ellipsis makes Chromium list one box twice.
     *
     * @param {Text} node
     * @param {number} start
     * @param {number} end
     */
    function boxesOf(node, start, end) {
      range.setStart(node, start);
      range.setEnd(node, end);
      return [...range.getClientRects()]
        .filter((box) => box.width > 0 && box.height > 0)
        .filter((box, i, all) => i === 0 || box.x !== all[i - 1].x || box.y !== all[i - 1].y);
    }

    /**
     * Where the piece that starts at an offset ends: a piece has one line and one direction.
     *
     * @param {Text} node
     * @param {number} start
     */
    function endOfPiece(node, start) {
      const newline = node.data.indexOf("\n", start + 1);
      let fits = start + 1;
      let limit = newline < 0 ? node.length : newline;
      for (let end = limit; fits < limit; end = Math.ceil((fits + limit) / 2)) {
        if (boxesOf(node, start, end).length > 1) {
          limit = end - 1;
        } else {
          fits = end;
        }
      }
      return fits;
    }

    /**
     * @param {Text} node
     * @param {CSSStyleDeclaration} style
* @returns {Part[]}
     */
    function readText(node, style) {
      /** @type {Piece[]} */
      const pieces = [];
      range.selectNodeContents(node);
      const all = range.getBoundingClientRect();
      const scrolledAway = all.bottom < frame.top || all.top > frame.bottom;
      for (let start = 0; start < node.length && !scrolledAway;) {
        if (/\s/.test(node.data[start]) && boxesOf(node, start, start + 1).length === 0) {
          start++;
          continue;
        }
        const end = endOfPiece(node, start);
        const [box] = boxesOf(node, start, end);
        if (box && box.bottom >= frame.top && box.top <= frame.bottom) {
          pieces.push({ text: shown(node.data.slice(start, end), style), box: relative(box) });
        }
        start = end;
      }
      return pieces.length ? [{ name: "#text", pieces, marks: selectionOf(node) }] : [];
    }

    /**
     * How many characters of a field's value a node of its editor holds.
     *
     * @param {Node} node
     * @returns {number}
     */
    const lengthOf = (node) =>
      node instanceof Text ? node.length : node.nodeName === "BR" ? 1 : [...node.childNodes].reduce((sum, child) => sum + lengthOf(child), 0);

    /**
     * What is selected of a text node or a line break in a field, as a list of one mark or none.
     *
     * @param {Text | Element} node
     */
    function selectionOf(node) {
      const { host } = /** @type {ShadowRoot} */ (node.getRootNode());
      const isField = host instanceof HTMLInputElement || host instanceof HTMLTextAreaElement;
      if (!(isField ? host.value : host instanceof HTMLSelectElement)) return [];
      const inSelection = !host.matches(":focus") && getSelection()?.type === "Range" && getSelection()?.containsNode(host);
      const offsets = isField && host.matches(":focus") ? [host.selectionStart, host.selectionEnd] : [0, inSelection ? Infinity : 0];
      if (offsets[0] === offsets[1]) return [];
      let before = 0;
      for (let /** @type {Node | null} */ at = node; at?.parentElement; at = at.parentElement) {
        for (let earlier = at.previousSibling; earlier; earlier = earlier.previousSibling) before += lengthOf(earlier);
      }
      const [from, to] = offsets.map((offset) => (offset ?? 0) - before);
      const [start, end] = [Math.max(0, from), Math.min(lengthOf(node), to)];
      if (start >= end || node.parentElement?.id === "placeholder") return [];
      const boxes = node instanceof Text ? boxesOf(node, start, end) : [node.getBoundingClientRect()];
      const goesOn = to > end || (node instanceof Text && node.data[end - 1] === "\n");
      return [{ selection: true, values: highlightStyles()(host, "::selection"), boxes: boxes.map(relative), goesOn }];
    }

    /**
     * @param {string} name
     * @param {CSSStyleDeclaration} style
     * @param {number[]} box
     * @param {Part[]} children
     * @param {Record<string, string>} overrides
     * @returns {Part}
     */
    function partOf(name, style, box, children, overrides = {}) {
      const values = properties.map(
        (property) => overrides[property] ?? style.getPropertyValue(property),
      );
      return { name, attributes: {}, states: [], corners: [], style: values.map(intern), zoom, box, children };
    }

    /**
     * The triangle at the start of a list item, whose box no script can ask for.
     *
     * @param {CSSStyleDeclaration} style
     * @param {DOMRect} item
     * @returns {Part[]}
     */
    function readMarker(style, item) {
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      if (
        style.display !== "list-item" ||
        !style.listStyleType.startsWith("disclosure") ||
        !context
      ) {
        return [];
      }
      context.font = `${style.fontSize} ${style.fontFamily}`;
      const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText("");
      const height = fontBoundingBoxAscent + fontBoundingBoxDescent;
      const leading = Math.floor(((parseFloat(style.lineHeight) || height) - height) / 2);
      const top = item.y + parseFloat(style.paddingTop) + leading;
      const box = relative(
        new DOMRect(item.x + parseFloat(style.paddingLeft), top, height, height),
      );
      const text = { name: "#text", pieces: [{ text: "\u25b8", box }], marks: [] };
      return [
        partOf("::marker", style, box, [text], { display: "inline", "background-image": "none" }),
      ];
    }

    /**
     * The corners of a box that has a transform of its own, such as a thumb turned into a diamond.
     *
     * @param {Element} element
     * @param {CSSStyleDeclaration} style
     * @param {DOMRect} bounds
     */
    function cornersOf(element, { transform }, bounds) {
      if (transform === "none" || !(element instanceof HTMLElement)) {
        return [];
      }
      const { a, b, c, d } = new DOMMatrix(transform);
      const [left, top, width, height] = relative(bounds);
      const [x, y] = [element.offsetWidth, element.offsetHeight].map((side) => (side * zoom) / 2);
      return [[-x, -y], [x, -y], [x, y], [-x, y]].map(([dx, dy]) => [
        left + width / 2 + a * dx + c * dy,
        top + height / 2 + b * dx + d * dy,
      ]);
    }

    /**
     * Whether a box changes the look of what is in it or behind it.
     *
     * @param {CSSStyleDeclaration} style
     */
    const paints = (style) =>
      style.backgroundColor !== CLEAR ||
      style.opacity !== "1" ||
      style.overflow !== "visible" ||
      [style.backgroundImage, style.borderStyle, style.boxShadow].some((value) => value !== "none");

    /**
     * @param {Element} element
     * @returns {Part[]}
     */
    function readElement(element) {
      const style = getComputedStyle(element);
      const filled = element instanceof HTMLSlotElement && element.assignedNodes().length > 0;
      if (style.display === "contents") {
        return filled ? [] : readChildren(element, style);
      }
      const unseen = element instanceof HTMLSlotElement ? !paints(style) : style.opacity === "0";
      if (unseen || !element.checkVisibility()) {
        return [];
      }
      const box = element.getBoundingClientRect();
      const children = [
        ...readMarker(style, box),
        ...readChildren(rootOf.get(element) ?? element, style),
      ];
      const present = [...element.attributes].filter(({ name }) => ATTRIBUTES.includes(name));
      const attributes = Object.fromEntries(present.map(({ name, value }) => [name, value]));
      const corners = cornersOf(element, style, box);
      const states = ["hover", "active", "disabled"].filter((state) =>
        element.matches(`:${state}`),
      );
      return [{ ...partOf(element.localName, style, relative(box), children), attributes, states, corners }];
    }

    /**
     * @param {Node} parent
     * @param {CSSStyleDeclaration} style
     * @returns {Part[]}
     */
    function readChildren(parent, style) {
      return [...parent.childNodes].flatMap((child) => {
        if (child instanceof Text) {
          return readText(child, style);
        }
        if (child instanceof HTMLBRElement) {
          const marks = selectionOf(child);
          return marks.map(({ boxes: [box] }) => ({ name: "#text", pieces: [{ text: "", box }], marks }));
        }
        return child instanceof Element ? readElement(child) : [];
      });
    }

    const trees = hosts.map((host) => {
      const root = rootOf.get(host);
      frame = host.getBoundingClientRect();
      zoom = host.currentCSSZoom;
      return root ? readChildren(root, getComputedStyle(host)) : [];
    });
    return JSON.stringify({ scale: devicePixelRatio, strings: [...strings.keys()], trees });
  }
);
