(
  /**
   * Describes what a canvas draws with: paths, gradients, patterns and images.
   *
   * @param {CanvasLogs} logs
   * @param {WatchCalls} watch
   * @param {(canvas: HTMLCanvasElement | OffscreenCanvas) => CanvasLog | undefined} logOfCanvas
   * @returns {CanvasSources}
   */
  function (logs, watch, logOfCanvas) {
    const PATH_CALLS = [
      "moveTo", "lineTo", "bezierCurveTo", "quadraticCurveTo", "arc", "arcTo", "ellipse", "rect",
      "roundRect", "closePath",
    ];
    /** Weighs a factor or a turn, whose error grows with the length that it applies to. */
    const LEVER = 1000;
    /** @type {WeakMap<object, CanvasLog>} */
    const known = new WeakMap();

    /** @type {CanvasSources["addPathCall"]} */
    function addPathCall(log, name, parameters, scale) {
      if (name === "arc" || name === "ellipse") {
        const angles = name === "arc" ? 3 : 4;
        const count = name === "arc" ? 5 : 7;
        const radius = Math.max(parameters[2], parameters[angles - 1]);
        const numbers = parameters.slice(0, count).map((value, i) => value * scale * (i < angles ? 1 : radius));
        logs.add(log, `${name} ${!!parameters[count]}`, numbers);
      } else {
        const values = parameters.flat().flatMap((value) => (value instanceof Object ? [value.x, value.y] : value));
        logs.add(log, name + values.length, values.map((value) => value * scale));
      }
    }

    /** @param {string} what */
    const unknown = (what) => ({ ...logs.create(), unknown: what });

    /** @type {CanvasSources["logOf"]} */
    function logOf(source) {
      const log = logs.create();
      if (source instanceof HTMLImageElement) {
        const loaded = source.complete && source.naturalWidth > 0;
        logs.add(log, `image ${source.naturalWidth} ${source.naturalHeight} ${loaded}`);
        if (loaded) log.images.add(source.currentSrc);
        return log;
      }
      if (source instanceof HTMLCanvasElement || source instanceof OffscreenCanvas) {
        const drawn = logOfCanvas(source);
        if (!drawn) return unknown("a canvas without 2D calls");
        logs.add(log, `canvas ${source.width} ${source.height}`);
        logs.append(log, drawn, 1);
        return log;
      }
      if (source instanceof ImageData) {
        logs.add(log, `pixels ${source.width} ${logs.digest(source.data)}`);
        return log;
      }
      if (source instanceof ImageBitmap && !known.has(source)) known.set(source, pixelsOf(source));
      return (source instanceof Object && known.get(source)) || unknown("a video or an object of another frame");
    }

    /** @param {ImageBitmap} bitmap */
    function pixelsOf(bitmap) {
      // Noted first, because the drawing below is watched too.
      known.set(bitmap, unknown("a bitmap of another origin"));
      try {
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
        context?.drawImage(bitmap, 0, 0);
        return logOf(context?.getImageData(0, 0, bitmap.width, bitmap.height));
      } catch {
        return logOf(bitmap);
      }
    }

    /** @param {DOMMatrix2DInit | undefined} transform */
    function numbersOf(transform) {
      const { a, b, c, d, e, f } = DOMMatrix.fromMatrix(transform);
      return [a * LEVER, b * LEVER, c * LEVER, d * LEVER, e, f];
    }

    /**
     * @param {object} object
     * @param {string} word
     * @param {number[]} [numbers]
     */
    function begin(object, word, numbers) {
      const log = logs.create();
      logs.add(log, word, numbers);
      known.set(object, log);
      return log;
    }

    Reflect.set(window, "Path2D", new Proxy(Path2D, {
      construct(target, parameters, newTarget) {
        const path = Reflect.construct(target, parameters, newTarget);
        const copied = parameters[0] instanceof target;
        const log = begin(path, copied ? "path" : `path ${parameters[0] ?? ""}`);
        if (copied) logs.append(log, logOf(parameters[0]), 1);
        return path;
      },
    }));
    for (const name of PATH_CALLS) {
      watch(Path2D.prototype, name, (path, parameters) => addPathCall(logOf(path), name, parameters, 1));
    }
    watch(Path2D.prototype, "addPath", (path, [other, transform]) => {
      logs.add(logOf(path), "addPath", numbersOf(transform));
      logs.append(logOf(path), logOf(other), 1);
    });
    watch(CanvasGradient.prototype, "addColorStop", (gradient, [offset, color]) =>
      logs.add(logOf(gradient), `stop ${color}`, [offset * LEVER]),
    );
    watch(CanvasPattern.prototype, "setTransform", (pattern, [transform]) =>
      logs.add(logOf(pattern), "transform", numbersOf(transform)),
    );
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      for (const name of ["createLinearGradient", "createRadialGradient", "createConicGradient"]) {
        const weight = name === "createConicGradient" ? LEVER : 1;
        watch(prototype, name, (context, [first, ...rest], gradient) =>
          begin(gradient, name, [first * weight, ...rest.map(Number)]),
        );
      }
      watch(prototype, "createPattern", (context, [image, repeat], pattern) => {
        if (pattern) logs.append(begin(pattern, `pattern ${repeat}`), logOf(image), 1);
      });
    }

    return { logOf, addPathCall, PATH_CALLS };
  }
);
