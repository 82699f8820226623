/** Each block whose first line has a style of its own, with the values that differ as JSON. */
(function () {
  const INHERITED = [
    "color", "-webkit-text-fill-color", "font-family", "font-size", "font-weight", "font-style",
    "font-stretch", "font-variant", "font-feature-settings", "letter-spacing", "word-spacing",
    "text-transform", "text-shadow",
  ];
  const found = [];
  for (const element of document.querySelectorAll("body, body *")) {
    const hasText = [...element.childNodes].some((child) => child.textContent?.trim());
    const own = hasText ? getComputedStyle(element) : null;
    if (!own || /^(none|inline|contents)$|flex|grid/.test(own.display)) continue;
    const line = getComputedStyle(element, "::first-line");
    const names = INHERITED.filter((name) => line.getPropertyValue(name) !== own.getPropertyValue(name));
    if (line.textDecorationLine !== "none") {
      names.push("text-decoration-line", "text-decoration-style", "text-decoration-color");
    }
    if (line.backgroundColor !== "rgba(0, 0, 0, 0)") names.push("background-color");
    if (names.length > 0) {
      const values = names.map((name) => [name, line.getPropertyValue(name)]);
      found.push([element, JSON.stringify(Object.fromEntries(values))]);
    }
  }
  return found;
});
