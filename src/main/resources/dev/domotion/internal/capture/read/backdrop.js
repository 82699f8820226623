/** The computed style of an element's ::backdrop. */
(function (/** @type {Element} */ element, /** @type {string[]} */ names) {
  const style = getComputedStyle(element, "::backdrop");
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
});
