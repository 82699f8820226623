/**
 * Runs before a page's scripts. WebGL forgets its pixels once they are on the screen, so this keeps
 * a copy after each round of drawing. Asking for preserveDrawingBuffer instead would change what a
 * page shows if it counts on that clearing. Events hand the copy to media.js, in another world.
 */
(function () {
  const DRAWING = /^(clear|clearBuffer.*|draw(Arrays|Elements|RangeElements).*|blitFramebuffer)$/;
  /** @type {WeakMap<HTMLCanvasElement, HTMLCanvasElement>} */
  const copies = new WeakMap();
  /** @type {WeakSet<HTMLCanvasElement>} */
  const pending = new WeakSet();

  /** @param {HTMLCanvasElement} canvas */
  function copyOf(canvas) {
    const copy = copies.get(canvas) ?? document.createElement("canvas");
    if (!copies.has(canvas)) {
      copies.set(canvas, copy);
      canvas.addEventListener("domotion-ask", () =>
        canvas.dispatchEvent(new FocusEvent("domotion-frame", { relatedTarget: copy })),
      );
    }
    return copy;
  }

  /** @param {HTMLCanvasElement} canvas */
  function keep(canvas) {
    pending.delete(canvas);
    if (canvas.width > 0 && canvas.height > 0) {
      const copy = Object.assign(copyOf(canvas), { width: canvas.width, height: canvas.height });
      copy.getContext("2d")?.drawImage(canvas, 0, 0);
    }
  }

  function watchDrawing() {
    for (const type of [window.WebGLRenderingContext, window.WebGL2RenderingContext]) {
      for (const name of Object.keys(type?.prototype ?? {}).filter((key) => DRAWING.test(key))) {
        const watched = new Proxy(Reflect.get(type.prototype, name), {
          apply(draw, context, parameters) {
            const canvas = context?.canvas;
            if (canvas instanceof HTMLCanvasElement && !pending.has(canvas)) {
              pending.add(canvas);
              queueMicrotask(() => keep(canvas));
            }
            return Reflect.apply(draw, context, parameters);
          },
        });
        Reflect.set(type.prototype, name, watched);
      }
    }
  }

  // Merely naming WebGL's interfaces costs a frame several milliseconds, so that waits for a context.
  let watching = false;
  HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
    apply(getContext, canvas, parameters) {
      if (!watching && String(parameters[0]).includes("webgl")) {
        watching = true;
        watchDrawing();
      }
      return Reflect.apply(getContext, canvas, parameters);
    },
  });
});
