package dev.domotion.internal.cli.doctor;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Endpoint;
import dev.domotion.internal.browser.UserCache;
import dev.domotion.internal.browser.fonts.FontPinning;
import dev.domotion.internal.browser.inject.ClockAndSeed;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.support.settings.UpdateMode;
import dev.domotion.internal.verdict.baseline.RunTolerance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
    show(Settings.PLATFORM_BASELINES, settings::platformBaselines);
    show(Settings.OUTPUT, () -> usable(settings.output()));
    show(Settings.CACHE, () -> UserCache.folder(settings));
    show(Settings.BROWSER, () -> settings.browser().map(Path::toString).orElse("found"));
    show(
        Settings.ENDPOINT,
        () -> settings.endpoint().map(Endpoint::new).map(Endpoint::toString).orElse("none"));
    show(Settings.HEADED, settings::headed);
    show(Settings.BASE_URL, () -> settings.get(Settings.BASE_URL).orElse("none"));
    showFonts();
    showChecked(Settings.CLOCK, "real", ClockAndSeed::of);
    showChecked(Settings.SEED, "none", ClockAndSeed::of);
    for (String key : RunTolerance.KEYS) {
      if (settings.get(key).isPresent()) {
        showChecked(key, "", RunTolerance::of);
      }
    }
    if (findings.stream().allMatch(finding -> finding.level() == Diagnosis.Level.OK)
        && settings.ci()
        && settings.update() != UpdateMode.NONE) {
      findings.add(
          Diagnosis.warning(
              Settings.UPDATE, "It is on in CI, so no change can fail this run. Unset it there."));
    }
  }

  private void showFonts() {
    show(Settings.FONTS, () -> settings.pinnedFonts() ? "pinned" : "system");
    boolean pinned = settings.get(Settings.FONTS).filter("pinned"::equalsIgnoreCase).isPresent();
    Settings files =
        Settings.of(
            Map.of(
                Settings.FONTS,
                "pinned",
                Settings.FONT_FILES,
                settings.get(Settings.FONT_FILES).orElse("")),
            Map.of());
    for (String key : List.of(Settings.FONT_FILES, Settings.FONT_MAP)) {
      Optional<String> value = settings.get(key);
      if (value.isPresent() && !pinned) {
        findings.add(Diagnosis.warning(key, "It has no effect without domotion.fonts=pinned."));
      } else if (value.isPresent()) {
        show(
            key,
            () -> {
              FontPinning.of(key.equals(Settings.FONT_FILES) ? files : settings);
              return value.get();
            });
      }
    }
  }

  /** Shows a setting as it was written, once {@code reader} has accepted it on its own. */
  private void showChecked(String key, String otherwise, Consumer<Settings> reader) {
    show(
        key,
        () -> {
          Optional<String> value = settings.get(key);
          value.ifPresent(text -> reader.accept(Settings.of(Map.of(key, text), Map.of())));
          return value.orElse(otherwise);
        });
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
