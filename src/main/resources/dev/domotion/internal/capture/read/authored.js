(
  /**
   * Reads what a page's author declared for each of some elements, and the state that they are in.
   *
   * @param {() => Selectors} selectorsOf
   * @param {(foreign: Record<string, string>) => AuthorSheets} sheetsOf
   * @param {(selectors: Selectors, sheets: AuthorSheets, elements: Element[],
   *   shadowOf: (host: Element) => ShadowRoot | null) => Map<Element, AuthorMatch[]>} matchesOf
   * @param {() => AuthorMarks} marksOf
   * @param {[number, string, number, boolean][]} steps for each element: the index of its parent in the flat
   *   tree, its name, how many siblings of that name precede it, and whether it is in a closed shadow tree
   * @param {Record<string, string>} foreign the text of sheets from other origins
   * @param {Element[]} anchors an element of each closed shadow tree
   * @returns {string} JSON: the blocks of declarations, an entry or null for each step, the unread sheets,
   *   and the modules of the paint worklet if they are known
   */
  function (selectorsOf, sheetsOf, matchesOf, marksOf, steps, foreign, ...anchors) {
    const DECLARATION = /(?:\\[\s\S]|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|url\([^"')]*\)|[^;])+/g;
    const VARIABLE = /var\(\s*(--[^\s,)]+)/g;
    /** Stands for a computed value, where the browser does not give the declared one. */
    const COMPUTED = "--computed-";

    /** @type {Map<Element, ShadowRoot>} */
    const closed = new Map();
    for (const root of anchors.map((anchor) => anchor.getRootNode())) {
      if (root instanceof ShadowRoot) closed.set(root.host, root);
    }
    /** @param {Element} host */
    const shadowOf = (host) => (host.shadowRoot instanceof ShadowRoot ? host.shadowRoot : closed.get(host)) ?? null;

    /**
     * A field named "children" hides that property of its form, so this goes by siblings.
     *
     * @param {Element | Document} parent
     * @returns {Record<string, Element[]>} by their names
     */
    function flatChildren(parent) {
      const assigned = parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0;
      const children = assigned ? parent.assignedElements() : [];
      const holder = (parent instanceof Element && shadowOf(parent)) || parent;
      for (let child = assigned ? null : holder.firstElementChild; child; child = child.nextElementSibling) {
        children.push(child);
      }
      return /** @type {Record<string, Element[]>} */ (Object.groupBy(children, (child) => child.nodeName.toLowerCase()));
    }

    /** @type {(Element | undefined)[]} */
    const elements = [];
    /** @type {Record<string, Element[]>[]} */
    const childrenAt = [];
    for (const [parentAt, name, nth, inClosedTree] of steps) {
      const parent = parentAt < 0 ? document : elements[parentAt];
      const element = parent && (childrenAt[parentAt + 1] ??= flatChildren(parent))[name]?.[nth];
      elements.push(inClosedTree && element?.getRootNode() === document ? undefined : element);
    }

    const sheets = sheetsOf(foreign);
    const matches = matchesOf(selectorsOf(), sheets, elements.filter((element) => !!element), shadowOf);
    const marks = marksOf();

    /** @typedef {{text: string, variables: string[]}} Declarations */

    /**
     * Custom properties are left out: they count where they are used.
     *
     * @param {string} cssText
     * @returns {Declarations}
     */
    function declarationsOf(cssText) {
      const text = (cssText.match(DECLARATION) ?? [])
        .map((declaration) => declaration.trim())
        .filter((declaration) => declaration && !declaration.startsWith("--"))
        // A shorthand that has a variable loses its text once one of its parts is set apart.
        .map((declaration) => declaration.replace(/^([\w-]+):\s*(!important)?$/, `$1: var(${COMPUTED}$1) $2`).trim())
        .join("; ");
      return { text, variables: [...new Set(Array.from(text.matchAll(VARIABLE), (match) => match[1]))] };
    }

    /** @type {Map<CSSStyleDeclaration, Declarations>} */
    const declared = new Map();
    /** @type {Map<string, number>} */
    const blocks = new Map();

    /**
     * @param {Element} element
     * @param {string} selector
     * @param {string} condition
     * @param {string} subject
     * @param {Declarations} declarations
     * @returns {number[]} the index of the block, unless it is empty
     */
    function block(element, selector, condition, subject, { text, variables }) {
      if (!text) return [];
      const pseudo = /^::[\w-]+$|^::highlight\([^)]*\)$/.test(subject) ? subject : null;
      const style = variables.length > 0 ? getComputedStyle(element, pseudo) : null;
      const values = variables.map((name) => [name, style?.getPropertyValue(name.replace(COMPUTED, "")).trim()]);
      const json = JSON.stringify({
        selector, subject: condition + subject, declarations: text, variables: Object.fromEntries(values),
      });
      if (!blocks.has(json)) blocks.set(json, blocks.size);
      return [blocks.get(json) ?? 0];
    }

    /**
     * @param {Element} element
     * @param {AuthorMatch} match
     */
    function ruleBlock(element, { rule, selector, subject }) {
      if (!marks.shows(element, subject)) return [];
      if (/^::(before|after)$/.test(subject) && getComputedStyle(element, subject).content === "none") return [];
      if (/^::(view-transition|search-text)/.test(subject)) return [];
      if (subject.startsWith("::picker(") && !element.matches(":is(:open)")) return [];
      if (subject === "::backdrop" && !element.matches(":modal, :popover-open")) return [];
      const declarations = declared.get(rule.style) ?? declarationsOf(rule.style.cssText);
      declared.set(rule.style, declarations);
      return block(element, selector, rule.condition, subject, declarations);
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
      return block(element, "an animation", "", effect.pseudoElement ?? "", declarationsOf(text));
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
      const text = names.map((name) => `${name}: var(${name})`).join("; ");
      return block(element, "a paint worklet", "", "", { text, variables: names });
    }

    /** @type {string | undefined} JSON */
    let modules;
    /** @param {Event} answer */
    const take = (answer) => (modules = /** @type {CustomEvent} */ (answer).detail);
    addEventListener("domotion-worklets", take);
    dispatchEvent(new Event("domotion-ask-worklets"));
    removeEventListener("domotion-worklets", take);

    /** @param {Element | undefined} element */
    function read(element) {
      if (!element) return null;
      const inline = element.hasAttribute("style") ? Reflect.get(element, "style")?.cssText : "";
      return {
        blocks: [
          ...(matches.get(element) ?? []).flatMap((match) => ruleBlock(element, match)),
          ...(inline ? block(element, "the style attribute", "", "", declarationsOf(inline)) : []),
          ...(effects.get(element) ?? []).flatMap((effect) => animationBlock(element, effect)),
          ...(modules && modules !== "[]" ? workletBlock(element) : []),
        ],
        marks: marks.of(element),
        focus: element.matches(":focus-visible"),
      };
    }

    const entries = JSON.stringify(elements.map(read));
    const unread = JSON.stringify([...sheets.unread]);
    return `{"entries":${entries},"blocks":[${[...blocks.keys()]}],"unread":${unread},"modules":${modules ?? null}}`;
  }
);
