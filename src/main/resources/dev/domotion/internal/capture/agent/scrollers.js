(
  /**
   * Finds what is left to scroll, and makes it give way to a growing viewport.
   *
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @returns {CaptureScrollers}
   */
  function scrollers(tree, journal) {
    const LEAST_SIDE = 60;
    const SCROLLBAR = 20;
    const SIZES = ["height", "min-height"];

    /** @type {Element[]} */
    const known = [];
    /** @type {Map<Element, { height: number, used: string, sizes: string[] }>} */
    let before = new Map();
    /** @type {Element[]} */
    let unfinished = [];

    /**
     * @param {Element} element
     * @param {boolean} isTarget
     */
    function describe(element, isTarget) {
      const isPage = element === document.scrollingElement;
      const { clientWidth: width, clientHeight: height } = element;
      if (!isPage && !isTarget && Math.min(width, height) < LEAST_SIDE) return [];
      const [spareX, spareY] = [element.scrollWidth - width, element.scrollHeight - height];
      if (spareX <= 0 && spareY <= 0) return [];
      const { overflowX, overflowY, scrollSnapType } = getComputedStyle(element);
      // What snaps sideways is a carousel, whose other slides no one takes for checked.
      const slides = /^(x|inline|both)/.test(scrollSnapType);
      const hiddenX = isPage || (/auto|scroll/.test(overflowX) && !slides) ? spareX : 0;
      const hiddenY = isPage || /auto|scroll/.test(overflowY) ? spareY : 0;
      // The overflow of the root and, unless the root has its own, of the body is the viewport's.
      const root = document.documentElement;
      const lent = element === root || (element === document.body && getComputedStyle(root).overflow === "visible");
      const counts = () =>
        !lent &&
        !element.matches("textarea, select") &&
        element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
        !tree.excluded(element) &&
        !isOffStage(element);
      if ((hiddenX <= 0 && hiddenY <= 0) || !(isPage || counts())) return [];
      if (!known.includes(element)) known.push(element);
      const label = isPage ? `the frame ${document.URL}` : tree.label(element);
      return [{ id: known.indexOf(element), label, width, height, hiddenX, hiddenY, isPage, isTarget }];
    }

    /** @param {Element} element a closed drawer, if so */
    function isOffStage(element) {
      const { left, right } = element.getBoundingClientRect();
      return right <= 0 || left >= innerWidth;
    }

    /** @param {Element} element */
    function lineage(element) {
      const chain = [];
      for (let at = /** @type {Element | null} */ (element); at; at = tree.parent(at)) chain.push(at);
      return chain;
    }

    /** @param {Element} element */
    const sizesOf = (element) => SIZES.map((name) => String(element.computedStyleMap().get(name)));

    /**
     * Makes a box taller, and each box around it that would otherwise cut it or be overrun.
     *
     * @param {Element} element
     * @param {number} by
     */
    function lengthen(element, by) {
      const chain = lineage(element).filter((each) => each instanceof HTMLElement);
      const overrun = chain.map((each) => each.scrollHeight - each.clientHeight);
      chain.forEach((each, index) => {
        const more = index === 0 ? by : each.scrollHeight - each.clientHeight - overrun[index];
        const { height, overflowY } = getComputedStyle(each);
        if (more <= 0 || (index > 0 && (/auto|scroll/.test(overflowY) || each.matches("html, body")))) return;
        const longer = `${parseFloat(height) + more}px`;
        journal.restyle(each, { height: longer, "min-height": longer, "max-height": "none" });
      });
    }

    return {
      list: (target) => tree.all("*").flatMap((each) => describe(each, each === target)),
      beforeGrowth() {
        unfinished = known.filter(
          (each) => each !== document.scrollingElement && each.scrollHeight > each.clientHeight + 1,
        );
        before = new Map(
          tree
            .all("*")
            .filter(({ clientHeight }) => clientHeight >= LEAST_SIDE && clientHeight <= 2 * innerHeight)
            .filter((element) => !element.matches("html, body"))
            .map((element) => [
              element,
              { height: element.clientHeight, used: getComputedStyle(element).height, sizes: sizesOf(element) },
            ]),
        );
      },
      pin(id) {
        const scroller = known[id];
        const needed = new Set(unfinished.flatMap(lineage));
        const growers = [...before].filter(([element, { height, sizes }]) => {
          if (element.clientHeight <= height + 1 || needed.has(element)) return false;
          const chain = lineage(element);
          const inside = chain.slice(0, Math.max(0, chain.indexOf(scroller)));
          return (
            inside.length > 0 &&
            !inside.some((each) => getComputedStyle(each).position === "fixed") &&
            sizesOf(element).some((size, index) => size !== sizes[index] || size.includes("%"))
          );
        });
        for (const [element, { used, sizes }] of growers) {
          SIZES.forEach((name, index) => {
            const size = sizes[index].includes("%") ? used : sizes[index];
            if (size.endsWith("px")) journal.restyle(element, { [name]: size });
          });
        }
        return growers.length > 0;
      },
      stretch(id) {
        const scroller = known[id];
        if (scroller === document.scrollingElement) return false;
        lengthen(scroller, scroller.scrollHeight - scroller.clientHeight);
        return true;
      },
      stretchFrame({ width, height, hiddenY }) {
        const frame = tree
          .all("iframe")
          .find((each) => Math.abs(each.clientWidth - width) + Math.abs(each.clientHeight - height) <= SCROLLBAR);
        if (frame) lengthen(frame, hiddenY);
        return frame !== undefined;
      },
      announce() {
        for (const each of known) {
          if (each !== document.scrollingElement) each.dispatchEvent(new Event("scroll"));
        }
        document.dispatchEvent(new Event("scroll", { bubbles: true }));
      },
    };
  }
);
