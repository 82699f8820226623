(
  /**
   * @param {CaptureTree} tree
   * @param {CaptureJournal} journal
   * @param {CaptureConfig} config
   * @returns {CaptureLoading}
   */
  function loading(tree, journal, config) {
    const MAX_ADDRESS = 120;

    /** @type {Map<string, HTMLImageElement | null>} */
    const probes = new Map();
    /** @type {Map<HTMLImageElement, boolean>} */
    const decoded = new Map();
    let wide = false;
    let polledAt = 0;
    let arrivedLate = false;

    for (const { family, source, weight, style } of config.fonts) {
      journal.addSheet(`@font-face {
          font-family: "${CSS.escape(family)}"; font-weight: ${weight}; font-style: ${style}; src: url("${source}") }`);
    }

    /** @param {string} address */
    const brief = (address) =>
      address.length > MAX_ADDRESS ? `${address.slice(0, MAX_ADDRESS)}…` : address;

    /** @param {FontFace} face */
    function fontName(face) {
      const family = `"${face.family.replace(/^"|"$/g, "")}"`;
      const variant = [face.weight, face.style].filter((value) => value !== "normal").join(" ");
      return variant === "" ? family : `${family} (${variant})`;
    }

    /** @param {FontFaceLoadStatus} status */
    const fonts = (status) =>
      // Pinning has faces that fail on purpose, to learn which fonts a layout needs.
      [...document.fonts].filter((face) => face.status === status && !face.family.includes("-domotion-")).map(fontName);

    /** @param {Element} element */
    function inViewport(element) {
      const box = element.getBoundingClientRect();
      return box.bottom >= 0 && box.right >= 0 && box.top <= innerHeight && box.left <= innerWidth;
    }

    /**
     * Whether the capture depends on the content of an element. If so, it may not be lazy.
     *
     * @param {Element} element
     */
    function needs(element) {
      if (!element.checkVisibility() || tree.excluded(element)) return false;
      if (/** @type {Partial<HTMLImageElement>} */ (element).loading !== "lazy") return true;
      if (!wide && !inViewport(element)) return false;
      journal.setAttribute(element, "loading", "eager");
      return true;
    }

    /** @param {HTMLImageElement} image */
    function imagePending(image) {
      if (!image.complete) return needs(image);
      // Chromium may paint a frame without such an image while it decodes it.
      if (image.decoding !== "async" || image.naturalWidth === 0 || !inViewport(image)) return false;
      if (!decoded.has(image)) {
        decoded.set(image, false);
        const done = () => decoded.set(image, true);
        image.decode().then(done, done);
      }
      return !decoded.get(image);
    }

    /** @param {HTMLIFrameElement} frame */
    function framePending(frame) {
      const blank =
        frame.contentDocument?.URL === "about:blank" && !frame.contentDocument.body?.firstChild;
      const answered = () => performance.getEntriesByName(frame.src).length > 0;
      return blank && /^https?:/.test(frame.src) && !answered() && needs(frame);
    }

    /** @param {HTMLVideoElement} video */
    function videoPending(video) {
      const empty =
        video.readyState < video.HAVE_CURRENT_DATA && video.networkState === video.NETWORK_LOADING;
      return (
        (video.seeking || (empty && !video.srcObject && !video.src.startsWith("blob:"))) &&
        needs(video)
      );
    }

    /** @param {HTMLLinkElement} link */
    function sheetPending(link) {
      return document.readyState !== "complete" && !link.sheet && !link.disabled && link.href !== "";
    }

    /**
     * @template {HTMLElement} T
     * @param {string} selector
     * @param {new () => T} type
     * @param {(element: T) => boolean} isPending
     * @param {(element: T) => string} address
     */
    function pendingOf(selector, type, isPending, address) {
      return tree
        .all(selector)
        .flatMap((element) => (element instanceof type ? [element] : []))
        .filter(isPending)
        .map((element) => `${tree.label(element)} (${brief(address(element))})`);
    }

    const unfinishedImages = () =>
      /** @type {HTMLImageElement[]} */ (tree.all("img")).filter((image) => image.complete === false);

    return {
      shows: (element) =>
        element.checkVisibility({ visibilityProperty: true }) &&
        !tree.excluded(element) &&
        (wide || inViewport(element)),
      // Chromium names the source only once it has answered.
      imageAddresses: () =>
        unfinishedImages().flatMap((image) =>
          [image, ...(image.closest("picture")?.querySelectorAll("source") ?? [])]
            .flatMap(({ src, srcset }) => [src, ...srcset.split(/,?\s+/)])
            .flatMap((address) => URL.parse(address, image.baseURI)?.href ?? []),
        ),
      unsizedImages: () =>
        unfinishedImages()
          .filter((image) => image.loading !== "lazy" && image.matches("[data-domotion]"))
          .filter((image) => image.checkVisibility() && image.getBoundingClientRect().height === 0)
          .map((image) => `the size of ${tree.label(image)}`),
      pending() {
        polledAt = performance.now();
        // Layout is what starts the fonts that new text needs.
        document.documentElement?.getBoundingClientRect();
        if (innerWidth === 0 || innerHeight === 0) return [];
        const late = arrivedLate;
        arrivedLate = false;
        return [
          ...(document.readyState === "loading" ? [`the document ${brief(document.URL)}`] : []),
          ...(config.waitForFonts ? fonts("loading").map((font) => `the font ${font}`) : []),
          ...pendingOf('link[rel="stylesheet"]', HTMLLinkElement, sheetPending, (link) => link.href),
          ...pendingOf(
            "img",
            HTMLImageElement,
            imagePending,
            (image) => image.currentSrc || image.src,
          ),
          ...pendingOf("iframe", HTMLIFrameElement, framePending, (frame) => frame.src),
          ...pendingOf("video", HTMLVideoElement, videoPending, (video) => video.currentSrc),
          ...[...probes]
            .filter(([, probe]) => probe?.complete === false)
            .map(([url]) => `the image ${brief(url)}`),
          ...(late ? ["an image that has only just arrived"] : []),
        ];
      },
      fontWarnings: () => [
        ...fonts("error").map(
          (font) =>
            `The web font ${font} failed to load; its text is in a fallback font. Check its address and its CORS header`,
        ),
        ...fonts("loading").map(
          (font) => `The web font ${font} had not loaded; its text may be in a fallback font`,
        ),
      ],
      expect(addresses) {
        for (const address of addresses.filter((each) => !probes.has(each))) {
          const timing = /** @type {PerformanceResourceTiming | undefined} */ (
            performance.getEntriesByName(address, "resource").at(-1)
          );
          arrivedLate ||= (timing?.responseEnd ?? 0) > polledAt;
          // An image element joins the request that the style sheet has made.
          probes.set(address, timing ? null : Object.assign(new Image(), { src: address }));
        }
      },
      widen() {
        wide = true;
        for (const element of tree.all("*")) {
          const { contentVisibility, contain } = getComputedStyle(element);
          if (contentVisibility === "auto") {
            const implied = contain === "none" ? "content" : contain;
            journal.restyle(element, { "content-visibility": "visible", contain: implied });
          }
        }
      },
    };
  }
);
