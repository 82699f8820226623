(
  /**
   * Runs where the debugger has paused a listener, before its first statement. It stops an event
   * that only the screenshot has caused, and tells whether it did.
   */
  function stopEvent() {
    const event = globalThis.event;
    const query = event?.type === "change" ? Reflect.get(event, "media") : "";
    const ours = event?.isTrusted === true && (event.type === "resize" || /hover|pointer/.test(query));
    if (ours) event.stopImmediatePropagation();
    return ours;
  }
);
