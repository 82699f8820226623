(
  /**
   * Splits an SVG text element into runs that each lie on one straight baseline in one style.
   *
   * @param {SVGTextElement} text
   * @returns {SvgRun[]}
   */
  function (text) {
    // Chromium lays the text out with the font at the size that it has on the screen.
    const { a, b, c, d } = text.getScreenCTM() ?? new DOMMatrix();
    const scale = +(Math.hypot(a, b, c, d) / Math.SQRT2).toPrecision(6) || 1;
    const joined = 0.03 / scale;

    /**
     * The characters that Chromium numbers, which are those left when white space has collapsed.
     *
     * @param {Element} parent
     * @param {{owner: Element, unit: string, loose: boolean}[]} units
     */
    function collect(parent, units) {
      const { display, whiteSpaceCollapse } = getComputedStyle(parent);
      const collapses = whiteSpaceCollapse.startsWith("collapse");
      for (const child of display === "none" ? [] : parent.childNodes) {
        if (child instanceof SVGTextContentElement || child instanceof SVGAElement) {
          collect(child, units);
        } else if (child instanceof Text) {
          for (const unit of child.data.replace(/[\t\r\n]/g, " ").split("")) {
            const loose = collapses && unit === " ";
            if (!(loose && (units.at(-1)?.loose ?? true))) {
              units.push({ owner: parent, unit, loose });
            }
          }
        }
      }
      return units;
    }

    /**
     * How far the alphabetic baseline lies below the dominant one, which positions refer to.
     *
     * @param {Element} owner
     * @param {number} index
     */
    function drop(owner, index) {
      const style = getComputedStyle(owner);
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      if (!context || /^(auto|alphabetic)$/.test(style.dominantBaseline)) {
        return 0;
      }
      const size = parseFloat(style.fontSize) * scale;
      context.font = `${style.fontStyle} ${style.fontWeight} ${size}px ${style.fontFamily}`;
      const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = context.measureText("x");
      if (text.getRotationOfChar(index) !== 0) {
        return (up - down) / 2 / scale;
      }
      const exact = (text.getExtentOfChar(index).y - text.getStartPositionOfChar(index).y) * scale;
      // Inside a tspan the painted text is a whole number of pixels from its position.
      return (up + (owner === text ? exact : Math.round(exact + 0.001))) / scale;
    }

    /**
     * @param {DOMPoint} p
     * @param {DOMPoint} q
     */
    const meet = (p, q) => Math.hypot(p.x - q.x, p.y - q.y) < joined;

    /**
     * The ends of a character's baseline, and its direction.
     *
     * @param {number} index
     */
    function cellOf(index) {
      const [start, end] = [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index)];
      const turn = text.getRotationOfChar(index);
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((turn * Math.PI) / 180));
      const rtl = (end.x - start.x) * cos + (end.y - start.y) * sin < 0;
      return { left: rtl ? end : start, right: rtl ? start : end, rtl, turn, cos, sin };
    }

    /** @type {(ReturnType<typeof cellOf> & {owner: Element, index: number, content: string})[]} */
    const runs = [];
    let previous = { left: new DOMPoint(NaN), right: new DOMPoint(NaN) };
    for (const [index, { owner, unit }] of collect(text, [])
      .slice(0, text.getNumberOfChars())
      .entries()) {
      const cell = cellOf(index);
      const run = runs.at(-1);
      const alike = run?.owner === owner && run.turn === cell.turn && run.rtl === cell.rtl;
      // The units of one cluster all report the cluster's ends.
      if (alike && meet(cell.left, previous.left) && meet(cell.right, previous.right)) {
        run.content += unit;
      } else if (alike && meet(cell.left, run.right)) {
        Object.assign(run, { content: run.content + unit, right: cell.right });
      } else if (alike && cell.rtl && meet(cell.right, run.left)) {
        Object.assign(run, { content: run.content + unit, left: cell.left });
      } else {
        runs.push({ ...cell, owner, index, content: unit });
      }
      previous = cell;
    }

    return runs
      .filter(({ content, left, right }) => content.trim() && !meet(left, right))
      .map(({ owner, index, content, left, right, rtl, turn, cos, sin }) => {
        const { x, y } = rtl ? right : left;
        const down = drop(owner, index);
        const width = Math.hypot(right.x - left.x, right.y - left.y);
        return {
          owner,
          content,
          box: [x - down * sin, y + down * cos, width, 0],
          rtl,
          turn,
          scale,
        };
      });
  }
);
