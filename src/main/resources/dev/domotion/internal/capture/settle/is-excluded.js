(
  /** @param {Element} frame */
  function isExcluded(frame) {
    for (let at = frame; at; at = /** @type {ShadowRoot} */ (at.getRootNode()).host) {
      if (at.closest("[data-domotion]")) return true;
    }
    return false;
  }
);
