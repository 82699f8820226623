(
  /**
   * Sets the text of a typing overlay, and measures how it shows after each character.
   * @param {object} typing
   * @param {string} typing.text
   * @param {Record<string, string>} typing.css declarations for the text
   * @param {{family: string, source: string, descriptors: Record<string, string>}[]} typing.faces
   * @param {string} typing.language
   * @param {string} typing.color empty for one that stands out from what is behind
   * @param {string} typing.behind
   * @param {boolean} typing.secret whether the characters show as dots
   * @param {number} typing.room the height in which the text scrolls to its caret, or zero
   */
  async ({ text, css, faces, language, color, behind, secret, room }) => {
    for (const value of [color || 'black', behind]) {
      if (!CSS.supports('color', value)) {
        throw new Error(`"${value}" is not a colour. Write it as #1a73e8, rgb(26 115 232) or navy.`);
      }
    }
    const paint = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));
    paint.fillStyle = behind;
    paint.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0] = paint.getImageData(0, 0, 1, 1).data;
    const onLight = 0.299 * red + 0.587 * green + 0.114 * blue > 140;

    document.head.appendChild(document.createElement('style')).textContent = faces
      .map(({ family, source, descriptors }) => {
        const rest = Object.entries(descriptors).map(([key, value]) => {
          const name = key.replace(/[A-Z]/g, '-$&').toLowerCase();
          return `${/^unicode|override$|adjust$/.test(name) ? '' : 'font-'}${name}:${value}`;
        });
        return `@font-face{font-family:${family};src:${source};${rest.join(';')}}`;
      })
      .join('\n');
    const art = /** @type {HTMLElement} */ (document.getElementById('art'));
    Object.entries(css).forEach(([name, value]) => art.style.setProperty(name, value));
    art.style.color = color || (onLight ? '#1f2328' : '#e6edf3');
    art.lang = language;
    const segment = (/** @type {string} */ whole) => [...new Intl.Segmenter('en').segment(whole)];
    const node = new Text(secret ? '•'.repeat(segment(text).length) : text);
    art.append(node);
    art.getBoundingClientRect();
    await document.fonts.ready;

    const probe = document.createElement('span');
    probe.style.display = 'inline-block';
    art.replaceChildren(probe, '\u200b');
    const { left: start, bottom: baseline } = probe.getBoundingClientRect();
    const pitch = art.getBoundingClientRect().height;
    art.replaceChildren(node);
    const box = art.getBoundingClientRect();
    const lines = Math.max(1, Math.round(box.height / pitch));
    const size = parseFloat(getComputedStyle(art).fontSize);

    /**
     * @param {Node} of
     * @param {number} from
     * @param {number} to
     */
    function rangeOf(of, from, to) {
      const range = new Range();
      range.setStart(of, from);
      range.setEnd(of, to);
      return range;
    }

    // A line that is centred or set to its end moves as it gets longer.
    const partial = /** @type {HTMLElement} */ (document.body.appendChild(art.cloneNode()));
    const typed = partial.appendChild(new Text());
    /** @param {number} length */
    function drift(length) {
      if (lines > 1) return 0;
      typed.data = node.data.slice(0, length);
      const [now, last] = [typed, node].map((each) => rangeOf(each, 0, length).getBoundingClientRect().left);
      return now - last;
    }

    /** @param {DOMRect} rect */
    const rowOf = (rect) => Math.min(lines - 1, Math.max(0, Math.floor((rect.y + rect.height / 2 - box.y) / pitch)));
    const first = rangeOf(node, 0, node.length).getClientRects()[0] ?? box;
    let caret = new DOMRect(start, first.y, 0, first.height);
    const restingCaret = { x: Math.min(caret.x, box.right - 1), y: caret.y };
    let line = { row: -1, left: 0, right: 0 };
    const steps = segment(node.data).map(({ index, segment: character }) => {
      const end = index + character.length;
      const glyph = [...rangeOf(node, index, end).getClientRects()].at(-1);
      if (glyph) {
        const row = rowOf(glyph);
        line =
          row === line.row
            ? { row, left: Math.min(line.left, glyph.left), right: Math.max(line.right, glyph.right) }
            : { row, left: glyph.left, right: glyph.right };
      }
      caret = rangeOf(node, end, end).getClientRects()[0] ?? caret;
      const shift = { x: drift(end), y: 0 };
      if (room > 0) {
        const x = caret.x + shift.x;
        if (lines === 1) shift.x += Math.round(Math.min(box.right, Math.max(box.left, x)) - x);
        shift.y = Math.round(Math.min(0, room - (rowOf(caret) + 1) * pitch));
      }
      // Ink may reach out of the first and the last line.
      const top = line.row > 0 ? box.y + line.row * pitch : -size;
      const bottom = box.y + (line.row + 1) * pitch + (line.row === lines - 1 ? size : 0);
      return {
        line: { x: line.left, y: top, width: line.right - line.left, height: bottom - top },
        shift,
        caret: { x: Math.min(caret.x + shift.x, room > 0 ? box.right - 1 : Infinity), y: caret.y + shift.y },
      };
    });
    partial.remove();
    paint.clearRect(0, 0, 1, 1);
    paint.fillStyle = art.style.color;
    paint.fillRect(0, 0, 1, 1);
    const ink = paint.getImageData(0, 0, 1, 1).data;
    return {
      width: Math.min(box.right + size, 4096),
      height: Math.min(box.bottom + size, 4096),
      baseline: { x: box.left, y: baseline },
      fontSize: size,
      textWidth: box.width,
      laterLines: Math.max(0, box.height - pitch),
      caret: { ...restingCaret, height: first.height, rgb: (ink[0] << 16) | (ink[1] << 8) | ink[2] },
      steps,
    };
  }
)
