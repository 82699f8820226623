(
  /**
   * Signs that a page has more to show. None is certain, so Java waits only briefly for each.
   *
   * @param {CaptureTree} tree
   * @param {CaptureAgenda} agenda
   * @param {CaptureLoading} loading
   * @returns {CaptureProspects}
   */
  function prospects(tree, agenda, loading) {
    const AWAITED_TIMER_MS = 1000;
    const NAMED_TIMER_MS = 10_000;
    // A callback that has set itself again for so long is a heartbeat or a clock.
    const LONGEST_LOOP_MS = 2000;
    // Settler watches a page for this long, to see whether an interval moves anything.
    const QUICK_MS = 110;
    const TIMING_BUFFER = 250;

    /** @type {string[] | undefined} */
    let veils;

    /** @param {CaptureTimer} timer */
    const isOneShot = ({ kind, delay, loopedFor }) =>
      // A countdown of seconds is a clock.
      loopedFor < LONGEST_LOOP_MS && (kind === "countdown" ? delay < AWAITED_TIMER_MS : kind !== "interval");

    /** @param {CaptureTimer} timer */
    const timerName = ({ kind, delay }) =>
      kind === "idle" ? "an idle callback" : `a timer of ${Math.round(delay)} ms`;

    /**
     * The selectors with which the page styles elements until they are defined.
     *
     * @param {CSSStyleSheet | CSSRule} parent
     * @returns {string[]}
     */
    function veilsIn(parent) {
      try {
        return [...(/** @type {Partial<CSSGroupingRule>} */ (parent).cssRules ?? [])].flatMap((rule) =>
          rule instanceof CSSStyleRule
            ? [rule.selectorText].filter((selector) => selector.includes(":not(:defined)"))
            : veilsIn(rule),
        );
      } catch {
        // A sheet from another origin cannot be read.
        return [];
      }
    }

    /**
     * Frameworks use tags that are never defined, so an element counts only if the page awaits its
     * definition, hides it until then, or shows nothing else.
     */
    function undefinedElements() {
      const elements = tree.all(":not(:defined)").filter((element) => !tree.excluded(element));
      if (elements.length === 0) return [];
      const tags = new Set(agenda.awaitedTags());
      const awaited = elements.filter(({ localName }) => tags.has(localName));
      if (awaited.length > 0) return awaited;
      const hidden = elements.filter(
        (element) => !element.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
      );
      if (hidden.length > 0) veils ??= [...document.styleSheets].flatMap(veilsIn);
      const veiled = hidden.filter((element) => veils?.some((selector) => element.matches(selector)));
      if (veiled.length > 0) return veiled;
      const blank =
        elements.every((element) => !element.firstElementChild && !element.shadowRoot) &&
        tree.roots().length === 1 &&
        !document.querySelector("img, svg, canvas, video, iframe, input") &&
        document.body?.innerText.trim() === "";
      return blank ? elements : [];
    }

    /** Without a log of requests, a file is on its way until it has a timing entry. */
    function lateFiles() {
      const arrived = new Set(performance.getEntriesByType("resource").map(({ name }) => name));
      if (arrived.size >= TIMING_BUFFER) return [];
      const sheets = /** @type {HTMLLinkElement[]} */ (tree.all('link[rel="stylesheet"]'));
      return sheets
        .filter((link) => !link.sheet && !link.disabled && /^https?:/.test(link.href))
        .filter((link) => !arrived.has(link.href))
        .map((link) => `the style sheet ${link.href}`);
    }

    return {
      list() {
        const timers = agenda.timers();
        const shown = innerWidth > 0 && innerHeight > 0;
        const oneShots = (timers ?? []).filter(isOneShot);
        const expected = () => [
          ...oneShots.filter(({ delay }) => delay <= AWAITED_TIMER_MS).map(timerName),
          ...tree
            .all('[aria-busy="true" i]')
            .filter(loading.shows)
            .map((element) => `${tree.label(element)}, which is aria-busy`),
          ...undefinedElements().map((element) => `the definition of <${element.localName}>`),
          ...loading.unsizedImages(),
          ...(timers ? [] : lateFiles()),
        ];
        return {
          expected: shown ? [...new Set(expected())] : [],
          distant: oneShots
            .filter(({ delay }) => shown && delay > AWAITED_TIMER_MS && delay <= NAMED_TIMER_MS)
            .map(timerName),
          ticking: timers?.some((timer) => !isOneShot(timer) && timer.delay <= QUICK_MS) ?? true,
        };
      },
    };
  }
);
