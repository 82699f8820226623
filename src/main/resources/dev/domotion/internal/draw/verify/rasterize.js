/**
 * Some rows of an SVG, at a scale or else stretched to a size, as a PNG in Base64; null if it is not
 * a valid SVG. Only the first rows come with the markup: it is parsed once and kept until the last.
 */
(async function (
  /** @type {{markup: string, width: number, height: number, scale: number, top: number, rows: number}} */ job,
) {
  /** @type {HTMLImageElement} */
  const image = job.top === 0 ? new Image() : Reflect.get(window, "domotionImage");
  if (job.top === 0) {
    image.src = URL.createObjectURL(new Blob([job.markup], { type: "image/svg+xml" }));
    try {
      await image.decode();
    } catch {
      return null;
    } finally {
      URL.revokeObjectURL(image.src);
    }
  }
  Reflect.set(window, "domotionImage", job.top + job.rows < job.height ? image : null);
  const canvas = document.createElement("canvas");
  canvas.width = job.width;
  canvas.height = job.rows;
  const [width, height] = job.scale ? [image.width * job.scale, image.height * job.scale] : [job.width, job.height];
  canvas.getContext("2d", { willReadFrequently: true })?.drawImage(image, 0, -job.top, width, height);
  const url = canvas.toDataURL();
  canvas.width = 0;
  return url.slice(url.indexOf(",") + 1);
});
