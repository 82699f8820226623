package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.Result;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Gives out the ids of results. A rerun in the same JVM gets the id that it had before. Any other
 * result gets one of its own, so that a pass in one build never replaces a failure in another.
 */
public final class EntryIds {
  private static final String JVM = UUID.randomUUID().toString();

  private final Path claims;
  private final String writer;
  private final String prefix;
  private final Map<String, Integer> occurrences = new HashMap<>();

  /** The ids of one launcher run, each of which starts with {@code prefix}. */
  public EntryIds(Path claims, String runId, Origin origin, String prefix) {
    this.claims = claims;
    this.writer = String.join("\n", JVM, runId, origin.project(), origin.snapshots());
    this.prefix = prefix;
  }

  public synchronized String of(Result result) {
    String name = prefix + result.name() + (result.check() == Check.DRAWING ? ":drawing" : "");
    String test = String.join("\n", writer, result.test(), name);
    String owner = Hashes.sha256(test + "\n" + occurrences.merge(test, 1, Integer::sum));
    for (int n = 1; ; n++) {
      String id = numbered(name, n);
      if (claim(id, owner)) {
        return id;
      }
    }
  }

  /** An id for a name in a run that one thread puts together. */
  public static String firstFree(String name, Set<String> taken) {
    int n = 1;
    while (taken.contains(numbered(name, n))) {
      n++;
    }
    return numbered(name, n);
  }

  private static String numbered(String name, int n) {
    return n == 1 ? name : name + "~" + n;
  }

  /** Creating a folder is atomic, and an owner never races with itself. */
  private boolean claim(String id, String owner) {
    Path claim = claims.resolve(Hashes.sha256(id).substring(0, 24));
    Path proof = claim.resolve(owner.substring(0, 24));
    OutputFolder.createFolder(claims);
    try {
      Files.createDirectory(claim);
      Files.createFile(proof);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return Files.exists(proof);
    } catch (IOException e) {
      throw Disk.failure("write", claim, e);
    }
  }
}
