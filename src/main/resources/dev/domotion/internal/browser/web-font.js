(
  /** @param {string} font a file in Base64, in which all the page's text is then set */
  async function (font) {
    const face = new FontFace("Sample", Uint8Array.from(atob(font), (byte) => byte.charCodeAt(0)));
    document.fonts.add(await face.load());
    for (const line of document.querySelectorAll("div")) line.style.fontFamily = "Sample";
  }
);
