/* global make, part, press */
/* exported FindingsPanel */

/** The text below the pictures: the regions or patches, and the causes or warnings. */
class FindingsPanel {
  root = part(".findings");
  explanation = make("section", "explanation");
  /** @type {StageMark[]} */
  marks = [];
  /** @type {HTMLElement[]} */
  buttons = [];
  /** @type {HTMLElement[]} */
  overview = [];

  /** @param {(index: number) => void} onMark */
  constructor(onMark) {
    this.onMark = onMark;
    this.explanation.ariaLive = "polite";
  }

  /**
   * @param {ResultEntry} result
   * @param {StageMark[]} marks
   * @param {string} tab
   */
  show(result, marks, tab) {
    this.marks = marks;
    this.buttons = marks.map((mark, index) => this.button(mark, index));
    this.overview = [
      ...(tab === "changes" || result.check === "drawing" ? FindingsPanel.changes(result) : []),
      ...(tab === "drawing" ? FindingsPanel.warnings(result) : []),
    ];
    this.root.replaceChildren();
    if (marks.length > 0) {
      const title = marks.some((mark) => mark.type === "region") ? "Changed regions" : "Patches";
      this.root.append(make("section", "marks", make("h3", "", title), ...this.buttons));
    }
    if (marks.length > 0 || this.overview.length > 0) this.root.append(this.explanation);
    this.choose(-1);
    // The pictures above must not jump when a mark is chosen.
    this.root.style.removeProperty("--height");
    this.root.style.setProperty("--height", `${this.root.offsetHeight}px`);
  }

  /** @param {number} index The mark, or -1 for the result as a whole. */
  choose(index) {
    this.buttons.forEach((button, at) => press(button, at === index));
    this.buttons[index]?.scrollIntoView({ block: "nearest" });
    const mark = this.marks[index];
    if (!mark) {
      const hint = make("p", "", "Choose an outline to see what it is.");
      this.explanation.replaceChildren(...(this.overview.length > 0 ? this.overview : [hint]));
      return;
    }
    this.explanation.replaceChildren(
      make("h3", mark.type, mark.kind),
      make("p", "", mark.summary),
      ...FindingsPanel.table(mark.causes),
    );
  }

  /**
   * @param {StageMark} mark
   * @param {number} index
   */
  button(mark, index) {
    const size = make("small", "", `${mark.box.width} × ${mark.box.height}`);
    const button = make("button", mark.type, make("b", "", String(index + 1)), make("span", "kind", mark.kind), size);
    button.onclick = () => this.onMark(index);
    return button;
  }

  /** @param {ResultEntry} result */
  static changes({ causes, notes }) {
    const explained = causes.length > 0 || notes.length > 0;
    return [
      ...(explained ? [make("h3", "", "What changed")] : []),
      ...FindingsPanel.table(causes),
      ...notes.map((note) => make("p", "", note)),
    ];
  }

  /** @param {ResultEntry} result */
  static warnings({ warnings }) {
    if (warnings.length === 0) return [];
    return [make("h3", "", "Warnings"), make("ul", "", ...warnings.map((text) => make("li", "", text)))];
  }

  /** @param {ResultCause[]} causes */
  static table(causes) {
    if (causes.length === 0) return [];
    const valued = causes.some(({ before, after }) => before || after);
    const sourced = causes.some(({ source, effects }) => source || effects);
    const titles = ["Element", "Property", ...(valued ? ["Before", "After"] : []), ...(sourced ? ["Source"] : [])];
    const rows = causes.map(({ element, path, property, before, after, source, effects }) => {
      const cells = [make("span", "", element, make("small", "", path)), property];
      if (valued) cells.push(FindingsPanel.value("del", before), FindingsPanel.value("ins", after));
      if (sourced) cells.push(make("span", "", source, make("small", "", effects)));
      return make("tr", "", ...cells.map((cell) => make("td", "", cell)));
    });
    return [make("table", "causes", make("tr", "", ...titles.map((title) => make("th", "", title))), ...rows)];
  }

/**
   * @param {"del" | "ins"} tag
   * @param {string} text
   */
  static value(tag, text) {
    if (!text) return "";
    if (!/^#|^[a-z]+\(/.test(text) || text.includes("var(") || !CSS.supports("color", text)) return make(tag, "", text);
    const swatch = make("span", "swatch");
    swatch.style.backgroundColor = text;
    return make(tag, "", swatch, text);
  }
}
