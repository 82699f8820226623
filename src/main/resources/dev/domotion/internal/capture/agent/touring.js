(
  /**
   * Scrolls through a page step by step, and gives it time to react to each step.
   *
   * @param {CaptureScrolling} scrolling
   * @param {CaptureActivity} activity
   * @param {CaptureAgenda} agenda
   * @returns {CaptureTouring}
   */
  function touring(scrolling, activity, agenda) {
    // Long enough for a debounced scroll handler.
    const DEBOUNCE_MS = 350;
    const UNKNOWN_TIMER_MS = 150;
    const MAX_PAUSES = 40;
    const MAX_STOPS = 200;

    let pauses = 0;
    let observed = true;

    /** @param {number} after the id of the last timer before the step */
    const debouncing = (after) =>
      agenda
        .timers()
        ?.some(
          ({ id, kind, delay, loopedFor }) =>
            kind === "timeout" && id > after && delay <= DEBOUNCE_MS && loopedFor < DEBOUNCE_MS,
        );

    /**
     * @param {number} after
     * @returns {Promise<boolean>} whether there was a timer to wait for
     */
    async function pause(after) {
      const start = performance.now();
      const unknown = activity.lastTimer() > after + 1;
      const waits = () => debouncing(after) ?? (unknown && performance.now() - start < UNKNOWN_TIMER_MS);
      if (!waits() || pauses++ >= MAX_PAUSES) return false;
      while (waits() && performance.now() - start < 2 * DEBOUNCE_MS) await scrolling.nextFrame();
      return true;
    }

    /**
     * @param {string} margin
     * @param {number} screen
     */
    const pixels = (margin, screen) => parseFloat(margin) * (margin.endsWith("%") ? screen / 100 : 1);

    return {
      stops(step) {
        const watched = agenda.watched();
        observed = watched?.length !== 0;
        const stops = (watched ?? []).flatMap(({ top, height, rootMargin, threshold }) => {
          const [above, , below] = rootMargin.split(" ").map((margin) => pixels(margin, innerHeight));
          const band = innerHeight + above + below;
          const stretchInView = band + height - 2 * threshold * height;
          return stretchInView < step ? [Math.round(scrollY + top + height / 2 - (band / 2 - above))] : [];
        });
        return [...new Set(stops)].sort((a, b) => a - b).slice(0, MAX_STOPS);
      },
      async step(to) {
        const before = activity.lastTimer();
        scrolling.place(to);
        await scrolling.nextFrame();
        // Intersection observers are told after the first frame.
        if (observed || activity.touched().size > 0) await scrolling.nextFrame();
        if (await pause(before)) await scrolling.nextFrame();
      },
    };
  }
);
