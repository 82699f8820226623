/* global make, part, StageParts */
/* exported PictureStage */

/** Panes of stacked pictures that zoom and pan as one. */
class PictureStage {
  static MAX_ZOOM = 32;
  static CLOSE_UP = 2;
  static DRAG_DISTANCE = 4;

  root = part(".stage");
  /** @type {HTMLElement[]} */
  ports = [];
  width = 1;
  height = 1;
  zoom = 1;
  fitted = true;
  /** Whether the zoom was set for a chosen mark, and not by the reader. */
  closedIn = false;

  /**
   * @param {object} listeners
   * @param {(index: number) => void} listeners.onMark
   * @param {(percent: number) => void} listeners.onSwipe
   * @param {() => void} listeners.onZoom
   */
  constructor(listeners) {
    this.listeners = listeners;
    new ResizeObserver(() => this.fitted && this.fit()).observe(this.root);
  }

  /**
   * Shows other pictures of the same place, at the same zoom.
   * @param {StageLayer[][]} panes
   * @param {StageMark[]} marks
   * @param {string} view
   */
  show(panes, marks, view) {
    const centre = this.centre();
    const layers = panes.flat();
    this.width = Math.max(1, ...layers.map((layer) => layer.width));
    this.height = Math.max(1, ...layers.map((layer) => layer.height));
    StageParts.place(this.root, { w: this.width, h: this.height });
    const focused = this.root.contains(document.activeElement);
    this.ports = [];
    this.root.replaceChildren(...panes.map((pane) => this.pane(pane, marks, view)));
    if (focused) this.ports[0]?.focus({ preventScroll: true });
    this.setZoom(this.fitted ? this.fittingZoom() : this.zoom);
    this.centreOn(centre);
  }

  /** Forgets the zoom and the position, for another result. */
  reset() {
    this.ports = [];
    this.fitted = true;
    this.closedIn = false;
  }

  fit() {
    const centre = this.centre();
    this.fitted = true;
    this.closedIn = false;
    this.setZoom(this.fittingZoom());
    this.centreOn(centre);
  }

  /**
   * Zooms, keeping still the point under the pointer or else the middle.
   * @param {number} zoom
   * @param {{port: HTMLElement, x: number, y: number}} [pointer]
   */
  zoomTo(zoom, pointer) {
    const port = pointer?.port ?? this.ports[0];
    if (!port) return;
    const x = pointer?.x ?? port.clientWidth / 2;
    const y = pointer?.y ?? port.clientHeight / 2;
    const point = pointer ? this.pointAt(port, x, y) : this.middle(port);
    const least = Math.min(this.fittingZoom(), port.clientHeight / this.height) / 2;
    this.fitted = false;
    this.closedIn = false;
    this.setZoom(Math.min(PictureStage.MAX_ZOOM, Math.max(least, zoom)));
    this.scrollTo(point.x * this.zoom - x, point.y * this.zoom - y);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const port = this.ports[0];
    if (port) this.scrollTo(port.scrollLeft + dx, port.scrollTop + dy);
  }

  /**
   * Scrolls to a box unless it is in view already.
   * @param {PictureBox} box
   */
  reveal(box) {
    const port = this.ports[0];
    if (!port) return;
    const from = this.pointAt(port, 0, 0);
    const to = this.pointAt(port, port.clientWidth, port.clientHeight);
    if (box.x >= from.x && box.y >= from.y && box.x + box.width <= to.x && box.y + box.height <= to.y) return;
    // Of a box larger than the pane, the top left corner says the most.
    this.centreOn({
      x: box.x + Math.min(box.width, 0.9 * (to.x - from.x)) / 2,
      y: box.y + Math.min(box.height, 0.9 * (to.y - from.y)) / 2,
    });
  }

