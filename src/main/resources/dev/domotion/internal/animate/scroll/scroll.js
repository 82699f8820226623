(
  /**
   * Scrolls if asked to, and measures a scroller.
   * @param {HTMLElement} scroller the document's scrolling element stands for the window
   * @param {{left?: number, top?: number, target?: Element}} request where to go, or what to locate
   */
  (scroller, { left, top, target }) => {
    if (top !== undefined) {
      // Snapping would pull the page away from the positions at which the captures must join.
      for (const element of [scroller, document.documentElement]) {
        element.style.setProperty('scroll-snap-type', 'none', 'important');
      }
      scroller.scrollTo({ left, top, behavior: 'instant' });
    }
    const style = getComputedStyle(scroller);
    const view = { x: 0, y: 0, width: innerWidth, height: innerHeight, radii: [0, 0, 0, 0] };
    if (scroller !== document.scrollingElement) {
      const box = scroller.getBoundingClientRect();
      view.x = Math.round(box.x + scroller.clientLeft);
      view.y = Math.round(box.y + scroller.clientTop);
      view.width = scroller.clientWidth;
      view.height = scroller.clientHeight;
      view.radii = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) =>
        Math.max(0, parseFloat(style.getPropertyValue(`border-${corner}-radius`)) - scroller.clientTop),
      );
    }
    const x = Math.round(scroller.scrollLeft);
    const y = Math.round(scroller.scrollTop);
    const width = scroller.scrollWidth - scroller.clientWidth;
    const height = scroller.scrollHeight - scroller.clientHeight;
    const found = target?.getBoundingClientRect();
    return {
      x,
      y,
      view,
      range: { x: style.direction === 'rtl' ? -width : 0, y: 0, width, height },
      target: found && { x: x + found.x - view.x, y: y + found.y - view.y },
    };
  }
)
