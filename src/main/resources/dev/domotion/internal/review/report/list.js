/* global make, part, press */
/* exported ResultList */

/** The results, narrowed by a status and by the words of a search. */
class ResultList {
  static FILTERS = ["all", "failed", "new", "updated", "drift", "passed"];

  search = /** @type {HTMLInputElement} */ (part(".search"));
  filter = "all";
  /** @type {ResultEntry | undefined} */
  selected;

  /**
   * @param {ResultEntry[]} results
   * @param {(result: ResultEntry | undefined) => void} onSelect
   */
  constructor(results, onSelect) {
    this.onSelect = onSelect;
    this.items = results.map((result) => ({ result, row: ResultList.row(result), text: ResultList.text(result) }));
    this.buttons = ResultList.FILTERS.map((filter) => {
      const button = make("button", filter, filter, make("b", ""));
      button.value = filter;
      button.onclick = () => this.setFilter(filter);
      return button;
    });
    part(".filters").append(...this.buttons);
    for (const { row } of this.items) part(".list").append(row);
    this.search.oninput = () => this.setFilter(this.filter);
    this.narrow();
  }

  /** @param {string} filter */
  setFilter(filter) {
    this.filter = filter;
    this.narrow();
    const shown = this.shown();
    if (!this.selected || !shown.includes(this.selected)) this.select(shown[0]);
  }

  /** Goes on to the next filter that has results. */
  nextFilter() {
    const from = ResultList.FILTERS.indexOf(this.filter);
    this.setFilter(this.buttons.slice(from + 1).find((button) => !button.matches(".empty"))?.value ?? "all");
  }

  /**
   * Selects a result by its id, even one that the filter or the search hides.
   * @param {string} id
   */
  open(id) {
    const item = this.items.find(({ result }) => result.id === id);
    if (item?.row.hidden) {
      this.search.value = "";
      this.filter = "all";
      this.narrow();
    }
    if (item || !this.selected) this.select(item?.result ?? this.shown()[0]);
    return Boolean(item);
  }

  /** @param {number} step */
  step(step) {
    const shown = this.shown();
    const at = shown.findIndex((result) => result === this.selected);
    const next = shown[Math.max(0, Math.min(shown.length - 1, at + step))];
    if (next !== this.selected) this.select(next);
  }

  /** @param {Set<string>} approved */
  markApproved(approved) {
    for (const { result, row } of this.items) row.classList.toggle("approved", approved.has(result.id));
  }

  shown() {
    return this.items.filter(({ row }) => !row.hidden).map(({ result }) => result);
  }

  /**
   * Only the selected row takes part in the tab order: the arrow keys reach the others.
   * @param {ResultEntry | undefined} result
   */
  select(result) {
    const list = part(".list");
    const focused = list.contains(document.activeElement);
    const old = list.querySelector("[aria-current]");
    old?.removeAttribute("aria-current");
    old?.setAttribute("tabindex", "-1");
    this.selected = result;
    const row = this.items.find((item) => item.result === result)?.row;
    if (row) {
      row.ariaCurrent = "true";
      row.tabIndex = 0;
      row.scrollIntoView({ block: "nearest" });
      if (focused) row.focus();
    }
    this.onSelect(result);
  }

  narrow() {
    const words = this.search.value.toLowerCase().split(/\s+/);
    /** @type {Record<string, number>} */
    const counts = {};
    for (const { result, row, text } of this.items) {
      const found = words.every((word) => text.includes(word));
      row.hidden = !found || (this.filter !== "all" && this.filter !== result.status);
      if (found) for (const key of ["all", result.status]) counts[key] = (counts[key] ?? 0) + 1;
    }
    for (const button of this.buttons) {
      const count = counts[button.value] ?? 0;
      button.replaceChildren(button.value, " ", make("b", "", count.toLocaleString("en")));
      button.classList.toggle("empty", count === 0);
      press(button, button.value === this.filter);
    }
  }

  /** @param {ResultEntry} result */
  static row(result) {
    const [cause] = result.causes;
    const hint = cause ? `${cause.property} · ${cause.element}` : result.status === "failed" && result.headline;
    const row = make("a", `row ${result.status}`, make("span", "", result.id));
    if (hint) {
      row.classList.add("tall");
      row.append(make("small", "", hint));
    }
    row.href = `#${encodeURIComponent(result.id)}`;
    row.title = result.id;
    row.tabIndex = -1;
    return row;
  }

  /** @param {ResultEntry} result */
  static text({ id, message, causes, notes, warnings }) {
    return [id, message, ...causes.flatMap(Object.values), ...notes, ...warnings].join("\n").toLowerCase();
  }
}
