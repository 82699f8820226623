package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Disk;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/**
 * A JVM's part in the run that an output folder holds. It joins that run if they have the same id,
 * or if a build or a member of it is still at work; otherwise it clears the folder and starts a new
 * one.
 */
public final class RunMembership {
  private final Path presence;
  private final RandomAccessFile held;
  private final String token;

  private RunMembership(Path presence, String token) {
    this.presence = presence;
    this.token = token;
    Disk.write(presence, "");
    try {
      held = new RandomAccessFile(presence.toFile(), "rw");
      // Unlike a process number, a lock also shows from another container.
      held.getChannel().tryLock();
    } catch (IOException e) {
      throw Disk.failure("write", presence, e);
    }
  }

  public static RunMembership join(OutputFolder folder, String runId, Origin origin) {
    Path runIds = folder.state().resolve("run-ids");
    Path members = folder.state().resolve("members");
    Path token = folder.state().resolve("token");
    return folder.exclusively(
        () -> {
          String known = Files.exists(runIds) ? Disk.readText(runIds) : "";
          if (known.lines().noneMatch(id -> RunId.same(id, runId))) {
            // A build that is between two of its forks has no member.
            if (known.lines().noneMatch(RunId::isAlive) && !anyAlive(members)) {
              folder.clear();
              known = "";
              Disk.write(
                  originFile(folder),
                  String.join("\n", origin.project(), origin.snapshots(), origin.module()));
              Disk.write(token, UUID.randomUUID().toString());
            }
            Disk.write(runIds, known + runId + "\n");
          }
          String name = RunId.of(ProcessHandle.current()) + "_" + UUID.randomUUID();
          return new RunMembership(members.resolve(name), Disk.readText(token));
        });
  }

  /** Where the run in a folder began. */
  static Origin origin(OutputFolder folder) {
    List<String> lines = Disk.readText(originFile(folder)).lines().toList();
    return lines.size() < 2
        ? Origin.NONE
        : new Origin(lines.get(0), lines.get(1), lines.size() > 2 ? lines.get(2) : "");
  }

  /** The same for all members of a run, and for no other run. */
  public String token() {
    return token;
  }

  public void leave() {
    IOUtils.closeQuietly(held);
    FileUtils.deleteQuietly(presence.toFile());
  }

  private static Path originFile(OutputFolder folder) {
    return folder.state().resolve("origin");
  }

  /** This JVM's own files are known by name: opening and closing one would release its lock. */
  private static boolean anyAlive(Path members) {
    File[] files = members.toFile().listFiles();
    return files != null
        && Stream.of(files)
            .anyMatch(
                file -> RunId.isAlive(file.getName().replaceFirst("_.*", "")) || isLocked(file));
  }

  private static boolean isLocked(File file) {
    try (RandomAccessFile open = new RandomAccessFile(file, "r");
        FileLock lock = open.getChannel().tryLock(0, Long.MAX_VALUE, true)) {
      return lock == null;
    } catch (IOException gone) {
      return false;
    }
  }
}
