package dev.domotion.internal.cli.doctor;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Endpoint;
import dev.domotion.internal.browser.UserCache;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.support.settings.UpdateMode;
import dev.domotion.internal.verdict.baseline.RunTolerance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Shows each setting's value in force, and finds those that are invalid or unwise. */
public final class SettingsCheck {
  private final Settings settings;
  private final List<Diagnosis> findings = new ArrayList<>();

  private SettingsCheck(Settings settings) {
    this.settings = settings;
  }

  /** The findings on some settings. */
  public static List<Diagnosis> examine(Settings settings) {
    SettingsCheck check = new SettingsCheck(settings);
    check.showAll();
    return List.copyOf(check.findings);
  }

  private void showAll() {
    show(Settings.UPDATE, this::update);
    show(Settings.CI, settings::ci);
    show(Settings.SNAPSHOTS, () -> usable(settings.snapshots()));
    show(Settings.OUTPUT, () -> usable(settings.output()));
    show(Settings.CACHE, () -> UserCache.folder(settings));
    show(Settings.BROWSER, () -> settings.browser().map(Path::toString).orElse("found"));
    show(
        Settings.ENDPOINT,
        () -> settings.endpoint().map(Endpoint::new).map(Endpoint::toString).orElse("none"));
    show(Settings.HEADED, settings::headed);
    show(Settings.BASE_URL, () -> settings.get(Settings.BASE_URL).orElse("none"));
    for (String key : RunTolerance.KEYS) {
      settings.get(key).ifPresent(value -> show(key, () -> tolerance(key, value)));
    }
    if (findings.stream().allMatch(finding -> finding.level() == Diagnosis.Level.OK)
        && settings.ci()
        && settings.update() != UpdateMode.NONE) {
      findings.add(
          Diagnosis.warning(
              Settings.UPDATE, "It is on in CI, so no change can fail this run. Unset it there."));
    }
  }

  private void show(String key, Supplier<Object> value) {
    try {
      findings.add(Diagnosis.ok(key, value.get() + origin(key)));
    } catch (DomotionException e) {
      findings.add(Diagnosis.problem(key, String.valueOf(e.getMessage())));
    }
  }

  private String origin(String key) {
    String variable =
        key.equals(Settings.CI) && settings.get(key).isEmpty() ? "CI" : Settings.variableOf(key);
    if (settings.get(key).isPresent() && !settings.get(key).equals(settings.variable(variable))) {
      return "  (from a property)";
    }
    return settings.variable(variable).map(value -> "  (from " + variable + ")").orElse("");
  }

  private String update() {
    return switch (settings.update()) {
      case NONE -> "false";
      case CHANGED -> "true";
      case ALL -> "all";
    };
  }

  private static String tolerance(String key, String value) {
    RunTolerance.of(Settings.of(Map.of(key, value), Map.of()));
    return value;
  }

  /** A folder that can be written, or made. */
  private static Path usable(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new DomotionException(
          existing + " is a file where a folder is needed. Choose another path.");
    }
    if (!Files.isWritable(existing)) {
      throw new DomotionException(existing + " is read-only or not yours. Check its permissions.");
    }
    return folder;
  }
}
