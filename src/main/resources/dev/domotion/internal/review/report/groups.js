/* global figure, make, part, press */
/* exported GroupList */

/** The top of the sidebar: the overview, and the groups, each of which narrows the list to its results. */
class GroupList {
  everything = make("button", "everything", "Overview");

  /**
   * @param {ResultGroup[]} groups
   * @param {ResultList} list
   */
  constructor(groups, list) {
    this.list = list;
    this.everything.title = "Thumbnails of all results (G)";
    this.everything.onclick = () => list.showOverview(undefined);
    this.items = groups.map((group) => {
      const button = make("button", "");
      button.title = group.title;
      button.onclick = () => list.showOverview(group);
      return { group, button };
    });
    part(".groups").append(this.everything, ...this.items.map(({ button }) => button));
  }

  /** @param {Set<string>} approved */
  draw(approved) {
    const found = new Set(this.list.found().map(({ id }) => id));
    const listed = new Set();
    press(this.everything, this.list.overview && !this.list.group);
    for (const { group, button } of this.items) {
      const ids = group.results.filter((id) => found.has(id));
      const further = listed.has(group.base);
      button.hidden = ids.length === 0 && group !== this.list.group;
      if (!button.hidden) listed.add(group.id);
      button.className = ids.length > 0 && ids.every((id) => approved.has(id)) ? "approved" : "failed";
      button.classList.toggle("further", further);
      button.replaceChildren(
        make("b", "", figure(ids.length)),
        " ",
        make("span", "", further ? group.afterBase : group.title),
      );
      press(button, group === this.list.group);
    }
  }
}
