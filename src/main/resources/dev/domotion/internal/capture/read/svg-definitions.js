(
  /**
   * Reads the gradients, patterns, clips, masks, filters and markers that inline SVG refers to.
   *
   * @param {SvgValues} values
   * @param {SvgChildReader} readChildren
   * @param {SvgStyleReader} copyStyle
   * @returns {SvgDefinitions}
   */
  function ({ treeOf, computed, pixels, length, lookUp, matrixOf }, readChildren, copyStyle) {
    /** @type {Record<string, Record<string, string>>} */
    const REGIONS = {
      linearGradient: { x1: "0", y1: "0", x2: "100%", y2: "0" },
      radialGradient: { cx: "50%", cy: "50%", r: "50%" },
      mask: { x: "-10%", y: "-10%", width: "120%", height: "120%" },
      filter: { x: "-10%", y: "-10%", width: "120%", height: "120%" },
    };
    const PRIMITIVE = {
      "color-interpolation-filters": "linearrgb",
      "flood-color": "rgb(0, 0, 0)",
      "flood-opacity": "1",
      "lighting-color": "rgb(255, 255, 255)",
    };
    const LENGTH = /^([cfr]?[xy][12]?|f?r|width|height|marker(Width|Height)|ref[XY])$/;
    /** @type {SvgReading[]} */
    const definitions = [];
    /** @type {Map<Element, Map<string, number>>} */
    const numbers = new Map();

    /**
     * A stop of a gradient, or a filter primitive with what it holds.
     *
     * @param {Element} element
     * @param {SvgContext} context
     * @returns {SvgReading}
     */
    function readStep(element, context) {
      const tree = treeOf(element.localName);
      for (const { name, value } of element.attributes) {
        if (!(name in PRIMITIVE || name.startsWith("stop-"))) {
          tree.attributes[name] =
            value.endsWith("%") && LENGTH.test(name)
              ? pixels(name, value, context.viewport)
              : value;
        }
      }
      const initials =
        element instanceof SVGStopElement ? { "stop-color": "", "stop-opacity": "1" } : PRIMITIVE;
      copyStyle(element, initials, { ...context, style: computed(element) }, tree);
      tree.children = [...element.children].map((child) => readStep(child, context));
      return tree;
    }

    /**
     * @param {SVGElement} element
     * @param {SvgContext} context
     */
    function readDefinition(element, context) {
      const tree = treeOf(element.localName);
      const templates = [element];
      for (const template of templates) {
        const next = lookUp(template, Reflect.get(template, "href")?.animVal ?? "");
        if (next instanceof SVGElement && !templates.includes(next)) {
          templates.push(next);
        }
      }
      /** @param {string} name */
      const giverOf = (name) => templates.find((template) => template.hasAttribute(name));
      const units = tree.name.replace(/.*Gradient/, "gradient") + "Units";
      const inUserSpace =
        tree.name === "marker" || giverOf(units)?.getAttribute(units) === "userSpaceOnUse";
      const viewport = inUserSpace ? context.viewport : [1, 1];
      for (const [name, value] of Object.entries(REGIONS[tree.name] ?? {})) {
        tree.attributes[name] = pixels(name, value, viewport);
      }
      for (const name of new Set(templates.flatMap((template) => template.getAttributeNames()))) {
        const giver = /** @type {SVGElement} */ (giverOf(name));
        if (/^(gradientT|patternT|t)ransform$/.test(name)) {
          const list = Reflect.get(giver, name);
          tree.matrix = list instanceof SVGAnimatedTransformList ? matrixOf(list) : undefined;
        } else if (LENGTH.test(name)) {
          tree.attributes[name] = length(giver, name, viewport);
        } else if (/Units$|^(viewBox|preserveAspectRatio|spreadMethod|orient)$/.test(name)) {
          tree.attributes[name] = giver.getAttribute(name) ?? "";
        }
      }
      const holder = templates.find((template) => template.firstElementChild) ?? element;
      if (element instanceof SVGGradientElement || element instanceof SVGFilterElement) {
        tree.children = [...holder.children].map((child) => readStep(child, context));
      } else {
        copyStyle(element, { "clip-path": "none", "mask-type": "luminance" }, context, tree);
        tree.attributes.overflow = tree.name === "marker" ? context.style("overflow-x") : "";
        tree.children = readChildren(holder, context);
      }
      return tree;
    }

    /**
     * @param {Element | null} element
     * @param {SvgContext} context of what refers to it
     * @returns {number} its place in the definitions, or -1 when it is none
     */
    function define(element, { viewport, path }) {
      const kinds = /^(\w+Gradient|pattern|clipPath|mask|filter|marker)$/;
      if (
        !(element instanceof SVGElement) ||
        !kinds.test(element.localName) ||
        path.includes(element)
      ) {
        return -1;
      }
      const byViewport = numbers.get(element) ?? new Map();
      numbers.set(element, byViewport);
      if (!byViewport.has(String(viewport))) {
        const context = {
          style: computed(element),
          viewport,
          copied: false,
          path: [...path, element],
        };
        byViewport.set(String(viewport), definitions.push(readDefinition(element, context)) - 1);
      }
      return byViewport.get(String(viewport));
    }

    return { definitions, define };
  }
);
