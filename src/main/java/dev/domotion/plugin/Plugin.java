package dev.domotion.plugin;

import com.microsoft.playwright.Page;
import dev.domotion.export.ExportOptions;
import java.util.Map;

/**
 * Takes part in a capture. Every hook is optional.
 *
 * <p>Give a plugin to one capture with {@code CaptureOptions.withPlugins}, or to all by listing its
 * class in {@code META-INF/services/dev.domotion.plugin.Plugin}. A capture's own plugins run first
 * and replace global ones of the same {@link #name()}. Tests that run in parallel may share a
 * plugin, so it should keep no state.
 */
public interface Plugin {
  /**
   * Identifies the plugin.
   *
   * @return a short name, such as {@code replace-text}
   */
  String name();

  /**
   * Runs once, before the page is settled. What it does to the page is not undone.
   *
   * @param page the page under test
   */
  default void beforeCapture(Page page) {}

  /**
   * Edits the loaded page just before it is recorded. The edits show in both the screenshot and the
   * SVG, and are undone afterwards. If the page moves meanwhile, they are undone and this runs
   * again.
   *
   * @param scene the page's elements and text, valid during this call only
   */
  default void onScene(Scene scene) {}

  /**
   * Edits the SVG once it has been painted, verified and patched. The screenshot is not affected.
   * This runs when the markup is first needed, which may be never.
   *
   * @param svg the root element, valid during this call only
   */
  default void afterPaint(SvgElement svg) {}

  /**
   * The formats that this plugin adds to a capture's exports.
   *
   * @return exporters by format name, which is also the file extension without its dot
   */
  default Map<String, Exporter> exporters() {
    return Map.of();
  }

  /**
   * Runs before each export of a capture, and may change its options.
   *
   * @param format {@code svg}, {@code png}, {@code jpeg}, {@code webp}, {@code pdf}, or the name of
   *     a plugin's format, which takes no options
   * @param options what the caller asked for, or what the plugin before this one returned
   * @return the options to export with
   */
  default ExportOptions beforeExport(String format, ExportOptions options) {
    return options;
  }

  /**
   * Runs after each export of a capture, and may change its result. Baselines and {@code markup()}
   * are not exports.
   *
   * @param format as for {@link #beforeExport}
   * @param content the file's content, or what the plugin before this one returned
   * @return the content to go on with
   */
  default byte[] afterExport(String format, byte[] content) {
    return content;
  }
}
