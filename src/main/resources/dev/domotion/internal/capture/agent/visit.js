(
  /**
   * One capture of one document: the commands that Java sends, until `end` puts everything back.
   *
   * @param {CaptureParts} parts
   * @param {CaptureMemory} memory
   * @param {CaptureConfig} config
   * @returns {CaptureVisit}
   */
  function visit(parts, memory, config) {
    const PICKS = /** @type {const} */ (["target", "mask", "hide", "remove"]);
    const MAX_NAMED = 5;
    const STILLS_BLOCKED =
      "Animated images could not be put on their first frame; in an older Chromium the page's " +
      "Content-Security-Policy must allow data: images";

    const tree = parts.tree(memory.closedRoots);
    const journal = parts.journal(tree, "data-domotion-style");
    const sceneJournal = parts.journal(tree, "data-domotion-scene");
    const activity = parts.activity(tree, memory);
    const moments = parts.moments(parts.presence(tree));
    const animations = parts.animations(tree, activity, moments);
    const motion = parts.motion(tree, journal, animations, moments, config);
    const scrolling = parts.scrolling(tree, activity);
    const loading = parts.loading(tree, journal, config);
    const agenda = parts.agenda();
    const prospects = parts.prospects(tree, agenda, loading);
    const touring = parts.touring(scrolling, activity, agenda);
    const sightings = parts.sightings(tree, activity);
    const scrollers = parts.scrollers(tree, journal);
    const asideJournal = parts.journal(tree, "data-domotion-aside");
    const stage = parts.stage(tree, journal, asideJournal);
    const exclusions = parts.exclusions(tree, journal, config, parts.css);
    const images = parts.images(tree, journal, config);
    const target = parts.target(tree, journal, config);
    const scene = parts.scene(tree, sceneJournal);
    const focused = /** @type {HTMLElement[]} */ (tree.all(":focus"));
    let treeIsFresh = true;
    let guarding = false;
    let stillsBlocked = false;
    /** @type {Set<string>} kept for the whole visit, since a screenshot may close a list */
    const openLists = new Set();

    /**
     * @template T
     * @param {() => T} work
     * @param {boolean} [editsFields] false spares reading the value of every field
     */
    const edit = (work, editsFields) => activity.unseen(() => motion.instantly(work), editsFields);

    /** Playwright's locators cannot reach this world, so pick.js leaves an attribute on their matches. */
    function collectPicks() {
      for (const role of PICKS) {
        for (const element of tree.all(`[data-domotion-${role}]`)) {
          element.removeAttribute(`data-domotion-${role}`);
          if (role === "target") target.choose(element);
          else exclusions.add(element, role);
        }
      }
    }

    /** A screenshot beyond the viewport resizes it for a moment, which can restart animations. */
    function guard() {
      if (!guarding) return;
      motion.rest();
      activity.requestFrame(guard);
    }

    /** @param {Element} select */
    const showsOwnWindow = (select) =>
      select.matches(":is(:open)") && getComputedStyle(select, "::picker(select)").appearance !== "base-select";

    const excludedFrames = () => tree.named("iframe", "frame", "object", "embed").filter(tree.excluded);

    if (config.reflows) scrolling.remember();
    if (config.styles.length > 0) edit(() => config.styles.forEach(journal.addSheet));
    activity.onMutation(scene.keepTexts);
    activity.onMutation(exclusions.apply);

    return {
      /**
       * @param {{ cssImages: Record<string, string[]>, afterTake: boolean }} request the images
       *   are addresses, by that of their document
       */
      poll({ cssImages, afterTake }) {
        const moved = activity.take();
        const changes = journal.size();
        // Looking for new shadow trees means visiting every element.
        if (moved || !(treeIsFresh || afterTake)) tree.refresh();
        treeIsFresh = false;
        activity.refresh();
        const stopped = motion.rest();
        const pending = edit(() => {
          journal.spread();
          collectPicks();
          exclusions.apply();
          images.mendBroken();
          motion.hideCaret();
          motion.restProgressBars();
          loading.expect(cssImages[document.baseURI] ?? []);
          return loading.pending();
        }, false);
        for (const select of tree.named("select").filter(showsOwnWindow)) {
          openLists.add(`The open list of ${tree.label(select)} is a window of the browser, which the picture may lack. Close it, or give it appearance: base-select`);
        }
        const { expected, distant, ticking } = prospects.list();
        return {
          moved,
          stopped,
          pending,
          expected,
          distant,
          images: [...loading.imageAddresses(), ...exclusions.cssImages()],
          excludedFrames: excludedFrames().length,
          open: agenda.closedHosts()?.length === 0,
          hovered: document.documentElement?.matches(":hover") ?? false,
          edited: journal.size() !== changes,
          ticking: ticking && activity.newTimers(),
          canvas: tree.named("canvas", "object", "embed", "marquee").some((each) => each.checkVisibility()),
          warnings: [...loading.fontWarnings(), ...openLists, ...(stillsBlocked ? [STILLS_BLOCKED] : [])],
          view: scrolling.view(),
        };
      },
      /** @param {{ box: CaptureRect, role: string }} wanted the outermost element with that box */
      pickByBox({ box, role }) {
        const found = tree.all("*").find((element) => {
          const own = element.getBoundingClientRect();
          const gaps = [own.x - box.x, own.y - box.y, own.width - box.width, own.height - box.height];
          return gaps.every((gap) => Math.abs(gap) < 0.1);
        });
        return found?.toggleAttribute(`data-domotion-${role}`, true) ?? false;
      },
      movers: () =>
        activity
          .movers()
          .filter((element) => element.checkVisibility() && !tree.excluded(element))
          .slice(0, MAX_NAMED)
          .map(tree.label),
      excludedFrames,
      /** @param {number} few so many need not be looked at one by one */
      countShown(few) {
        const all = tree.all("*");
        return all.length <= few ? all.length : all.filter((element) => element.checkVisibility()).length;
      },
      widen: () => edit(loading.widen),
      /** Prepares for a screenshot past the viewport, and tells what that would lose. */
      brace() {
        if (!guarding) {
          guarding = true;
          // ResizeShield's breakpoint needs a listener to stop at, and the page may have none.
          addEventListener("resize", motion.rest);
          guard();
        }
        return { position: scrolling.position(), touchPoints: stage.touchPoints() };
      },
      foreignFrames: stage.foreignFrames,
      clearStage: () => edit(stage.clear),
      refillStage: () => edit(stage.refill),
      hoveredElements: () => tree.all(":hover"),
      holdPointer: () => edit(stage.holdPointer),
      rememberScroll: scrolling.remember,
      place: scrolling.place,
      /** @param {CapturePosition} to */
      async scrollTo(to) {
        scrolling.place(to);
        await scrolling.rendered();
        return scrolling.view();
      },
      stops: touring.stops,
      /** @param {CapturePosition} to */
      async step(to) {
        sightings.begin();
        await touring.step(to);
        if (activity.touched().size > 0) motion.rest();
        sightings.note();
      },
      /** @param {boolean} allOnScreen */
      losses: (allOnScreen) => ({ content: sightings.lost(allOnScreen), popups: sightings.closed() }),
      scrollers: () => scrollers.list(target.chosen()),
      beforeGrowth: scrollers.beforeGrowth,
      /** @param {number} id */
      pin: (id) => edit(() => scrollers.pin(id)),
      /** @param {number} id */
      stretch: (id) => motion.instantly(() => scrollers.stretch(id)),
      /** @param {Parameters<CaptureScrollers["stretchFrame"]>[0]} frame */
      stretchFrame: (frame) => motion.instantly(() => scrollers.stretchFrame(frame)),
      announceScroll: scrollers.announce,
      nextFrame: scrolling.nextFrame,
      rendered: scrolling.rendered,
      measure: target.measure,
      reveal: target.reveal,
      /** @param {Record<string, string>} stills */
      async freeze(stills) {
        // An older Chromium holds this world to the page's policy, and would show no image at all.
        const probe = Object.assign(new Image(), { src: Object.values(stills)[0] });
        stillsBlocked = await probe.decode().then(
          () => false,
          () => true,
        );
        if (!stillsBlocked) edit(() => images.freeze(stills));
      },

      brokenImages: images.listBroken,
      chooseFallbacks: images.chooseFallbacks,

      select: scene.select,
      texts: scene.texts,
      /** @param {{ ids: number[] }} query */
      textsOf: ({ ids }) => ids.map((id) => scene.element(id).textContent?.trim() ?? ""),
      /** @param {{ ids: number[], property: string }} query */
      stylesOf: ({ ids, property }) =>
        ids.map((id) => getComputedStyle(scene.element(id)).getPropertyValue(property)),
      /** @param {{ id: number, property: string, value: string }[]} styles */
      setStyles: (styles) =>
        edit(() =>
          styles.forEach(({ id, property, value }) =>
            sceneJournal.restyle(scene.element(id), { [property]: value }),
          ),
        ),
      /** @param {[number, string][]} changes */
      setTexts: (changes) => edit(() => scene.setTexts(changes)),
      /** @param {{ ids: number[], mode: CaptureMode }} choice */
      exclude: ({ ids, mode }) => ids.forEach((id) => exclusions.add(scene.element(id), mode)),
      /** @param {Parameters<CaptureScene['overlay']>[0]} overlay */
      overlay: (overlay) => edit(() => scene.overlay(overlay)),
      resetScene: () => edit(scene.reset),

      end(atRest) {
        guarding = false;
        removeEventListener("resize", motion.rest);
        activity.stop(atRest);
        motion.instantly(() => {
          collectPicks();
          scene.reset();
          stage.refill();
          journal.undo();
          // In the same breath, so that the pointer is freed over what it was over.
          scrolling.restore();
        });
        motion.resume();
        // Removing the focused element has blurred it.
        if (config.reflows && tree.all(":focus").length === 0) {
          focused.forEach((element) => element.focus({ preventScroll: true }));
        }
      },
    };
  }
);
