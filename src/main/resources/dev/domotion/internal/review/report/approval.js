/* global copyText, counted, figure, make, part, toast */
/* exported ApprovalControls */

/** Approve and undo buttons under the review server; from disk, the commands to copy instead. */
class ApprovalControls {
  /** A command for more results than this gives their keys, to stay within what a shell takes. */
  static MAX_NAMED = 20;

  /** @type {Set<string>} */
  approved = new Set();
  /** @type {string[][]} The ids that each approval took, for undoing the last one. */
  history = [];
  /** @type {ResultEntry | undefined} */
  current;
  /** @type {ResultEntry[]} The results that the list shows: all that "approve all" may take. */
  shown = [];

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

  /**
   * @param {ResultEntry | undefined} result
   * @param {ResultEntry[]} shown
   */
  show(result, shown) {
    this.current = result;
    this.shown = shown;
    this.draw();
  }

  async approve() {
    if (!this.current?.approve) return;
    await (this.live ? this.send("approve", [this.current.id]) : copyText(this.current.approve));
  }

  async approveAll() {
    const results = this.waiting(this.shown);
    const whole = results.length === this.waiting(this.run.results).length;
    await this.approveThese(results, whole ? this.run.approveAll : this.command(results));
  }

  /**
   * @param {ResultEntry[]} results
   * @param {string} command
   */
  async approveThese(results, command) {
    if (results.length === 0) return;
    const ids = results.map(({ id }) => id);
    await (this.live ? this.send("approve", ids) : copyText(command, `the command that approves ${counted(ids.length, "snapshot")}`));
  }

  /** @param {ResultEntry[]} results */
  command(results) {
    const words = results.map(({ word, key }) => (results.length > ApprovalControls.MAX_NAMED ? key : word));
    return `${this.run.approveStart} ${words.join(" ")}${this.run.approveOption}`;
  }

  /**
   * The jar's path is cut short to the eye, so that what the command takes can be read.
   * @param {string} command
   */
  code(command) {
    const end = this.run.approveStart.lastIndexOf(" ");
    const code = make("code", "", make("span", "program", command.slice(0, end)), command.slice(end));
    code.title = command;
    return code;
  }

  async undo() {
    if (this.current && this.approved.has(this.current.id)) await this.send("undo", [this.current.id]);
  }

  async undoLast() {
    const ids = this.history.at(-1);
    if (ids) await this.send("undo", ids);
  }

  /** @param {ResultEntry[]} results */
  waiting(results) {
    return results.filter(({ id, approve }) => approve && !this.approved.has(id));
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
      const count = counted(changed.length, "baseline");
      const done = changed.length > 0 ? [`${action === "approve" ? "Updated" : "Restored"} ${count}.`] : [];
      if (ids.length > 0) toast([...done, ...refusals.slice(0, 5)].join("\n"));
    } catch {
      toast("The review server does not answer. Run the review command again.");
    }
  }

  draw() {
    const waiting = this.waiting(this.shown).length;
    const count = figure(waiting);
    const which = waiting < this.waiting(this.run.results).length ? `${count} shown` : `all (${count})`;
    const all = part(".approve-all");
    all.hidden = waiting === 0;
    all.textContent = this.live ? `Approve ${which}` : `Copy command for ${which}`;
    all.title = `${this.live ? "Approve" : "Copy the command that approves"} the results in the list (Shift+A)`;
    part(".undo-last").hidden = this.history.length === 0;

    ApprovalControls.fill(part(".approval"), this.controls());
  }

  /**
   * @param {HTMLElement} place
   * @param {ResultGroup} group
   * @param {ResultEntry[]} results Those of its results that are shown.
   */
  fillForGroup(place, group, results) {
    const waiting = this.waiting(results);
    if (waiting.length === 0) {
      const undo = make("button", "", "Undo");
      undo.onclick = () => this.send("undo", results.map(({ id }) => id));
      ApprovalControls.fill(place, [make("span", "badge approved", "approved"), undo]);
    } else if (group.approve) {
      const command = results.length === group.results.length ? group.approve : this.command(waiting);
      const label = this.live ? `Approve ${counted(waiting.length, "snapshot")}` : "Copy";
      const button = make("button", this.live && !group.base ? "primary" : "", label);
      button.onclick = () => this.approveThese(waiting, command);
      ApprovalControls.fill(place, this.live ? [button] : [this.code(command), button]);
    } else {
      ApprovalControls.fill(place, [make("span", "aside", "Open each one to approve it")]);
    }
  }

  /**
   * @param {HTMLElement} place
   * @param {HTMLElement[]} controls
   */
  static fill(place, controls) {
    const focused = place.contains(document.activeElement);
    place.replaceChildren(...controls);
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
    return this.live ? [button] : [this.code(result.approve), button];
  }
}
