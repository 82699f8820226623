/** The addresses in the source that keep-font-sources.js kept for a face, one a line. */
(async function (/** @type {number} */ index) {
  /** @type {string} */
  const source = (await Reflect.get(window, Symbol.for("domotion.fontSource"))?.(index)) ?? "";
  const addresses = [...source.matchAll(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))/g)];
  return addresses.map((match) => new URL(match[1] ?? match[2] ?? match[3], document.baseURI).href).join("\n");
});
