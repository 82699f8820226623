(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureJournal} aside for changes that last only while foreign frames are photographed
   * @returns {CaptureStage}
   */
  function stage(tree, journal, aside) {
    const CROSSINGS = ["over", "out", "enter", "leave", "move"].flatMap((name) => [
      `mouse${name}`,
      `pointer${name}`,
    ]);

    /**
     * @param {string[]} types
     * @param {CaptureJournal} until
     */
    function withhold(types, until) {
      const listeners = new AbortController();
      for (const type of types) {
        const options = { capture: true, signal: listeners.signal };
        addEventListener(type, (event) => event.isTrusted && event.stopImmediatePropagation(), options);
      }
      until.onUndo(() => listeners.abort());
    }

    /**
     * @param {Element} frame
     * @returns {boolean}
     */
    function isForeign(frame) {
      const inner = /** @type {HTMLIFrameElement} */ (frame).contentDocument;
      return !inner || [...inner.querySelectorAll("iframe")].some(isForeign);
    }

    const foreign = () =>
      tree.all("iframe").filter((each) => isForeign(each) && each.checkVisibility() && !tree.excluded(each));

    return {
      holdPointer() {
        withhold(CROSSINGS, journal);
        journal.addSheet("@layer { *, ::before, ::after, ::backdrop { pointer-events: none !important } }");
      },
      touchPoints: () => (matchMedia("(pointer: coarse)").matches ? navigator.maxTouchPoints : 0),
      foreignFrames: () =>
        foreign().map((frame) => {
          const { x, y, width, height } = frame.getBoundingClientRect();
          return { x: x + scrollX, y: y + scrollY, width, height };
        }),
      clear() {
        withhold(["scroll", "scrollend"], aside);
        const holders = new Set();
        for (const frame of foreign()) {
          for (let at = /** @type {Element | null} */ (frame); at; at = tree.parent(at)) holders.add(at);
        }
        const floating = tree
          .all("*")
          .filter((element) => /fixed|sticky/.test(getComputedStyle(element).position));
        for (const element of floating) {
          if (holders.has(element)) continue;
          aside.restyle(element, { opacity: "0" });
          if (element.matches(":modal")) aside.restyle(element, { opacity: "0" }, "::backdrop");
        }
        aside.addSheet("@layer { :root { scroll-snap-type: none !important } }");
      },
      refill: aside.undo,
    };
  }
);
