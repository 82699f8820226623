(
  /**
   * Reads what a page's author declared for each of some elements, and the state that they are in.
   *
   * @param {() => Selectors} selectorsOf
   * @param {(foreign: Record<string, string>) => AuthorSheets} sheetsOf
   * @param {(selectors: Selectors, sheets: AuthorSheets, elements: Element[],
   *   shadowOf: (host: Element) => ShadowRoot | null) => Map<Element, AuthorMatch[]>} matchesOf
   * @param {() => AuthorMarks} marksOf
   * @param {() => AuthorBlocks} blocksOf
   * @param {(steps: ElementStep[], shadowOf: (host: Element) => ShadowRoot | null) => (Element | undefined)[]} follow
   * @param {ElementStep[]} steps
* @param {Record<string, string>} foreign the text of sheets from other origins
   * @param {Element[]} anchors an element of each closed shadow tree
   * @returns {string} JSON: the blocks of declarations, an entry or null for each step, what is unread
   *   or failed, and the modules of the paint worklet if they are known
   */
  function (selectorsOf, sheetsOf, matchesOf, marksOf, blocksOf, follow, steps, foreign, ...anchors) {
    /** @type {Map<Element, ShadowRoot>} */
    const closed = new Map();
    for (const root of anchors.map((anchor) => anchor.getRootNode())) {
      if (root instanceof ShadowRoot) closed.set(root.host, root);
    }
    /** @param {Element} host */
    const shadowOf = (host) => (host.shadowRoot instanceof ShadowRoot ? host.shadowRoot : closed.get(host)) ?? null;

    const elements = follow(steps, shadowOf);
const sheets = sheetsOf(foreign);
    const matches = matchesOf(selectorsOf(), sheets, elements.filter((element) => !!element), shadowOf);
    const marks = marksOf();

    const blocks = blocksOf();
    /** @type {Map<CSSStyleRule, [string, string]>} each rule's text, and a short key for it */
    const texts = new Map();

    /**
     * @param {Element} element
     * @param {AuthorMatch} match
     */
    function ruleBlock(element, { rule, selector, subject }) {
      if (subject && !isShown(element, subject)) return [];
      const text = texts.get(rule.source) ?? [rule.source.style.cssText, String(texts.size)];
      texts.set(rule.source, text);
      return [blocks.add(element, { selector, sheet: rule.sheet, subject: rule.condition + subject }, ...text)];
    }

    /**
     * @param {Element} element
     * @param {string} pseudo
     */
    function isShown(element, pseudo) {
      if (/^::(before|after)$/.test(pseudo)) return getComputedStyle(element, pseudo).content !== "none";
      if (pseudo.startsWith("::picker(")) return element.matches(":is(:open)");
      if (pseudo === "::backdrop") return element.matches(":modal, :popover-open");
      return !/^::(view-transition|search-text)/.test(pseudo) && marks.shows(element, pseudo);
    }

    const trees = new Set([...matches.keys()].map((element) => /** @type {Document} */ (element.getRootNode())));
    const effects = Map.groupBy(
      [...trees].flatMap((tree) => tree.getAnimations()).map(({ effect }) => effect).filter((effect) => effect instanceof KeyframeEffect),
      ({ target }) => target,
    );

    /**
     * @param {Element} element
     * @param {KeyframeEffect} effect
     */
    function animationBlock(element, effect) {
      const text = [...new Set(effect.getKeyframes().flatMap(Object.keys))]
        .filter((key) => !/^(offset|computedOffset|easing|composite|--.*)$/.test(key))
        .map((key) => `${key.replace(/[A-Z]|^webkit/g, (start) => `-${start.toLowerCase()}`)}:;`)
        .join("");
      return blocks.add(element, { selector: "an animation", sheet: "", subject: effect.pseudoElement ?? "" }, text);
    }

    /**
     * A paint worklet may read any custom property.
     *
     * @param {Element} element
     */
    function workletBlock(element) {
      const style = getComputedStyle(element);
      if (!`${style.backgroundImage}${style.borderImageSource}${style.maskImage}`.includes("paint(")) return [];
      const names = [...element.computedStyleMap().keys()].filter((name) => name.startsWith("--")).sort();
      const text = names.map((name) => `input${name}: var(${name})`).join("; ");
      return [blocks.add(element, { selector: "a paint worklet", sheet: "", subject: "paint()" }, text)];
    }

    /** @type {string[] | null} */
    let modules = null;
    /** @param {Event} answer */
    const take = (answer) => (modules = JSON.parse(/** @type {CustomEvent} */ (answer).detail));
    addEventListener("domotion-worklets", take);
    dispatchEvent(new Event("domotion-ask-worklets"));
    removeEventListener("domotion-worklets", take);

    /** @param {Element} option or a group of them */
    const describeOption = (option) =>
      Reflect.get(option, "label") + [":checked", ":disabled"].filter((state) => option.matches(state)).join("");

    /** @param {Element} element */
    function stateOf(element) {
      const { scrollLeft, scrollTop } = element;
      const valued = element.matches("progress, meter, input:is([type=range], [type=color])");
      return {
        focus: element.matches(":focus-visible") ? "true" : undefined,
        scroll: scrollLeft || scrollTop ? `${Math.round(scrollLeft)}, ${Math.round(scrollTop)}` : undefined,
        // An open list may be in the screenshot, though its options have no boxes in the page.
        options: element.matches("select:is(:open)") ? [...element.querySelectorAll("option, optgroup")].map(describeOption).join(", ") : undefined,
        value: valued ? String(Reflect.get(element, "value")) : undefined,
      };
    }

    /** @param {Element | undefined} element */
    function read(element) {
      if (!element) return null;
      const inline = element.hasAttribute("style") ? Reflect.get(element, "style")?.cssText : "";
      return {
        blocks: [
          ...(matches.get(element) ?? []).flatMap((match) => ruleBlock(element, match)),
          ...(inline ? [blocks.add(element, { selector: "the style attribute", sheet: "", subject: "" }, inline)] : []),
          ...(effects.get(element) ?? []).map((effect) => animationBlock(element, effect)),
          ...(modules?.length ? workletBlock(element) : []),
        ],
        marks: marks.of(element),
        state: stateOf(element),
      };
    }

    const entries = elements.map(read);
    const unanswered = [...document.querySelectorAll("link[rel=stylesheet i]")]
      .filter((link) => link instanceof HTMLLinkElement)
      .filter((link) => link.href && !link.sheet && !link.disabled)
      .map((link) => link.href);
    /** @param {string} address */
    const statusOf = (address) => Reflect.get(performance.getEntriesByName(address).at(-1) ?? {}, "responseStatus") ?? 0;
    return JSON.stringify({
      entries,
      blocks: blocks.list(),
      unread: [...sheets.unread],
      silent: Object.fromEntries([...unanswered, ...sheets.empty, ...sheets.unread].map((url) => [url, statusOf(url)])),
      failedFonts: [...new Set([...document.fonts].filter(({ status }) => status === "error").map(({ family }) => family))],
      modules,
    });
  }
);
