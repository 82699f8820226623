(
  /**
   * The corner of an element in its viewport, and how far inside it its content begins.
   *
   * @param {HTMLElement} element
   */
  function framePlaces(element) {
    const { x, y } = element.getBoundingClientRect();
    const { paddingLeft, paddingTop } = getComputedStyle(element);
    return {
      corner: { x, y },
      inset: { x: element.clientLeft + parseFloat(paddingLeft), y: element.clientTop + parseFloat(paddingTop) },
      width: element.offsetWidth ?? 0,
    };
  }
);
