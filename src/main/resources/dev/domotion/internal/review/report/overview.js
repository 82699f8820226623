/* global counted, FindingsPanel, make, part, ResultList, Thumbnail */
/* exported RunOverview */

/** The results that the list shows, as thumbnails: each group under its causes, then the others by status. */
class RunOverview {
  /** Beside other sections a group shows this many tiles, so that it does not bury them. */
  static PREVIEW = 6;

  root = part(".overview");
  /** @type {Map<ResultEntry, HTMLElement>} */
  cards = new Map();
  /** @type {{place: HTMLElement, group: ResultGroup, results: ResultEntry[]}[]} */
  controls = [];
  /** @type {ResultEntry[]} What it holds. It is built anew only for others, so it keeps its scroll position. */
  drawn = [];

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
    this.root.hidden = shown.length === 0;
    if (this.root.hidden || (shown.length === this.drawn.length && shown.every((result, at) => result === this.drawn[at]))) return;
    this.drawn = shown;
    this.controls = [];
    const parts = Map.groupBy(shown, (result) => this.list.groupOf.get(result.id) ?? result.status);
    const groups = this.run.groups.filter((group) => parts.has(group));
    this.root.replaceChildren();
    this.root.scrollTop = 0;
    for (const group of groups) {
      const further = groups.some(({ id }) => id === group.base);
      this.root.append(this.groupSection(group, parts.get(group) ?? [], further, parts.size > 1));
    }
    for (const status of ResultList.FILTERS) {
      const results = parts.get(status);
      if (!results) continue;
      const other = status === "failed" && groups.length > 0 ? "more " : "";
      const title = make("h2", "", make("b", status, `${results.length.toLocaleString("en")} ${other}${status}`));
      this.root.append(make("section", "", make("header", "", title), this.tiles(results)));
    }
    this.markApproved();
  }

  markApproved() {
    const { approved } = this.approval;
    for (const [{ id }, card] of this.cards) card.classList.toggle("approved", approved.has(id));
    for (const { place, group, results } of this.controls) {
      place.closest("section")?.classList.toggle("approved", results.every(({ id }) => approved.has(id)));
      this.approval.fillForGroup(place, group, results);
    }
  }

  /**
   * @param {ResultGroup} group
   * @param {ResultEntry[]} results Those of its results that are shown.
   * @param {boolean} further Whether its base stands above it.
   * @param {boolean} brief
   */
  groupSection(group, results, further, brief) {
    const count = make("b", "", `${counted(results.length, "snapshot")}:`);
    const place = make("div", "group-approval");
    this.controls.push({ place, group, results });
    const cut = brief && results.length > RunOverview.PREVIEW;
    const tiles = this.tiles(cut ? RunOverview.spread(results, RunOverview.PREVIEW - 1) : results);
    if (cut) {
      const more = make("button", "more", `Show all ${results.length.toLocaleString("en")}`);
      more.onclick = () => this.list.showOverview(group);
      tiles.append(more);
    }
    const base = further ? undefined : this.run.groups.find(({ id }) => id === group.base);
    return make(
      "section",
      further ? "group failed further" : "group failed",
      make("header", "", make("h2", "", count, " ", further ? group.afterBase : group.title), place),
      ...FindingsPanel.table([...(base?.causes ?? []), ...group.causes]),
      tiles,
    );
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

  /** @param {ResultEntry[]} results */
  tiles(results) {
    const tiles = make("div", "tiles");
    for (const result of results) {
      const card = this.cards.get(result) ?? Thumbnail.of(result, this.list.groupOf.get(result.id), this.run.query);
      this.cards.set(result, card);
      tiles.append(card);
    }
    return tiles;
  }
}
