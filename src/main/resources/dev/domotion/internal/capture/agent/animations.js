(
  /**
   * Rests CSS animations, transitions and Web Animations. A brief one is finished, as it would be
   * in a moment anyway. Any other is held at a rate of zero, which ends nothing, and the events
   * that seeking it causes are kept from the page.
   *
   * @param {CaptureTree} tree
   * @param {CaptureActivity} activity
   * @param {CaptureMoments} moments
   * @returns {CaptureAnimations}
   */
  function animations(tree, activity, moments) {
    const BRIEF_MS = 1000;
    const EVENTS = [
      "animationstart", "animationiteration", "animationend",
      "transitionrun", "transitionstart", "transitionend",
    ];

    /** @type {(() => void)[]} */
    const resumes = [];
    /** @type {Map<EventTarget | null, Set<string>>} the names of each element's held animations */
    const held = new Map();
    /** @type {Map<string, number>} */
    const knownMoments = new Map();
    const listeners = new AbortController();
    let resumed = false;

    /** @param {Animation} animation */
    function isPlaying(animation) {
      // A scroll-driven animation is still as long as the scroll position is.
      return (
        animation.playState === "running" &&
        animation.playbackRate !== 0 &&
        animation.timeline instanceof DocumentTimeline
      );
    }

    /** @param {Animation} animation */
    const effectOf = (animation) => /** @type {KeyframeEffect} */ (animation.effect);

    /** @param {Animation} animation */
    const endOf = (animation) => Number(effectOf(animation).getComputedTiming().endTime);

    /** @param {Animation} animation */
    function nameOf(animation) {
      if (animation instanceof CSSAnimation) return animation.animationName;
      return animation instanceof CSSTransition ? animation.transitionProperty : "";
    }

    /** @param {Event} event */
    function swallow(event) {
      const name = event instanceof AnimationEvent ? event.animationName : Reflect.get(event, "propertyName");
      if (held.get(event.target)?.has(name)) event.stopImmediatePropagation();
    }

    /**
     * At a rate of zero, a transform or opacity stays on screen where the compositor had got to,
     * whatever its computed value says. Detaching the effect for a moment ends that, but only once
     * a frame has begun: done earlier, it leaves a positioned element there for good.
     *
     * @param {KeyframeEffect[]} effects
     */
    function takeOffCompositor(effects) {
      const targets = effects.map(({ target }) => target);
      effects.forEach((effect) => (effect.target = null));
      for (const target of targets) if (target) getComputedStyle(target).getPropertyValue("opacity");
      effects.forEach((effect, index) => (effect.target = targets[index]));
    }

    /**
     * pause() would stop a CSS animation from ever obeying animation-play-state again.
     *
     * @param {Animation} animation
     */
    function hold(animation) {
      const { playbackRate, currentTime, startTime } = animation;
      const target = /** @type {Element} */ (effectOf(animation).target);
      const root = target.getRootNode();
      for (const type of EVENTS) {
        const options = { capture: true, signal: listeners.signal };
        (root === document ? window : root).addEventListener(type, swallow, options);
      }
      held.set(target, (held.get(target) ?? new Set()).add(nameOf(animation)));
      animation.playbackRate = 0;
      resumes.push(() => {
        if (animation.playState !== "idle") animation.currentTime = currentTime;
        animation.playbackRate = playbackRate;
        // Endless ones stay in step with the rest of the page.
        if (animation.playState === "running" && startTime !== null && endOf(animation) === Infinity) {
          animation.startTime = startTime;
        }
      });
    }

    /**
     * @param {Element} a
     * @param {Element} b
     */
    function takeTurns(a, b) {
      const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
      const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const height = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      return width > one.width / 2 && height > one.height / 2;
    }

    /**
     * Those of one element rest at one moment, and so do those of slides that lie on each other.
     *
     * @param {Animation[]} list
     */
    function groupsOf(list) {
      /** @type {Animation[][]} */
      const groups = [];
      /** @type {Map<Element | null, Animation[]>} */
      const latestByParent = new Map();
      /** @type {Map<Element | null, Animation[]>} */
      const byTarget = new Map();
      for (const animation of list) {
        const { target, pseudoElement } = effectOf(animation);
        const parent = target?.parentElement ?? null;
        const group = [byTarget.get(target), latestByParent.get(parent)].find((known) => {
          const first = known && effectOf(known[0]);
          if (!first?.target || !target || first.pseudoElement !== pseudoElement) return false;
          if (known === byTarget.get(target)) return true;
          const { duration, delay } = effectOf(animation).getTiming();
          const staggered = first.getTiming().duration === duration && first.getTiming().delay !== delay;
          const alike = known?.some((each) => nameOf(each) === nameOf(animation));
          return staggered && alike && moments.canHide(animation) && takeTurns(first.target, target);
        });
        const own = group ?? [];
        if (!group) groups.push(own);
        own.push(animation);
        byTarget.set(target, own);
        latestByParent.set(parent, own);
      }
      return groups;
    }

    /** @param {Animation[]} group */
    function restFinite(group) {
      const rates = group.map(({ playbackRate }) => playbackRate);
      const heldBefore = resumes.length;
      group.forEach(hold);
      const moment = moments.ofFinite(group, Math.max(...group.map(endOf)));
      group.forEach((animation, index) => {
        if (moment !== "finish") return void (animation.currentTime = moment);
        held.get(effectOf(animation).target)?.delete(nameOf(animation));
        // Given its rate back while at its end, it would return to where it was before the hold.
        animation.currentTime = 0;
        animation.playbackRate = rates[index];
        animation.finish();
      });
      if (moment === "finish") resumes.length = heldBefore;
    }

    /**
     * A page may have hundreds of one kind, and looking at each would take a layout per sample.
     *
     * @param {Animation[]} group
     */
    function restEndless(group) {
      const kind = JSON.stringify(
        group.map(effectOf).map((effect) => {
          const { target, pseudoElement } = effect;
          return [effect.getKeyframes(), effect.getTiming(), target?.classList.value, pseudoElement];
        }),
      );
      const moment = knownMoments.get(kind) ?? moments.ofEndless(group);
      knownMoments.set(kind, moment);
      group.forEach((animation) => (animation.currentTime = moment));
    }

    return {
      rest() {
        const playing = tree.animations().filter(isPlaying);
        const endless = playing.filter((animation) => endOf(animation) === Infinity);
        const finite = playing.filter((animation) => endOf(animation) < Infinity);
        const long = finite.filter((animation) => endOf(animation) / animation.playbackRate > BRIEF_MS);
        const lasting = new Set(long);
        finite.forEach((animation) => lasting.has(animation) || animation.finish());
        const endlessGroups = groupsOf(endless);
        endless.forEach(hold);
        endless.forEach((animation) => (animation.currentTime = 0));
        groupsOf(long).forEach(restFinite);
        endlessGroups.forEach(restEndless);
        const effects = [...long, ...endless].map(effectOf);
        if (effects.length > 0) activity.requestFrame(() => resumed || takeOffCompositor(effects));
        return playing.length > 0;
      },
      resume() {
        resumed = true;
        resumes.reverse().forEach((resume) => resume());
        // The events of seeking back come in the next frame, before its callbacks.
        if (held.size > 0) requestAnimationFrame(() => listeners.abort());
      },
    };
  }
);
