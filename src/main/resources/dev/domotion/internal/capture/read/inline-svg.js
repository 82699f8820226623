(
  /**
   * Reads inline SVG as plain data: styles are computed, lengths are numbers, each `use` is
   * expanded, and what is referred to by id is numbered in a list of definitions.
   *
   * @param {() => SvgValues} valuesOf
   * @param {(values: SvgValues, children: SvgChildReader, style: SvgStyleReader) => SvgDefinitions} definitionsOf
   * @param {(text: SVGTextElement) => SvgRun[]} runsOf
   * @param {(element: Element, inherited: (name: string) => string) => (name: string) => string} cascade
   * @param {Element[]} elements each an `svg`, or an element whose CSS names definitions
   * @param {string[][]} addresses what the CSS of each names
   * @param {string[]} fontProperties the computed properties to read for text
   * @param {ShadowRoot[]} copies what each `use` of another file shows
   * @returns {string} JSON: the definitions, and a tree for each element
   */
  function (
    valuesOf,
    definitionsOf,
    runsOf,
    cascade,
    elements,
    addresses,
    fontProperties,
    ...copies
  ) {
    /** @type {Record<string, string[]>} */
    const GEOMETRY = {
      rect: ["x", "y", "width", "height", "rx", "ry"],
      image: ["x", "y", "width", "height"],
      circle: ["cx", "cy", "r"],
      ellipse: ["cx", "cy", "rx", "ry"],
    };
    const EFFECTS = {
      opacity: "1",
      filter: "none",
      "clip-path": "none",
      "mask-image": "none",
      "mix-blend-mode": "normal",
      isolation: "auto",
    };
    const FILL = {
      fill: "rgb(0, 0, 0)",
      "fill-opacity": "1",
      "fill-rule": "nonzero",
      stroke: "none",
      "shape-rendering": "auto",
    };
    const STROKE = {
      "stroke-opacity": "1",
      "stroke-width": "1px",
      "stroke-linecap": "butt",
      "stroke-linejoin": "miter",
      "stroke-miterlimit": "4",
      "stroke-dasharray": "none",
      "stroke-dashoffset": "0px",
      "paint-order": "normal",
      "vector-effect": "none",
    };
    const MARKERS = { "marker-start": "none", "marker-mid": "none", "marker-end": "none" };
    const copyOf = new Map(
      copies.map((root) => [
        root.host.getAttribute("href") ?? root.host.getAttribute("xlink:href"),
        root,
      ]),
    );
    const { treeOf, computed, pixels, length, lookUp, matrixOf, transformOf } = valuesOf();
    const { definitions, define } = definitionsOf(valuesOf(), readChildren, copyStyle);
    // Nested uses multiply. Past this many elements the rest is left out, and so gets patched.
    let budget = 100_000;

    /** @param {SvgReading} tree */
    const isStroked = (tree) => Boolean(tree.attributes.stroke) || "stroke" in tree.references;

    /**
     * Copies the properties that are not at their initial values.
     *
     * @param {Element} element
     * @param {Record<string, string>} initials
     * @param {SvgContext} context
     * @param {SvgReading} tree
     */
    function copyStyle(element, initials, context, tree) {
      for (const [name, initial] of Object.entries(initials)) {
        const value = context.style(name);
        const [, address, rest] = /^url\("?(.*?)"?\)\s*(.*)$/s.exec(value) ?? [];
        const number = address === undefined ? -1 : define(lookUp(element, address), context);
        if (number >= 0) {
          tree.references[name] = number;
        } else if (address !== undefined && /^(fill|stroke)$/.test(name)) {
          tree.attributes[name] = rest || "none";
        } else if (address === undefined && value !== initial && value) {
          tree.attributes[name] = name.startsWith("stroke-")
            ? value.replace(/-?[\d.e+]+(px|%)/g, (item) => pixels(name, item, context.viewport))
            : value;
        }
      }
    }

    /**
     * A stroke that does not scale in the page must still scale with our SVG. Where the two axes
     * are scaled alike, a thinner ordinary stroke does that.
     *
     * @param {Element} element
     * @param {SvgReading} tree
     */
    function resolveNonScalingStroke(element, { attributes }) {
      const matrix = element instanceof SVGGraphicsElement ? element.getScreenCTM() : null;
      const scale = matrix ? Math.hypot(matrix.a, matrix.b) : 0;
      if (matrix && Math.abs(Math.hypot(matrix.c, matrix.d) / scale - 1) < 0.01) {
        delete attributes["vector-effect"];
        attributes["stroke-width"] ??= "1";
        for (const name of Object.keys(attributes).filter((key) => /^stroke-(width|dash)/.test(key))) {
          attributes[name] = attributes[name].replace(/[\d.]+/g, (n) => (+n / scale).toPrecision(5));
        }
      }
    }

    /**
     * @param {Element} element
     * @param {SvgContext} context
     * @param {SvgReading} tree
     */
    function copyPaint(element, context, tree) {
      copyStyle(element, FILL, context, tree);
      if (isStroked(tree)) {
        copyStyle(element, STROKE, context, tree);
        if (tree.attributes["vector-effect"] && !context.copied) {
          resolveNonScalingStroke(element, tree);
        }
      }
      if (context.path.some((outer) => outer instanceof SVGClipPathElement)) {
        copyStyle(element, { "clip-rule": "nonzero" }, context, tree);
      }
    }

    /**
     * @param {Element} parent
     * @param {SvgContext} context
     * @returns {SvgReading[]}
     */
    function readChildren(parent, context) {
      return [...parent.children].flatMap((child) => {
        const conditional =
          parent instanceof SVGSwitchElement || child.hasAttribute("systemLanguage");
        if (
          !(child instanceof SVGGraphicsElement) ||
          child instanceof SVGSymbolElement ||
          (conditional && !child.checkVisibility())
        ) {
          return [];
        }
        return read(
          child,
          { ...context, style: context.copied ? cascade(child, context.style) : computed(child) },
          null,
        );
      });
    }

    /**
     * @param {SVGSVGElement | SVGSymbolElement} element
     * @param {SvgContext} context with the viewport that the element sets up
     * @param {SvgReading} tree
     */
    function readViewport(element, context, tree) {
      const { x, y, width, height } = element.viewBox.animVal;
      const viewed = width > 0 && height > 0;
      if (viewed) {
        tree.attributes.viewBox = [x, y, width, height].join(" ");
        tree.attributes.preserveAspectRatio = element.getAttribute("preserveAspectRatio") ?? "";
      }
      tree.children = readChildren(
        element,
        viewed ? { ...context, viewport: [width, height] } : context,
      );
    }

    /**
     * @param {SVGSVGElement | SVGSymbolElement} element
     * @param {SvgContext} context
     * @param {Element | null} use
     */
    function readNested(element, context, use) {
      const tree = treeOf("svg");
      tree.box = ["x", "y", "width", "height"].map((name, i) => {
        const source = i > 1 && use?.hasAttribute(name) ? use : element;
        return source.hasAttribute(name)
          ? parseFloat(length(source, name, context.viewport)) || 0
          : (context.viewport[i - 2] ?? 0);
      });
      tree.attributes.overflow = context.style("overflow-x");
      readViewport(element, { ...context, viewport: tree.box.slice(2) }, tree);
      return tree;
    }

    /**
     * @param {SVGUseElement} use
     * @param {SvgContext} context
     */
    function readUse(use, context) {
      const address = use.href.animVal.trim();
      const target = lookUp(use, address) ?? copyOf.get(address)?.firstElementChild;
      const tree = treeOf("use");
      tree.matrix = [1, 0, 0, 1, ...["x", "y"].map((name) => +length(use, name, context.viewport))];
      if (
        target instanceof SVGGraphicsElement &&
        !context.path.includes(target) &&
        !target.contains(use)
      ) {
        const path = [...context.path, target];
        tree.children = read(
          target,
          { ...context, style: cascade(target, context.style), copied: true, path },
          use,
        );
      }
      return tree;
    }

    /**
     * @param {SVGTextElement} text
     * @param {SvgContext} context
     */
    function readText(text, context) {
      /**
       * @param {Element} element
       * @returns {(name: string) => string}
       */
      const styleOf = (element) =>
        element === text || !element.parentElement
          ? context.style
          : context.copied
            ? cascade(element, styleOf(element.parentElement))
            : computed(element);
      return runsOf(text).flatMap(({ owner, content, box, rtl, turn, scale }) => {
        const style = styleOf(owner);
        const run = treeOf("run");
        run.box = box;
        run.attributes = Object.fromEntries(fontProperties.map((name) => [name, style(name)]));
        Object.assign(run.attributes, {
          content,
          direction: rtl ? "rtl" : "ltr",
          turn: String(turn),
          magnification: String(scale),
          opacity: owner === text ? "1" : style("opacity"),
        });
        copyPaint(owner, { ...context, style }, run);
        return style("visibility") === "visible" && !owner.closest("[data-domotion]") ? [run] : [];
      });
    }

    /**
     * @param {SVGGraphicsElement} element
     * @param {SvgContext} context
     * @param {SvgReading} tree
     */
    function readShape(element, context, tree) {
      const { attributes } = tree;
      for (const name of GEOMETRY[tree.name] ?? []) {
        const value = context.style(name);
        if (/^-?[\d.]/.test(value)) {
          attributes[name] = pixels(name, value, context.viewport);
        }
      }
      if (element instanceof SVGImageElement) {
        attributes.href = URL.parse(element.href.animVal, element.baseURI)?.href ?? "";
        attributes.preserveAspectRatio = element.getAttribute("preserveAspectRatio") ?? "";
        copyStyle(element, { "image-rendering": "auto" }, context, tree);
        return;
      }
      if (element instanceof SVGLineElement) {
        ["x1", "y1", "x2", "y2"].forEach(
          (name) => (attributes[name] = length(element, name, context.viewport)),
        );
      } else if (element instanceof SVGPathElement) {
        const animated =
          element.firstElementChild ||
          !element.hasAttribute("d") ||
          element.style.getPropertyValue("d");
        attributes.d =
          (animated ? context.style("d").split('"')[1] : element.getAttribute("d")) ?? "";
      } else if (element instanceof SVGPolygonElement || element instanceof SVGPolylineElement) {
        attributes.points = [...element.animatedPoints]
          .map(({ x, y }) => `${+x.toPrecision(7)},${+y.toPrecision(7)}`)
          .join(" ");
      }
      if (element.hasAttribute("pathLength")) {
        attributes.pathLength = element.getAttribute("pathLength") ?? "";
      }
      copyPaint(element, context, tree);
      copyStyle(element, tree.name in GEOMETRY ? {} : MARKERS, context, tree);
      // The width of the stroke scales a marker, even where no stroke is painted.
      if (!isStroked(tree) && Object.keys(MARKERS).some((name) => name in tree.references)) {
        copyStyle(element, { "stroke-width": STROKE["stroke-width"] }, context, tree);
      }
    }

    /**
     * @param {SVGGraphicsElement} element
     * @param {SvgContext} context with the element's own style
     * @param {Element | null} use the `use` that shows the element
     * @returns {SvgReading[]}
     */
    function read(element, context, use) {
      const hidden = context.style("display") === "none" && !(element instanceof SVGSymbolElement);
      if (
        --budget < 0 ||
        hidden ||
        element instanceof SVGDefsElement ||
        element.hasAttribute("data-domotion")
      ) {
        return [];
      }
      const tree = treeOf("g");
      if (element instanceof SVGSVGElement || element instanceof SVGSymbolElement) {
        tree.children = [readNested(element, context, use)];
        tree.matrix = matrixOf(element.transform);
      } else if (element instanceof SVGUseElement) {
        tree.children = [readUse(element, context)];
      } else if (element instanceof SVGTextElement) {
        const { x, y, width, height } = element.getBBox();
        Object.assign(tree, {
          name: "text",
          box: [x, y, width, height],
          children: readText(element, context),
        });
      } else if (element instanceof SVGForeignObjectElement) {
        const screen = context.path.length === 0 ? element.getScreenCTM() : null;
        if (!screen) return [];
        const { x, y, width, height } = element.getBBox();
        const { a, b, c, d, e, f } = screen;
        const onScreen = { ...treeOf("screen"), matrix: [a, b, c, d, e, f] };
        Object.assign(tree, { name: "foreignObject", box: [x, y, width, height], children: [onScreen] });
      } else if (!(element instanceof SVGGeometryElement || element instanceof SVGImageElement)) {
        tree.children = readChildren(element, context);
      } else if (context.style("visibility") === "visible") {
        tree.name = element.localName;
        readShape(element, context, tree);
      }
      tree.matrix ??= transformOf(element);
      copyStyle(element, EFFECTS, context, tree);
      return context.style("outline-style") === "solid" && !context.copied ? [tree, outlineOf(element, context, tree)] : [tree];
    }

    /**
     * A CSS outline, which lies on whole units around an element and its stroke.
     *
     * @param {SVGGraphicsElement} element
     * @param {SvgContext} context
     * @param {SvgReading} shape
     */
    function outlineOf(element, { style }, shape) {
      const { x, y, width, height } = element.getBBox();
      const half = shape.attributes.stroke ? parseFloat(shape.attributes["stroke-width"] ?? "1") / 2 : 0;
      const [left, top, right, bottom] = [x - half, y - half, x + width + half, y + height + half].map(Math.round);
      const thickness = parseFloat(style("outline-width"));
      const out = parseInt(style("outline-offset")) + thickness / 2;
      const radius = parseFloat(style("border-top-left-radius"));
      const box = { x: left - out, y: top - out, width: right - left + 2 * out, height: bottom - top + 2 * out };
      const paint = { rx: radius && radius + out, fill: "none", stroke: style("outline-color"), "stroke-width": thickness, opacity: style("opacity") };
      const attributes = Object.fromEntries(Object.entries({ ...box, ...paint }).map(([name, value]) => [name, String(value)]));
      return { ...treeOf("rect"), matrix: shape.matrix, attributes };
    }

    const trees = elements.map((element, index) => {
      const viewport = [element.clientWidth, element.clientHeight];
      const context = { style: computed(element), viewport, copied: false, path: [] };
      const tree = treeOf("svg");
      for (const id of addresses[index]) {
        const number = define(lookUp(element, id), context);
        Object.assign(tree.references, number < 0 ? {} : { [id]: number });
      }
      if (element instanceof SVGSVGElement) {
        const { x, y, width, height } = element.getBBox();
        tree.box = [x, y, width, height];
        const inside = ["width", "height"].map((name, i) =>
          context.style("box-sizing") === "content-box" ||
          context.style("padding") + context.style("border-width") === "0px0px"
            ? parseFloat(context.style(name))
            : viewport[i] - 2 * parseFloat(context.style(i ? "padding-top" : "padding-left")),
        );
        readViewport(element, { ...context, viewport: inside }, tree);
      }
      return tree;
    });
    return JSON.stringify({ definitions, trees });
  }
);
