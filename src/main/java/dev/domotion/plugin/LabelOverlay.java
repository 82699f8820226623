package dev.domotion.plugin;

/** Stamps a label in a corner of the capture. Its name is {@code label-overlay}. */
public final class LabelOverlay implements Plugin {
  private static final String LOOK =
      "padding: 2px 8px; border-radius: 4px; font: 12px/18px sans-serif;"
          + " color: #fff; background: #222;";

  private final String text;
  private final Corner corner;
  private final String css;

  private LabelOverlay(String text, Corner corner, String css) {
    this.text = text;
    this.corner = corner;
    this.css = css;
  }

  /**
   * Creates the plugin with a dark label at the bottom right.
   *
   * @param text what the label says
   * @return the plugin
   */
  public static LabelOverlay of(String text) {
    return new LabelOverlay(text, Corner.BOTTOM_RIGHT, "");
  }

  /**
   * Moves the label.
   *
   * @param corner the corner of the captured region
   * @return a plugin with the label there
   */
  public LabelOverlay withCorner(Corner corner) {
    return new LabelOverlay(text, corner, css);
  }

  /**
   * Restyles the label.
   *
   * @param css declarations, such as {@code background: crimson; font-size: 20px}
   * @return a plugin with that style over the default one
   */
  public LabelOverlay withStyle(String css) {
    return new LabelOverlay(text, corner, css);
  }

  @Override
  public String name() {
    return "label-overlay";
  }

  @Override
  public void onScene(Scene scene) {
    show(text, scene);
  }

  /** Lays any text over a scene, in this label's place and style. */
  void show(String shown, Scene scene) {
    scene.overlay(shown, LOOK + corner.position + css);
  }

  /** Where a label goes. */
  public enum Corner {
    /** The top left. */
    TOP_LEFT("top: 8px; left: 8px;"),
    /** The top right. */
    TOP_RIGHT("top: 8px; right: 8px;"),
    /** The bottom left. */
    BOTTOM_LEFT("bottom: 8px; left: 8px;"),
    /** The bottom right. */
    BOTTOM_RIGHT("bottom: 8px; right: 8px;");

    private final String position;

    Corner(String position) {
      this.position = position;
    }
  }
}
