(
  /**
   * Names the characters that are drawn as boxes because no font has them.
   *
   * @param {PinnedFaces} faces
   * @param {PinnedText} shown
   */
  function missingCharacters(faces, shown) {
    // At 1000 pixels a box is this wide, as hex_boxes.py makes it.
    const BOX_WIDTH = 1013;
    const MAX_NAMED = 12;
    const { measureText } = OffscreenCanvasRenderingContext2D.prototype;

    /** @type {Set<string>} */
    const onCanvases = new Set();
    /** @type {OffscreenCanvasRenderingContext2D | null} */
    let pen = null;

    /**
     * @param {string} text
     * @param {() => string} font
     */
    function missingIn(text, font) {
      const candidates = faces.boxed(text);
      const context = candidates.length > 0 && (pen ??= new OffscreenCanvas(1, 1).getContext("2d"));
      if (!context) return [];
      context.font = font().replace(/[\d.]+px/, "1000px");
      return candidates.filter((character) => Math.abs(measureText.call(context, character).width - BOX_WIDTH) < 0.1);
    }

    /** @param {string} character */
    const label = (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")} ${character}`;

    return {
      noteDrawn(/** @type {string} */ text, /** @type {() => string} */ font) {
        missingIn(text, font).forEach((character) => onCanvases.add(character));
      },
      warnings() {
        if (!faces.drawsBoxes()) return [];
        const inPage = shown.pieces().flatMap(({ text, style }) => missingIn(text, () => `${style.fontWeight} 1px ${style.fontFamily}`));
        const all = [...new Set([...inPage, ...onCanvases])].sort();
        // Text that scripts cannot read, such as a counter's, uses up every other way to find a font.
        if (all.length === 0 && !faces.exhausted()) return [];
        const more = all.length > MAX_NAMED ? ` and ${all.length - MAX_NAMED} more` : "";
        const named = all.slice(0, MAX_NAMED).map(label).join(", ") || "some characters of a counter or a closed shadow tree";
        return [
          `No pinned font and no web font of the page has ${named}${more}. Each is drawn as a box that holds its code. ` +
            "Add a font that has them to the setting domotion.fontFiles",
        ];
      },
    };
  }
);
