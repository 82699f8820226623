package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The report's style sheet and script. They are files of their own because Jenkins blocks inline
 * ones, and the script is no module because browsers refuse modules from disk.
 */
public final class ReportAssets {
  private static final Map<String, List<String>> SOURCES =
      Map.of(
          "report.css", List.of("theme.css", "plain.css", "app.css", "overview.css", "viewer.css"),
          "report.js",
              List.of(
                  "support.js",
                  "parts.js",
                  "stage.js",
                  "viewer.js",
                  "subjects.js",
                  "findings.js",
                  "approval.js",
                  "detail.js",
                  "list.js",
                  "groups.js",
                  "thumbnail.js",
                  "overview.js",
                  "keys.js",
                  "app.js"));

  private ReportAssets() {}

  /** The text of the asset at a path relative to the report, if there is one. */
  public static Optional<String> at(String path) {
    return SOURCES.entrySet().stream()
        .filter(asset -> path.equals(OutputFolder.FILES + "/" + asset.getKey()))
        .map(asset -> join(asset.getValue()))
        .findFirst();
  }

  static void writeTo(Path folder) {
    SOURCES.forEach((name, sources) -> Disk.write(folder.resolve(name), join(sources)));
  }

  private static String join(List<String> sources) {
    return sources.stream()
        .map(source -> Texts.resource(ReportAssets.class, source))
        .collect(Collectors.joining("\n"));
  }
}
