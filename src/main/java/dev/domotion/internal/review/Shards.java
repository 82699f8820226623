package dev.domotion.internal.review;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.report.Publisher;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.EntryIds;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.PictureStore;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredPicture;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.FileRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Merges the output folders of CI shards or of modules into one. */
public final class Shards {
  private final PictureStore pictures;
  private final Map<String, Entry> entries = new HashMap<>();

  private final boolean byModule;

  private Shards(Path files, boolean byModule) {
    this.byModule = byModule;
    pictures = new PictureStore(files);
  }

  /**
   * Replaces the report in {@code target}, which may itself be a shard. It is left as it is if a
   * shard cannot be read.
   */
  public static StoredRun merge(List<Path> folders, OutputFolder target) {
    return merge(folders, target, false);
  }

  /** The ids start with their module if {@code byModule}, and wherever there are several. */
  static StoredRun merge(List<Path> folders, OutputFolder target, boolean byModule) {
    List<OutputFolder> shards =
        folders.stream()
            .map(folder -> folder.toAbsolutePath().normalize())
            .distinct()
            .map(OutputFolder::new)
            .toList();
    List<StoredRun> runs = shards.stream().map(OutputFolder::load).toList();
    long modules =
        runs.stream().flatMap(run -> run.origins().stream()).map(Origin::prefix).distinct().count();
    return target.exclusively(
        () -> {
          Path stage = target.root().resolve(".merge");
          try {
            OutputFolder.delete(stage);
            Path files = stage.resolve(OutputFolder.FILES);
            StoredRun merged = new Shards(files, byModule || modules > 1).collect(shards, runs);
            OutputFolder.createFolder(files);
            target.clear();
            Files.move(files, target.root().resolve(OutputFolder.FILES));
            Publisher.publish(merged, target);
            return merged;
          } catch (IOException e) {
            throw Disk.failure("write", target.root(), e);
          } finally {
            OutputFolder.delete(stage);
          }
        });
  }

  private StoredRun collect(List<OutputFolder> shards, List<StoredRun> runs) {
    List<Progress> progress = new ArrayList<>();
    for (int i = 0; i < shards.size(); i++) {
      for (Entry entry : runs.get(i).entries()) {
        add(shards.get(i), entry);
      }
      progress.add(runs.get(i).progress());
    }
    StoredRun first = runs.get(0);
    return new StoredRun(
        first.title(),
        first.origin(),
        List.copyOf(entries.values()),
        Progress.sideBySide(progress));
  }

  /** A test that ran in two shards is listed once if they agree, so no failure is ever hidden. */
  private void add(OutputFolder shard, Entry entry) {
    String name = byModule ? entry.origin().prefix() + entry.localId() : entry.id();
    Entry twin = entries.get(name);
    if (twin != null
        && twin.result().withRerun("").equals(entry.result().withRerun(""))
        && twin.baseline().equals(entry.baseline())
        && twin.origin().samePlace(entry.origin())) {
      return;
    }
    String id = EntryIds.firstFree(name, entries.keySet());
    Map<FileRole, StoredPicture> copies = new EnumMap<>(FileRole.class);
    entry
        .pictures()
        .forEach(
            (role, picture) -> copies.put(role, pictures.copy(file(shard, picture), id, role)));
    entries.put(
        id,
        new Entry(
            id,
            entry.result(),
            copies,
            entry.baseline(),
            entry.baselineHash(),
            entry.candidateHash(),
            entry.origin()));
  }

  private static Path file(OutputFolder shard, StoredPicture picture) {
    return shard
        .picture(picture.path())
        .orElseThrow(
            () ->
                new DomotionException(
                    shard.root()
                        + " lacks the picture "
                        + picture.path()
                        + ". Keep each shard's whole output folder."));
  }
}
