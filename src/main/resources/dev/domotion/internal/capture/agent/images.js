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

    /** @type {HTMLImageElement[]} */
    let listed = [];
    /** @type {Map<HTMLImageElement, string | undefined>} */
    const fallbacks = new Map();

    function broken() {
      return tree
        .all("img[src], img[srcset]")
        .filter((image) => image instanceof HTMLImageElement)
        .filter((image) => image.complete && image.naturalWidth === 0);
    }

    /**
     * An image that shows its alternative text has the text's size, not the one it was given.
     *
     * @param {HTMLImageElement} image
     * @param {"width" | "height"} side
     */
    function givenSize(image, side) {
      const given = String(image.computedStyleMap().get(side));
      if (given === "auto") return 0;
      return Math.round(/^[\d.]+px$/.test(given) ? parseFloat(given) : image[side]);
    }

    return {
      listBroken() {
        listed = broken();
        return listed.map((image) => ({
          url: image.currentSrc || image.src,
          alt: image.alt,
          width: givenSize(image, "width"),
          height: givenSize(image, "height"),
        }));
      },
      chooseFallbacks({ urls, choices }) {
        listed.forEach((image, index) => fallbacks.set(image, urls[choices[index] ?? -1]));
      },
      freeze(byAddress) {
        const stills = new Map(Object.entries(byAddress));
        for (const element of tree.all("*")) {
          for (const pseudo of ["", "::before", "::after"]) freezeStyles(element, pseudo, stills);
          freezeSource(element, stills);
        }
      },
      mendBroken() {
        for (const image of config.fallbackImage || fallbacks.size > 0 ? broken() : []) {
          const fallback = fallbacks.get(image) ?? config.fallbackImage;
          if (fallback) {
            // Inline, an image that shows its alternative text ignores its width and height.
            if (getComputedStyle(image).display === "inline")
              journal.restyle(image, { display: "inline-block" });
            journal.restyle(image, { content: `url("${fallback}")` });
          }
        }
      },
    };
  }
);
