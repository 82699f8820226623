(
  /**
   * Lays out empty boxes in place of a page's elements, and resizes some of them a little to see
   * which of their points stays, and which point their content follows.
   * @param {string} json the boxes in tree order; `probed` numbers those to resize, and is else -1
   */
  (json) => {
    const NUDGE = 2;
    /** @type {{parent: number, css: string[][], probed: number, width: number, height: number}[]} */
    const boxes = JSON.parse(json);
    const host = document.documentElement.appendChild(document.createElement('div'));
    host.style.cssText = 'all:initial;position:absolute;top:0;left:0';
    const root = host.attachShadow({ mode: 'open' });
    /** @type {HTMLElement[]} */
    const elements = [];
    for (const { parent, css } of boxes) {
      const element = document.createElement('div');
      for (const [name = '', value = ''] of css) element.style.setProperty(name, value);
      (elements[parent] ?? root).append(element);
      elements.push(element);
    }

    /** @param {number} moved */
    const share = (moved) => Math.min(1, Math.max(0, Math.round((2 * moved) / NUDGE) / 2));

    /**
     * @param {HTMLElement} element
     * @param {'x' | 'y'} axis
     * @param {number} size
     */
    function probe(element, axis, size) {
      const side = axis === 'x' ? 'width' : 'height';
      const before = element.style.cssText;
      /** @param {number} length */
      const at = (length) => {
        element.style.cssText = `${before};flex:none;box-sizing:border-box;padding:0;border:0;
          min-${side}:0;max-${side}:none;${side}:${length}px`;
        const start = element.getBoundingClientRect()[axis];
        const inner = [...element.children].map((child) => child.getBoundingClientRect()[axis] - start);
        return { start, content: inner.reduce((sum, each) => sum + each, 0) / (inner.length || 1) };
      };
      // The box shrinks and its content gets room, since nothing is aligned once it overflows.
      const own = Math.max(size, NUDGE);
      const [smaller, same, larger] = [at(own - NUDGE), at(own), at(own + NUDGE)];
      element.style.cssText = before;
      return { box: share(smaller.start - same.start), content: share(larger.content - same.content) };
    }

    /** @type {object[]} */
    const anchors = [];
    elements.forEach((element, index) => {
      const { probed, width, height } = boxes[index];
      if (probed < 0) return;
      const [x, y] = [probe(element, 'x', width), probe(element, 'y', height)];
      anchors[probed] = { box: { x: x.box, y: y.box }, content: { x: x.content, y: y.content } };
    });
    host.remove();
    return { anchors };
  }
)
