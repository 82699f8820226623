package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A JVM's part in the run that an output folder holds. It joins that run if they have the same id,
 * or if a member of it is still at work; otherwise it clears the folder and starts a new one.
 */
public final class RunMembership {
  private final Path presence;
  private final String token;

  private RunMembership(Path presence, String token) {
    this.presence = presence;
    this.token = token;
  }

  public static RunMembership join(OutputFolder folder, String runId, Origin origin) {
    Path runIds = folder.state().resolve("run-ids");
    Path members = folder.state().resolve("members");
    Path token = folder.state().resolve("token");
    return folder.exclusively(
        () -> {
          String known = Files.exists(runIds) ? Disk.readText(runIds) : "";
          boolean sameRun =
              known.lines().anyMatch(id -> RunId.same(id, runId))
                  && origin(folder).snapshots().equals(origin.snapshots());
          if (!sameRun) {
            if (!anyAlive(members)) {
              folder.clear();
              known = "";
              Disk.write(originFile(folder), origin.project() + "\n" + origin.snapshots());
              Disk.write(token, UUID.randomUUID().toString());
            }
            Disk.write(runIds, known + runId + "\n");
          }
          Path presence =
              members.resolve(RunId.of(ProcessHandle.current()) + "_" + UUID.randomUUID());
          Disk.write(presence, "");
          return new RunMembership(presence, Disk.readText(token));
        });
  }

  /** Where the run in a folder took place. */
  static Origin origin(OutputFolder folder) {
    List<String> lines = Disk.readText(originFile(folder)).lines().toList();
    return lines.size() == 2 ? new Origin(lines.get(0), lines.get(1)) : Origin.NONE;
  }

  /** The same for all members of a run, and for no other run. */
  public String token() {
    return token;
  }

  public void leave() {
    FileUtils.deleteQuietly(presence.toFile());
  }

  private static Path originFile(OutputFolder folder) {
    return folder.state().resolve("origin");
  }

  private static boolean anyAlive(Path members) {
    String[] names = members.toFile().list();
    return names != null
        && Stream.of(names).anyMatch(name -> RunId.isAlive(name.replaceFirst("_.*", "")));
  }
}
