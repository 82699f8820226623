/* global copyText, FindingsPanel, part, PictureViewer, subjectsOf */
/* exported ResultDetail */

/** One result: its heading, its two tabs, and the mark that is chosen in them. */
class ResultDetail {
  viewer = new PictureViewer((index) => this.toggleMark(index));
  findings = new FindingsPanel((index) => this.toggleMark(index));
  tabs = [...part(".tabs").querySelectorAll("button")];
  /** The tab that the reader chose last; a result that lacks it shows the other. */
  wanted = "changes";
  /** @type {ResultEntry | undefined} */
  result;

  /** @param {string} query */
  constructor(query) {
    this.query = query;
    for (const tab of this.tabs) tab.onclick = () => this.openTab(tab.value);
    part(".link").onclick = () => this.copyLink();
  }

  /**
   * @param {ResultEntry | undefined} result
   * @param {string} absence What to say when there is none, if anything.
   */
  show(result, absence) {
    this.result = result;
    part(".result").hidden = !result;
    part(".nothing").hidden = Boolean(result) || !absence;
    part(".nothing").textContent = absence;
    if (!result) return;
    part(".naming h2").textContent = result.id;
    const message = [result.headline, ...result.message.split("\n").slice(1)].join("\n");
    part(".heading .message").textContent = message.replace(/^[a-z]+ /, (word) => word.charAt(0).toUpperCase() + word.slice(1));
    part(".tabs .count").textContent = String(Math.max(result.warnings.length, result.patches.length) || "");
    this.viewer.stage.reset();
    this.openTab(this.wanted);
    const [first] = this.viewer.subject.marks;
    if (first) this.viewer.stage.reveal(first.box);
  }

  /** @param {string} status */
  showStatus(status) {
    const badge = part(".naming .badge");
    badge.className = `badge ${status}`;
    badge.textContent = status;
  }

  /** @param {string} wanted */
  openTab(wanted) {
    const result = this.result;
    if (!result) return;
    this.wanted = wanted;
    const subjects = subjectsOf(result, this.query);
    const compared = result.check !== "drawing";
    const drawn = !compared || subjects.drawing.sides.length > 0 || result.warnings.length > 0;
    const open = !compared || (drawn && wanted === "drawing") ? "drawing" : "changes";
    for (const tab of this.tabs) {
      tab.hidden = !(tab.value === "drawing" ? drawn : compared);
      tab.ariaSelected = String(tab.value === open);
    }
    this.findings.show(result, subjects[open].marks, open);
    this.viewer.show(subjects[open]);
  }

  switchTab() {
    const other = this.tabs.find((tab) => !tab.hidden && tab.ariaSelected === "false");
    if (other) this.openTab(other.value);
  }

  /** @param {number} index The mark, or -1 for none. */
  chooseMark(index) {
    this.findings.choose(index);
    this.viewer.choose(index);
  }

  /** @param {number} index */
  toggleMark(index) {
    this.chooseMark(index === this.viewer.chosen ? -1 : index);
  }

  /** @param {1 | -1} step */
  stepMark(step) {
    const count = this.viewer.subject.marks.length;
    const from = this.viewer.chosen < 0 && step < 0 ? 0 : this.viewer.chosen;
    if (count > 0) this.chooseMark((from + step + count) % count);
  }

  async copyLink() {
    if (this.result) await copyText(new URL(`#${encodeURIComponent(this.result.id)}`, location.href).href);
  }
}
