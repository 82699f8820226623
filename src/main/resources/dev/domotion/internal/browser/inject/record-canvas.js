(
  /**
   * Runs before a page's scripts. It notes the calls that drew each 2D canvas, which prove in another
   * browser that the canvas shows the same. Events hand them to media.js, in another world.
   *
   * @param {() => CanvasLogs} createLogs
   * @param {(logs: CanvasLogs, watch: WatchCalls,
   *   logOfCanvas: (canvas: HTMLCanvasElement | OffscreenCanvas) => CanvasLog | undefined) => CanvasSources} createSources
   */
  function (createLogs, createSources) {
    const KEY = Symbol.for("domotion.canvasCalls");
    if (KEY in window) return;
    Object.defineProperty(window, KEY, { value: true });

    const LEVER = 1000;
    /** These draw nothing, and what they set is read when something is drawn. */
    const HARMLESS =
      /^(get|is|create|measure|set(Transform|LineDash)|resetTransform|transform|translate|rotate|scale$|constructor)/;
    const SHARED_STATE = ["globalCompositeOperation", "filter", "shadowColor"];
    const TEXT_STATE = [
      "font", "textAlign", "textBaseline", "letterSpacing", "wordSpacing", "fontKerning",
      "fontStretch", "fontVariantCaps", "textRendering",
    ];

    /**
     * @typedef {object} Drawing
     * @property {Context2D} context
     * @property {CanvasLog} log
     * @property {CanvasLog} path the calls since beginPath, which outlive a clearing
     * @property {number[]} clips how many clips are in force, for each saved state and the present one
     * @property {MutationObserver} resizes
     */

    /** @type {WeakMap<object, Drawing>} by canvas */
    const drawings = new WeakMap();
    const logs = createLogs();

    /** @type {WatchCalls} */
    function watch(owner, name, after) {
      const method = owner && Reflect.get(owner, name);
      if (!owner || !method) return;
      Reflect.set(owner, name, new Proxy(method, {
        apply(target, self, parameters) {
          const result = Reflect.apply(target, self, parameters);
          try {
            after(self, parameters, result);
          } catch {
            // The page must not feel a fault of ours. The canvas only loses its proof.
            const drawing = drawings.get(self.canvas);
            if (drawing) drawing.log.unknown = `a call of ${name}`;
          }
          return result;
        },
      }));
    }

    /** @param {Drawing} drawing */
    const reset = (drawing) => Object.assign(drawing, { log: logs.create(), path: logs.create(), clips: [0] });

    /** @param {object} canvas */
    function current(canvas) {
      const drawing = drawings.get(canvas);
      return drawing?.resizes.takeRecords().length ? reset(drawing) : drawing;
    }

    const sources = createSources(logs, watch, (canvas) => current(canvas)?.log);

    /** @param {Context2D} context */
    function begin(context) {
      const { canvas } = context;
      const resizes = new MutationObserver(() => reset(drawing));
      /** @type {Drawing} */
      const drawing = { context, log: logs.create(), path: logs.create(), clips: [0], resizes };
      drawings.set(canvas, drawing);
      if (canvas instanceof HTMLCanvasElement) {
        resizes.observe(canvas, { attributeFilter: ["width", "height"] });
        canvas.addEventListener("domotion-ask", () =>
          canvas.dispatchEvent(new CustomEvent("domotion-calls", { detail: report(current(canvas) ?? drawing) })),
        );
      }
      return drawing;
    }

    /** @param {Drawing} drawing */
    function report({ context, log }) {
      // Glyphs this large are never hinted, so their extent tells one font from another anywhere.
      const pen = new OffscreenCanvas(1, 1).getContext("2d") ?? context;
      const extents = [...log.labels.values()].flatMap(({ font, text }) => {
        pen.font = font.replace(/[\d.]+px/, "1000px");
        const ink = pen.measureText(text);
        return [ink.actualBoundingBoxLeft, ink.actualBoundingBoxRight, ink.actualBoundingBoxAscent,
          ink.actualBoundingBoxDescent].map((length) => length / 20);
      });
      const { alpha, colorSpace } = /** @type {CanvasRenderingContext2D} */ (context).getContextAttributes();
      return JSON.stringify({
        calls: logs.digest([`${context.canvas.width} ${context.canvas.height} ${alpha} ${colorSpace}`, ...log.words]),
        shapes: log.shapes,
        glyphs: [...log.glyphs, ...extents],
        labels: [...log.labels.values()].map(({ text }) => text),
        images: [...log.images],
        unknown: log.unknown,
      });
    }

    /**
     * Notes the transform in force, and returns how many device pixels it makes of one unit.
     *
     * @param {CanvasLog} log
     * @param {Context2D} context
     * @param {boolean} [moves] whether the caller accounts for its translation
     */
    function place(log, context, moves) {
      const { a, b, c, d, e, f } = context.getTransform();
      const scale = Math.max(Math.hypot(a, b), Math.hypot(c, d));
      if (a !== 1 || d !== 1 || b !== 0 || c !== 0) {
        logs.add(log, "linear", [a / scale, b / scale, c / scale, d / scale, Math.log(scale)].map((n) => n * LEVER));
      }
      if (!moves && (e !== 0 || f !== 0)) logs.add(log, "translate", [e, f]);
      return scale;
    }

    /**
     * Notes a call that paints, with the state that it paints in.
     *
     * @param {Drawing} drawing
     * @param {string} name
     * @param {boolean} [moves] see {@link place}
     */
    function paint({ context, log }, name, moves) {
      const scale = place(log, context, moves);
      const state = SHARED_STATE.map((property) => Reflect.get(context, property));
      const { globalAlpha, shadowBlur, shadowOffsetX, shadowOffsetY, imageSmoothingEnabled } = context;
      logs.add(log, `${name} ${state}`, [globalAlpha * 100, shadowBlur, shadowOffsetX, shadowOffsetY]);
      if (context.filter.includes("url(")) log.unknown = "an SVG filter";
      const stroked = name.startsWith("stroke");
      const style = name === "drawImage" ? "" : stroked ? context.strokeStyle : context.fillStyle;
      if (typeof style === "string" && style) {
        logs.add(log, style);
      } else {
        logs.add(log, `${imageSmoothingEnabled} ${context.imageSmoothingQuality}`);
        if (style) logs.append(log, sources.logOf(style), scale);
      }
      if (stroked) {
        const lengths = [context.lineWidth, context.lineDashOffset, ...context.getLineDash()];
        logs.add(log, `${context.lineCap} ${context.lineJoin} ${context.miterLimit} ${lengths.length}`,
          lengths.map((length) => length * scale));
      }
      return scale;
    }

    /**
     * Whether a rectangle covers the canvas. Libraries miss by a fraction at fractional scales.
     *
     * @param {Drawing} drawing
     * @param {number[]} rect
     */
    function covers({ context, clips }, [x, y, width, height]) {
      const { a, b, c, d, e, f } = context.getTransform();
      const xs = [a * x + e, a * (+x + +width) + e];
      const ys = [d * y + f, d * (+y + +height) + f];
      return clips.at(-1) === 0 && b === 0 && c === 0 && Math.min(...xs) < 1 && Math.min(...ys) < 1 &&
        Math.max(...xs) > context.canvas.width - 1 && Math.max(...ys) > context.canvas.height - 1;
    }

    /** @param {Context2D} context */
    const isOpaque = ({ fillStyle, globalAlpha, globalCompositeOperation, filter }) =>
      String(fillStyle).startsWith("#") && globalAlpha === 1 && globalCompositeOperation === "source-over" &&
      filter === "none";

    /** @typedef {(drawing: Drawing, parameters: any[], name: string) => void} Note */

    /** @type {Note} */
    function noteRect(drawing, parameters, name) {
      const wipes = name === "clearRect" || (name === "fillRect" && isOpaque(drawing.context));
      if (wipes && covers(drawing, parameters)) {
        drawing.log = logs.create();
        if (name === "clearRect") return;
      }
      const scale = name === "clearRect" ? place(drawing.log, drawing.context) : paint(drawing, name);
      logs.add(drawing.log, name, parameters.slice(0, 4).map((value) => value * scale));
    }

    /** @type {Note} */
    function notePath(drawing, [first, second], name) {
      const own = first instanceof Object;
      const scale = name === "clip" ? place(drawing.log, drawing.context) : paint(drawing, name);
      logs.add(drawing.log, `${name} ${(own ? second : first) ?? "nonzero"}`);
      logs.append(drawing.log, own ? sources.logOf(first) : drawing.path, own ? scale : 1);
      if (name === "clip") drawing.clips[drawing.clips.length - 1]++;
    }

    /** @type {Note} */
    function noteText(drawing, [value, x, y, room], name) {
      const { context, log } = drawing;
      const text = String(value);
      const scale = paint(drawing, name, true);
      const anchor = context.getTransform().transformPoint({ x: Number(x), y: Number(y) });
      const width = Math.min(context.measureText(text).width, room ?? Infinity) * scale;
      const state = TEXT_STATE.map((property) => Reflect.get(context, property));
      // Older browsers answer with the inherited direction, and newer ones with "inherit".
      const inherits = context.direction === "inherit" && context.canvas instanceof HTMLCanvasElement;
      const direction = inherits ? getComputedStyle(/** @type {Element} */ (context.canvas)).direction : context.direction;
      logs.add(log, `${state} ${direction === "rtl"} ${text}`, [], [anchor.x, anchor.y, width].map((number) => number || 0));
      logs.label(log, context.font, text);
    }

    /** @type {Note} */
    function noteImage(drawing, [image, ...numbers], name) {
      const source = sources.logOf(image);
      const scale = name === "drawImage" ? paint(drawing, name) : 1;
      // An image's place in the order of addresses ties the call to its bytes.
      logs.append(drawing.log, source, 1);
      const order = [...source.images].map((address) => [...drawing.log.images].indexOf(address));
      logs.add(drawing.log, `${name}${numbers.length} ${order}`, numbers.map((value) => value * scale));
    }

    /** @type {Record<string, Note>} */
    const NOTES = {
      fillRect: noteRect, strokeRect: noteRect, clearRect: noteRect,
      fill: notePath, stroke: notePath, clip: notePath,
      fillText: noteText, strokeText: noteText,
      drawImage: noteImage, putImageData: noteImage,
      reset,
      beginPath: (drawing) => (drawing.path = logs.create()),
      save: ({ clips }) => clips.push(clips[clips.length - 1]),
      restore({ clips, log }) {
        if (clips.length > 1 && clips.pop() !== clips.at(-1)) logs.add(log, `clips ${clips.at(-1)}`);
      },
    };
    for (const name of sources.PATH_CALLS) {
      NOTES[name] = ({ path, context }, parameters) =>
        sources.addPathCall(path, name, parameters, place(path, context));
    }

    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        if (typeof value !== "function" || HARMLESS.test(name)) continue;
        const note = NOTES[name] ?? (({ log }) => (log.unknown = `a call of ${name}`));
        watch(prototype, name, (context, parameters) => note(current(context.canvas) ?? begin(context), parameters, name));
      }
    }
    watch(OffscreenCanvas.prototype, "transferToImageBitmap", (canvas) => {
      const drawing = drawings.get(canvas);
      if (drawing) logs.add(drawing.log, "transfer");
    });
    for (const side of ["width", "height"]) {
      const property = Object.getOwnPropertyDescriptor(OffscreenCanvas.prototype, side);
      watch(property, "set", (canvas) => {
        const drawing = drawings.get(canvas);
        if (drawing) reset(drawing);
      });
      if (property) Object.defineProperty(OffscreenCanvas.prototype, side, property);
    }
  }
);
