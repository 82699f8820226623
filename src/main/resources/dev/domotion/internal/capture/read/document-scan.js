/**
 * What a snapshot does not say about a document: its size, its colours, the web fonts that it has
 * loaded with their sources, whether a ::first-line rule may apply, and whether text is highlighted.
 *
 * Walking the thousands of rules of a framework costs as much as the snapshot. So it reports which
 * rules of a large sheet mattered, and is given that back for later pages.
 */
(function (/** @type {Record<string, number[]>} */ known) {
  const LARGE_SHEET = 500;
  /** @type {(keyof FontFace)[]} */
  const MATCHED = ["weight", "style", "stretch", "unicodeRange"];
  const DESCRIPTORS = [
    ...MATCHED, "featureSettings", "variationSettings", "sizeAdjust",
    "ascentOverride", "descentOverride", "lineGapOverride",
  ];
  const SOURCE = /(url|local)\(("(?:[^"\\]|\\.)*"|[^)]*)\)(?:\s*format\("?([\w-]+))?/g;

  /** @param {string} text */
  const unquote = (text) => text.replace(/^"(.*)"$/s, "$1").replace(/\\(.)/g, "$1");

  /** @param {FontFace} face */
  const keyOf = (face) => [unquote(face.family), ...MATCHED.map((name) => face[name])].join("|");

  /** @type {Map<string, {urls: string[], local: string}>} */
  const sources = new Map();
  let firstLine = false;
  /** @type {Record<string, number[]>} */
  const learnt = {};

  /** @param {CSSFontFaceRule} rule */
  function noteSources(rule) {
    const value = (/** @type {string} */ name) => rule.style.getPropertyValue(name) || undefined;
    // A face that is never loaded spells the descriptors as the document's faces do.
    const twin = new FontFace("twin", "local(twin)", {
      weight: value("font-weight"),
      style: value("font-style"),
      stretch: value("font-stretch"),
      unicodeRange: value("unicode-range"),
    });
    const base = rule.parentStyleSheet?.href ?? document.baseURI;
    const urls = [];
    const local = [];
    for (const [whole, kind, argument, format] of (value("src") ?? "").matchAll(SOURCE)) {
      if (kind === "local") {
        local.push(whole);
      } else if (format !== "embedded-opentype" && format !== "svg") {
        urls.push(URL.canParse(unquote(argument), base) ? new URL(unquote(argument), base).href : "");
      }
    }
    const key = keyOf(twin).replace("twin", () => unquote(value("font-family") ?? ""));
    sources.set(key, { urls: urls.filter(Boolean), local: local.join(",") });
  }

  /**
   * Notes what a rule says about fonts and first lines, and tells whether it says anything.
   *
   * @param {CSSRule | undefined} rule
   * @returns {boolean}
   */
  function note(rule) {
    if (rule instanceof CSSStyleRule) {
      const styled = rule.selectorText.includes("first-line");
      firstLine ||= styled;
      return styled;
    }
    if (rule instanceof CSSFontFaceRule) {
      noteSources(rule);
      return true;
    }
    if (rule instanceof CSSImportRule) {
      scan(rule.styleSheet);
      return true;
    }
    return rule instanceof CSSGroupingRule && [...rule.cssRules].filter(note).length > 0;
  }

  /** @param {CSSStyleSheet | null} sheet */
  function scan(sheet) {
    let rules;
    try {
      rules = sheet?.cssRules ?? [];
    } catch {
      // A sheet from another origin may hold any rule.
      firstLine = true;
      return;
    }
    const key = sheet?.href && rules.length > LARGE_SHEET ? `${sheet.href} ${rules.length}` : "";
    const indexes = known[key] ?? Array.from(rules, (rule, index) => index);
    const telling = indexes.filter((index) => note(rules[index]));
    if (key && !known[key]) learnt[key] = telling;
  }

  function measureTree() {
    let elements = 0;
    let depth = 0;
    /** @type {ParentNode[]} */
    let level = [document];
    for (; level.length > 0; depth++) {
      const next = [];
      for (const parent of level) {
        for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
          elements++;
          next.push(child);
          if (child.shadowRoot) next.push(child.shadowRoot);
          if (child instanceof HTMLIFrameElement && child.contentDocument) next.push(child.contentDocument);
        }
      }
      level = next;
    }
    return { elements, depth };
  }

  /** What pin-fonts.js, in the page's own world, says of this document; null if it does not run. */
  function askPinning() {
    /** @type {{own: number[]}[]} */
    const answers = [];
    const receive = (/** @type {Event} */ event) => answers.push(JSON.parse(/** @type {CustomEvent} */ (event).detail));
    document.fonts.addEventListener("domotion-answer", receive);
    document.fonts.dispatchEvent(new Event("domotion-ask"));
    document.fonts.removeEventListener("domotion-answer", receive);
    // A frame that may run no scripts cannot answer, and has been left its answer.
    return answers.at(0) ?? /** @type {typeof answers[0] | null} */ (JSON.parse(document.documentElement?.getAttribute("data-domotion-fonts") ?? "null"));
  }

  function isDark() {
    const own = document.documentElement ? getComputedStyle(document.documentElement).colorScheme : "";
    const meta = document.querySelector("meta[name=color-scheme]")?.getAttribute("content") ?? "";
    const schemes = own === "normal" ? meta : own;
    return (
      schemes.includes("dark") &&
      (!schemes.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches)
    );
  }

  [...document.styleSheets, ...document.adoptedStyleSheets].forEach(scan);
  const pinned = askPinning();
  const all = [...document.fonts].filter((face, index) => !pinned?.own.includes(index));
  const faces = all.flatMap((face, index) => {
    if (face.status !== "loaded") return [];
    const descriptors = DESCRIPTORS.map((name) => [name, Reflect.get(face, name)]);
    return {
      index,
      family: unquote(face.family),
      descriptors: Object.fromEntries(descriptors.filter(([, value]) => value)),
      ...(sources.get(keyOf(face)) ?? { urls: [], local: "" }),
    };
  });
  const scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const palette = matchMedia("(forced-colors: active)").matches ? scheme : "";
  const highlighted = CSS.highlights.size > 0 || getSelection()?.type === "Range";
  return { ...measureTree(), dark: isDark(), palette, highlighted, fonts: { faces, pinned }, firstLine, learnt };
});
