(
  /**
   * Reads the natural size of images, and what canvases and videos show now.
   *
   * @param {HTMLElement[]} elements
   * @returns {string} JSON: a `Media`, or null when there is nothing to tell, for each
   */
  function (elements) {
    /**
     * @param {HTMLCanvasElement} canvas
     * @returns {string} empty when pixels from another origin make the canvas unreadable
     */
    function encode(canvas) {
      try {
        return canvas.width && canvas.height ? canvas.toDataURL() : "";
      } catch {
        return "";
      }
    }

    /**
     * Asks keep-frames.js for its copy of a WebGL canvas, and record-canvas.js for a 2D one's calls.
     *
     * @param {HTMLCanvasElement} canvas
     */
    function readCanvas(canvas) {
      let source = canvas;
      let calls = null;
      /** @param {Event} answer */
      const take = (answer) => {
        if (answer instanceof FocusEvent && answer.relatedTarget instanceof HTMLCanvasElement) {
          source = answer.relatedTarget;
        } else if (answer instanceof CustomEvent) {
          calls = JSON.parse(answer.detail);
        }
      };
      const answers = ["domotion-frame", "domotion-calls"];
      answers.forEach((type) => canvas.addEventListener(type, take));
      canvas.dispatchEvent(new Event("domotion-ask"));
      answers.forEach((type) => canvas.removeEventListener(type, take));
      return { frame: encode(source), width: canvas.width, height: canvas.height, calls };
    }

    /** @param {HTMLVideoElement} video */
    function readVideo(video) {
      const { videoWidth: width, videoHeight: height } = video;
      const started = video.played.length > 0 || video.currentTime > 0 || !video.paused;
      if ((video.poster && !started) || !width || video.readyState < video.HAVE_CURRENT_DATA) {
        return null;
      }
      const box = video.getBoundingClientRect();
      const needed = devicePixelRatio * Math.max(box.width / width, box.height / height);
      // A frame is far more costly to encode than to shrink.
      const scale = needed < 0.5 ? needed : 1;
      const canvas = document.createElementNS("http://www.w3.org/1999/xhtml", "canvas");
      if (!(canvas instanceof HTMLCanvasElement)) {
        return null;
      }
      canvas.width = Math.ceil(width * scale);
      canvas.height = Math.ceil(height * scale);
      canvas.getContext("2d")?.drawImage(video, 0, 0, canvas.width, canvas.height);
      return { frame: encode(canvas), width, height };
    }

    /** @param {HTMLElement} element */
    function read(element) {
      if (element instanceof HTMLCanvasElement) {
        return readCanvas(element);
      }
      if (element instanceof HTMLImageElement) {
        return { frame: "", width: element.naturalWidth, height: element.naturalHeight };
      }
      return element instanceof HTMLVideoElement ? readVideo(element) : null;
    }

    return JSON.stringify(
      elements.map((element) => {
        const media = read(element);
        return (
          media && {
            ...media,
            viewBox: getComputedStyle(element).getPropertyValue("object-view-box"),
          }
        );
      }),
    );
  }
);
