(
  /**
   * Follows a document and its shadow trees, and has each new sheet, attribute and text pinned.
   *
   * @param {PinnedLists} lists
   * @param {PinnedRules} rules
   * @param {PinnedOverrides} overrides
   * @param {PinnedFaces} faces
   * @param {PinnedChannel} channel
   * @param {WeakMap<Element, ShadowRoot>} shadows the closed ones, which their hosts do not tell
   * @returns {PinnedDocument}
   */
  function fontDocument(lists, rules, overrides, faces, channel, shadows) {
    const WATCHED = { subtree: true, childList: true, characterData: true, attributeFilter: ["style", "font-family", "face"] };
    const MAX_HELD_RULES = 100;
    const BEYOND_LATIN = /[^\t\n\r -~\xa0-\xff]/;

    const observer = new MutationObserver((records) => {
      // A blank document that stays so, as every page's first does, costs nothing more.
      if (top || document.URL !== "about:blank" || document.querySelector(":is(head, body) > *") || document.body?.firstChild) update(records);
    });
    /** @type {WeakSet<PinnedRoot>} */
    const watched = new WeakSet();
    /** @type {Set<PinnedRoot>} */
    const changed = new Set();
    /** @type {Map<HTMLLinkElement, CSSStyleSheet | null>} */
    const links = new Map();
    /** @type {Map<CSSRule, string>} */
    const held = new Map();
    /** @type {HTMLIFrameElement[]} */
    const scriptless = [];
    /** @type {Element | null | undefined} */
    let top;
    let text = "";
    let scheduled = false;
    let updating = false;

    /** @param {Node} node */
    function noteTreeOf(node) {
      const root = node.getRootNode();
      if (root === document || root instanceof ShadowRoot) changed.add(/** @type {PinnedRoot} */ (root));
    }

    /** @param {Event} event */
    function onLoad({ target }) {
      if (target instanceof HTMLIFrameElement && target.hasAttribute("sandbox") && !/allow-scripts/i.test(target.sandbox.value)) {
        scriptless.push(target);
        channel.pinFrame();
      }
      if (!(target instanceof HTMLLinkElement || target instanceof HTMLStyleElement)) return;
      noteTreeOf(target);
      update();
    }

    /** @param {PinnedRoot} root */
    function watch(root) {
      if (!watched.has(root)) observer.observe(root, WATCHED);
      watched.add(root);
      root.addEventListener("load", onLoad, true);
      changed.add(root);
    }

    /** @param {Node} node */
    function noteText(node) {
      if (!BEYOND_LATIN.test(node.textContent ?? "")) return;
      const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
      for (let each = node instanceof Text ? node : walker.nextNode(); each; each = walker.nextNode()) {
        if (!/^(script|style|title|noscript)$/.test(each.parentElement?.localName ?? "")) text += each.nodeValue;
      }
    }

    /** @param {Element} element */
    function noteElement(element) {
      overrides.note(element);
      const name = element.localName;
      if (name === "style" || name === "link") noteTreeOf(element);
      if (name === "link") links.set(/** @type {HTMLLinkElement} */ (element), null);
      const shadow = element.shadowRoot ?? shadows.get(element);
      if (shadow) {
        watch(shadow);
        noteTree(shadow);
      }
    }

    /** @param {Node} node */
    function noteTree(node) {
      noteText(node === document ? (document.documentElement ?? node) : node);
      if (node.nodeType === Node.ELEMENT_NODE) noteElement(/** @type {Element} */ (node));
      if (!("querySelectorAll" in node)) return;
      const all = /** @type {ParentNode} */ (node).querySelectorAll("*");
      for (let i = 0, count = all.length; i < count; i++) noteElement(all[i]);
    }

    /** @param {MutationRecord[]} records */
    function noteRecords(records) {
      /** @type {Set<Node>} */
      const added = new Set();
      for (const { type, target, addedNodes, removedNodes } of records) {
        if (type === "attributes") overrides.note(/** @type {Element} */ (target));
        else if (type === "characterData") added.add(target);
        // The parser reports each node, and those within a new one are seen with it.
        else for (let i = 0; i < addedNodes.length; i++) added.add(addedNodes[i]);
        const parent = type === "characterData" ? target.parentNode : target;
        if (parent?.nodeName.toLowerCase() === "style" || (type === "childList" && removedNodes.length > 0 && target.nodeName === "HEAD")) noteTreeOf(target);
      }
      for (const node of added) if (!node.parentNode || !added.has(node.parentNode)) noteTree(node);
    }

    function pinChangedSheets() {
      for (const root of changed) {
        if (root !== document && root.ownerDocument !== document) continue;
        const sheets = [...root.styleSheets, ...overrides.adoptedByPage(root)];
        sheets.forEach((sheet) => rules.pinSheet(sheet));
        overrides.adoptIn(root, rules.lowestLayer(sheets));
      }
      changed.clear();
    }

    /**
     * A link has its sheet while the imports still load, but its tree does not list it yet.
     *
     * @param {HTMLLinkElement} link
     */
    function isInForce(link) {
      const root = /** @type {PinnedRoot} */ (link.getRootNode());
      return [...root.styleSheets].some((sheet) => sheet === link.sheet);
    }

    /** @param {MutationRecord[]} [records] */
    function update(records = []) {
      if (updating) return;
      updating = true;
      try {
        if (top !== document.documentElement) start();
        noteRecords([...records, ...observer.takeRecords()]);
        // A script that waited for a sheet runs before the sheet's load event.
        for (const [link, sheet] of links) {
          if (!link.isConnected) links.delete(link);
          else if (link.sheet !== sheet && isInForce(link)) links.set(link, link.sheet) && noteTreeOf(link);
        }
        for (const [rule, before] of held) if (rule.cssText !== before) pinHeld(rule);
        if (rules.importsArrived()) changed.add(document);
        const sheetsChanged = changed.size > 0;
        pinChangedSheets();
        for (let variables; (variables = lists.takeVariables()).length > 0; overrides.revisit()) variables.forEach(rules.pinVariable);
        const names = lists.takeNames();
        if (sheetsChanged || names.length > 0) faces.hideInstalled(names);
        const unreadable = rules.takeUnreadable();
        if (unreadable.length > 0) channel.pinSheets(unreadable);
        faces.expect(lists.mentioned);
        if (text) faces.cover(text);
        text = "";
      } finally {
        updating = false;
      }
    }

    /** @param {CSSRule} rule */
    function pinHeld(rule) {
      rules.pinRule(rule);
      held.set(rule, rule.cssText);
    }

    /** Also after document.open(), which drops faces and listeners. */
    function start() {
      top = document.documentElement;
      faces.install();
      watch(document);
      noteTree(document);
      // The parser may give a host its declarative shadow root after the host was reported.
      document.addEventListener("DOMContentLoaded", () => {
        for (const element of document.querySelectorAll("*")) if (element.shadowRoot && !watched.has(element.shadowRoot)) noteElement(element);
        update();
      });
    }

    function updateSoon() {
      if (scheduled) return;
      scheduled = true;
      queueMicrotask(() => {
        scheduled = false;
        update();
      });
    }

    observer.observe(document, WATCHED);
    watched.add(document);
    if (document.body?.firstChild) update();

    return {
      update,
      updateSoon,
      takeScriptlessFrame: () => scriptless.shift(),
      noteRoot(root) {
        changed.add(root);
        updateSoon();
      },
      noteShadow(host, root) {
        shadows.set(host, root);
        watch(root);
        updateSoon();
      },
      noteRule(rule) {
        updateSoon();
        if (held.has(rule)) return;
        held.set(rule, rule.cssText);
        if (held.size <= MAX_HELD_RULES) return;
        const [[oldest, before]] = held;
        held.delete(oldest);
        if (oldest.cssText !== before) rules.pinRule(oldest);
      },
    };
  }
);
