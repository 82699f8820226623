(
  /**
   * The pixels of an image whose file is gone, as it is when a blob: address has been revoked.
   *
   * @param {Element} image
   * @returns {string | null} a data URL; null when it is broken or from another origin
   */
  function (image) {
    if (!(image instanceof HTMLImageElement) || !image.naturalWidth) {
      return null;
    }
    const canvas = document.createElement("canvas");
    canvas.width = image.naturalWidth;
    canvas.height = image.naturalHeight;
    try {
      canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
      return canvas.toDataURL();
    } catch {
      return null;
    }
  }
);
