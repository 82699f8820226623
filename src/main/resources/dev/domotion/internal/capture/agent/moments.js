(
  /**
   * Chooses the moment at which an animation rests. The choice follows from the animation alone,
   * never from how far it has run, so that it is the same on a fast machine and a slow one.
   *
   * @param {CapturePresence} presence
   * @returns {CaptureMoments}
   */
  function moments(presence) {
    // Below this share of its best, an element counts as hidden.
    const FAINT = 0.15;
    // So long before its end, an animation that does not fill still applies.
    const INSTANT_MS = 0.1;
    const PARTS = [0, 1, 2, 3, 4, 5, 6, 7, 7.99, 8].map((eighths) => eighths / 8);
    // The longest that each of these can take and still be what a person simply sits out.
    const CHANGE_MS = 2000;
    const ENTRANCE_MS = 5000;
    const SPLASH_MS = 10_000;

    /** @param {Animation} animation */
    const effectOf = (animation) => /** @type {KeyframeEffect} */ (animation.effect);

    /**
     * Scores some moments from 0 to 1. A measure that is zero throughout says nothing.
     *
     * @param {number[]} times
     * @param {(time: number) => void} seek
     * @param {[Element, string | null][]} targets
     * @param {boolean} recolours
     */
    function survey(times, seek, targets, recolours) {
      const rows = times.map((time) => {
        seek(time);
        return targets.map(([element, pseudo]) => presence.measure(element, pseudo));
      });
      /** @type {(column: number, measure: "opacity" | "paint" | "area") => number[]} */
      const shares = (column, measure) => {
        const values = rows.map((row) => row[column][measure]);
        const best = Math.max(...values);
        return values.map((value) => (best > 0 ? value / best : 1));
      };
      const columns = targets.map((_, column) => {
        const [opacity, area] = [shares(column, "opacity"), shares(column, "area")];
        const paint = recolours ? shares(column, "paint") : undefined;
        const seen = rows.some((row) => row[column].opacity > 0);
        return times.map((_, row) => (seen ? opacity[row] * area[row] * (paint?.[row] ?? 1) : 0));
      });
      const scores = times.map((_, row) => Math.max(...columns.map((column) => column[row])));
      const best = Math.max(...scores);
      /** @param {number} row */
      const shows = (row) => scores[row] >= FAINT * best;
      // Among slides that take turns, the first to show is the one that a person sees.
      const first = scores.findIndex((score) => score >= best - 1e-6);
      const leader = columns.find((column) => column[first] === scores[first]) ?? scores;
      let last = first;
      while (leader[last + 1] >= best - 1e-6) last++;
      return {
        startsShown: shows(0),
        endsShown: shows(times.length - 1),
        fadesIn: rows[0].every(({ opacity }) => opacity < FAINT),
        vanishes: !shows(times.length - 2) && scores.slice(0, -2).some((_, row) => shows(row)),
        fadesOut: rows.slice(-2).some((row) => row.every(({ opacity }) => opacity < FAINT)),
        stillFrom: times[scores.findLastIndex((score) => score < best - 1e-6) + 1] ?? Infinity,
        bestTime: times[first === 0 ? 0 : Math.floor((first + last) / 2)],
        dwells: last > 0,
      };
    }

    /** @param {Animation} animation */
    function timesOf(animation) {
      const { delay = 0, duration, direction } = effectOf(animation).getComputedTiming();
      const length = Number(duration);
      const offsets = effectOf(animation)
        .getKeyframes()
        .map(({ computedOffset }) => (direction?.endsWith("reverse") ? 1 - computedOffset : computedOffset));
      return [...PARTS, ...offsets]
        .map((offset) => delay + offset * length)
        .map((time) => (time < 0 && length > 0 ? length + (time % length) : Math.max(0, time)));
    }

    /** @param {Animation} animation */
    const propertiesOf = (animation) => effectOf(animation).getKeyframes().flatMap(Object.keys);

    /**
     * @param {Animation[]} group
     * @param {number} end
     */
    function surveyOf(group, end) {
      const times = [0, ...group.flatMap(timesOf), end - INSTANT_MS, end].filter((time) => time <= end && time < Infinity);
      const targets = new Map(group.map(effectOf).map((each) => [each.target, each.pseudoElement]));
      return survey(
        [...new Set(times)].sort((a, b) => a - b),
        (time) => group.forEach((animation) => (animation.currentTime = time)),
        /** @type {[Element, string | null][]} */ ([...targets]),
        group.flatMap(propertiesOf).some((name) => /color|fill/i.test(name)),
      );
    }

    /** @param {Animation} animation */
    function isLinear(animation) {
      const effect = effectOf(animation);
      return [effect.getTiming(), effect.getKeyframes()[0]].every((each) => each?.easing === "linear");
    }

    /** @param {Animation} animation */
    const canHide = (animation) => propertiesOf(animation).some(presence.decidedBy);

    return {
      canHide,
      ofEndless(group) {
        if (!group.some(canHide)) return 0;
        const { startsShown, bestTime } = surveyOf(group, Infinity);
        return startsShown ? 0 : bestTime;
      },
      ofFinite(group, end) {
        const { target, pseudoElement } = effectOf(group[0]);
        if (!target || (end <= SPLASH_MS && presence.inSplash(target))) return "finish";
        const seen = surveyOf(group, end);
        if (!seen.endsShown || seen.vanishes) {
          const splash = end <= SPLASH_MS && presence.isCover(target, pseudoElement);
          const exit = end <= CHANGE_MS && seen.fadesOut && !seen.dwells;
          if (splash || exit) return "finish";
          return seen.endsShown ? end : seen.bestTime;
        }
        // What keeps time may close its toast or turn its carousel at the end: a bar, a steady
        // pace, or a slide that comes in and then only stays.
        const gauge = !seen.fadesIn && (group.every(isLinear) || presence.isBar(target, pseudoElement));
        const { delay = 0 } = effectOf(group[0]).getTiming();
        const stays = end - delay > CHANGE_MS && !seen.startsShown && seen.stillFrom <= (delay + end) / 2;
        if (stays || (gauge && (!seen.startsShown || end <= CHANGE_MS))) return end;
        if (end <= (seen.startsShown ? CHANGE_MS : ENTRANCE_MS)) return "finish";
        const slides = group.some((each) => canHide(each) && effectOf(each).getKeyframes().length > 3);
        return slides && seen.startsShown && end > ENTRANCE_MS ? 0 : end;
      },
      ofSmil(svg, animations) {
        const times = animations.flatMap((animation) => {
          const begin = parseFloat(animation.getAttribute("begin") ?? "0") || 0;
          const seconds = /ms$/.test(animation.getAttribute("begin") ?? "") ? begin / 1000 : begin;
          try {
            return PARTS.map((part) => Math.max(0, seconds) + part * animation.getSimpleDuration());
          } catch {
            // It has no duration.
            return [Math.max(0, seconds)];
          }
        });
        const targets = new Set(animations.flatMap(({ targetElement }) => targetElement ?? []));
        if (targets.size === 0) return 0;
        const { startsShown, bestTime } = survey(
          [...new Set([0, ...times])].sort((a, b) => a - b),
          (time) => svg.setCurrentTime(time),
          [...targets].map((target) => [target, null]),
          true,
        );
        return startsShown ? 0 : bestTime;
      },
    };
  }
);
