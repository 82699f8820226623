package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.EntryIds;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.PictureStore;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.ResultSink;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.FilenameUtils;

/** The report of one command, such as a comparison of two folders. Closing it writes the page. */
public final class StandaloneReport implements ResultSink, AutoCloseable {
  private final Path page;
  private final String title;
  private final PictureStore pictures;
  private final Consumer<StoredRun> publisher;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private StandaloneReport(Path page, Path files, String title, Consumer<StoredRun> publisher) {
    this.page = page;
    this.title = title;
    this.pictures = new PictureStore(files);
    this.publisher = publisher;
  }

  /** A report with the layout of an output folder. It replaces the one that is there. */
  public static StandaloneReport inFolder(Path root, String title) {
    OutputFolder folder = new OutputFolder(root);
    folder.clear();
    return new StandaloneReport(
        folder.page(),
        folder.root().resolve(OutputFolder.FILES),
        title,
        run -> Publisher.publish(run, folder));
  }

  /** A report in {@code name.html}, with its pictures beside it in {@code name-files}. */
  public static StandaloneReport asFile(Path html, String title) {
    Path page = html.toAbsolutePath().normalize();
    String name = FilenameUtils.getBaseName(page.toString()) + "-files";
    Path files = page.resolveSibling(name);
    return new StandaloneReport(
        page,
        files,
        title,
        run -> {
          ReportAssets.writeTo(files);
          Disk.write(page, ReportPage.forDisk(run, name, files));
        });
  }

  /** The HTML file. */
  public Path page() {
    return page;
  }

  @Override
  public synchronized Receipt record(Result result, ResultFiles evidence) {
    String id = EntryIds.firstFree(result.name(), entries.keySet());
    Entry entry = new Entry(id, result, pictures.keep(id, evidence), "", "", "", Origin.NONE);
    entries.put(id, entry);
    return new Receipt(Links.to(page, id), pictures.files(entry), "");
  }

  @Override
  public synchronized void close() {
    publisher.accept(
        new StoredRun(title, Origin.NONE, List.copyOf(entries.values()), Progress.NONE));
  }
}
