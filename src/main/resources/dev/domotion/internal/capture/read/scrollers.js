(
  /**
   * Reads the scrollbars and the resizer of scroll containers.
   *
   * @param {(style: CSSStyleDeclaration) => boolean} isDark
   * @param {HTMLElement[]} scrollers
   * @param {string[]} properties the names of the computed properties
   * @returns {string} JSON: for each, its measures and the styles of its parts, or null for none
   */
  function (isDark, scrollers, properties) {
    const PARTS = ["", "-track", "-track-piece", "-thumb", "-corner"].map(
      (part) => `scrollbar${part}`,
    );

    /** @param {HTMLElement} element */
    function gutters(element) {
      const style = getComputedStyle(element);
      /** @param {string[]} sides */
      const borders = (...sides) =>
        sides.reduce(
          (sum, side) => sum + parseFloat(style.getPropertyValue(`border-${side}-width`)),
          0,
        );
      // Offset and client sizes are rounded apart from each other, so a pixel means nothing.
      return [
        element.offsetWidth - element.clientWidth - borders("left", "right"),
        element.offsetHeight - element.clientHeight - borders("top", "bottom"),
      ].map((room) => (room > 1 && element.clientHeight ? Math.round(room) : 0));
    }

    /** @param {CSSStyleDeclaration} part */
    const isStyled = (part) =>
      !/^rgba.*, 0\)$/.test(part.backgroundColor) ||
      part.display === "none" ||
      `${part.width} ${part.height} ${part.backgroundImage} ${part.borderStyle}` !==
        "auto auto none none";

    // A headless browser hides all scrollbars, and still keeps the room of a stable gutter.
    const barsShow = scrollers.some(
      (element) =>
        getComputedStyle(element).scrollbarGutter === "auto" && gutters(element).some(Boolean),
    );

    return JSON.stringify(
      scrollers.map((element) => {
        const style = getComputedStyle(element);
        const [vertical, horizontal] = barsShow ? gutters(element) : [0, 0];
        const overflows =
          style.overflowY === "scroll" || element.scrollHeight > element.clientHeight;
        if (!overflows && element.scrollWidth <= element.clientWidth && !vertical && !horizontal && style.resize === "none") {
          return null;
        }
        /** @param {string} part */
        const styleOf = (part) => getComputedStyle(element, `::-webkit-${part}`);
        const colors = style.getPropertyValue("scrollbar-color");
        const standard = colors !== "auto" || style.getPropertyValue("scrollbar-width") !== "auto";
        const custom = (vertical || horizontal) && !standard && isStyled(styleOf("scrollbar"));
        const parts = [
          ...(custom ? PARTS : []),
          ...(isStyled(styleOf("resizer")) ? ["resizer"] : []),
        ];
        return {
          vertical: {
            thickness: overflows ? vertical : 0,
            offset: element.scrollTop,
            visible: element.clientHeight,
            total: element.scrollHeight,
          },
          horizontal: {
            thickness: horizontal,
            offset: element.scrollLeft,
            visible: element.clientWidth,
            total: element.scrollWidth,
          },
          colors,
          dark: isDark(style),
          parts: Object.fromEntries(
            parts.map((part) => {
              const partStyle = styleOf(part);
              return [part, properties.map((name) => partStyle.getPropertyValue(name))];
            }),
          ),
        };
      }),
    );
  }
);
