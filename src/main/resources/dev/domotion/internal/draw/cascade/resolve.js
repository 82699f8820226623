(
  /**
   * Works out which declaration wins each longhand, and has this browser spell its value.
   *
   * @param {string} json for each element its blocks, the weakest first
   * @returns {string} JSON: for each element, its subjects, each with its longhands and their winners
   */
  function (json) {
    const DECLARATION = /(?:\\[\s\S]|"(?:[^"\\]|\\[\s\S])*"|[^;])+/g;
    /** @typedef {{subject: string, declarations: string, variables: Record<string, string>}} Block */
    /** @typedef {{value: string, name: string, written: string, whole: string, plain: boolean, important: boolean}} Longhand */
    const { style } = document.createElement("div");
    const probe = document.documentElement.appendChild(document.createElement("div"));
    probe.style.all = "initial";
    const initial = getComputedStyle(probe);

    /**
     * @param {string} value
     * @param {Record<string, string>} variables
     */
    function substitute(value, variables) {
      // The last call holds no other, so this goes from the inside out.
      for (let at = value.lastIndexOf("var("); at >= 0; at = at > 0 ? value.lastIndexOf("var(", at - 1) : -1) {
        let end = at + 4;
        for (let depth = 1; depth > 0 && end < value.length; end++) {
          depth += value[end] === "(" ? 1 : value[end] === ")" ? -1 : 0;
        }
        const [name, fallback = ""] = value.slice(at + 4, end - 1).split(/,([\s\S]*)/);
        value = value.slice(0, at) + (variables[name.trim()] || fallback) + value.slice(end);
      }
      return value;
    }

    /** @type {Map<string, [string, Longhand][]>} */
    const expanded = new Map();

    /**
     * @param {Block} block
     * @returns {[string, Longhand][]}
     */
    function expand({ declarations, variables }) {
      return (declarations.match(DECLARATION) ?? []).flatMap((declaration) => {
        const [, name = "", written = "", important] = /^\s*([^:]+):\s*([\s\S]*?)\s*(!important)?$/.exec(declaration) ?? [];
        const value = name.startsWith("--") ? written : substitute(written, variables);
        // A variable, or the input of a paint worklet, is just its text.
        if (name.includes("--")) return [[name, { value, name, written, whole: value, plain: false, important: !!important }]];
        style.cssText = "";
        style.setProperty(name, value);
        // Variables 1, "Invalid Variables".
        if (style.length === 0 && value !== written) style.setProperty(name, "unset");
        return [...style].map((longhand) => {
          const own = style.getPropertyValue(longhand) || value;
          const plain = /^(inherit|initial|unset|revert(-\w+)?)$/.test(own) || own === initial.getPropertyValue(longhand);
          const winner = { value: own, name, written, whole: value, plain, important: !!important };
          return /** @type {[string, Longhand]} */ ([longhand, winner]);
        });
      });
    }

    /** @param {Block[]} blocks */
    function resolve(blocks) {
      /** @type {Record<string, Record<string, Longhand & {block: number}>>} */
      const subjects = {};
      blocks.forEach((block, index) => {
        const key = JSON.stringify([block.declarations, block.variables]);
        if (!expanded.has(key)) expanded.set(key, expand(block));
        const winners = (subjects[block.subject] ??= {});
        for (const [name, longhand] of expanded.get(key) ?? []) {
          if (longhand.important || !winners[name]?.important) winners[name] = { ...longhand, block: index };
        }
      });
      return subjects;
    }

    const resolved = JSON.parse(json).map(resolve);
    probe.remove();
    return JSON.stringify(resolved);
  }
);
