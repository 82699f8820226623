(
  /**
   * Whether the used colour scheme of an element is dark.
   *
   * @param {CSSStyleDeclaration} style
   */
  function ({ colorScheme }) {
    const meta = document.querySelector("meta[name=color-scheme i]")?.getAttribute("content");
    const schemes = colorScheme === "normal" ? (meta ?? "") : colorScheme;
    return (
      schemes.includes("dark") &&
      (!schemes.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches)
    );
  }
);
