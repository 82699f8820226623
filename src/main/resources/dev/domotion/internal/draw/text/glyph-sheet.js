/**
 * Lays out one row for each run, all at one place, each in the colour of its number. The answer is
 * JSON: the aliases of fonts that must be sent first, or else each row's anchor, ascent and line, and the
 * size of paper that holds them all.
 */
(async function (/** @type {string} */ request) {
  /**
   * @typedef {Record<string, string>} Css
   * @typedef {{text: string, css: Css, lang: string, rtl: boolean, anchoredRight: boolean, width: number, ink: string,
   *     cut?: {room: number, css: Css}, formula?: Formula}} Row
   * @typedef {{name: string, attributes: Css, css: Css, inked: boolean, text: string,
   *     children: Formula[]}} Formula
   * @typedef {{descriptors: FontFaceDescriptors, local: string, base64: string}} Face
   * @type {{rows: Row[], aliases: string[], faces: Record<string, Face[]>}}
   */
  const { rows, aliases, faces } = JSON.parse(request);
  const MARGIN = 400;
  const MAX_FACES = 64;
  // Each of these is a place to stretch a line, as a space is.
  const IDEOGRAPH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

  /**
   * @param {string} alias
   * @param {Face} face
   */
  async function addFace(alias, { descriptors, local, base64 }) {
    const binary = atob(base64);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    let face = new FontFace(alias, local || bytes, descriptors);
    if (!(await face.load().catch(() => null)) && local) {
      face = new FontFace(alias, bytes, descriptors);
      await face.load().catch(() => null);
    }
    return face;
  }

  /**
   * @param {ElementCSSInlineStyle} element
   * @param {Css} css
   */
  function restyle(element, css) {
    for (const [name, value] of Object.entries(css)) element.style.setProperty(name, value);
  }

  /**
   * @param {Formula} formula
   * @param {string} ink
   * @returns {MathMLElement}
   */
  function buildFormula({ name, attributes, css, inked, text, children }, ink) {
    const element = /** @type {MathMLElement} */ (document.createElementNS("http://www.w3.org/1998/Math/MathML", name));
    for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
    restyle(element, { ...css, color: inked ? ink : "transparent", "border-color": "transparent", "white-space": "nowrap" });
    element.append(text, ...children.map((child) => buildFormula(child, ink)));
    return element;
  }

  /**
   * @param {Row} row
   * @param {number} index
   */
  function build(row, index) {
    const own = "#" + (index + 1).toString(16).padStart(6, "0");
    const inkOf = (/** @type {string} */ part) => (row.ink === part ? own : "transparent");
    const line = document.createElement("div");
    const span = row.formula ? buildFormula(row.formula, own) : document.createElement("span");
    const baseline = document.createElement("span");
    line.lang = row.lang;
    line.dir = row.anchoredRight ? "rtl" : "ltr";
    line.style.cssText = `position:absolute;left:${MARGIN}px;top:${MARGIN}px;white-space:pre`;
    restyle(line, row.cut?.css ?? row.css);
    restyle(line, { margin: "0", color: inkOf("ELLIPSIS"), "text-decoration-line": "none", "text-combine-upright": "none" });
    restyle(span, row.css);
    restyle(span, {
      direction: row.rtl ? "rtl" : "ltr",
"unicode-bidi": row.formula || isCombined(row) ? "normal" : "isolate-override",
color: inkOf("TEXT"),
      "text-emphasis-color": inkOf("EMPHASIS"),
      "text-decoration-color": inkOf("DECORATION"),
      "text-decoration-skip-ink": "none",
    });
    baseline.style.display = "inline-block";
    if (row.cut) {
      restyle(line, { width: `${Math.max(0, row.cut.room)}px`, overflow: "hidden", "text-overflow": "ellipsis" });
      // The line overflows for certain, as the page's did, even if this run alone would fit.
      baseline.style.width = `${Math.max(0, row.cut.room) + 1}px`;
    }
    if (row.formula) {
      restyle(span, { display: "block math", width: `${row.width}px`, "box-sizing": "border-box", color: "transparent" });
      
    } else {
      span.textContent = row.text;
    }
    line.append(span, baseline);
    return { row, line, span, baseline };
  }

  /** @param {Row} row */
  function isCombined(row) {
    return row.css["text-combine-upright"] === "all";
  }

  /** @param {Element} span */
  function measure(span) {
    const range = new Range();
    range.selectNodeContents(span);
    return range.getBoundingClientRect();
  }

  /**
   * The spacing that stretches a justified row to its width, or null if it has that width.
   *
   * @param {ReturnType<typeof build>} built
   * @returns {Css | null}
   */
  function justification({ row, span }) {
    const box = measure(span);
    const extra = row.width - (row.css["writing-mode"] ? box.height : box.width);
    if (extra < 0.2 || row.cut || row.formula) return null;
    const spaces = row.text.match(/[ \u00a0]/g)?.length ?? 0;
    const property = spaces > 0 ? "word-spacing" : "letter-spacing";
    if (row.css["ruby-align"] && spaces === 0) {
      const gap = extra / [...row.text].length;
      return { "letter-spacing": `${gap}px`, "padding-inline-start": `${gap / 2}px` };
    }
    if (spaces > 0 && IDEOGRAPH.test(row.text)) {
      return { display: "inline-block", "inline-size": `${row.width}px`, "text-align-last": "justify" };
    }
    const gaps = spaces || Math.max(1, [...row.text].length - 1);
    return { [property]: `${(parseFloat(row.css[property]) || 0) + extra / gaps}px` };
  }

  if (document.fonts.size > MAX_FACES) {
    for (const face of [...document.fonts]) {
      if (!aliases.includes(face.family)) document.fonts.delete(face);
    }
  }
  const present = new Set([...document.fonts].map((face) => face.family));
  const missing = aliases.filter((alias) => !present.has(alias) && !faces[alias]);
  if (missing.length > 0) return JSON.stringify({ missing });
  const loading = Object.entries(faces).flatMap(([alias, all]) => all.map((face) => addFace(alias, face)));
  for (const face of await Promise.all(loading)) document.fonts.add(face);

  // A blank page is in quirks mode, where lines are laid out differently.
  if (document.compatMode !== "CSS1Compat" || document.title !== "glyph sheet") {
    const fonts = [...document.fonts];
    document.open();
    document.write("<!doctype html><title>glyph sheet</title><body style='margin:0;print-color-adjust:exact'>");
    document.close();
    fonts.forEach((face) => document.fonts.add(face));
  }
  const built = rows.map(build);
  const paper = document.createElement("div");
  paper.style.cssText = "position:fixed;inset:0;overflow:hidden";
  paper.append(...built.map(({ line }) => line));
  document.body.replaceChildren(paper);
  built.map(justification).forEach((spacing, i) => spacing && restyle(built[i].span, spacing));

  let width = 0;
  let height = 0;
  const measured = built.map(({ row, line, span, baseline }) => {
    const box = measure(span);
    const frame = line.getBoundingClientRect();
    width = Math.max(width, frame.right);
    height = Math.max(height, frame.bottom);
    // A run is anchored where the page's text box is: on its text, with the inset of a ruby.
    const start = row.formula ? frame : row.css["ruby-align"] || isCombined(row) ? span.getBoundingClientRect() : box;
    const ends = row.cut ? frame : start;
    const ascent = baseline.getBoundingClientRect().bottom - box.top;
    return [row.anchoredRight ? ends.right : ends.left, start.top, ascent, frame.top - start.top, frame.width, frame.height];
  });
  return JSON.stringify({ rows: measured, width: width + MARGIN, height: height + MARGIN });
});
