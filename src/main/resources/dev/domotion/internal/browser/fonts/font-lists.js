(
  /**
   * Rewrites lists of font families. The page's names stay, since it may have web fonts of those
   * names; a pinned family follows each name that has one; keywords become names; and the families
   * for all other characters end the list. The result depends on the text alone, pinning it again
   * changes nothing, and PinnedNames.java undoes it.
   *
   * @param {PinnedConfig} config
   * @returns {PinnedLists}
   */
  function fontLists(config) {
    const OURS = "-domotion-";
    const END = `${OURS}end`;
    const TAIL = [...config.added, `${OURS}scripts`, `${OURS}fallback`, `${OURS}missing`, END].join(", ");
    const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
    const PIECE = new RegExp(String.raw`${STRING}|/\*.*?\*/|url\([^)"']*\)|\\.|[(){};,/]|\s+`, "gs");
    const SIZE = /^([+-]?[\d.]|(x+-)?(small|large)$|(medium|smaller|larger)$)/i;
    const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar|-webkit-(mini-|small-)?control)$/i;
    const LOOKS_LIKE_LIST = /[,\s](sans-serif|serif|monospace|system-ui|cursive|fantasy)\s*(,|$)|^(sans-serif|serif|monospace|system-ui)\s*,/i;
    const generics = new Set(config.generics);

    /** @type {Set<string>} */
    const met = new Set();
    /** @type {string[]} */
    const newNames = [];
    /** @type {Set<string>} */
    const variables = new Set();
    /** @type {Set<string>} */
    const mentioned = new Set();
    /** @type {string[]} */
    const newVariables = [];

    /**
     * The parts of a text between the separators that lie outside strings and brackets.
     *
     * @param {string} text
     * @param {RegExp} separator
     */
    function split(text, separator) {
      const parts = [];
      let depth = 0;
      let start = 0;
      for (const { 0: piece, index } of text.matchAll(PIECE)) {
        if (piece === "(") depth++;
        else if (piece === ")") depth = Math.max(0, depth - 1);
        else if (depth === 0 && separator.test(piece)) {
          parts.push({ start, text: text.slice(start, index), after: piece });
          start = index + piece.length;
        }
      }
      return [...parts, { start, text: text.slice(start), after: "" }];
    }

    /**
     * Where the family starts in the first item of a list, which may be a `font` shorthand.
     *
     * @param {string} item
     */
    function familyStart(item) {
      const words = split(item, /^(\s+|\/)$/).filter(({ text, after }) => text || after === "/");
      let first = words.length - 1;
      const isName = (/** @type {number} */ i) =>
        /^[^"'(]+$/.test(words[i].text) && !SIZE.test(words[i].text) && words[i].after !== "/" && words[i - 1]?.after !== "/";
      if (first >= 0 && isName(first)) while (first > 0 && isName(first - 1)) first--;
      return words[first]?.start ?? 0;
    }

    /** @param {string} item */
    function nameOf(item) {
      const bare = /^["']/.test(item) ? item.slice(1, -1) : item.replace(/\s+/g, " ");
      return bare.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, sign) => sign ?? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)));
    }

    /**
     * @param {Set<string>} known
     * @param {string[]} news
     * @param {string} entry
     */
    function learn(known, news, entry) {
      if (!known.has(entry)) news.push(entry);
      known.add(entry);
    }

    /** @param {string} name in lower case */
    const standInFor = (name) => (Object.hasOwn(config.names, name) ? config.names[name] : "");

    /** @param {string} keyword */
    function placeholder(keyword) {
      learn(met, newNames, `${OURS}was-${keyword}`);
      return `${OURS}was-${keyword}`;
    }

    /**
     * @param {string} item
     * @param {string | undefined} next
     * @param {boolean} leads whether no name before it has a pinned family
     * @returns {string}
     */
    function pinItem(item, next, leads) {
      const reference = /^var\(\s*(--[^\s,)]+)\s*(?:,(.*))?\)$/is.exec(item);
      if (reference) {
        const [, variable, fallback] = reference;
        if (variable.startsWith(`-${OURS}`)) return item;
        learn(variables, newVariables, variable);
        return fallback?.trim() ? `var(${variable}, ${pinItems(fallback)})` : item;
      }
      const name = nameOf(item).toLowerCase();
      // A script may copy a computed list into another document.
      if (leads && /-at\d+$/.test(name) && name.startsWith(OURS)) mentioned.add(name);
      if (name === "" || name.startsWith(OURS) || /^[\d.]/.test(item)) return item;
      const sized = standInFor(name);
      // A later name serves only the characters that the first lacks, and is not worth faces of its own.
      const pinned = leads ? sized : sized.replace(/-at\d+$/, "");
      if (pinned && leads) mentioned.add(pinned);
      if (generics.has(item.toLowerCase())) return [pinned, placeholder(item)].filter(Boolean).join(", ");
      learn(met, newNames, name);
      return pinned && next !== pinned ? `${item}, ${pinned}` : item;
    }

    /** @param {string} list */
    function pinItems(list) {
      const items = split(list.replace(/\/\*.*?\*\//gs, " "), /^,$/).map(({ text }) => text.trim());
      const start = familyStart(items[0]);
      const shorthand = items[0].slice(0, start);
      items[0] = items[0].slice(start);
      const leader = items.findIndex((item) => item.startsWith(OURS) || standInFor(nameOf(item).toLowerCase()));
      return shorthand + items.map((item, i) => pinItem(item, items[i + 1], i === leader)).join(", ");
    }

    /** @param {string} list */
    function withTail(list) {
      if (list.endsWith(END)) return list;
      // Chromium draws a list without a keyword in its standard font.
      return list.includes(`${OURS}was-`) ? `${list}, ${TAIL}` : `${list}, ${config.names.serif}, ${TAIL}`;
    }

    /** @param {string} value */
    function pinFamily(value) {
      switch (value.toLowerCase()) {
        case "":
        case "inherit":
        case "unset":
        case "revert-layer":
          return value;
        case "initial":
          return withTail(`${config.names.serif}, ${placeholder("initial")}`);
        case "revert":
          return "var(--domotion-default, inherit)";
        case "monospace":
          mentioned.add(config.names.monospace);
          // On its own this keyword shrinks text whose size is not absolute from 16 to 13 pixels.
          return withTail(`var(--domotion-monospace, ${OURS}small-mono), ${placeholder("monospace")}`);
        default:
          return value.startsWith("var(--domotion-default") ? value : withTail(pinItems(value));
      }
    }

    /** @type {PinnedLists["mayHoldFamilies"]} */
    function mayHoldFamilies(variable, value) {
      return variables.has(variable) || (LOOKS_LIKE_LIST.test(value) && !/[{;]/.test(value));
    }

    /** @type {PinnedLists["pin"]} */
    function pin(property, value) {
      if (property === "font-family") return pinFamily(value);
      if (property === "font") {
        if (SYSTEM_FONT.test(value)) return withTail(`${/control/i.test(value) ? 13.333 : 16}px ${pinItems("system-ui")}`);
        return /^[\w-]*$/.test(value) ? value : withTail(pinItems(value));
      }
      if (!mayHoldFamilies(property, value)) return value;
      const pinned = pinItems(value);
      // The rule that uses it may be out of reach, as when a later longhand hides a shorthand.
      if (pinned.includes(`${OURS}was-`)) return withTail(pinned);
      return pinned.includes(OURS) ? pinned : value;
    }

    /** @type {PinnedLists["declarations"]} */
    function declarations(css) {
      const found = [];
      let inFace = false;
      for (const { start, text, after } of split(css, /^[;{}]$/)) {
        const match = /^((?:\s|\/\*.*?\*\/)*)(font|font-family|--[^\s:]+)\s*:(.*?)(!\s*important\s*)?$/is.exec(text);
        if (match && after !== "{" && !inFace) {
          const [, space, name, value, important] = match;
          const property = name.startsWith("--") ? name : name.toLowerCase();
          found.push({ property, value: value.trim(), important: Boolean(important), start: start + space.length, end: start + text.length });
        }
        inFace = after === "{" ? /@font-(face|palette-values)/i.test(text) : inFace && after !== "}";
      }
      return found;
    }

    /** @type {PinnedLists["pinSheet"]} */
    function pinSheet(css) {
      const all = declarations(css);
      for (let known = -1; known !== variables.size; ) {
        known = variables.size;
        all.forEach(({ property, value }) => pin(property, value));
      }
      let result = "";
      let done = 0;
      for (const { property, value, important, start, end } of all) {
        const pinned = pin(property, value);
        if (pinned === value) continue;
        result += `${css.slice(done, start)}${property}: ${pinned}${important ? " !important" : ""}`;
        done = end;
      }
      return result + css.slice(done);
    }

    return {
      pin,
      pinSheet,
      hideNamesIn(value) {
        const names = value.split(",").map((item) => nameOf(item.trim()).toLowerCase());
        names.filter((name) => standInFor(name) && !generics.has(name)).forEach((name) => learn(met, newNames, name));
      },
      declarations,
      mayHoldFamilies,
      isPinned: (value) => value.endsWith(END),
      mentioned,
      takeNames: () => newNames.splice(0),
      takeVariables: () => newVariables.splice(0),
    };
  }
);
