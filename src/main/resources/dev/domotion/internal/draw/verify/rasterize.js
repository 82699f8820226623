/** Some rows of an SVG, at a scale or else stretched to a size, as a PNG in Base64; null if it is not a valid SVG. */
(async function (
  /** @type {{markup: string, width: number, height: number, scale: number, top: number, rows: number}} */ job,
) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([job.markup], { type: "image/svg+xml" }));
  try {
    await image.decode();
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const canvas = document.createElement("canvas");
  canvas.width = job.width;
  canvas.height = job.rows;
  const [width, height] = job.scale ? [image.width * job.scale, image.height * job.scale] : [job.width, job.height];
  canvas.getContext("2d", { willReadFrequently: true })?.drawImage(image, 0, -job.top, width, height);
  const url = canvas.toDataURL();
  canvas.width = 0;
  return url.slice(url.indexOf(",") + 1);
});
