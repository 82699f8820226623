(
  /**
   * Runs where the debugger has paused a listener, before its first statement. It stops an event
   * that only the screenshot has caused, and tells whether it did.
   */
  function stopEvent() {
    const event = globalThis.event;
    const query = event?.type === "change" ? Reflect.get(event, "media") : "";
    // The size of a frame may change for the page's own reasons.
    const ofScreenshot = window === top ? Boolean(query) : /hover|pointer/.test(query);
    const ours = event?.isTrusted === true && (event.type === "resize" || ofScreenshot);
    if (ours) event.stopImmediatePropagation();
    return ours;
  }
);
