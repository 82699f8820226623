package dev.domotion.internal.browser;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Whether a launched browser bends glyphs to the pixel grid. */
public enum TextRendering {
  /** Glyphs keep their outlines, as an SVG draws them. */
  UNHINTED("none", "unhinted.conf"),
  /** Glyphs are hinted, as in most browsers that Domotion did not launch. */
  HINTED("full", "hinted.conf");

  private static final String FONTCONFIG_FILE = "FONTCONFIG_FILE";

  private final String hinting;
  private final String rules;

  TextRendering(String hinting, String rules) {
    this.hinting = hinting;
    this.rules = rules;
  }

  /** The Chromium switch. */
  String flag() {
    return "--font-render-hinting=" + hinting;
  }

  /**
   * The environment for the browser. On Linux fontconfig overrules the switch for system fonts, so
   * it gets a configuration that adds our rule to the one in force.
   */
  Map<String, String> variables(Settings settings) {
    Map<String, String> variables = new HashMap<>(settings.variables());
    if (Platform.current() == Platform.LINUX) {
      // A bare name is looked up as fontconfig looks up its default, in FONTCONFIG_PATH and /etc.
      String inForce = settings.variable(FONTCONFIG_FILE).orElse("fonts.conf");
      String escaped = inForce.replace("&", "&amp;").replace("<", "&lt;");
      String config = Texts.resource(TextRendering.class, rules).replace("${base}", escaped);
      Path file =
          UserCache.folder(settings).resolve(Hashes.sha256(config).substring(0, 16) + ".conf");
      if (!Files.exists(file)) {
        Disk.write(file, config);
      }
      variables.put(FONTCONFIG_FILE, file.toString());
    }
    return variables;
  }
}
