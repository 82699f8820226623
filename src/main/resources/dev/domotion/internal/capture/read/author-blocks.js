(
  /**
   * Collects blocks of declarations, each distinct one once, with the values of their variables.
   *
   * @returns {AuthorBlocks}
   */
  function () {
    const DECLARATION = /(?:\\[\s\S]|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|url\([^"')]*\)|[^;])+/g;
    const VARIABLE = /var\(\s*(--[^\s,)]+)/g;
    /** Stands for a computed value, where the browser does not give the declared one. */
    const COMPUTED = "--computed-";

    /** @typedef {{declarations: string[], definitions: string[], variables: string[]}} Parsed */
    /** @type {Map<string, Parsed>} */
    const parsed = new Map();
    /** @type {Map<string, number>} */
    const indexes = new Map();
    /** @type {[AuthorOrigin, Parsed, Record<string, string>][]} */
    const blocks = [];

    /** @param {string} text */
    const variablesIn = (text) => [...new Set(Array.from(text.matchAll(VARIABLE), (match) => match[1]))];

    /** @param {string} cssText */
    function parse(cssText) {
      const all = (cssText.match(DECLARATION) ?? []).map((declaration) => declaration.trim()).filter(Boolean);
      const declarations = all
        .filter((declaration) => !declaration.startsWith("--"))
        // A shorthand that has a variable loses its text once one of its parts is set apart.
        .map((declaration) => declaration.replace(/^([\w-]+):\s*(!important)?$/, `$1: var(${COMPUTED}$1) $2`).trim());
      const definitions = all.filter((declaration) => declaration.startsWith("--"));
      return { declarations, definitions, variables: variablesIn(declarations.join(";")) };
    }

    /** @type {AuthorBlocks["add"]} */
    function add(element, origin, cssText, key = cssText) {
      const block = parsed.get(cssText) ?? parse(cssText);
      parsed.set(cssText, block);
      const pseudo = /::[\w-]+$|::highlight\([^)]*\)$/.exec(origin.subject)?.[0];
      const style = block.variables.length > 0 ? getComputedStyle(element, pseudo) : null;
      const values = block.variables.map((name) => style?.getPropertyValue(name.replace(COMPUTED, "")).trim() ?? "");
      const identity = [key, origin.selector, origin.subject, ...values].join("\n");
      const index = indexes.get(identity) ?? blocks.length;
      if (index === blocks.length) {
        indexes.set(identity, index);
        blocks.push([origin, block, Object.fromEntries(block.variables.map((name, i) => [name, values[i]]))]);
      }
      return index;
    }

    /** @type {AuthorBlocks["list"]} */
    function list() {
      /** @param {string} definition */
      const nameOf = (definition) => definition.slice(0, definition.indexOf(":"));
      const byName = Map.groupBy([...parsed.values()].flatMap(({ definitions }) => definitions), nameOf);
      // A theme defines hundreds of variables, of which a page uses few.
      const used = new Set([...parsed.values()].flatMap(({ variables }) => variables));
      for (const name of used) variablesIn(String(byName.get(name) ?? "")).forEach((other) => used.add(other));
      return blocks.map(([origin, { declarations, definitions }, variables]) => ({
        ...origin,
        declarations: [...definitions.filter((definition) => used.has(nameOf(definition))), ...declarations].join("; "),
        variables,
      }));
    }

    return { add, list };
  }
);
