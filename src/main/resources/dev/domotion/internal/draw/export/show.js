(
  /**
   * Makes an SVG the only content of a blank page, for printing.
   * @param {{markup: string, fitted: boolean}} job a fitted one is centred within margins
   */
  async ({ markup, fitted }) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
    image.style.display = 'block';
    if (fitted) {
      image.style.cssText = `position: fixed; inset: 10mm; object-fit: scale-down;
        width: calc(100% - 20mm); height: calc(100% - 20mm)`;
    }
    document.body.style.margin = '0';
    document.body.append(image);
    await image.decode();
  }
)
