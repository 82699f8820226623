(
  /**
   * Chooses what icons.html shows.
   *
   * @param {{classes: string, size: number}} icon
   */
  function ({ classes, size }) {
    document.body.className = classes;
    document.body.style.setProperty("--size", String(size));
  }
);
