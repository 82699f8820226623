package dev.domotion.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DoctorCommandTest {
  private final StringWriter out = new StringWriter();
  @TempDir Path folder;

  @Test
  void showsTheSettingsTheBrowserAndItsFonts() {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.put("DOMOTION_OUTPUT", folder.toString());
    variables.put("CI", "true");

    int exit = doctor(Settings.of(Map.of("update.visual", "all"), variables));

    assertThat(exit).isZero();
    assertThat(out.toString())
        .containsPattern("ok +update.visual +all  \\(from a property\\)")
        .contains(folder + "  (from DOMOTION_OUTPUT)")
        .containsPattern("WARNING +update.visual +It is on in CI")
        .containsPattern("ok +environment +Chromium \\d+")
        .containsPattern("ok +font for sans-serif +\\w+")
        .contains("Tests can run.");
  }

  @Test
  void namesEveryProblemInOneRun() {
    Disk.write(folder.resolve("file"), "");

    int exit =
        doctor(
            Settings.of(
                Map.of(
                    "update.visual",
                    "ture",
                    "domotion.threshold",
                    "7",
                    "domotion.fonts",
                    "pinned",
                    "domotion.fontMap",
                    "Brand=Nothing",
                    "domotion.clock",
                    "today",
                    "domotion.snapshots",
                    folder.resolve("file/snapshots").toString(),
                    "domotion.cache",
                    folder.toString(),
                    "domotion.browser",
                    folder.resolve("chrome").toString()),
                Map.of()));

    assertThat(exit).isOne();
    assertThat(out.toString())
        .containsPattern("PROBLEM +update.visual .*\"ture\". Use true, all or false")
        .containsPattern("PROBLEM +domotion.threshold")
        .containsPattern("PROBLEM +domotion.snapshots .* is a file where a folder is needed")
        .containsPattern("PROBLEM +browser .* does not exist")
        .containsPattern("PROBLEM +domotion.fontMap .*Nothing")
        .containsPattern("PROBLEM +domotion.clock .*today")
        .contains("6 problems.");
  }

  private int doctor(Settings settings) {
    return new CommandLine(new DoctorCommand(() -> settings))
        .setOut(new PrintWriter(out))
        .execute();
  }
}
