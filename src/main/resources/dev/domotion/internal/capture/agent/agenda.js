(
  /**
   * Asks watch-work.js, in the page's own world. Only pages that Domotion opened have it.
   *
   * @returns {CaptureAgenda}
   */
  function agenda() {
    /** @param {string} topic */
    function ask(topic) {
      /** @type {unknown} */
      let answer;
      /** @param {Event} event */
      const listen = (event) => (answer = /** @type {CustomEvent} */ (event).detail);
      visualViewport?.addEventListener("domotion-answer", listen);
      visualViewport?.dispatchEvent(new Event(`domotion-ask-${topic}`));
      visualViewport?.removeEventListener("domotion-answer", listen);
      const list = typeof answer === "string" ? JSON.parse(answer) : null;
      return Array.isArray(list) ? list : null;
    }

    return {
      timers: () => ask("timers"),
      watched: () => ask("watched"),
      awaitedTags: () => ask("tags"),
      closedHosts: () => ask("closed"),
    };
  }
);
