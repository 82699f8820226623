(
  /**
   * Finds the natural size of images. An SVG also comes back as it is to be embedded: still, and
   * without scripts.
   *
   * @param {{vector: boolean, content: string}[]} images the text of an SVG, else a data URL
   * @returns {Promise<string>} JSON: a `Measure`, or null for a broken image, for each
   */
  async function (images) {
    /** @typedef {{width: number, height: number, ratio: number, markup: string}} Measure */
    const SVG = "http://www.w3.org/2000/svg";
    const UNWANTED = "script, metadata, animate, animateMotion, animateTransform, set";
    const AT_REST = "*{animation-duration:0s!important;animation-delay:0s!important}";

    /**
     * @param {SVGAnimatedLength} length
     * @returns {number} zero for a percentage, which is no natural size
     */
    function natural({ baseVal }) {
      switch (baseVal.unitType) {
        case SVGLength.SVG_LENGTHTYPE_PERCENTAGE:
        case SVGLength.SVG_LENGTHTYPE_UNKNOWN:
          return 0;
        case SVGLength.SVG_LENGTHTYPE_EMS:
          return 16 * baseVal.valueInSpecifiedUnits;
        case SVGLength.SVG_LENGTHTYPE_EXS:
          return 8 * baseVal.valueInSpecifiedUnits;
        default:
          return baseVal.value;
      }
    }

    /** @param {SVGSVGElement} root */
    function makeInert(root) {
      root.querySelectorAll(UNWANTED).forEach((element) => element.remove());
      for (const element of [root, ...root.querySelectorAll("*")]) {
        for (const attribute of [...element.attributes]) {
          const outside = attribute.localName === "href" && !/^\s*(#|data:)/i.test(attribute.value);
          if (outside || /^on/i.test(attribute.localName)) {
            element.removeAttributeNode(attribute);
          }
        }
      }
      if (root.textContent?.includes("keyframes")) {
        root.appendChild(root.ownerDocument.createElementNS(SVG, "style")).append(AT_REST);
      }
    }

    /**
     * @param {string} text
     * @returns {Measure | null}
     */
    function measureVector(text) {
      const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
      if (!(root instanceof SVGSVGElement) || root.querySelector("parsererror")) {
        return null;
      }
      const width = natural(root.width);
      const height = natural(root.height);
      const view = root.viewBox.baseVal;
      const viewRatio = view.width > 0 && view.height > 0 ? view.width / view.height : 0;
      makeInert(root);
      const markup = new XMLSerializer().serializeToString(root);
      return { width, height, ratio: width && height ? width / height : viewRatio, markup };
    }

    /**
     * @param {string} url
     * @returns {Promise<Measure | null>}
     */
    function measureRaster(url) {
      return new Promise((resolve) => {
        const image = new Image();
        image.onerror = () => resolve(null);
        image.onload = () => {
          const { naturalWidth: width, naturalHeight: height } = image;
          resolve(width && height ? { width, height, ratio: width / height, markup: "" } : null);
        };
        image.src = url;
      });
    }

    const measures = images.map(async ({ vector, content }) =>
      vector ? measureVector(content) : measureRaster(content),
    );
    return JSON.stringify(await Promise.all(measures));
  }
);
