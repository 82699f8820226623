(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureConfig} config
   * @returns {CaptureTarget}
   */
  function target(tree, journal, config) {
    // A blur fades out at three standard deviations; that of a box shadow is half its radius.
    const BOX_SHADOW_REACH = 1.5;
    const DROP_SHADOW_REACH = 3;
    const UNBOUNDED = 1e8;

    /** @type {Element | undefined} */
    let chosen;

    /** @param {{ left: number, top: number, right: number, bottom: number }} edges */
    const rect = ({ left, top, right, bottom }) => ({
      x: left,
      y: top,
      width: right - left,
      height: bottom - top,
    });

    /**
     * Keeps the scale and skew of a transform: the triangular factor of its QR decomposition.
     *
     * @param {Element} element
     */
    function straighten(element) {
      const { transform, translate, rotate } = getComputedStyle(element);
      if (translate !== "none") journal.restyle(element, { translate: "0px" });
      if (rotate !== "none") journal.restyle(element, { rotate: "0deg" });
      if (transform === "none") return;
      const { a, b, c, d } = new DOMMatrix(transform);
      const scale = Math.hypot(a, b) || 1;
      const upright = [scale, 0, (a * c + b * d) / scale, (a * d - b * c) / scale, 0, 0];
      journal.restyle(element, { transform: `matrix(${upright.map((n) => n.toFixed(4)).join()})` });
    }

    /**
     * @param {Element} element
     * @param {DOMRect} box
     */
    function withShadows(element, box) {
      const style = getComputedStyle(element);
      const { offsetWidth, offsetHeight } = /** @type {HTMLElement} */ (element);
      const [zoomX, zoomY] = [box.width / offsetWidth, box.height / offsetHeight].map((ratio) =>
        Math.abs(ratio - 1) > 0.02 && Number.isFinite(ratio) ? ratio : 1,
      );
      const ink = { left: box.left, top: box.top, right: box.right, bottom: box.bottom };
      /** @type {(from: typeof ink, dx: number, dy: number, reach: number) => void} */
      const grow = (from, dx, dy, reach) => {
        ink.left = Math.min(ink.left, from.left - Math.ceil((reach - dx) * zoomX));
        ink.right = Math.max(ink.right, from.right + Math.ceil((reach + dx) * zoomX));
        ink.top = Math.min(ink.top, from.top - Math.ceil((reach - dy) * zoomY));
        ink.bottom = Math.max(ink.bottom, from.bottom + Math.ceil((reach + dy) * zoomY));
      };
      /** @param {string} shadow */
      const lengths = (shadow) => (shadow.match(/\S+?px/g) ?? []).map(parseFloat);
      /** @param {string} value */
      const withoutColours = (value) =>
        value.replace(/\b(?:rgba?|color|(?:ok)?l(?:ab|ch))\([^()]*\)/g, " ");

      for (const shadow of withoutColours(style.boxShadow).split(",")) {
        const [dx = 0, dy = 0, blur = 0, spread = 0] = lengths(shadow);
        if (!shadow.includes("inset")) grow(box, dx, dy, blur * BOX_SHADOW_REACH + spread);
      }
      if (style.outlineStyle !== "none") {
        // A focus ring is drawn one pixel wider than its computed width.
        const ring = style.outlineStyle === "auto" ? 1 : 0;
        grow(box, 0, 0, parseFloat(style.outlineWidth) + parseFloat(style.outlineOffset) + ring);
      }
      for (const [, shadow = ""] of withoutColours(style.filter).matchAll(
        /drop-shadow\(([^)]*)\)/g,
      )) {
        const [dx = 0, dy = 0, blur = 0] = lengths(shadow);
        grow({ ...ink }, dx, dy, blur * DROP_SHADOW_REACH);
      }
      return ink;
    }

    /**
     * The ancestor that lays an element out, and so can scroll it.
     *
     * @param {Element} element
     */
    function container(element) {
      const { position } = getComputedStyle(element);
      if (element.matches(":modal, :popover-open")) return null;
      const placed =
        element instanceof HTMLElement && (position === "absolute" || position === "fixed");
      return placed ? element.offsetParent : tree.parent(element);
    }

    /** @param {Element} element */
    function windowOn(element) {
      const edges =
        window === top
          ? { left: -UNBOUNDED, top: -UNBOUNDED, right: UNBOUNDED, bottom: UNBOUNDED }
          : { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
      const root = document.documentElement;
      for (let at = container(element); at && at !== root; at = container(at)) {
        // The body's overflow belongs to the viewport, unless the root has one of its own.
        if (at === document.body && getComputedStyle(root).overflow === "visible") continue;
        const { overflowX, overflowY } = getComputedStyle(at);
        const box = at.getBoundingClientRect();
        if (overflowX !== "visible" && at.scrollWidth > at.clientWidth) {
          edges.left = Math.max(edges.left, box.left + at.clientLeft);
          edges.right = Math.min(edges.right, box.right - at.clientLeft);
        }
        if (overflowY !== "visible" && at.scrollHeight > at.clientHeight) {
          edges.top = Math.max(edges.top, box.top + at.clientTop);
          edges.bottom = Math.min(edges.bottom, box.bottom - at.clientTop);
        }
      }
      return edges;
    }

    return {
      chosen: () => chosen,
      choose(element) {
        if (element !== chosen && !config.outerTransforms) straighten(element);
        chosen = element;
      },
      measure() {
        if (!chosen?.isConnected) return null;
        const box = chosen.getBoundingClientRect();
        return {
          label: tree.label(chosen),
          box: rect(box),
          ink: rect(config.outerShadows ? withShadows(chosen, box) : box),
          shown: rect(windowOn(chosen)),
        };
      },
      reveal(block) {
        chosen?.scrollIntoView({ block, inline: "nearest", behavior: "instant" });
      },
    };
  }
);
