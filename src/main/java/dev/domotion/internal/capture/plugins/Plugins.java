package dev.domotion.internal.capture.plugins;

import dev.domotion.error.DomotionException;
import dev.domotion.export.ExportOptions;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.plugin.Exporter;
import dev.domotion.plugin.Plugin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plugins of one capture, in the order in which they run. */
public record Plugins(List<Plugin> all) {
  /** The plugins that the class path lists as services. */
  public static List<Plugin> global() {
    try {
      return ServiceLoader.load(Plugin.class).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError e) {
      throw new DomotionException(
          "A plugin listed in META-INF/services cannot be loaded. It must be a public class with a"
              + " public constructor without parameters: "
              + e.getMessage(),
          e);
    }
  }

  /** A capture's own plugins, then the global ones whose names are not taken. */
  public static Plugins of(List<Plugin> own, List<Plugin> global) {
    List<Plugin> all = new ArrayList<>(own);
    Set<String> names = new HashSet<>(own.stream().map(Plugin::name).toList());
    global.stream().filter(plugin -> names.add(plugin.name())).forEach(all::add);
    return new Plugins(List.copyOf(all));
  }

  /** Each plugin's edit of a finished SVG. */
  public List<Consumer<Element>> afterPaint() {
    return all.stream()
        .<Consumer<Element>>map(plugin -> root -> plugin.afterPaint(new SvgView(root)))
        .toList();
  }

  /** Encodes a capture between every plugin's hooks. */
  public byte[] export(
      String format, ExportOptions asked, Function<ExportOptions, byte[]> encoder) {
    ExportOptions options = asked;
    for (Plugin plugin : all) {
      options = returned(plugin.beforeExport(format, options), plugin, "beforeExport");
    }
    byte[] content = encoder.apply(options);
    for (Plugin plugin : all) {
      content = returned(plugin.afterExport(format, content), plugin, "afterExport");
    }
    return content;
  }

  /** The exporters by format in lower case. The earliest plugin wins a format. */
  public Map<String, Exporter> exporters() {
    Map<String, Exporter> exporters = new LinkedHashMap<>();
    for (Plugin plugin : all) {
      plugin
          .exporters()
          .forEach(
              (format, exporter) ->
                  exporters.putIfAbsent(format.toLowerCase(Locale.ROOT), exporter));
    }
    return exporters;
  }

  private static <T> T returned(@Nullable T result, Plugin plugin, String hook) {
    if (result == null) {
      throw new DomotionException(
          "The plugin %s returned null from %s. To change nothing, return what it was given."
              .formatted(plugin.name(), hook));
    }
    return result;
  }
}
