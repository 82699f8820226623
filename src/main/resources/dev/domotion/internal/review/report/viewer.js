/* global part, press, PictureStage */
/* exported PictureViewer */

/**
 * @typedef {object} ViewerSubject What one tab of a result compares.
 * @property {StageLayer[]} sides One or two pictures; none if the result has none.
 * @property {StageLayer[]} vectors The same as SVGs; empty if one of them has none.
 * @property {StageLayer | undefined} difference
 * @property {StageMark[]} marks
 */

/** The toolbar, and the way in which it lays a subject's pictures on the stage. */
class PictureViewer {
  static ZOOM_STEP = 1.5;
  /** The numbers of more marks than this would hide the picture. */
  static MAX_NUMBERED = 6;

  /** @type {ViewerSubject} */
  subject = { sides: [], vectors: [], difference: undefined, marks: [] };
  view = "side";
  vector = false;
  outlines = true;
  chosen = -1;
  slider = /** @type {HTMLInputElement} */ (part(".mix"));
  buttons = [...part(".views").querySelectorAll("button")];

  /** @param {(index: number) => void} onMark */
  constructor(onMark) {
    this.stage = new PictureStage({
      onMark,
      onSwipe: (percent) => this.setMix(percent),
      onZoom: () => this.showZoom(),
    });
    for (const button of this.buttons) button.onclick = () => this.setView(button.value);
    this.slider.oninput = () => this.setMix(this.slider.valueAsNumber);
    part(".outlines").onclick = () => this.toggleOutlines();
    part(".vector").onclick = () => this.toggleVector();
    part(".zoom-in").onclick = () => this.zoomBy(1);
    part(".zoom-out").onclick = () => this.zoomBy(-1);
    part(".zoom-level").onclick = () => this.toggleFit();
    this.setMix(this.slider.valueAsNumber);
  }

  /** @param {ViewerSubject} subject */
  show(subject) {
    this.subject = subject;
    this.chosen = -1;
    this.draw();
  }

  /** @param {number} index The mark, or -1 for none. */
  choose(index) {
    this.chosen = index;
    this.stage.highlight(index);
    const mark = this.subject.marks[index];
    if (!this.stage.fitted && !this.stage.closedIn) this.revealChosen();
    else if (mark) this.stage.closeIn(mark.box);
    else this.stage.fit();
  }

  revealChosen() {
    const mark = this.subject.marks[this.chosen];
    if (mark) this.stage.reveal(mark.box);
  }

  /** @param {string} view */
  setView(view) {
    this.view = view;
    this.draw();
  }

  /** @param {number} percent */
  setMix(percent) {
    const bounded = Math.max(0, Math.min(100, percent));
    this.slider.valueAsNumber = bounded;
    this.stage.root.style.setProperty("--mix", String(bounded / 100));
  }

  /** @param {number} change */
  shiftMix(change) {
    this.setMix(this.slider.valueAsNumber + change);
  }

  toggleOutlines() {
    this.outlines = !this.outlines;
    this.draw();
  }

  toggleVector() {
    this.vector = !this.vector;
    this.draw();
  }

  /** @param {number} steps */
  zoomBy(steps) {
    this.stage.zoomTo(this.stage.zoom * PictureViewer.ZOOM_STEP ** steps);
    this.revealChosen();
  }

  toggleFit() {
    if (this.stage.fitted) this.stage.zoomTo(1);
    else this.stage.fit();
    this.revealChosen();
  }

  showZoom() {
    part(".zoom-level").textContent = `${Math.round(this.stage.zoom * 100)}%`;
  }

  draw() {
    const { sides, vectors, marks } = this.subject;
    const view = sides.length === 2 ? this.view : "side";
    part(".viewer").hidden = sides.length === 0;
    part(".views").hidden = sides.length < 2;
    for (const button of this.buttons) press(button, button.value === view);
    this.slider.hidden = view !== "swipe" && view !== "onion";
    part(".vector").hidden = vectors.length === 0;
    press(part(".vector"), this.vector);
    part(".outlines").hidden = marks.length === 0;
    press(part(".outlines"), this.outlines);
    this.stage.root.classList.toggle("bare", !this.outlines);
    this.stage.root.classList.toggle("crowded", marks.length > PictureViewer.MAX_NUMBERED);
    this.stage.show(this.panes(view), marks, view);
    this.stage.highlight(this.chosen);
    if (this.stage.closedIn) this.choose(this.chosen);
  }

  /**
   * Without a picture of the difference, the style sheet subtracts one side from the other.
   * @param {string} view
   */
  panes(view) {
    const { sides, vectors, difference } = this.subject;
    const layers = this.vector && vectors.length > 0 ? vectors : sides;
    if (view === "side") return layers.map((layer) => [layer]);
    return view === "difference" && difference ? [[difference]] : [layers];
  }
}
