(
  /**
   * Notes what a page shows while it is scrolled through, to tell afterwards what it has taken away
   * again: the rows of a virtual list, and sections that show only on screen.
   *
   * @param {CaptureTree} tree
   * @param {CaptureActivity} activity
   * @returns {CaptureSightings}
   */
  function sightings(tree, activity) {
    const MEDIA = "img, svg, canvas, video, iframe, input, select, textarea";
    const SEEN = { opacityProperty: true, visibilityProperty: true };
    const MAX_PER_STEP = 100;
    const NOTABLE_HEIGHT = 100;
    // One small piece like this that goes is an indicator that has done its job.
    const INDICATOR = /^$|load|wait|…|\.\.\./i;
    const POPUPS = ":popover-open, dialog[open], [role=menu], [role=listbox], [role=tooltip], [role=dialog]";

    /** @type {{ element: Element, text: string, box: DOMRect }[]} */
    const pieces = [];
    /** @type {Map<Element, string>} */
    const noted = new Map();
    /** @type {Element[] | undefined} */
    let popups;

    /** @param {Element} element */
    function ownText(element) {
      let text = "";
      for (let node = element.firstChild; node; node = node.nextSibling) {
        if (node instanceof Text) text += node.data;
      }
      return text.trim();
    }

    /** @param {Element} element */
    const isContent = (element) => element.matches(MEDIA) || ownText(element) !== "";

    /** @param {Element} element */
    const floats = (element) => /fixed|sticky/.test(getComputedStyle(element).position);

    /** @param {Element} element */
    function onPage(element) {
      const { x, y, width, height } = element.getBoundingClientRect();
      return new DOMRect(x + scrollX, y + scrollY, width, height);
    }

    /** @type {(a: DOMRect, b: DOMRect) => boolean} */
    const overlap = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

    /** @param {Element} element */
    function inFlow(element) {
      for (let at = /** @type {Element | null} */ (element); at; at = tree.parent(at)) {
        if (floats(at)) return false;
      }
      return !tree.excluded(element);
    }

    /** @param {Element} element */
    function isPainted(element) {
      const { backgroundColor, backgroundImage } = getComputedStyle(element);
      return backgroundImage !== "none" || backgroundColor !== "rgba(0, 0, 0, 0)";
    }

    const openPopups = () => tree.all(POPUPS).filter((each) => each.checkVisibility(SEEN));

    return {
      begin() {
        popups ??= openPopups();
      },
      closed() {
        const open = openPopups();
        const gone = (popups ?? []).filter((each) => !open.includes(each));
        return open.length < (popups?.length ?? 0) ? gone.map(tree.label) : [];
      },
      note() {
        const scrollDriven = tree
          .animations()
          .filter(({ timeline }) => !(timeline instanceof DocumentTimeline))
          .flatMap(({ effect }) => /** @type {KeyframeEffect} */ (effect).target ?? []);
        const queue = new Set([...activity.touched(), ...scrollDriven].filter(inFlow));
        activity.touched().clear();
        const near = new DOMRect(scrollX, scrollY - innerHeight / 2, innerWidth, 2 * innerHeight);
        const limit = pieces.length + MAX_PER_STEP;
        for (const element of queue) {
          const box = onPage(element);
          if (pieces.length >= limit) break;
          if ((box.height > 0 && !overlap(box, near)) || floats(element)) continue;
          for (const child of [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])]) {
            if (child instanceof Element && !element.matches("svg")) queue.add(child);
          }
          const firstScreen = box.top < innerHeight && box.left < innerWidth && box.right > 0;
          const panel = () => !element.firstElementChild && box.height >= NOTABLE_HEIGHT && isPainted(element);
          const text = ownText(element);
          if (firstScreen || box.height === 0 || noted.get(element) === text) continue;
          if ((isContent(element) || panel()) && element.checkVisibility(SEEN)) {
            noted.set(element, text);
            pieces.push({ element, text, box });
          }
        }
      },
      lost(allOnScreen) {
        const page = document.scrollingElement?.scrollHeight ?? 0;
        const gone = pieces.filter(({ element, text, box }) => {
          // With everything on screen, what has left the document has been made anew.
          if (allOnScreen && !element.isConnected) return false;
          const now = onPage(element);
          const stays = now.left < box.right && box.left < now.right && ownText(element) === text;
          return box.top < page && !(stays && element.checkVisibility(SEEN)) && !tree.excluded(element);
        });
        if (gone.length === 0) return [];
        const shown = tree
          .all("*")
          .filter((element) => isContent(element) && element.checkVisibility(SEEN))
          .map(onPage);
        const blank = gone.filter(({ box }) => !shown.some((other) => overlap(box, other)));
        const notable =
          new Set(blank.map(({ box }) => Math.round(box.bottom / NOTABLE_HEIGHT))).size > 1 ||
          blank.some(
            ({ element, text, box }) =>
              box.height >= NOTABLE_HEIGHT || element.checkVisibility() || !INDICATOR.test(text),
          );
        return notable ? [...new Set(blank.map(({ element }) => tree.label(element)))] : [];
      },
    };
  }
);
