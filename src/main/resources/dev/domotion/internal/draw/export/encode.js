(
  /**
   * Paints an SVG on a canvas and encodes it.
   * @param {{markup: string, width: number, height: number, type: string, quality: number}} job
   * @returns {Promise<string>} the file in Base64
   */
  async ({ markup, width, height, type, quality }) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
    try {
      await image.decode();
      const canvas = document.createElement('canvas');
      Object.assign(canvas, { width, height });
      // A canvas that is read often stays on the CPU, so its pixels are the same on every machine.
      const context = canvas.getContext('2d', { willReadFrequently: true });
      if (!context) throw new Error('No canvas of this size can be made');
      if (type === 'image/jpeg') {
        context.fillStyle = '#fff';
        context.fillRect(0, 0, width, height);
      }
      context.drawImage(image, 0, 0, width, height);
      const url = canvas.toDataURL(type, quality);
      if (!url.startsWith(`data:${type}`)) throw new Error(`The canvas cannot be encoded as ${type}`);
      return url.slice(url.indexOf(',') + 1);
    } finally {
      URL.revokeObjectURL(image.src);
    }
  }
)
