(
  /**
   * A mask is the element's own paint, not a box laid over the page, so it keeps the element's
   * place in the stacking order.
   *
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureConfig} config
   * @param {string} css the rules for marked elements
   * @returns {CaptureExclusions}
   */
  function exclusions(tree, journal, config, css) {
    const MARK = "data-domotion";
    /** @type {CaptureMode[]} */
    const WEAKEST_FIRST = ["mask", "hide", "remove"];

    /** @type {Map<Element, { mode: CaptureMode, root: Node, path: number[] }>} */
    const chosen = new Map();
    /** @type {Set<string>} */
    const cssImages = new Set();
    let styled = false;

    /**
     * A form's `children` may be a field of that name.
     *
     * @param {ParentNode} parent
     */
    const childrenOf = (parent) => [...parent.childNodes].filter((node) => node instanceof Element);

    /** @param {Element} element */
    function pathOf(element) {
      const path = [];
      for (let at = element; at.parentNode; at = /** @type {Element} */ (at.parentNode)) {
        path.unshift(childrenOf(at.parentNode).indexOf(at));
      }
      return path;
    }

    /** A script that redraws a part of the page leaves a new element in the place of the old. */
    function followReplacements() {
      for (const [element, place] of [...chosen].filter(([each]) => !each.isConnected)) {
        const heir = place.path.reduce(
          (at, index) => at && childrenOf(at)[index],
          /** @type {Element | undefined} */ (place.root),
        );
        if (heir?.localName === element.localName && heir.id === element.id) {
          chosen.delete(element);
          chosen.set(heir, place);
        }
      }
    }

    /** @param {number} width of an outline that lies inside its box */
    const ring = (width) => ({
      outline: `${width}px solid ${config.maskColor}`,
      "outline-offset": `${-width}px`,
    });

    /**
     * Frames and the icon of a broken image ignore object-position, which pushes other content out
     * of sight. Skipping their content would take their size away, so that is pinned.
     *
     * @param {Element} element
     */
    function skipContent(element) {
      const { width, height } = getComputedStyle(element);
      if (width !== "auto") {
        journal.restyle(element, { "content-visibility": "hidden", width, height });
      } else {
        // Alternative text flows inline, where nothing can be skipped: its icon is covered instead.
        const half = Math.floor(element.getBoundingClientRect().height / 2);
        journal.restyle(element, ring(half));
      }
    }

    /**
     * A shape in an SVG has no background, so it gets an outline that reaches its middle. In a box
     * of odd size that leaves a slit, which the outline's own shadow fills.
     *
     * @param {SVGGraphicsElement} shape
     */
    function fillWithOutline(shape) {
      const { width, height } = shape.getBBox();
      const half = Math.floor(Math.min(width, height) / 2);
      journal.restyle(shape, { ...ring(half), filter: `drop-shadow(1px 1px ${config.maskColor})` });
    }

    /** @param {Element} element */
    function cover(element) {
      const broken = element instanceof HTMLImageElement && element.complete && !element.naturalWidth;
      if (broken || element.matches("iframe, object, embed")) skipContent(element);
      if (element instanceof SVGGraphicsElement && element.ownerSVGElement) fillWithOutline(element);
    }

    /** @param {Element} element */
    function noteImages(element) {
      for (const each of [element, ...element.querySelectorAll("*")]) {
        const { backgroundImage } = getComputedStyle(each);
        for (const [, address] of backgroundImage.matchAll(/url\("(http[^"]*)"\)/g)) cssImages.add(address);
      }
    }

    /**
     * @param {Element} element
     * @param {CaptureMode} mode
     */
    function mark(element, mode) {
      // A table row has no paint of its own: its background shows only behind visible cells.
      if (mode === "mask" && /^table-(row|header|footer)/.test(getComputedStyle(element).display)) {
        for (const part of element.children) mark(part, mode);
        return;
      }
      if (!styled) {
        styled = true;
        journal.addSheet(css.replaceAll("var(--mask-color)", config.maskColor));
      }
      const current = /** @type {CaptureMode} */ (element.getAttribute(MARK));
      if (WEAKEST_FIRST.indexOf(mode) > WEAKEST_FIRST.indexOf(current)) {
        noteImages(element);
        journal.setAttribute(element, MARK, mode);
      }
    }

    /**
     * Wins against the page's important inline and layered styles, which beat our sheet.
     *
     * @param {Element} element
     */
    function enforce(element) {
      const mode = element.getAttribute(MARK);
      const style = getComputedStyle(element);
      if (mode === "remove" && style.display !== "none") journal.force(element, "display", "none");
      if (mode === "hide" && style.visibility === "visible") journal.force(element, "opacity", "0");
      if (mode === "mask") cover(element);
    }

    return {
      cssImages: () => [...cssImages],
      add(element, mode) {
        const known = chosen.get(element)?.mode;
        if (known && WEAKEST_FIRST.indexOf(known) >= WEAKEST_FIRST.indexOf(mode)) return;
        chosen.set(element, { mode, root: element.getRootNode(), path: pathOf(element) });
      },
      apply() {
        followReplacements();
        for (const [element, { mode }] of chosen) mark(element, mode);
        for (const { selector, mode } of config.exclusions) {
          for (const element of tree.all(selector)) mark(element, mode);
        }
        if (styled) tree.all(`[${MARK}]`).forEach(enforce);
      },
    };
  }
);
