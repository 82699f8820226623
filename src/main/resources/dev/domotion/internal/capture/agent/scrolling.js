(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureActivity} activity
   * @returns {CaptureScrolling}
   */
  function scrolling(tree, activity) {
    /** @type {Map<Element, { left: number, top: number }> | undefined} */
    let positions;

    const scrolled = () => tree.all("*").filter((element) => element.scrollTop || element.scrollLeft);

    /** @returns {Promise<void>} */
    function rendered() {
      // Intersection observers are told after the first frame.
      return new Promise((done) => activity.requestFrame(() => activity.requestFrame(() => done())));
    }

    return {
      rendered,
      view() {
        const page = document.scrollingElement ?? document.documentElement;
        const principal = document.body ?? document.documentElement;
        const style = principal ? getComputedStyle(principal) : undefined;
        const growsLeft =
          style?.writingMode === "horizontal-tb"
            ? style.direction === "rtl"
            : style?.writingMode.endsWith("-rl");
        return {
          x: visualViewport?.pageLeft ?? scrollX,
          y: visualViewport?.pageTop ?? scrollY,
          width: innerWidth,
          height: innerHeight,
          zoom: visualViewport?.scale ?? 1,
          pageX: page && growsLeft ? page.clientWidth - page.scrollWidth : 0,
          pageWidth: page?.scrollWidth ?? 0,
          pageHeight: page?.scrollHeight ?? 0,
          scale: devicePixelRatio,
        };
      },
      remember() {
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
      },
      scrollTo({ x, y }) {
        window.scrollTo({ left: x, top: y, behavior: "instant" });
        return rendered();
      },
    };
  }
);
