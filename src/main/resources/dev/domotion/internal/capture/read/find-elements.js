(
  /**
   * Gathers elements by their names and sizes, so that many can be reached in one round trip. It
   * may find more than was asked for, and finds nothing inside a closed shadow root.
   *
   * @param {string[]} wanted each as "name width height", in whole pixels
   * @param {number[]} area the left, top, right and bottom of them all, in the viewport
   * @param {Element[]} known more elements to include
   * @returns {Element[]}
   */
  function (wanted, [left, top, right, bottom], ...known) {
    const keys = new Set(wanted);
    const names = new Set(wanted.map((key) => key.split(" ")[0]));
    const found = new Set(known);

    /**
     * The snapshot says all about most images, and their addresses can be megabytes long.
     *
     * @param {Element} element
     */
    function isPlainImage(element) {
      if (!(element instanceof HTMLImageElement) || element.naturalWidth === 0) {
        return false;
      }
      const style = getComputedStyle(element);
      return (
        !/none|scale-down/.test(style.objectFit) &&
        style.getPropertyValue("object-view-box") === "none"
      );
    }

    /** @type {(Document | ShadowRoot)[]} */
    const trees = [document];
    for (const tree of trees) {
      const prototype = tree === document ? Document.prototype : ShadowRoot.prototype;
      for (const element of prototype.querySelectorAll.call(tree, "*")) {
        if (element.shadowRoot instanceof ShadowRoot) {
          trees.push(element.shadowRoot);
        }
        if (!names.has(element.localName) || isPlainImage(element)) {
          continue;
        }
        const box = Element.prototype.getBoundingClientRect.call(element);
        const key = `${element.localName} ${Math.round(box.width)} ${Math.round(box.height)}`;
        const apart = box.right < left || box.left > right || box.bottom < top || box.top > bottom;
        if (keys.has(key) && !apart) {
          found.add(element);
        }
      }
    }
    return [...found];
  }
);
