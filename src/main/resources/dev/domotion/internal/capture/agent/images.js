(
  /**
   * The CSS `content` property swaps a picture without touching `src`, so the page sees no load.
   *
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureConfig} config
   * @returns {CaptureImages}
   */
  function images(tree, journal, config) {
    const PROPERTIES = [
      "background-image",
      "mask-image",
      "border-image-source",
      "list-style-image",
      "content",
    ];

    /**
     * @param {Element} element
     * @param {string} pseudo
     * @param {Map<string, string>} stills
     */
    function freezeStyles(element, pseudo, stills) {
      const style = getComputedStyle(element, pseudo);
      for (const property of PROPERTIES) {
        const value = style.getPropertyValue(property);
        const frozen = value.replace(/url\("((?:[^"\\]|\\.)*)"\)/g, (url, address) => {
          const still = stills.get(address.replace(/\\(.)/g, "$1"));
          return still ? `url("${still}")` : url;
        });
        if (frozen !== value) journal.restyle(element, { [property]: frozen }, pseudo);
      }
    }

    /**
     * @param {Element} element
     * @param {Map<string, string>} stills
     */
    function freezeSource(element, stills) {
      if (element instanceof HTMLImageElement && stills.has(element.currentSrc)) {
        // The density that srcset gave the original does not carry over, so its size is pinned.
        const { width, height } = getComputedStyle(element);
        journal.restyle(element, {
          content: `url("${stills.get(element.currentSrc)}")`,
          width,
          height,
        });
      } else if (element instanceof SVGImageElement) {
        const still = stills.get(URL.parse(element.href.baseVal, element.baseURI)?.href ?? "");
        if (still) journal.setAttribute(element, "href", still);
      }
    }

    return {
      freeze(byAddress) {
        const stills = new Map(Object.entries(byAddress));
        for (const element of tree.all("*")) {
          for (const pseudo of ["", "::before", "::after"]) freezeStyles(element, pseudo, stills);
          freezeSource(element, stills);
        }
      },
      mendBroken() {
        for (const image of config.fallbackImage ? tree.all("img[src], img[srcset]") : []) {
          if (image instanceof HTMLImageElement && image.complete && image.naturalWidth === 0) {
            // Inline, an image that shows its alternative text ignores its width and height.
            if (getComputedStyle(image).display === "inline")
              journal.restyle(image, { display: "inline-block" });
            journal.restyle(image, { content: `url("${config.fallbackImage}")` });
          }
        }
      },
    };
  }
);
