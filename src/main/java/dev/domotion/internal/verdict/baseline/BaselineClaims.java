package dev.domotion.internal.verdict.baseline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two tests from sharing one baseline, in which each update would undo the other's. */
final class BaselineClaims {
  /**
   * The claims that were refused, with the reason. They outlive the run: Surefire reruns a failed
   * test in a run of its own, where it would find no rival and turn green.
   */
  private static final Map<Claim, String> REFUSED = new ConcurrentHashMap<>();

  private final Path snapshots;
  private final Map<String, Owner> owners = new ConcurrentHashMap<>();

  private record Claim(Path snapshots, String path, String test) {}

  private record Owner(TestIdentity test, SnapshotName name) {}

  BaselineClaims(Path snapshots) {
    this.snapshots = snapshots;
  }

  /** Where the folders of the classes lie. */
  Path folder() {
    return snapshots;
  }

  /** Gives a test the files of a name, unless they are another snapshot's. */
  void claim(TestIdentity test, SnapshotName name) {
    Claim claim = new Claim(snapshots, name.path(), test.uniqueId());
    String refusal = REFUSED.get(claim);
    if (refusal != null) {
      throw new DomotionException(refusal);
    }
    Owner owner =
        owners.computeIfAbsent(SnapshotName.fold(name.path()), key -> new Owner(test, name));
    boolean sameSpelling = owner.name().path().equals(name.path());
    if (sameSpelling && owner.test().uniqueId().equals(test.uniqueId())) {
      return;
    }
    refusal =
        "Two snapshots claim the same baseline "
            + BaselineStore.resolve(snapshots, name.path())
            + where(owner.test(), test)
            + ". "
            + (sameSpelling ? "" : onlyCase(owner.name().file(), name.file()))
            + "Give each a name of its own, as in matchesBaseline(\"empty-cart\").";
    REFUSED.put(claim, refusal);
    throw new DomotionException(refusal);
  }

  /** Refuses to record a file that a checkout on macOS or Windows would confuse with another. */
  void checkNoTwin(SnapshotName name) {
    Path folder = BaselineStore.resolve(snapshots, name.folder());
    if (!Files.isDirectory(folder)) {
      return;
    }
    String wanted = name.file() + ".png";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String found =
            Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
        if (!found.equals(wanted) && SnapshotName.fold(found).equals(SnapshotName.fold(wanted))) {
          throw new DomotionException(
              "Two snapshots claim the same baseline "
                  + file
                  + ". "
                  + onlyCase(found, wanted)
                  + "Choose another name, or rename or delete the files of the old one.");
        }
      }
    } catch (IOException e) {
      throw Disk.failure("list", folder, e);
    }
  }

  private static String where(TestIdentity one, TestIdentity other) {
    return one.uniqueId().equals(other.uniqueId())
        ? ", both in " + one.title()
        : ": one in " + one.title() + " and one in " + other.title();
  }

  private static String onlyCase(String one, String other) {
    return "\""
        + one
        + "\" and \""
        + other
        + "\" differ only in case, which macOS and Windows ignore. ";
  }
}
