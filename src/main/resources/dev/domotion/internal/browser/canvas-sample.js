(
  /**
   * Draws text and a soft shape on an opaque canvas, which hints and smooths text as a page does.
   *
   * @param {string} webFont a file in Base64
   */
  async function canvasSample(webFont) {
    const face = new FontFace("Sample", Uint8Array.from(atob(webFont), (byte) => byte.charCodeAt(0)));
    document.fonts.add(await face.load());
    const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 120 });
    const context = canvas.getContext("2d", { alpha: false });
    if (!context) return "";
    context.fillStyle = "#fff";
    context.fillRect(0, 0, 320, 120);
    context.fillStyle = "#111";
    ["13px sans-serif", "italic 15px serif", "bold 11px monospace", "13px Sample"].forEach((font, line) => {
      context.font = font;
      context.fillText("Sphinx of black quartz, judge my vow 0123", 4, 18 * line + 16);
    });
    document.fonts.delete(face);
    const gradient = context.createLinearGradient(0, 0, 320, 40);
    ["#d22", "color(display-p3 0 0.8 0.3)", "#24d"].forEach((colour, at) => gradient.addColorStop(at / 2, colour));
    Object.assign(context, { fillStyle: gradient, shadowColor: "#0008", shadowBlur: 6 });
    context.rotate(0.02);
    context.roundRect(16, 80, 288, 24, 9);
    context.fill();
    return canvas.toDataURL();
  }
);
