(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureActivity} activity
   * @returns {CaptureScrolling}
   */
  function scrolling(tree, activity) {
    const FRAME_PATIENCE_MS = 100;

    /** @type {CapturePosition | undefined} */
    let start;
    /** @type {Map<Element, { left: number, top: number }> | undefined} */
    let positions;

    const scrolled = () => tree.all("*").filter((element) => element.scrollTop || element.scrollLeft);

    /**
     * A frame that is out of sight, or a page behind another, gets no animation frames.
     *
     * @returns {Promise<void>}
     */
    function nextFrame() {
      return new Promise((done) => {
        activity.requestFrame(() => done());
        if (window !== top) AbortSignal.timeout(FRAME_PATIENCE_MS).onabort = () => done();
      });
    }

    /** Intersection observers are told after the first frame. */
    const rendered = () => nextFrame().then(nextFrame);

    /**
     * On a phone the screen may show only a part of the window, which no script can scroll. But
     * the root can be given a scroll margin that makes it stand for just that part.
     *
     * @param {{ x: number, y: number }} to
     */
    function placeScreen({ x, y }) {
      const root = document.documentElement;
      if (!visualViewport || !root) return;
      const { pageLeft, pageTop, width, height } = visualViewport;
      const partial = width < root.clientWidth - 1 || height < innerHeight - 1;
      if (!partial || Math.hypot(pageLeft - x, pageTop - y) < 0.5) return;
      const box = root.getBoundingClientRect();
      const [left, top] = [x - scrollX, y - scrollY];
      const margins = [box.top - top, left + width - box.right, top + height - box.bottom, box.left - left];
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        `:root { scroll-padding: 0 !important; scroll-margin: ${margins.join("px ")}px !important }`,
      );
      document.adoptedStyleSheets.push(sheet);
      root.scrollIntoView({ block: "start", inline: "center", behavior: "instant" });
      document.adoptedStyleSheets.pop();
    }

    /** @type {CaptureScrolling['place']} */
    function place({ x, y, windowX = x, windowY = y }) {
      window.scrollTo({ left: windowX, top: windowY, behavior: "instant" });
      placeScreen({ x, y });
    }

    const position = () => ({
      x: visualViewport?.pageLeft ?? scrollX,
      y: visualViewport?.pageTop ?? scrollY,
      windowX: scrollX,
      windowY: scrollY,
    });

    return {
      nextFrame,
      rendered,
      place,
      position,
      view() {
        const page = document.scrollingElement ?? document.documentElement;
        const principal = document.body ?? document.documentElement;
        const style = principal ? getComputedStyle(principal) : undefined;
        const growsLeft =
          style?.writingMode === "horizontal-tb"
            ? style.direction === "rtl"
            : style?.writingMode.endsWith("-rl");
        return {
          ...position(),
          width: innerWidth,
          height: innerHeight,
          zoom: visualViewport?.scale ?? 1,
          pageX: page && growsLeft ? page.clientWidth - page.scrollWidth : 0,
          pageWidth: page?.scrollWidth ?? 0,
          pageHeight: page?.scrollHeight ?? 0,
          scale: devicePixelRatio,
          hasBody: document.body !== null,
        };
      },
      remember() {
        start ??= position();
        positions ??= new Map(
          scrolled().map((each) => [each, { left: each.scrollLeft, top: each.scrollTop }]),
        );
      },
      restore() {
        if (!positions) return;
        for (const element of new Set([...scrolled(), ...positions.keys()])) {
          const { left, top } = positions.get(element) ?? { left: 0, top: 0 };
          if (element.scrollLeft !== left || element.scrollTop !== top) {
            element.scrollTo({ left, top, behavior: "instant" });
          }
        }
        if (start) placeScreen(start);
      },
    };
  }
);
