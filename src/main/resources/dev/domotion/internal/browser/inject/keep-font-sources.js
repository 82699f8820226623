/**
 * Runs before a page's scripts. It remembers the source of each FontFace that they make, and leaves
 * a function that gives it, a buffer as a data: address, for a face's index in document.fonts.
 */
(function () {
  const KEY = Symbol.for("domotion.fontSource");
  if (KEY in window) return;
  /** @type {WeakMap<FontFace, Blob | string>} */
  const sources = new WeakMap();
  const proxy = new Proxy(FontFace, {
    construct(target, parameters, newTarget) {
      const face = Reflect.construct(target, parameters, newTarget);
      sources.set(face, typeof parameters[1] === "object" ? new Blob([parameters[1]]) : String(parameters[1]));
      return face;
    },
  });
  Reflect.set(window, "FontFace", proxy);
  Object.defineProperty(window, KEY, {
    value: (/** @type {number} */ index) =>
      new Promise((resolve) => {
        const source = sources.get([...document.fonts][index]);
        if (!(source instanceof Blob)) return resolve(source ?? null);
        const reader = new FileReader();
        reader.onloadend = () => resolve(`url("${reader.result}")`);
        reader.readAsDataURL(source);
      }),
  });
});
