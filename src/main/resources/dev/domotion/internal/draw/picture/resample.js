(
  /**
   * Draws the first frame of an image at a size, and encodes it in the fewest bytes that keep its
   * look.
   *
   * @param {{url: string, width: number, height: number, photo: boolean, place: number[]}} job `place`
   *   is where the image goes on a canvas of the width and the height; copies of it fill a margin
   * @returns {Promise<string>} a data URL
   */
  async function ({ url, width, height, photo, place }) {
    const JPEG_QUALITIES = [0.9, 0.97, 1];
    const UNSEEN_LEVELS = 4;

    /**
     * @param {string} source
     * @param {number[]} box
     */
    async function draw(source, [x, y, across, down]) {
      const image = new Image();
      await new Promise((resolve, reject) => {
        image.onload = resolve;
        image.onerror = () => reject(new Error("The image cannot be decoded"));
        image.src = source;
      });
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const context = /** @type {CanvasRenderingContext2D} */ (
        canvas.getContext("2d", { willReadFrequently: true })
      );
      // The quality at which a page draws its images, and so the same mip level.
      context.imageSmoothingQuality = "medium";
      const copies = x > 0 || y > 0 ? [-1, 0, 1] : [0];
      for (const row of copies) {
        for (const column of copies) context.drawImage(image, x + column * across, y + row * down, across, down);
      }
      return context;
    }

    const drawn = await draw(url, place);
    const png = drawn.canvas.toDataURL("image/png");
    if (photo) {
      const exact = drawn.getImageData(0, 0, width, height).data;
      for (const quality of JPEG_QUALITIES) {
        const jpeg = drawn.canvas.toDataURL("image/jpeg", quality);
        if (jpeg.length >= png.length) {
          break;
        }
        const decoded = (await draw(jpeg, [0, 0, width, height])).getImageData(
          0,
          0,
          width,
          height,
        ).data;
        if (decoded.every((level, i) => Math.abs(level - exact[i]) <= UNSEEN_LEVELS)) {
          return jpeg;
        }
      }
    }
    return png;
  }
);
