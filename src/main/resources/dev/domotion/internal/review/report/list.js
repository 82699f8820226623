/* global figure, make, part, press */
/* exported ResultList */

/** The results, narrowed by a status, by a group and by the words of a search. */
class ResultList {
  static FILTERS = ["all", "failed", "new", "updated", "drift", "passed"];

  search = /** @type {HTMLInputElement} */ (part(".search"));
  filter = "all";
  /** @type {ResultEntry | undefined} */
  selected;

  /** @type {ResultGroup | undefined} */
  group;
  /** Whether the overview stands in place of a selected result. */
  overview = false;

  /**
   * @param {RunData} run
   * @param {(result: ResultEntry | undefined) => void} onSelect
   * @param {() => void} onNarrow Told when other results are shown and the selection stays.
   */
  constructor({ results, groups }, onSelect, onNarrow) {
    this.onSelect = onSelect;
    this.onNarrow = onNarrow;
    this.groupOf = new Map(groups.flatMap((group) => group.results.map((id) => [id, group])));
    this.items = results.map((result) => ({
      result,
      row: ResultList.row(result, this.groupOf.get(result.id)),
      text: ResultList.text(result),
      found: true,
    }));
    this.buttons = ResultList.FILTERS.map((filter) => {
      const button = make("button", filter, filter, make("b", ""));
      button.value = filter;
      button.onclick = () => this.chooseFilter(filter);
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
    if (this.selected && shown.includes(this.selected)) this.onNarrow();
    else this.select(this.overview ? undefined : shown[0]);
  }

  /** @param {ResultGroup | undefined} group The only one to show, or none for all results. */
  showOverview(group) {
    this.group = group;
    this.overview = true;
    this.narrow();
    this.select(undefined);
  }

  /**
   * A status takes the place of a chosen group.
   * @param {string} filter
   */
  chooseFilter(filter) {
    this.group = undefined;
    this.setFilter(filter);
  }

  /** Goes on to the next filter that has results. */
  nextFilter() {
    const from = ResultList.FILTERS.indexOf(this.filter);
    this.chooseFilter(this.buttons.slice(from + 1).find((button) => !button.matches(".empty"))?.value ?? "all");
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
      this.group = undefined;
      this.narrow();
    }
    if (item || !(this.selected || this.overview)) this.select(item?.result ?? this.shown()[0]);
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

  /** What the search and the status leave, whichever group is chosen. */
  found() {
    return this.items.filter(({ found }) => found).map(({ result }) => result);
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
    if (result) this.overview = false;
    this.onSelect(result);
    const row = this.items.find((item) => item.result === result)?.row;
    if (row) {
      row.ariaCurrent = "true";
      row.tabIndex = 0;
      row.scrollIntoView({ block: "nearest" });
      if (focused) row.focus();
    }
  }

  narrow() {
    const words = this.search.value.toLowerCase().split(/\s+/);
    /** @type {Record<string, number>} */
    const counts = {};
    for (const item of this.items) {
      const { result, row, text } = item;
      const matches = words.every((word) => text.includes(word));
      const inGroup = !this.group || this.groupOf.get(result.id) === this.group;
      item.found = matches && (this.filter === "all" || this.filter === result.status);
      row.hidden = !item.found || !inGroup;
      if (matches) for (const key of ["all", result.status]) counts[key] = (counts[key] ?? 0) + 1;
    }
    for (const button of this.buttons) {
      const count = counts[button.value] ?? 0;
      button.replaceChildren(button.value, " ", make("b", "", figure(count)));
      button.classList.toggle("empty", count === 0);
      press(button, button.value === this.filter);
    }
  }

  /**
   * The first cause that sets a result apart from its group's base.
   * @param {ResultEntry} result
   * @param {ResultGroup | undefined} group
   */
  static hint(result, group) {
    const cause = result.causes.find(({ key }) => key === group?.causes[0]?.key) ?? result.causes[0];
    if (cause) return `${cause.property} · ${cause.element}`;
    return result.status === "failed" ? result.headline : "";
  }

  /**
   * @param {ResultEntry} result
   * @param {ResultGroup | undefined} group
   */
  static row(result, group) {
    const hint = ResultList.hint(result, group);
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
    const told = causes.flatMap((cause) => Object.values({ ...cause, key: "" }));
    return [id, message, ...told, ...notes, ...warnings].join("\n").toLowerCase();
  }
}
