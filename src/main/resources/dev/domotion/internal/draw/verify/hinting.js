/**
 * Whether this browser hints or smooths its text. macOS and Windows always do. Elsewhere the same
 * words are drawn upright and very slightly turned, which switches hinting off.
 */
(function () {
  if (!navigator.platform.startsWith("Linux")) return true;

  /** @param {number} angle */
  function draw(angle) {
    const context = new OffscreenCanvas(300, 90).getContext("2d", { alpha: false, willReadFrequently: true });
    if (!context) return new Uint8ClampedArray();
    context.fillStyle = "white";
    ["13px sans-serif", "15px serif", "11px monospace", "bold 17px sans-serif"].forEach((font, line) => {
      context.font = font;
      [..."HazeETZ257fs"].forEach((letter, column) => {
        context.setTransform(1, angle, -angle, 1, 20 * column + 4, 20 * line + 18);
        context.fillText(letter, 0, 0);
      });
    });
    return context.getImageData(0, 0, 300, 90).data;
  }

  const upright = draw(0);
  const turned = draw(0.002);
  const coloured = upright.some((level, at) => at % 4 === 0 && level !== upright[at + 2]);
  return coloured || upright.filter((level, at) => Math.abs(level - turned[at]) > 64).length > 30;
});
