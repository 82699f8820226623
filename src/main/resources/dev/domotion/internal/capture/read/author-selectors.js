(
  /**
   * Takes apart selectors as the browser serialises them.
   *
   * @returns {Selectors}
   */
  function () {
    const TOKEN = /\\[\s\S]|"(?:[^"\\]|\\[\s\S])*"|[()[\]]/g;
    const NAME = String.raw`(?:[\w-]|[^\0-\x7f]|\\[\s\S])+`;
    const SIMPLE = new RegExp(String.raw`(::?|[.#[])?(${NAME})(\()?`, "g");
    const CLASS = /\.([\w-]+)(?![\w\\-]|[^\0-\x7f])/g;
    const [ID, CLASS_LIKE, TYPE] = [1e6, 1e3, 1];

    /**
     * A selector with blanks in place of its escapes and of all that brackets hold.
     *
     * @param {string} selector
     */
    function outline(selector) {
      if (!/[\\([]/.test(selector)) return selector;
      let result = "";
      let depth = 0;
      for (const { 0: token, index } of selector.matchAll(TOKEN)) {
        const gap = selector.slice(result.length, index);
        result += depth > 0 ? "_".repeat(gap.length) : gap;
        if (token === ")" || token === "]") depth--;
        result += depth > 0 ? "_".repeat(token.length) : token.length > 1 ? "\\_" : token;
        if (token === "(" || token === "[") depth++;
      }
      return result + selector.slice(result.length);
    }

    /** @type {Selectors["split"]} */
    function split(list) {
      if (!list.includes(",")) return [list];
      let start = 0;
      return outline(list).split(",").map(({ length }) => list.slice(start, (start += length + 1) - 1).trim());
    }

    /**
     * Selectors 4, "Calculating a selector's specificity".
     *
     * @param {string} selector
     * @returns {number}
     */
    function weigh(selector) {
      const flat = outline(selector);
      let weight = 0;
      for (const { 0: whole, 1: sign, 2: name, 3: call, index } of flat.matchAll(SIMPLE)) {
        if (flat[index - 1] === "(") continue;
        const start = index + whole.length;
        const weighed = call && /^(is|not|has|host|slotted)$/.test(name);
        if (weighed) weight += Math.max(...split(selector.slice(start, flat.indexOf(")", start))).map(weigh));
        if (call && /^(is|not|has|where)$/.test(name)) continue;
        weight += sign === "#" ? ID : !sign || sign === "::" ? TYPE : CLASS_LIKE;
      }
      return weight;
    }

    /** @type {Selectors["lacksClass"]} */
    function lacksClass(selector, classes) {
      const flat = outline(selector);
      CLASS.lastIndex = 0;
      for (let match; (match = CLASS.exec(flat)); ) {
        if (!classes.has(match[1])) return true;
      }
      return false;
    }

/** @type {Selectors["parse"]} */
    function parse(whole) {
      const at = outline(whole).indexOf("::");
      const head = at < 0 ? whole : whole.slice(0, at);
      return {
        selector: /(^|[\s>+~])$/.test(head) ? `${head}*` : head,
        subject: at < 0 ? "" : whole.slice(at),
        weight: weigh(whole),
      };
    }

    return { split, parse, lacksClass };
  }
);
