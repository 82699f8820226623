(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @returns {CaptureMotion}
   */
  function motion(tree, journal) {
    // Replaying the tail of a shorter animation would only repeat its end event.
    const WORTH_REWINDING_MS = 1000;
    // An inherited value can start one more transition at each level of the tree.
    const MAX_CASCADES = 20;
    const SMIL = "animate, animateMotion, animateTransform, set";

    /** @type {(() => void)[]} */
    const resumes = [];
    /** @type {(() => void)[]} */
    const rewinds = [];
    let finishingRounds = 0;
    let caretHidden = false;

    /** @param {Animation} animation */
    function isPlaying(animation) {
      // A scroll-driven animation is still as long as the scroll position is.
      return (
        animation.playState === "running" &&
        animation.playbackRate !== 0 &&
        animation.timeline instanceof DocumentTimeline
      );
    }

    /**
     * At a rate of zero, a transform or opacity stays on screen where the compositor had got to,
     * whatever its computed value says. Detaching the effect for a moment ends that.
     *
     * @param {AnimationEffect | null} effect
     */
    function takeOffCompositor(effect) {
      if (!(effect instanceof KeyframeEffect) || !effect.target) return;
      const { target, pseudoElement } = effect;
      effect.target = null;
      getComputedStyle(target, pseudoElement).getPropertyValue("opacity");
      effect.target = target;
    }

    /** @param {Animation} animation */
    function restAnimation(animation) {
      const { playbackRate } = animation;
      const end = Number(animation.effect?.getComputedTiming().endTime ?? 0);
      const now = () => Number(animation.timeline?.currentTime);
      const start = Number(
        animation.startTime ?? now() - Number(animation.currentTime) / playbackRate,
      );
      if (Number.isFinite(end)) {
        animation.finish();
        rewinds.push(() => {
          const left = start + Math.max(0, end / playbackRate) - now();
          if (animation.playState === "finished" && left > WORTH_REWINDING_MS) {
            animation.startTime = start;
          }
        });
        return true;
      }
      // pause() would stop a CSS animation from ever obeying animation-play-state again.
      animation.playbackRate = 0;
      animation.currentTime = 0;
      takeOffCompositor(animation.effect);
      resumes.push(() => {
        animation.playbackRate = playbackRate;
        if (animation.playState === "running") animation.startTime = start;
      });
      return false;
    }

    /** @param {SVGSVGElement} svg */
    function restSmil(svg) {
      const time = svg.getCurrentTime();
      svg.pauseAnimations();
      svg.setCurrentTime(0);
      resumes.push(() => {
        svg.setCurrentTime(time);
        svg.unpauseAnimations();
      });
    }

    /** @param {HTMLVideoElement} video */
    function restVideo(video) {
      const time = video.currentTime;
      video.pause();
      video.currentTime = 0;
      resumes.push(() => {
        video.currentTime = time;
        video.play().catch(() => {});
      });
    }

    /**
     * The theme moves the bar of a native progress element that has no value, unseen by any API.
     * At the start it covers the first fifth.
     *
     * @param {Element} element
     */
    function restProgress(element) {
      const { appearance, backgroundColor, backgroundImage } = getComputedStyle(element);
      const themed = backgroundColor === "rgba(0, 0, 0, 0)" && backgroundImage === "none";
      if (element instanceof HTMLProgressElement && appearance !== "none" && themed) {
        journal.setAttribute(element, "value", String(element.max / 5));
      }
    }

    return {
      restProgressBars: () => tree.all("progress:indeterminate").forEach(restProgress),
      rest() {
        const animations = tree.animations().filter(isPlaying);
        const svgs = /** @type {SVGSVGElement[]} */ (tree.all("svg")).filter(
          (svg) => svg instanceof SVGSVGElement && svg.querySelector(SMIL) && !svg.animationsPaused(),
        );
        const videos = /** @type {HTMLVideoElement[]} */ (tree.all("video")).filter(
          (video) => video instanceof HTMLVideoElement && !video.paused,
        );
        if (animations.map(restAnimation).includes(true)) finishingRounds++;
        svgs.forEach(restSmil);
        videos.forEach(restVideo);
        return animations.length + svgs.length + videos.length > 0;
      },
      instantly(work) {
        const known = new Set(tree.animations());
        try {
          return work();
        } finally {
          for (let round = 0; round < MAX_CASCADES; round++) {
            const started = tree
              .animations()
              .filter((a) => a instanceof CSSTransition && !known.has(a));
            if (started.length === 0) break;
            started.forEach((transition) => transition.cancel());
          }
        }
      },
      hideCaret() {
        const typing = () => tree.all(":focus:read-write").length > 0 || document.designMode === "on";
        if (!caretHidden && typing()) {
          caretHidden = true;
          journal.addSheet("@layer { * { caret-color: transparent !important } }");
        }
        for (const field of /** @type {HTMLElement[]} */ (caretHidden ? tree.all(":focus") : [])) {
          if (getComputedStyle(field).caretColor !== "rgba(0, 0, 0, 0)") {
            journal.force(field, "caret-color", "transparent");
          }
        }
      },
      resume(pageReacted) {
        resumes.forEach((resume) => resume());
        // A page that has acted on the end of an animation has moved on, and must not do so twice.
        if (!pageReacted && finishingRounds === 1) rewinds.forEach((rewind) => rewind());
      },
    };
  }
);
