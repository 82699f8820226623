(
  /**
   * Finds a declaration in the text of a sheet. The protocol loses its place once a script has changed the sheet.
   *
   * @param {string | Element} source the text, or the style element that holds it
   * @param {string} selectors the rule's, as the browser spells them
   * @param {string} longhand
   * @param {string} value the declaration's value now, which tells apart rules with the same selectors
   * @returns {[number, number] | null} the line and the column, from 0
   */
  function (source, selectors, longhand, value) {
    const NO_SYNTAX = /\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^"')]*\)/g;
    const text = typeof source === "string" ? source : (source.textContent ?? "");
    const outline = text.replace(NO_SYNTAX, (part) => (part.startsWith("/*") ? " " : "_").repeat(part.length));
    const sheet = new CSSStyleSheet();
    /** @param {string} list */
    const spelling = (list) => list.replace(/& /g, "");

    /** @type {{at: number, same: boolean}[]} */
    const found = [];
    /** @type {string[]} */
    const preludes = [];
    for (const { 0: piece, index } of outline.matchAll(/[^{};]*[{};]/g)) {
      const code = text.slice(index, index + piece.length - 1);
      if (piece.endsWith("{")) {
        preludes.push(piece.trimStart().startsWith("@") ? (preludes.at(-1) ?? "") : code);
        continue;
      }
      // The word before the first hyphen is a quick sieve: a shorthand mostly shares it with its longhands.
      if (preludes.length > 0 && (piece.includes(longhand.split("-").find(Boolean) ?? "") || /inset|gap|place-|all\s*:|font\s*:/.test(piece))) {
        sheet.replaceSync(`${preludes.at(-1)}{${code}}`);
        const rule = sheet.cssRules[0];
        if (rule instanceof CSSStyleRule && spelling(rule.selectorText) === spelling(selectors) && [...rule.style].includes(longhand)) {
          found.push({ at: index + piece.search(/\S/), same: rule.style.getPropertyValue(longhand) === value });
        }
      }
      if (piece.endsWith("}")) preludes.pop();
    }
    const best = found.length === 1 ? found[0] : found.findLast(({ same }) => same);
    const lines = text.slice(0, best?.at).split(/\r\n?|\n/);
    return best ? [lines.length - 1, lines[lines.length - 1].length] : null;
  }
);
