(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureAnimations} animations
   * @param {CaptureMoments} moments
   * @param {CaptureConfig} config
   * @returns {CaptureMotion}
   */
  function motion(tree, journal, animations, moments, config) {
    // An inherited value can start one more transition at each level of the tree.
    const MAX_CASCADES = 20;
    const SMIL_TAGS = ["animate", "animateMotion", "animateTransform", "set"];
    const SMIL = SMIL_TAGS.join();

    /** @type {(() => void)[]} */
    const resumes = [];
    let caretHidden = false;

    /** @param {SVGSVGElement} svg */
    function restSmil(svg) {
      const time = svg.getCurrentTime();
      svg.pauseAnimations();
      const own = [...svg.querySelectorAll(SMIL)].filter((each) => each instanceof SVGAnimationElement);
      svg.setCurrentTime(moments.ofSmil(svg, own));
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
      restProgressBars() {
        if (config.freezeAnimations) tree.all("progress:indeterminate").forEach(restProgress);
      },
      rest() {
        if (!config.freezeAnimations) return false;
        const svgs = /** @type {SVGSVGElement[]} */ (tree.named(...SMIL_TAGS).length > 0 ? tree.all("svg") : []).filter(
          (svg) => svg instanceof SVGSVGElement && svg.querySelector(SMIL) && !svg.animationsPaused(),
        );
        const videos = /** @type {HTMLVideoElement[]} */ (tree.all("video")).filter(
          (video) => video instanceof HTMLVideoElement && !video.paused,
        );
        svgs.forEach(restSmil);
        videos.forEach(restVideo);
        return animations.rest() || svgs.length + videos.length > 0;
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
          const { caretColor, forcedColorAdjust } = getComputedStyle(field);
          if (forcedColorAdjust === "auto" && matchMedia("(forced-colors: active)").matches) {
            // Only a system colour is heeded, so the caret takes that of its ground and stands still.
            journal.force(field, "caret-color", "field");
            if (CSS.supports("caret-animation: manual")) journal.force(field, "caret-animation", "manual");
          } else if (caretColor !== "rgba(0, 0, 0, 0)") {
            journal.force(field, "caret-color", "transparent");
          }
        }
      },
      resume() {
        resumes.forEach((resume) => resume());
        animations.resume();
      },
    };
  }
);
