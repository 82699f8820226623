(
  /**
   * The drawing calls of one 2D canvas since it was last cleared. Each number is scaled to device
   * pixels, so that one tolerance serves them all.
   *
   * @returns {CanvasLogs}
   */
  function () {
    const MAX_ITEMS = 20_000;
    const MAX_LABELS = 500;

    /** @type {CanvasLogs["digest"]} */
    function digest(items) {
      let low = 0x811c9dc5;
      let high = 0x9e3779b9;
      /** @param {number} unit */
      const mix = (unit) => {
        low = Math.imul(low ^ unit, 0x01000193);
        low ^= low >>> 15;
        high = Math.imul(high + unit, 0x85ebca6b);
        high ^= high >>> 13;
      };
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        if (typeof item === "number") {
          mix(item);
        } else {
          for (let at = 0; at < item.length; at++) mix(item.charCodeAt(at));
          mix(-1);
        }
      }
      return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
    }

    /** @type {CanvasLogs["summary"]} */
    function summary({ words, shapes, glyphs }) {
      const hundredths = [...shapes, ...glyphs].map((number) => Math.round(number * 100));
      return digest(words) + digest(hundredths);
    }

    /** @type {CanvasLogs["create"]} */
    function create() {
      return { words: [], shapes: [], glyphs: [], labels: new Map(), images: new Set(), unknown: "" };
    }

    /** @type {CanvasLogs["add"]} */
    function add(log, word, shapes = [], glyphs = []) {
      log.words.push(word);
      for (const number of shapes) {
        if (Math.abs(number) < 1e7) log.shapes.push(number);
        else log.words.push(String(number));
      }
      log.glyphs.push(...glyphs);
      // A canvas that is never cleared must not fill the memory.
      if (log.words.length + log.shapes.length > MAX_ITEMS) {
        Object.assign(log, { words: [summary(log)], shapes: [], glyphs: [] });
      }
    }

    /** @type {CanvasLogs["label"]} */
    function label(log, font, text) {
      if (log.labels.size < MAX_LABELS) log.labels.set(`${font}\n${text}`, { font, text });
    }

    /** @type {CanvasLogs["inherit"]} */
    function inherit(log, source) {
      log.unknown ||= source.unknown;
      source.images.forEach((address) => log.images.add(address));
      source.labels.forEach(({ font, text }) => label(log, font, text));
    }

    /** @type {CanvasLogs["append"]} */
    function append(log, source, scale) {
      inherit(log, source);
      add(log, digest(source.words), source.shapes.map((number) => number * scale), source.glyphs);
    }

    return { digest, summary, create, add, label, inherit, append };
  }
);
