/* global make, part */
/* exported bindKeys */

/**
 * Binds the keyboard, and fills the help dialog from the same table.
 * @param {ResultList} list
 * @param {ResultDetail} detail
 * @param {ApprovalControls} approval
 */
function bindKeys(list, detail, approval) {
  const { viewer } = detail;
  const help = /** @type {HTMLDialogElement} */ (part(".keys"));
  const pan = 80;
  /** @type {[string, Record<string, () => unknown>][]} */
  const shortcuts = [
    ["Next result", { J: () => list.step(1), "↓": () => list.step(1) }],
    ["Previous result", { K: () => list.step(-1), "↑": () => list.step(-1) }],
    ["Search", { "/": () => list.search.select() }],
    ["Overview of thumbnails", { G: () => list.showOverview(undefined) }],
    ["Next filter", { F: () => list.nextFilter() }],
    ["Views", Object.fromEntries(viewer.buttons.map((button, at) => [at + 1, () => viewer.setView(button.value)]))],
    ["Move the swipe or the onion skin", { "[": () => viewer.shiftMix(-5), "]": () => viewer.shiftMix(5) }],
    ["Next and previous region", { N: () => detail.stepMark(1), P: () => detail.stepMark(-1) }],
    ["Back to all causes", { Esc: () => detail.chooseMark(-1) }],
    ["Fit, zoom in, zoom out", { "+": () => viewer.zoomBy(1), "-": () => viewer.zoomBy(-1), 0: () => viewer.toggleFit() }],
    [
      "Pan",
      {
        "⇧←": () => viewer.stage.pan(-pan, 0),
        "⇧↑": () => viewer.stage.pan(0, -pan),
        "⇧↓": () => viewer.stage.pan(0, pan),
        "⇧→": () => viewer.stage.pan(pan, 0),
      },
    ],
    ["Other tab", { T: () => detail.switchTab() }],
    ["Screenshots or SVGs", { V: () => viewer.toggleVector() }],
    ["Outlines", { O: () => viewer.toggleOutlines() }],
    [
      approval.live ? "Approve this, or all that are shown" : "Copy the command to approve this, or all that are shown",
      { A: () => approval.approve(), "⇧A": () => approval.approveAll() },
    ],
    ["Undo this, or the last approval", approval.live ? { U: () => approval.undo(), "⇧U": () => approval.undoLast() } : {}],
    ["Copy a link", { L: () => detail.copyLink() }],
    ["Light or dark", { D: () => part(".theme").click() }],
    ["This list", { "?": () => help.showModal() }],
  ];
  const actions = new Map(shortcuts.flatMap(([, keys]) => Object.entries(keys)));
  for (const [title, keys] of shortcuts) {
    const caps = Object.keys(keys).map((key) => make("kbd", "", key));
    if (caps.length > 0) part(".keys dl").append(make("dt", "", ...caps), make("dd", "", title));
  }
  part(".help").onclick = () => help.showModal();

  /** @type {Record<string, string>} */
  const aliases = { ArrowLeft: "←", ArrowUp: "↑", ArrowDown: "↓", ArrowRight: "→", Escape: "Esc", "=": "+" };

  /**
   * A sign that needs Shift on some keyboards, such as "?", is the same shortcut on all.
   * @param {KeyboardEvent} event
   */
  function keyOf(event) {
    const key = aliases[event.key] ?? event.key.toUpperCase();
    return event.shiftKey && /^[A-Z←↑↓→]$/.test(key) ? `⇧${key}` : key;
  }

  document.addEventListener("keydown", (event) => {
    const shortcutOfBrowser = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    if (shortcutOfBrowser || event.isComposing || help.open || !(event.target instanceof Element)) return;
    const key = keyOf(event);
    if (event.target === list.search) {
      if (key === "ENTER" || key === "Esc") list.search.blur();
      if (key !== "↑" && key !== "↓") return;
    } else if (/^[←↑↓→]$/.test(key) && event.target.closest(".port, .mix, .findings")) {
      return;
    } else if (/^[←→]$/.test(key) && event.target.closest(".tabs")) {
      detail.switchTab();
      part('.tabs [aria-selected="true"]').focus();
    }
    const action = actions.get(key);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
