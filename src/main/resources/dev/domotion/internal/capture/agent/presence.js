(
  /**
   * Measures how much of an element shows, as far as an animation of its own can change that.
   *
   * @param {CaptureTree} tree
   * @returns {CapturePresence}
   */
  function presence(tree) {
    const DECIDING =
      /^(opacity|visibility|display|filter|transform|translate|scale|rotate|clipPath|color|backgroundColor|fillOpacity|r|(m(in|ax))?([wW]idth|[hH]eight|[bB]lockSize|[iI]nlineSize)|top|right|bottom|left|inset.*|margin.*|--.*)$/;
    const COVER_SHARE = 0.9;
    const CURTAIN_SHARE = 0.45;
    const SPLASH_CHARACTERS = 100;
    const BAR_HEIGHT = 16;

    /** @param {string} color */
    const alpha = (color) => Number(/(?:^rgba\(.*,|\/) ([\d.e-]+)\)$/.exec(color)?.[1] ?? 1);

    /** @param {CSSStyleDeclaration} style */
    const backgroundOf = (style) => (style.backgroundImage === "none" ? alpha(style.backgroundColor) : 1);

    /**
     * @param {Element} element
     * @param {CSSStyleDeclaration} style
     * @param {boolean} generated
     */
    function paint(element, style, generated) {
      if (element instanceof SVGElement) return style.stroke === "none" ? Number(style.fillOpacity) : 1;
      const text = generated ? style.content.length > 2 : element.textContent?.trim();
      return text || generated || !element.firstElementChild
        ? Math.max(backgroundOf(style), text ? alpha(style.color) : 0)
        : 1;
    }

    /**
     * The share of a box that a basic shape lets through; all of it, where that is not plain.
     *
     * @param {string} clipPath
     */
    function unclipped(clipPath) {
      if (/^(circle|ellipse)\(0(px|%)/.test(clipPath)) return 0;
      const insets = /^inset\(([^()]*?)( round.*)?\)/.exec(clipPath)?.[1].split(" ") ?? [];
      const [top = 0, right = top, bottom = top, left = right] = insets.map((inset) =>
        inset.endsWith("%") ? Math.max(0, parseFloat(inset) / 100) : 0,
      );
      return Math.max(0, 1 - top - bottom) * Math.max(0, 1 - left - right);
    }

    /** @param {Element} element */
    function areaOf(element) {
      let { left, top, right, bottom } = element.getBoundingClientRect();
      /** @param {{ left: number, top: number, right: number, bottom: number }} edges */
      function cut(edges) {
        [left, top] = [Math.max(left, edges.left), Math.max(top, edges.top)];
        [right, bottom] = [Math.min(right, edges.right), Math.min(bottom, edges.bottom)];
      }
      let fixed = false;
      for (let at = /** @type {Element | null} */ (element); at && !fixed; at = tree.parent(at)) {
        const { overflowX, position } = getComputedStyle(at);
        const clips = at !== element && /hidden|clip/.test(overflowX) && !at.matches("html, body");
        if (clips) cut(at.getBoundingClientRect());
        fixed = position === "fixed";
      }
      cut(
        fixed
          ? { left: 0, top: 0, right: innerWidth, bottom: innerHeight }
          : { left: -scrollX, top: -scrollY, right: innerWidth - scrollX, bottom: Infinity },
      );
      return Math.max(0, right - left) * Math.max(0, bottom - top);
    }

    /** @param {CSSStyleDeclaration} style of generated content, which has no rectangle to ask for */
    function scaleOf({ transform, scale }) {
      const { a, b, c, d } = new DOMMatrix(transform);
      const [x = 1, y = x] = scale === "none" ? [] : scale.split(" ").map(Number);
      return Math.min(1, Math.abs((a * d - b * c) * x * y));
    }

    /**
     * @param {Element} element
     * @param {number} share of the viewport
     */
    function isLarge(element, share) {
      return element.clientWidth * element.clientHeight >= share * innerWidth * innerHeight;
    }

    /** @type {typeof isLarge} */
    const liesOver = (element, share) =>
      isLarge(element, share) && /fixed|absolute/.test(getComputedStyle(element).position);

    /** @param {Element} element without any, it is the page and hides none */
    const hasSiblings = (element) =>
      [...(element.parentNode?.children ?? [])].some(
        (other) => other !== element && !other.matches("head, script, style, link, template, noscript"),
      );

    return {
      decidedBy: (property) => DECIDING.test(property),
      measure(element, pseudo) {
        const style = getComputedStyle(element, pseudo);
        const filtered = Number(/opacity\(([\d.e-]+)\)/.exec(style.filter)?.[1] ?? 1);
        const hidden = style.visibility !== "visible" || style.display === "none";
        const { offsetWidth, offsetHeight } = /** @type {HTMLElement} */ (element);
        const [width, height] = pseudo
          ? [style.width, style.height].map((length) => (length === "auto" ? 1 : parseFloat(length)))
          : [offsetWidth, offsetHeight];
        const laidOut = width * height;
        // Growing past its own size does not make an element show more.
        const area = pseudo ? laidOut * scaleOf(style) : Math.min(areaOf(element), laidOut || Infinity);
        return {
          opacity: hidden ? 0 : Number(style.opacity) * filtered,
          paint: paint(element, style, Boolean(pseudo)),
          area: area * unclipped(style.clipPath) || 0,
        };
      },
      isBar(element, pseudo) {
        const { height, content } = getComputedStyle(element, pseudo);
        const blank = pseudo ? content.length <= 2 : !element.textContent?.trim();
        return blank && parseFloat(height) <= BAR_HEIGHT;
      },
      isCover(element, pseudo) {
        // The box that only places a toast on the screen is as large, and covers nothing.
        const paints = () =>
          element.matches("img, svg, video, canvas") ||
          [element, ...element.children].some(
            (each) => isLarge(each, CURTAIN_SHARE) && backgroundOf(getComputedStyle(each)) > 0,
          );
        if (!pseudo) return liesOver(element, CURTAIN_SHARE) && paints();
        const { width, height, position } = getComputedStyle(element, pseudo);
        const area = parseFloat(width) * parseFloat(height);
        return /fixed|absolute/.test(position) && area >= COVER_SHARE * innerWidth * innerHeight;
      },
      inSplash(element) {
        for (let at = /** @type {Element | null} */ (element); at; at = tree.parent(at)) {
          if (!(at === element ? isLarge : liesOver)(at, COVER_SHARE)) continue;
          return (
            hasSiblings(at) &&
            backgroundOf(getComputedStyle(at)) >= COVER_SHARE &&
            (at.textContent?.trim().length ?? 0) < SPLASH_CHARACTERS &&
            !at.querySelector("a, button, input, select, textarea")
          );
        }
        return false;
      },
    };
  }
);
