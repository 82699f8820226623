/* global make */
/* exported StageParts */

/**
 * @typedef {{label: string, url: string, width: number, height: number, vector: boolean}} StageLayer
 * @typedef {object} StageMark A changed region or a patch.
 * @property {"region" | "patch"} type
 * @property {PictureBox} box
 * @property {string} kind
 * @property {string} summary
 * @property {ResultCause[]} causes
 */

/** The elements that stand on the stage. */
class StageParts {
  /** @param {StageLayer} layer */
  static layer(layer) {
    const image = make("img", layer.vector ? "" : "pixels");
    image.alt = layer.label;
    image.src = layer.url;
    StageParts.place(image, { w: layer.width, h: layer.height });
    return make("div", "layer", image);
  }

  /** @param {StageLayer} layer */
  static caption(layer) {
    const link = make("a", "", layer.label);
    link.href = layer.url;
    link.target = "_blank";
    link.title = "Open this picture";
    return make("span", "", link, `${layer.width} × ${layer.height}`);
  }

  /**
   * Small marks come last, so that one inside another can be clicked.
   * @param {StageMark[]} marks
   */
  static marks(marks) {
    return [...marks.entries()]
      .sort(([, a], [, b]) => b.box.width * b.box.height - a.box.width * a.box.height)
      .map(([index, { type, box, kind }]) => {
        const mark = make("div", `mark ${type}`, make("b", "", String(index + 1)));
        mark.dataset.index = String(index);
        mark.title = kind;
        StageParts.place(mark, { x: box.x, y: box.y, w: box.width, h: box.height });
        return mark;
      });
  }

  /**
   * @param {HTMLElement} element
   * @param {Record<string, number>} lengths
   */
  static place(element, lengths) {
    for (const [name, value] of Object.entries(lengths)) element.style.setProperty(`--${name}`, String(value));
  }
}
