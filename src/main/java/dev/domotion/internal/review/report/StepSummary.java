package dev.domotion.internal.review.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Adds the Markdown summary to the file that {@code GITHUB_STEP_SUMMARY} names. */
public final class StepSummary {
  /** A file lock belongs to the whole JVM, so its threads take turns here first. */
  private static final Object TURN = new Object();

  private StepSummary() {}

  /**
   * Appends a run's summary, or replaces the one that an earlier fork wrote with the same token.
   * Where the folder is not there, as in a container that inherited the variable, it does nothing.
   */
  public static void update(Settings settings, String token, StoredRun run, OutputFolder folder) {
    settings
        .get("github.step.summary")
        .map(name -> Path.of(name).toAbsolutePath())
        .filter(file -> !run.entries().isEmpty() && file.resolveSibling(".").toFile().isDirectory())
        .ifPresent(file -> rewrite(file, token, MarkdownSummary.of(run, folder)));
  }

  /** The file is changed in place and under a lock: the modules of a parallel build share it. */
  private static void rewrite(Path file, String token, String markdown) {
    synchronized (TURN) {
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.getChannel().lock();
        byte[] old = new byte[Math.toIntExact(out.length())];
        out.readFully(old);
        byte[] text = withBlock(new String(old, UTF_8), token, markdown).getBytes(UTF_8);
        out.seek(0);
        out.write(text);
        out.setLength(text.length);
      } catch (IOException e) {
        throw Disk.failure("write", file, e);
      }
    }
  }

  private static String withBlock(String text, String token, String markdown) {
    String start = "\n<!-- domotion " + token + " -->\n";
    String end = "\n<!-- /domotion " + token + " -->\n";
    int from = text.indexOf(start);
    int to = text.indexOf(end);
    String block = start + markdown + end;
    return from < 0 || to < from
        ? text + block
        : text.substring(0, from) + block + text.substring(to + end.length());
  }
}