  /**
   * Zooms until a box is easy to read, with some of its surroundings.
   * @param {PictureBox} box
   */
  closeIn(box) {
    const port = this.ports[0];
    if (!port) return;
    const room = 0.8 * Math.min(port.clientWidth / box.width, port.clientHeight / box.height);
    this.zoomTo(Math.max(this.fittingZoom(), Math.min(PictureStage.CLOSE_UP, room)));
    this.centreOn({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    this.closedIn = true;
  }

  /** @param {number} index */
  highlight(index) {
    for (const mark of this.root.querySelectorAll(".mark")) {
      mark.classList.toggle("chosen", mark.getAttribute("data-index") === String(index));
    }
  }

  /** A screenful is fitted whole; a long page is fitted in width, and scrolls. */
  fittingZoom() {
    const port = this.ports[0];
    if (!port) return 1;
    const scrollbar = 12;
    const byWidth = Math.min(1, port.offsetWidth / this.width);
    const room = parseFloat(getComputedStyle(port).maxHeight) || port.offsetHeight;
    const byHeight = (room - 1) / this.height;
    if (byHeight >= byWidth / 2) return Math.min(byWidth, byHeight);
    return Math.min(1, (port.offsetWidth - scrollbar) / this.width);
  }

  /** @param {number} zoom */
  setZoom(zoom) {
    this.zoom = zoom > 0 ? zoom : 1;
    this.root.style.setProperty("--zoom", String(this.zoom));
    this.root.classList.toggle("magnified", this.zoom >= 2);
    this.placeSwipe();
    this.listeners.onZoom();
  }

  /** The swipe divides the part of the picture that is in view, so that it never scrolls away. */
  placeSwipe() {
    const port = this.ports[0];
    if (!port) return;
    this.root.style.setProperty("--scrolled", `${port.scrollLeft}px`);
    this.root.style.setProperty("--in-view", `${this.widthInView(port)}px`);
  }

  /** @param {HTMLElement} port */
  widthInView(port) {
    return Math.min(port.clientWidth, this.width * this.zoom);
  }

  /**
   * The point of the picture at a position in a pane. A narrow picture is centred in it.
   * @param {HTMLElement} port
   * @param {number} x
   * @param {number} y
   */
  pointAt(port, x, y) {
    const margin = Math.max(0, (port.clientWidth - this.width * this.zoom) / 2);
    return { x: (port.scrollLeft + x - margin) / this.zoom, y: (port.scrollTop + y) / this.zoom };
  }

  centre() {
    const port = this.ports[0];
    if (!port || (this.fitted && port.scrollTop === 0)) return { x: 0, y: 0 };
    return this.middle(port);
  }

  /**
   * The middle of the part of the picture that a pane shows.
   * @param {HTMLElement} port
   */
  middle(port) {
    return this.pointAt(port, port.clientWidth / 2, Math.min(port.clientHeight, this.height * this.zoom) / 2);
  }

  /** @param {{x: number, y: number}} point */
  centreOn(point) {
    const port = this.ports[0];
    if (port) this.scrollTo(point.x * this.zoom - port.clientWidth / 2, point.y * this.zoom - port.clientHeight / 2);
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {HTMLElement} [leader] The pane that is there already.
   */
  scrollTo(left, top, leader) {
    for (const port of this.ports) {
      if (port === leader) continue;
      port.scrollTo(left, top);
      port.dataset.followed = `${port.scrollLeft} ${port.scrollTop}`;
    }
  }

  /**
   * @param {StageLayer[]} layers
   * @param {StageMark[]} marks
   * @param {string} view
   */
  pane(layers, marks, view) {
    const canvas = make("div", "canvas", ...layers.map(StageParts.layer), ...StageParts.marks(marks));
    if (view === "swipe") canvas.append(make("div", "handle"));
    const port = make("div", "port", canvas);
    port.tabIndex = 0;
    port.role = "group";
    port.ariaLabel = layers.map((layer) => layer.label).join(" and ");
    port.addEventListener("scroll", () => {
      this.placeSwipe();
      // A pane that only followed must not answer, or it would stop the other's smooth scrolling.
      if (port.dataset.followed === `${port.scrollLeft} ${port.scrollTop}`) return;
      delete port.dataset.followed;
      this.scrollTo(port.scrollLeft, port.scrollTop, port);
    });
    port.addEventListener("wheel", (event) => this.wheel(event, port), { passive: false });
    port.addEventListener("pointerdown", (event) => this.drag(event, port, canvas));
    this.ports.push(port);
    return make("figure", `pane ${view}`, make("figcaption", "", ...layers.map(StageParts.caption)), port);
  }

  /**
   * Browsers report a pinch on a touchpad as a wheel with Ctrl held.
   * @param {WheelEvent} event
   * @param {HTMLElement} port
   */
  wheel(event, port) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = port.getBoundingClientRect();
    const step = Math.max(-30, Math.min(30, event.deltaY));
    this.zoomTo(this.zoom * Math.exp(-step / 100), { port, x: event.clientX - left, y: event.clientY - top });
  }

  /**
   * Follows a press: it moves the swipe handle, pans, or chooses the mark that it stayed on.
   * @param {PointerEvent} start
   * @param {HTMLElement} port
   * @param {HTMLElement} canvas
   */
  drag(start, port, canvas) {
    const target = start.target;
    if (start.button !== 0 || !(target instanceof Element) || !canvas.contains(target)) return;
    const { scrollLeft, scrollTop } = port;
    const done = new AbortController();
    const options = { signal: done.signal };
    let moved = false;
    /** @param {PointerEvent} event */
    const move = (event) => {
      const dx = event.clientX - start.clientX;
      const dy = event.clientY - start.clientY;
      moved ||= Math.hypot(dx, dy) > PictureStage.DRAG_DISTANCE;
      if (target.matches(".handle")) {
        const left = canvas.getBoundingClientRect().left + port.scrollLeft;
        this.listeners.onSwipe((100 * (event.clientX - left)) / this.widthInView(port));
      } else if (start.pointerType !== "touch") {
        this.scrollTo(scrollLeft - dx, scrollTop - dy);
      }
    };
    const release = () => {
      const mark = target.closest(".mark");
      if (mark && !moved) this.listeners.onMark(Number(mark.getAttribute("data-index")));
      done.abort();
    };
    port.setPointerCapture(start.pointerId);
    port.addEventListener("pointermove", move, options);
    port.addEventListener("pointerup", release, options);
    port.addEventListener("pointercancel", () => done.abort(), options);
  }
}
