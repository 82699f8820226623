(
  /**
   * Gathers the characters that a document may show, to find those that a layout had no font for.
   *
   * @param {WeakMap<Element, ShadowRoot>} shadows
   * @returns {PinnedText}
   */
  function shownText(shadows) {
    const ATTRIBUTES = ["placeholder", "alt", "label"];
    const PROPERTIES = ["content", "quotes", "list-style-type", "text-emphasis-style", "hyphenate-character", "text-overflow"];
    const styleOf = getComputedStyle.bind(window);

    /**
     * @param {ParentNode} root
     * @returns {Element[]}
     */
    function elementsIn(root) {
      return [...root.querySelectorAll(":not(script, style, title)")].flatMap((element) => {
        const shadow = element.shadowRoot ?? shadows.get(element);
        return shadow ? [element, ...elementsIn(shadow)] : element;
      });
    }

    /** @param {Element} element */
    function ownText(element) {
      const texts = [...element.childNodes].map((node) => (node instanceof Text ? node.data : ""));
      const value = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement ? element.value : "";
      const text = [...texts, value, ...ATTRIBUTES.map((name) => element.getAttribute(name) ?? "")].join("");
      // text-transform may lead from one block of characters to another, as from ÿ to Ÿ.
      return text + text.replace(/µ/g, "").toUpperCase();
    }

    /** @param {Element} element */
    function generatedBy(element) {
      const style = styleOf(element);
      const pseudos = ["::before", "::after", "::marker"].map((pseudo) => styleOf(element, pseudo));
      const own = { style, text: PROPERTIES.map((name) => style.getPropertyValue(name)).join("") };
      return [own, ...pseudos.map((each) => ({ style: each, text: each.content }))];
    }

    // An option has no box of its own while its list is closed.
    const shown = () => elementsIn(document).filter((element) => (element.closest("select") ?? element).checkVisibility());

    return {
      plainText: () => elementsIn(document).map(ownText).join(""),
      generatedText: () => shown().flatMap(generatedBy).map(({ text }) => text).join(""),
      pieces: () => shown().flatMap((element) => [{ text: ownText(element), style: styleOf(element) }, ...generatedBy(element)]),
    };
  }
);
