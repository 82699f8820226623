(
  /**
   * Makes an SVG the only content of a blank page, for printing.
   * @param {string} markup
   */
  async (markup) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
    image.style.display = 'block';
    document.body.style.margin = '0';
    document.body.append(image);
    await image.decode();
  }
)
