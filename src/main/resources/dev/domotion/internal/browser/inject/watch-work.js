/**
 * Runs before a page's scripts. No API lists a page's timers, the custom elements that it awaits
 * or what its intersection observers watch, so this keeps those lists, and events hand them to
 * agenda.js, in another world. The events go through the visual viewport, whose listeners outlive
 * document.open().
 */
(function () {
  const KEY = Symbol.for("domotion.work");
  const channel = window.visualViewport;
  if (KEY in window || !channel) return;
  Object.defineProperty(window, KEY, { value: true });

  // What a timer's promise goes on to do follows its callback within this time.
  const CONTINUATION_MS = 2;
  const { apply } = Reflect;
  const { stringify } = JSON;
  const sourceOf = Function.prototype.toString;
  const now = performance.now.bind(performance);
  const Table = Map;
  const Answer = CustomEvent;

  /** @typedef {Map<string, number>} Chain when timers that set each other first set each callback */

  /** @type {Map<string, CaptureTimer>} */
  const timers = new Table();
  /** @type {Map<IntersectionObserver, Set<WeakRef<Element>>>} */
  const observers = new Table();
  /** @type {WeakMap<Element, WeakRef<Element>>} */
  const references = new WeakMap();
  /** @type {Set<string>} */
  const awaitedTags = new Set();
  /** @type {Set<string>} */
  const closedHosts = new Set();
  /** @type {Chain | undefined} */
  let chain;
  let chainEnds = 0;
  // A fake clock decides by itself when its timers fire.
  const native = apply(sourceOf, setTimeout, []).includes("[native code]");

  /**
   * @param {object} owner
   * @param {string} name
   * @param {(method: Function, self: any, parameters: any[]) => unknown} call
   */
  function wrap(owner, name, call) {
    const method = Reflect.get(owner, name);
    if (method) Reflect.set(owner, name, new Proxy(method, { apply: call }));
  }

  /** @param {"timeout" | "interval" | "idle"} kind */
  const setting = (kind) => /** @type {Parameters<typeof wrap>[2]} */ (method, self, parameters) => {
    const callback = parameters[0];
    if (typeof callback !== "function") {
      // Code in a string cannot be wrapped, so a timer of the same length stands for it.
      if (kind === "timeout") setTimeout(() => {}, parameters[1]);
      return apply(method, self, parameters);
    }
    const time = now();
    const own = chain && time <= chainEnds ? chain : new Table();
    const source = apply(sourceOf, callback, []);
    if (!own.has(source)) own.set(source, time);
    parameters[0] = /** @this {unknown} */ function () {
      if (kind !== "interval") timers.delete(key);
      chain = own;
      chainEnds = Infinity;
      try {
        return apply(callback, this, arguments);
      } finally {
        chainEnds = now() + CONTINUATION_MS;
      }
    };
    const id = apply(method, self, parameters);
    const key = (kind === "idle" ? "idle" : "") + id;
    const delay = kind !== "idle" && typeof parameters[1] !== "object" ? +parameters[1] || 0 : 0;
    const ends = kind === "interval" && source.includes("clearInterval");
    timers.set(key, {
      id,
      kind: ends ? "countdown" : kind,
      delay,
      get loopedFor() {
        return (ends ? now() : time) - own.get(source);
      },
    });
    return id;
  };

  /** @type {Parameters<typeof wrap>[2]} */
  function posting(method, self, parameters) {
    const delay = +parameters[1]?.delay;
    // A timer of the same length stands for the task, whose promise must stay the page's alone.
    if (delay > 0) setTimeout(() => {}, delay);
    return apply(method, self, parameters);
  }

  /** @param {string} prefix */
  const clearing = (prefix) => /** @type {Parameters<typeof wrap>[2]} */ (method, self, parameters) => {
    if (typeof parameters[0] !== "object") timers.delete(prefix + parameters[0]);
    return apply(method, self, parameters);
  };

  if (native) {
    wrap(window, "setTimeout", setting("timeout"));
    wrap(window, "setInterval", setting("interval"));
    wrap(window, "requestIdleCallback", setting("idle"));
    wrap(Reflect.get(window, "scheduler") ?? {}, "postTask", posting);
    wrap(window, "clearTimeout", clearing(""));
    wrap(window, "clearInterval", clearing(""));
    wrap(window, "cancelIdleCallback", clearing("idle"));
  }

  wrap(CustomElementRegistry.prototype, "whenDefined", (method, registry, parameters) => {
    if (typeof parameters[0] === "string") awaitedTags.add(parameters[0]);
    return apply(method, registry, parameters);
  });

  wrap(Element.prototype, "attachShadow", (method, host, parameters) => {
    const root = apply(method, host, parameters);
    if (root.mode === "closed") closedHosts.add(host.localName);
    return root;
  });
  wrap(IntersectionObserver.prototype, "observe", (method, observer, parameters) => {
    apply(method, observer, parameters);
    const element = parameters[0];
    const reference = references.get(element) ?? new WeakRef(element);
    references.set(element, reference);
    observers.set(observer, (observers.get(observer) ?? new Set()).add(reference));
  });
  wrap(IntersectionObserver.prototype, "unobserve", (method, observer, parameters) => {
    apply(method, observer, parameters);
    const reference = references.get(parameters[0]);
    if (reference) observers.get(observer)?.delete(reference);
    if (observers.get(observer)?.size === 0) observers.delete(observer);
  });
  wrap(IntersectionObserver.prototype, "disconnect", (method, observer, parameters) => {
    apply(method, observer, parameters);
    observers.delete(observer);
  });

  /** @returns {CaptureWatched[]} */
  function watched() {
    return [...observers]
      .filter(([observer]) => !(observer.root instanceof Element))
      .flatMap(([{ rootMargin, thresholds }, targets]) =>
        [...targets]
          .flatMap((reference) => [...(reference.deref()?.getClientRects() ?? [])].slice(0, 1))
          .map(({ top, height }) => ({ top, height, rootMargin, threshold: thresholds.at(-1) ?? 0 })),
      );
  }

  /**
   * @param {string} topic
   * @param {() => unknown} answer
   */
  function offer(topic, answer) {
    channel?.addEventListener(`domotion-ask-${topic}`, () => {
      try {
        channel.dispatchEvent(new Answer("domotion-answer", { detail: stringify(answer()) }));
      } catch {
        // The page has replaced a built-in. Without an answer it counts as one that we did not open.
      }
    });
  }

  offer("timers", () => (native && !("__pwClock" in window) ? [...timers.values()] : null));
  offer("watched", watched);
  offer("tags", () => [...awaitedTags]);
  offer("closed", () => [...closedHosts]);
});
