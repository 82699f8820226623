(
  /**
   * What the readers of inline SVG share: how to get at lengths, transforms and ids.
   *
   * @returns {SvgValues}
   */
  function () {
    /**
     * @param {string} name
     * @returns {SvgReading}
     */
    const treeOf = (name) => ({ name, attributes: {}, references: {}, children: [] });

    /** @param {Element} element */
    function computed(element) {
      const style = getComputedStyle(element);
      return (/** @type {string} */ name) => style.getPropertyValue(name);
    }

    /**
     * @param {string} name
     * @param {string} value in pixels or percent
     * @param {number[]} viewport
     */
    function pixels(name, value, [width, height]) {
      const diagonal = Math.hypot(width, height) / Math.SQRT2;
      const whole = /^stroke|r$/.test(name) ? diagonal : /x|width/i.test(name) ? width : height;
      return String(+(parseFloat(value) * (value.endsWith("%") ? whole / 100 : 1)).toPrecision(7));
    }

    /**
     * @param {Element} element
     * @param {string} name of an attribute that is no CSS property
     * @param {number[]} viewport
     */
    function length(element, name, viewport) {
      const value = Reflect.get(element, name)?.animVal;
      if (!(value instanceof SVGLength)) {
        return element.getAttribute(name) ?? "0";
      }
      const relative = value.unitType === SVGLength.SVG_LENGTHTYPE_PERCENTAGE;
      return pixels(name, relative ? value.valueAsString : String(value.value), viewport);
    }

    /**
     * @param {Element} from
     * @param {string} address
     */
    function lookUp(from, address) {
      const [file, id] = address.split(/#(.*)/s);
      const local = !file || URL.parse(file, from.baseURI)?.href === document.URL.split("#")[0];
      const tree = /** @type {Document | ShadowRoot} */ (from.getRootNode());
      return (
        (local && id && (tree.getElementById(id) ?? tree.getElementById(unescape(id)))) || null
      );
    }

    /** @param {SVGAnimatedTransformList} list */
    const product = ({ animVal }) =>
      [...animVal].reduce((all, { matrix }) => all.multiply(matrix), new DOMMatrix());

    /** @param {DOMMatrixReadOnly} matrix */
    const entries = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];

    /**
     * The transform of an element, whether an attribute, CSS or an animation gives it.
     *
     * @param {SVGGraphicsElement} element
     */
    function transformOf(element) {
      const parent = element.parentNode;
      const live =
        parent instanceof SVGGraphicsElement &&
        !(parent instanceof SVGSymbolElement) &&
        element.checkVisibility();
      const [outer, inner] = live ? [parent.getScreenCTM(), element.getScreenCTM()] : [];
      const local = outer && inner && DOMMatrix.fromMatrix(outer).inverse().multiply(inner);
      const written = entries(product(element.transform));
      const measured = local?.is2D && !Number.isNaN(local.a) ? entries(local) : written;
      // Measuring adds noise that depends on where the drawing is, which must not reach the output.
      return measured.every((entry, i) => Math.abs(entry - written[i]) < 1e-4) ? written : measured;
    }

    return {
      treeOf,
      computed,
      pixels,
      length,
      lookUp,
      matrixOf: (/** @type {SVGAnimatedTransformList} */ list) => entries(product(list)),
      transformOf,
    };
  }
);
