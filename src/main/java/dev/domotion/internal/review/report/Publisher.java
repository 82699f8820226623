package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.RunJson;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;

/** Writes a run into its output folder, in each form that people and tools read. */
public final class Publisher {
  private Publisher() {}

  /** Writes the report, the JSON and the Markdown summary. */
  public static void publish(StoredRun run, OutputFolder folder) {
    ReportAssets.writeTo(folder.root().resolve(OutputFolder.FILES));
    Disk.write(folder.page(), ReportPage.forDisk(run, OutputFolder.FILES, folder.root()));
    Disk.write(folder.results(), RunJson.write(run));
    Disk.write(folder.summary(), MarkdownSummary.of(run, folder));
  }
}
