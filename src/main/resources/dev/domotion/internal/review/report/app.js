/* global ApprovalControls, bindKeys, GroupList, make, part, ResultDetail, ResultList, RunOverview, toast */

// Runs while the head is parsed: the plain report is hidden before it is laid out or loads a picture.
(() => {
  const root = document.documentElement;
  const themeKey = "domotion-theme";
  const overviewId = ":overview";

  /**
   * Storage throws in a sandboxed page; the theme then lasts until the page is left.
   * @param {(storage: Storage) => void} use
   */
  function withStorage(use) {
    try {
      use(localStorage);
    } catch {
      return;
    }
  }

  function switchTheme() {
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const theme = (root.dataset.theme || preferred) === "dark" ? "light" : "dark";
    root.dataset.theme = theme;
    withStorage((storage) => storage.setItem(themeKey, theme));
  }

  /** @param {ResultEntry[]} results */
  function drawBar(results) {
    for (const status of ResultList.FILTERS) {
      const segment = make("span", status);
      segment.style.flexGrow = String(results.filter((result) => result.status === status).length);
      if (segment.style.flexGrow !== "0") part(".bar").append(segment);
    }
  }

  function idInAddress() {
    const fragment = location.hash.slice(1);
    try {
      return decodeURIComponent(fragment);
    } catch {
      return fragment;
    }
  }

  /** @param {RunData} run */
  function start(run) {
    const detail = new ResultDetail(run.query);
    const approval = new ApprovalControls(run, (approved) => {
      list.markApproved(approved);
      overview.markApproved();
      showState();
    });
    const list = new ResultList(run, showSelection, showState);
    const groups = new GroupList(run.groups, list);
    const overview = new RunOverview(run, list, approval);

    /** @param {ResultEntry | undefined} result */
    function showSelection(result) {
      const absence = run.results.length > 0 ? "No result matches." : "This run checked no snapshot.";
      showState();
      overview.draw();
      detail.show(result, overview.root.hidden ? absence : "");
      if (result) history.replaceState(null, "", `#${encodeURIComponent(result.id)}`);
      else if (list.overview) history.replaceState(null, "", `#${overviewId}`);
    }

    function showState() {
      const result = list.selected;
      if (result) detail.showStatus(approval.approved.has(result.id) ? "approved" : result.status);
      approval.show(result, list.shown());
      groups.draw(approval.approved);
    }

    function follow() {
      const id = idInAddress();
      const shared = run.groups.some((group) => group.approve && group.results.length > 1);
      if (id === overviewId || (!id && shared)) list.showOverview(list.group);
      else if (!list.open(id) && id) toast(`This run has no result named ${id}.`);
    }

    drawBar(run.results);
    bindKeys(list, detail, approval);
    part(".theme").onclick = switchTheme;
    window.addEventListener("hashchange", follow);
    follow();
  }

  root.classList.add("scripted");
  withStorage((storage) => (root.dataset.theme = storage.getItem(themeKey) ?? ""));
  document.addEventListener("DOMContentLoaded", () => {
    const template = /** @type {HTMLTemplateElement} */ (part("body > template"));
    const data = part("body > script").textContent ?? "";
    part(".plain").replaceWith(template.content);
    start(JSON.parse(data));
  });
})();
