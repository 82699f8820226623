(
  /** What a page can tell of its window and of the device that is emulated for it. */
  function windowState() {
    const FEATURES = {
      "prefers-color-scheme": ["light", "dark"],
      "prefers-reduced-motion": ["reduce"],
      "prefers-reduced-transparency": ["reduce"],
      "prefers-contrast": ["more", "less", "custom"],
      "forced-colors": ["active"],
      "color-gamut": ["rec2020", "p3"],
    };
    return {
      url: location.href,
      hidden: document.hidden,
      mobile: "orientation" in window,
      online: navigator.onLine,
      width: innerWidth,
      height: innerHeight,
      outerWidth,
      outerHeight,
      scale: devicePixelRatio,
      touchPoints: navigator.maxTouchPoints,
      hover: matchMedia("(hover: hover)").matches,
      print: matchMedia("print").matches,
      features: Object.entries(FEATURES).flatMap(([name, values]) =>
        values
          .filter((value) => matchMedia(`(${name}: ${value})`).matches)
          .slice(0, 1)
          .map((value) => ({ name, value })),
      ),
    };
  }
);
