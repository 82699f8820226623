(
  /**
   * Timers and animation frames cannot be listed, but all worlds of a document draw their ids from
   * the same counters. A gap between two ids of ours means that the page has taken one.
   *
   * @param {CaptureTree} tree
   * @param {{ timerAtRest: number }} memory what lasts from one capture to the next
   * @returns {CaptureActivity}
   */
  function activity(tree, memory) {
    // A page that reverts our repairs from its own observer must not be fought for ever.
    const MAX_REPAIRS = 500;
    const LATELY_MS = 2000;
    const WATCHED = { subtree: true, childList: true, attributes: true, characterData: true };

    /** @type {Map<Element, { count: number, at: number }>} */
    const movers = new Map();
    /** @type {(() => void)[]} */
    const repairs = [];
    /** @type {Set<Element>} */
    const touched = new Set();
    const listeners = new AbortController();
    const observer = new MutationObserver((records) => {
      if (note(records) && repairsMade++ < MAX_REPAIRS) unseen(() => repairs.forEach((run) => run()));
    });
    let repairsMade = 0;
    let moved = false;
    let timer = nextTimer();
    let newTimers = timer > memory.timerAtRest + 1;
    let frame = nextFrame();
    let values = fieldValues();

    function nextTimer() {
      const id = window.setTimeout(() => {});
      clearTimeout(id);
      return id;
    }

    function nextFrame() {
      const id = requestAnimationFrame(() => {});
      cancelAnimationFrame(id);
      return id;
    }

    function fieldValues() {
      const fields = /** @type {HTMLInputElement[]} */ (tree.named("input", "textarea", "select"));
      return fields.map((field) => `${field.checked}${field.value}`).join();
    }

    /** @param {EventTarget | null} node */
    function noteMover(node) {
      moved = true;
      const element = node instanceof Element ? node : node instanceof Node && node.parentElement;
      if (element) {
        movers.set(element, { count: (movers.get(element)?.count ?? 0) + 1, at: Date.now() });
      }
    }

    /** @param {MutationRecord[]} records */
    function note(records) {
      const theirs = records.filter((record) => !record.attributeName?.startsWith("data-domotion"));
      for (const { target } of theirs) {
        noteMover(target);
        const element = target instanceof ShadowRoot ? target.host : target;
        const owner = element instanceof Element ? element : element.parentElement;
        if (owner) touched.add(owner);
      }
      return theirs.length > 0;
    }

    /** @type {CaptureActivity['unseen']} */
    function unseen(work, editsFields = true) {
      note(observer.takeRecords());
      const valuesKept = editsFields && fieldValues() === values;
      try {
        return work();
      } finally {
        observer.takeRecords();
        if (valuesKept) values = fieldValues();
      }
    }

    /** @param {Event} event */
    function onScroll(event) {
      noteMover(event.target);
    }

    function refresh() {
      for (const root of tree.roots()) {
        observer.observe(root, WATCHED);
        root.addEventListener("scroll", onScroll, { capture: true, signal: listeners.signal });
      }
    }

    refresh();
    return {
      unseen,
      refresh,
      newTimers: () => newTimers,
      touched: () => touched,
      lastTimer() {
        const id = nextTimer();
        moved ||= id > timer + 1;
        newTimers ||= id > timer + 1;
        return (timer = id);
      },
      onMutation: (repair) => void repairs.push(repair),
      requestFrame(callback) {
        const id = requestAnimationFrame(callback);
        moved ||= id > frame + 1;
        frame = id;
      },
      take() {
        note(observer.takeRecords());
        const now = { timer: nextTimer(), frame: nextFrame(), values: fieldValues() };
        const timerSet = now.timer > timer + 1;
        const result = moved || timerSet || now.frame > frame + 1 || now.values !== values;
        ({ timer, frame, values } = now);
        newTimers ||= timerSet;
        moved = false;
        repairsMade = 0;
        return result;
      },
      movers: () =>
        [...movers]
          .filter(([, { at }]) => Date.now() - at < LATELY_MS)
          .sort(([, a], [, b]) => b.count - a.count)
          .map(([element]) => element),
      stop(atRest) {
        observer.disconnect();
        listeners.abort();
        if (atRest) memory.timerAtRest = timer;
      },
    };
  }
);
