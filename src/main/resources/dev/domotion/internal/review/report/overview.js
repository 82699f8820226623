/* global counted, figure, FindingsPanel, make, part, ResultList, Thumbnail */
/* exported RunOverview */

/** The results that the list shows, as thumbnails: each group under its causes, then the others by status. */
class RunOverview {
  /** Beside other sections a group shows this many tiles, so that it does not bury them. */
  static PREVIEW = 6;
  /** Thumbnails are added this many at a time, so that the first screen does not wait for thousands. */
  static BATCH = 100;
  static PAUSE_MILLIS = 30;

  root = part(".overview");
  /** @type {Map<string, HTMLElement>} By the id of their result. */
  cards = new Map();
  /** @type {(() => void)[]} Each brings the buttons of one group up to date. */
  updates = [];
  /** @type {ResultEntry[]} What it holds. It is built anew only for others, so it keeps its scroll position. */
  drawn = [];
  timer = 0;

  /**
   * @param {RunData} run
   * @param {ResultList} list
   * @param {ApprovalControls} approval
   */
  constructor(run, list, approval) {
    this.run = run;
    this.list = list;
    this.approval = approval;
  }

  draw() {
    const shown = this.list.overview ? this.list.shown() : [];
    const same = shown.length === this.drawn.length && shown.every((result, at) => result === this.drawn[at]);
    this.root.hidden = shown.length === 0;
    if (this.root.hidden || same) return;
    clearTimeout(this.timer);
    this.drawn = shown;
    this.cards.clear();
    this.updates = [];
    this.root.replaceChildren();
    this.root.scrollTop = 0;
    this.advance(this.sections(shown));
  }

  markApproved() {
    for (const [id, card] of this.cards) card.classList.toggle("approved", this.approval.approved.has(id));
    for (const update of this.updates) update();
  }

  /** @param {Iterator<void>} steps */
  advance(steps) {
    for (let count = 0; count < RunOverview.BATCH; count++) if (steps.next().done) return;
    this.timer = window.setTimeout(() => this.advance(steps), RunOverview.PAUSE_MILLIS);
  }

  /** @param {ResultEntry[]} shown */
  *sections(shown) {
    const parts = Map.groupBy(shown, (result) => this.list.groupOf.get(result.id) ?? result.status);
    const groups = this.run.groups.filter((group) => parts.has(group));
    for (const group of groups) {
      const results = parts.get(group) ?? [];
      const further = groups.some(({ id }) => id === group.base);
      const section = this.groupSection(group, results, further);
      const cut = parts.size > 1 && results.length > RunOverview.PREVIEW;
      const tiles = yield* this.add(section, cut ? RunOverview.spread(results, RunOverview.PREVIEW - 1) : results);
      if (cut) {
        const more = make("button", "more", `Show all ${figure(results.length)}`);
        more.onclick = () => this.list.showOverview(group);
        tiles.append(more);
      }
    }
    for (const status of ResultList.FILTERS) {
      const results = parts.get(status);
      if (!results) continue;
      const other = status === "failed" && groups.length > 0 ? "more " : "";
      const title = make("h2", "", make("b", "", `${figure(results.length)} ${other}${status}`));
      yield* this.add(make("section", status, make("header", "", title)), results);
    }
  }

  /**
   * @param {ResultGroup} group
   * @param {ResultEntry[]} results Those of its results that are shown.
   * @param {boolean} further Whether its base stands above it.
   */
  groupSection(group, results, further) {
    const count = make("b", "", `${counted(results.length, "snapshot")}:`);
    const place = make("div", "group-approval");
    const base = further ? undefined : this.run.groups.find(({ id }) => id === group.base);
    const section = make(
      "section",
      further ? "failed further" : "failed",
      make("header", "", make("h2", "", count, " ", further ? group.afterBase : group.title), place),
      ...FindingsPanel.table([...(base?.causes ?? []), ...group.causes]),
    );
    const update = () => {
      section.classList.toggle("approved", this.approval.waiting(results).length === 0);
      this.approval.fillForGroup(place, group, results);
    };
    this.updates.push(update);
    update();
    return section;
  }

  /**
   * Adds a section, and then a thumbnail to it at each step.
   * @param {HTMLElement} section
   * @param {ResultEntry[]} results
   * @returns {Generator<void, HTMLElement>}
   */
  *add(section, results) {
    const tiles = make("div", "tiles");
    section.append(tiles);
    this.root.append(section);
    for (const result of results) {
      const card = Thumbnail.of(result, this.list.groupOf.get(result.id), this.run.query);
      card.classList.toggle("approved", this.approval.approved.has(result.id));
      this.cards.set(result.id, card);
      tiles.append(card);
      yield;
    }
    return tiles;
  }

  /**
   * Some results from all over a list, since neighbours tend to be one page at several sizes.
   * @param {ResultEntry[]} results
   * @param {number} count
   */
  static spread(results, count) {
    const places = Array.from({ length: count }, (_, step) => Math.round((step * (results.length - 1)) / (count - 1)));
    return results.filter((_, at) => places.includes(at));
  }
}
