/* global copyText, make, part, toast */
/* exported ApprovalControls */

/** Approve and undo buttons under the review server; from disk, the commands to copy instead. */
class ApprovalControls {
  /** @type {Set<string>} */
  approved = new Set();
  /** @type {string[][]} The ids that each approval took, for undoing the last one. */
  history = [];
  /** @type {ResultEntry | undefined} */
  current;

  /**
   * @param {RunData} run
   * @param {(approved: Set<string>) => void} onChange
   */
  constructor(run, onChange) {
    this.run = run;
    this.live = run.query !== "";
    this.onChange = onChange;
    part(".approve-all").onclick = () => this.approveAll();
    part(".undo-last").onclick = () => this.undoLast();
    this.draw();
    if (this.live) void this.send("approve", []);
  }

  /** @param {ResultEntry | undefined} result */
  show(result) {
    this.current = result;
    this.draw();
  }

  async approve() {
    if (!this.current?.approve) return;
    await (this.live ? this.send("approve", [this.current.id]) : copyText(this.current.approve));
  }

  async approveAll() {
    const ids = this.waiting();
    if (ids.length === 0) return;
    await (this.live ? this.send("approve", ids) : copyText(this.run.approveAll));
  }

  async undo() {
    if (this.current && this.approved.has(this.current.id)) await this.send("undo", [this.current.id]);
  }

  async undoLast() {
    const ids = this.history.at(-1);
    if (ids) await this.send("undo", ids);
  }

  waiting() {
    return this.run.results.filter(({ id, approve }) => approve && !this.approved.has(id)).map(({ id }) => id);
  }

  /**
   * Each answer lists all that is approved, so an empty request just asks for that.
   * @param {"approve" | "undo"} action
   * @param {string[]} ids
   */
  async send(action, ids) {
    try {
      const response = await fetch(action + this.run.query, { method: "POST", body: JSON.stringify(ids) });
      if (!response.ok) {
        toast(await response.text());
        return;
      }
      /** @type {{approved: string[], refusals: string[]}} */
      const { approved, refusals } = await response.json();
      const before = this.approved;
      this.approved = new Set(approved);
      const changed = ids.filter((id) => before.has(id) !== this.approved.has(id));
      this.history = [...this.history, changed]
        .map((step) => step.filter((id) => this.approved.has(id)))
        .filter((step) => step.length > 0);
      this.onChange(this.approved);
      const count = `${changed.length} ${changed.length === 1 ? "baseline" : "baselines"}`;
      const done = changed.length > 0 ? [`${action === "approve" ? "Updated" : "Restored"} ${count}.`] : [];
      if (ids.length > 0) toast([...done, ...refusals.slice(0, 5)].join("\n"));
    } catch {
      toast("The review server does not answer. Start it again with: domotion review");
    }
  }

  draw() {
    const waiting = this.waiting().length;
    const all = part(".approve-all");
    all.hidden = waiting === 0;
    all.textContent = this.live ? `Approve all (${waiting})` : "Copy approve-all";
    all.title = this.live ? "Shift+A" : this.run.approveAll;
    part(".undo-last").hidden = this.history.length === 0;

    const place = part(".approval");
    const focused = place.contains(document.activeElement);
    place.replaceChildren(...this.controls());
    if (focused) place.querySelector("button")?.focus();
  }

  controls() {
    const result = this.current;
    if (!result?.approve) return [];
    if (this.approved.has(result.id)) {
      const undo = make("button", "", "Undo approval");
      undo.title = "Put the old baseline back (U)";
      undo.onclick = () => this.undo();
      return [undo];
    }
    const button = make("button", this.live ? "primary" : "", this.live ? "Approve" : "Copy");
    button.title = this.live ? "Make this the baseline (A)" : "Copy the command that makes this the baseline (A)";
    button.onclick = () => this.approve();
    return this.live ? [button] : [make("code", "", result.approve), button];
  }
}
