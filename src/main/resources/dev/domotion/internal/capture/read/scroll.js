/** The area that an element scrolls over, from the top left of its padding box. */
(function (/** @type {Element} */ element) {
  return [-element.scrollLeft || 0, -element.scrollTop || 0, element.scrollWidth || 0, element.scrollHeight || 0];
});
