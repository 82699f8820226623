(
  /**
   * Keeps the pinned faces in document.fonts. They are made from bytes, which load at once and
   * which no Content-Security-Policy governs.
   *
   * A tripwire is a face whose only source is an installed font that does not exist. Chromium marks
   * it as failed during the very layout that reaches its family. One ends every list, and one stands
   * in for each family that is loaded on demand.
   *
   * @param {PinnedConfig} config
   * @param {PinnedChannel} channel
   * @param {{ plainText: () => string, generatedText: () => string, onSmallMonospace: () => void,
   *     warn: (note: string) => void }} page
   * @returns {PinnedFaces}
   */
  function fontFaces(config, channel, page) {
    const OURS = "-domotion-";
    const END = `${OURS}end`;
    const SMALL_MONO = `${OURS}small-mono`;
    const RESIZED = /^(.+)-at(\d+)$/;
    // All but the characters that every core face has, and those that need no glyph.
    const BEYOND_CORE = /[^\0\t\n\f\r -~\xa0-\xff\u0152\u0153\u2002\u2003\u2009\u200b-\u200f\u2013\u2014\u2018-\u201a\u201c-\u201e\u2020-\u2022\u2026\u2039\u203a\u20ac\u2122\u2190-\u2193\u2212\ufeff]/gu;
    // What Chromium's own texts and counter styles may be written in, in the order of likelihood.
    const LIKELY = [["signs", "shapes"], ["latin", "greek", "cyrillic", "hebrew", "arabic", "devanagari", "thai", "letters", "kana"], ["*"]];

    const Face = FontFace;
    const fonts = document.fonts;
    const { add, values } = Object.getPrototypeOf(fonts);
    const setTimer = setTimeout.bind(window);
    const nextFrame = requestAnimationFrame.bind(window);

    /** @type {WeakSet<FontFace>} */
    const owned = new WeakSet();
    /** @type {Map<FontFace, PinnedFaceData>} */
    const faces = new Map();
    /** @type {Map<string, FontFace>} */
    const tripwires = new Map();
    /** @type {Map<string, FontFace[]>} */
    const blanks = new Map();
    /** @type {Map<string, {base: string, sizeAdjust: string}>} */
    const resized = new Map();
    /** @type {Set<string>} */
    const blocks = new Set();
    /** @type {Set<string>} */
    const characters = new Set();
    const onDemand = new Set([...config.onDemand, SMALL_MONO]);
    /** @type {PinnedFaceData | undefined} */
    let boxes;
    let boxed = 0;
    let webFontsDone = 0;
    let paused = false;
    let awaitsFrame = false;
    let exhausted = false;

    /** @param {string} base64 */
    function decode(base64) {
      const native = Reflect.get(Uint8Array, "fromBase64");
      if (native) return native(base64);
      const binary = atob(base64);
      const bytes = new Uint8Array(binary.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
      return bytes;
    }

    const blank = decode(config.blank);

    /**
     * @param {string} family
     * @param {string | BufferSource} source
     * @param {FontFaceDescriptors} [descriptors]
     */
    function create(family, source, descriptors) {
      const face = new Face(family, source, descriptors);
      owned.add(face);
      add.call(fonts, face);
      return face;
    }

    /** @param {PinnedFaceData} data */
    function load(data) {
      const face = create(data.family, decode(data.base64), data.descriptors);
      if (face.status === "error") page.warn("Chromium refuses a font of the setting domotion.fontFiles as damaged. Replace the file");
      faces.set(face, data);
      for (const [family, { base, sizeAdjust }] of resized) if (data.family === base) loadResized(data, family, sizeAdjust);
    }

    /**
     * @param {PinnedFaceData} data
     * @param {string} family
     * @param {string} sizeAdjust
     */
    function loadResized(data, family, sizeAdjust) {
      const descriptors = { ...data.descriptors, sizeAdjust };
      load({ ...data, family, descriptors });
    }

    /**
     * Makes a family of the present and future faces of another, at another size.
     *
     * @param {string} family
     * @param {string} base
     * @param {string} sizeAdjust
     */
    function resize(family, base, sizeAdjust) {
      if (resized.has(family)) return;
      loadFamily(base);
      resized.set(family, { base, sizeAdjust });
      for (const data of [...faces.values()]) if (data.family === base) loadResized(data, family, sizeAdjust);
    }

    /** @returns {FontFace[]} */
    const pageFaces = () => [...values.call(fonts)].filter((face) => !owned.has(face));

    const layOutDocument = () => document.documentElement && measure.call(document.documentElement);
    const measure = Element.prototype.getBoundingClientRect;

    /** Replaces the tripwires that have failed, which also makes Chromium lay text out again. */
    function arm() {
      for (const family of [...onDemand, END]) {
        if (tripwires.get(family)?.status === "unloaded" || (family === END && exhausted)) continue;
        disarm(family);
        const face = create(family, "local(-domotion-none)");
        tripwires.set(family, face);
        face.loaded.catch(() => complete(layOutDocument));
      }
    }

    /** @param {string} family */
    function disarm(family) {
      const face = tripwires.get(family);
      if (face) fonts.delete(face);
      tripwires.delete(family);
    }

    /**
     * Asks for faces, unless that was done before, and tells whether it did.
     *
     * @param {string} text
     * @param {string[]} wanted blocks
     */
    function request(text, wanted = []) {
      const unknown = [...new Set(text.match(BEYOND_CORE))].filter((character) => !characters.has(character));
      if (unknown.length === 0 && wanted.every((block) => blocks.has(block))) return false;
      unknown.forEach((character) => characters.add(character));
      wanted.forEach((block) => blocks.add(block));
      ask(unknown.join(""));
      return true;
    }

    /** @param {string} text */
    function ask(text) {
      const ids = () => [...faces.values(), ...(boxes ? [boxes] : [])].map(({ id }) => id);
      let late = false;
      channel.fonts({ characters: text, blocks: [...blocks], unused: [...onDemand], loaded: ids() }, (reply) => {
        const known = new Set(ids());
        reply.blocks.forEach((block) => blocks.add(block));
        for (const data of reply.faces.filter(({ id }) => !known.has(id))) {
          if (data.family === `${OURS}missing`) boxes = data;
          else load(data);
        }
        if (!late) return;
        arm();
        completeNow();
      });
      late = true;
    }

    /**
     * Has boxes drawn for those of some characters that no other font has. Boxes for any character
     * would hide a later need for a real font from the tripwire.
     *
     * @param {string} [range] by default, the characters whose fonts are loaded
     */
    function box(range) {
      if (!range && boxed === characters.size) return false;
      if (!boxes) request("", ["missing"]);
      if (!boxes) return true;
      for (const [face, { id }] of faces) if (id === boxes.id) fonts.delete(face) && faces.delete(face);
      const codes = [...characters].map((character) => `U+${character.codePointAt(0)?.toString(16)}`);
      load({ ...boxes, descriptors: { ...boxes.descriptors, unicodeRange: range ?? codes.sort().join() } });
      boxed = characters.size;
      exhausted = Boolean(range);
      return true;
    }

    /**
     * @param {string} family
     * @returns {void}
     */
    function loadFamily(family) {
      const [, base, size] = RESIZED.exec(family) ?? [];
      if (base) return resize(family, base, `${size}%`);
      disarm(family);
      if (!onDemand.delete(family)) return;
      if (family === SMALL_MONO) {
        page.onSmallMonospace();
        return resize(family, config.names.monospace, "81.25%");
      }
      const core = config.core.filter((data) => data.family === family);
      core.forEach(load);
      if (core.length === 0) request("", [family.slice(OURS.length)]);
      else if (characters.size > 0 || blocks.size > 0) ask([...characters].join(""));
    }

    /**
     * Takes the cheapest step that may give a font to the character that reached the end of a list.
     * Tells whether to try the layout again now.
     *
     * @param {string} text
     */
    function coverMore(text) {
      if (request(text)) return true;
      // The character may have fallen through a web font that has arrived since.
      const before = webFontsDone;
      webFontsDone = pageFaces().filter(({ status }) => status !== "unloaded").length;
      return (
        webFontsDone !== before ||
        request(page.plainText()) ||
        request(page.generatedText()) ||
        box() ||
        LIKELY.some((group) => request("", group)) ||
        box("U+0-10FFFF")
      );
    }

    /** @returns {string[]} */
    function tripped() {
      const families = [];
      for (const [family, face] of tripwires) if (face.status !== "unloaded") families.push(family);
      return families;
    }

    /** @type {PinnedFaces["complete"]} */
    function complete(layOut, text = "") {
      let families = tripped();
      if (families.length === 0) return false;
      for (; families.length > 0; families = tripped()) {
        const lacking = families.filter((family) => family !== END);
        if (lacking.length === 0 && pausedForWebFonts()) return false;
        // A capture that is under way takes a new timer as a sign that the page has changed.
        setTimer(() => {});
        families.forEach(disarm);
        lacking.forEach(loadFamily);
        if (channel.waiting() || (lacking.length === 0 && !coverMore(text)) || channel.waiting()) break;
        arm();
        layOut();
      }
      return true;
    }

    /**
     * Text falls through a web font that is still loading, as an icon does. Its arrival has the text
     * laid out again, so a new tripwire costs nothing then.
     */
    function pausedForWebFonts() {
      const loading = paused ? [] : pageFaces().filter(({ status }) => status === "loading");
      if (loading.length > 0) {
        paused = true;
        Promise.allSettled(loading.map((face) => face.loaded)).then(() => {
          paused = false;
          webFontsDone = pageFaces().filter(({ status }) => status !== "unloaded").length;
          arm();
        });
      }
      return paused;
    }

    /** Observers of sizes are told after a frame's callbacks, and must find the fonts complete. */
    function completeInNextFrame() {
      if (awaitsFrame) return;
      awaitsFrame = true;
      nextFrame(() => {
        awaitsFrame = false;
        completeNow();
      });
    }

    function completeNow() {
      layOutDocument();
      complete(layOutDocument);
    }

    /**
     * Chromium takes an installed font unless the family has a face that works, and then it takes
     * no other. So each name has a blank face for as long as the page has none that works.
     *
     * @param {string[]} names
     */
    function hideInstalled(names) {
      names.forEach((name) => blanks.set(name, []));
      const own = Map.groupBy(pageFaces(), (face) => face.family.replace(/^"(.*)"$/s, "$1").toLowerCase());
      for (const [name, present] of blanks) {
        const wanted = own.get(name)?.filter((face) => face.status === "error") ?? [null];
        if (present.length === wanted.length) continue;
        present.forEach((face) => fonts.delete(face));
        // Between a face's arrival and this check, the slant makes the blank one lose against it.
        const shapes = wanted.map((face) => (face ? { weight: face.weight, style: face.style, stretch: face.stretch } : { style: "oblique -90deg" }));
        blanks.set(name, shapes.map((shape) => create(name, blank, { ...shape, unicodeRange: "U+10FFFF" })));
      }
    }

    fonts.addEventListener("loadingerror", (event) => {
      if (event.fontfaces.every((face) => owned.has(face))) event.stopImmediatePropagation();
      else hideInstalled([]);
    });

    return {
      install() {
        if (faces.size === 0) config.core.filter(({ family }) => !onDemand.has(family)).forEach(load);
        // document.open() empties the set.
        else for (const face of [...faces.keys(), ...tripwires.values(), ...[...blanks.values()].flat()]) add.call(fonts, face);
        arm();
      },
      expect(families) {
        for (const family of families) if (onDemand.has(family) || (RESIZED.test(family) && !resized.has(family))) loadFamily(family);
      },
      hideInstalled,
      complete,
      completeNow,
      completeInNextFrame,
      cover: (text) => void request(text),
      awaitsUse: (families) => onDemand.has(/-domotion-[\w-]+/.exec(families)?.[0] ?? ""),
      drawsBoxes: () => boxed > 0 || exhausted,
      exhausted: () => exhausted,
      boxed: (text) => (boxes ? [...new Set(text.match(BEYOND_CORE))].filter((character) => characters.has(character)) : []),
      owns: (face) => owned.has(face),
      ownIndexes: () => [...values.call(fonts)].flatMap((face, index) => (owned.has(face) ? [index] : [])),
      loaded: () => [...faces.values()].map(({ id, family, descriptors }) => ({ id, family, descriptors })),
    };
  }
);
