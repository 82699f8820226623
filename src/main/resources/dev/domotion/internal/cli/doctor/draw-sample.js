(
  /**
   * Puts a character in the body, and tells whether some font has a glyph for it.
   * @param {[string, string]} sample the font family and the character
   */
  ([family, character]) => {
    const font = `24px ${family}`;
    document.body.style.font = font;
    document.body.textContent = character;
    document.body.getBoundingClientRect();

    /** @param {string} text */
    const picture = (text) => {
      const canvas = document.createElement("canvas");
      const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
      context.font = font;
      context.fillText(text, 8, 32);
      return canvas.toDataURL();
    };
    // No font has this unassigned code point, so it shows what a missing glyph looks like.
    return picture(character) !== picture("\u{50000}");
  }
)
