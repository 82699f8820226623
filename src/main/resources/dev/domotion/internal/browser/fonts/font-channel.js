(
  /**
   * Reaches Domotion. A script that measures or draws text cannot wait for a promise, so fonts come
   * by a synchronous request, which Domotion intercepts. Where the page's policy or the test's own
   * routes stop that, they come a moment later through a binding.
   *
   * @param {PinnedConfig} config
   * @param {(note: string) => void} warn
   * @returns {PinnedChannel}
   */
  function fontChannel(config, warn) {
    const Request = XMLHttpRequest;
    const nextFrame = requestAnimationFrame.bind(window);
    let stopped = false;
    let underWay = 0;

    /** @param {string} message */
    function askNow(message) {
      try {
        const request = new Request();
        const origin = /^https?:/.test(self.origin) ? self.origin : "https://domotion.localhost";
        request.open("POST", origin + config.path, false);
        request.send(message);
        const reply = JSON.parse(request.responseText);
        return Array.isArray(reply.faces) ? /** @type {PinnedReply} */ (reply) : null;
      } catch {
        return null;
      }
    }

    // A capture waits for as long as a page asks for frames.
    function keepBusy() {
      if (underWay > 0) nextFrame(keepBusy);
    }

    /**
     * @param {string} kind
     * @param {string} message
     * @param {(reply: string) => void} receive
     */
    async function askLater(kind, message, receive) {
      if (underWay++ === 0) keepBusy();
      try {
        // The binding's own script may come after this one.
        await null;
        receive(await Reflect.get(window, config.binding)(kind, message));
      } catch (error) {
        warn(`Pinned fonts did not reach the page (${error}). Please report it, with the page`);
      } finally {
        underWay--;
      }
    }

    let fontsUnderWay = 0;
    return {
      fonts(request, receive) {
        const message = JSON.stringify(request);
        const reply = stopped ? null : askNow(message);
        if (reply) return receive(reply);
        stopped = true;
        fontsUnderWay++;
        askLater("fonts", message, (text) => {
          fontsUnderWay--;
          receive(JSON.parse(text));
        });
      },
      pinSheets: (addresses) => void askLater("sheets", JSON.stringify(addresses), () => {}),
      pinFrame: () => void askLater("frame", "", () => {}),
      waiting: () => fontsUnderWay > 0,
    };
  }
);
