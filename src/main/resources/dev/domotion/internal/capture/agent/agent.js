(
  /**
   * Lives in an isolated world of one document, where the page's scripts cannot see it and their
   * changes to built-ins cannot reach it. Between captures it observes nothing.
   *
   * @param {CaptureParts} parts
   */
  function agent(parts) {
    /** @type {CaptureMemory} */
    const memory = { closedRoots: new Set(), timerAtRest: 0 };
    /** @type {CaptureVisit | undefined} */
    let visit;

    /**
     * Refuses bad options before anything has been changed.
     *
     * @param {CaptureConfig} config
     */
    function check({ exclusions, maskColor, fonts }) {
      for (const { selector } of exclusions)
        document.createDocumentFragment().querySelector(selector);
      if (!CSS.supports("color", maskColor))
        throw new Error(`The mask colour "${maskColor}" is not a CSS colour.`);
      for (const { family, weight, style } of fonts) {
        if (new FontFace(family, "local(none)", { weight, style }).status === "error") {
          throw new Error(
            `The local font "${family}" has the weight "${weight}" and the style "${style}", which CSS does not know.`,
          );
        }
      }
    }

    return {
      /**
       * @param {CaptureConfig | null} config begins a capture, if given
       * @param {string} command
       * @param {never} argument
       */
      run(config, command, argument) {
        if (config) {
          check(config);
          visit?.end(false);
          visit = parts.visit(parts, memory, config);
        }
        const current = visit;
        if (command === "end") visit = undefined;
        return current?.[command]?.(argument);
      },
      /**
       * @param {Node} node a node in a closed shadow tree
       * @returns {boolean} whether that tree was new to this document's agent
       */
      adopt(node) {
        const known = memory.closedRoots.size;
        let root = node.getRootNode();
        for (
          ;
          root instanceof ShadowRoot && root.ownerDocument === document;
          root = root.host.getRootNode()
        ) {
          if (root.mode === "closed") memory.closedRoots.add(root);
        }
        return memory.closedRoots.size > known;
      },
    };
  }
);
