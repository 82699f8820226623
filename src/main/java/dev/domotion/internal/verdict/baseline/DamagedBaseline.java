package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Texts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A baseline is there but cannot be used. The message says what happened to it and what to do. */
final class DamagedBaseline extends DomotionException {
  private static final long serialVersionUID = 1L;
  private static final String RESTORE = "Restore it from version control, or record it again.";
  private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7})( |$)");
  private static final int HEAD_BYTES = 256;

  private final boolean newer;

  private DamagedBaseline(Path file, String what, String remedy, boolean newer) {
    super("The baseline " + file + " " + what + ". " + remedy);
    this.newer = newer;
  }

  private DamagedBaseline(Path file, String what, String remedy) {
    this(file, what, remedy, false);
  }

  /** Whether nothing is wrong with the baseline but that a later Domotion wrote it. */
  boolean isNewerFormat() {
    return newer;
  }

  /** Refuses what version control may have left in the place of an SVG. */
  static void checkText(Path file, String text) {
    if (text.isBlank()) {
      throw new DamagedBaseline(file, "is empty", RESTORE);
    }
    if (text.startsWith("version https://git-lfs")) {
      throw new DamagedBaseline(
          file,
          "is a Git LFS pointer, not the file itself",
          "Run \"git lfs pull\", and in CI check out with LFS turned on.");
    }
    if (CONFLICT.matcher(text).find()) {
      throw new DamagedBaseline(
          file,
          "holds merge conflict markers",
          "Take both its files from one side of the merge, or record it again.");
    }
  }

  /** The error for a PNG that does not decode. */
  static DamagedBaseline ofPng(Path file, byte[] content, DomotionException fault) {
    byte[] head = Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES));
    checkText(file, Texts.decode(head));
    String start = new String(head, ISO_8859_1);
    // The signature holds a CRLF and an LF to reveal exactly this (PNG, section 5.2).
    if (start.matches("(?s)\\x89PNG(\n\\x1a\n|\r+\n\\x1a\r\n).*")) {
      return new DamagedBaseline(
          file,
          "had its line endings converted as if it were text",
          "Add \"*.png binary\" to .gitattributes, and check it out or record it again.");
    }
    boolean cut = start.startsWith("\211PNG") && !new String(content, ISO_8859_1).contains("IEND");
    return cut ? truncated(file) : unreadable(file, fault);
  }

  static DamagedBaseline truncated(Path file) {
    return new DamagedBaseline(file, "is truncated", RESTORE);
  }

  static DamagedBaseline unreadable(Path file, RuntimeException fault) {
    String detail = String.valueOf(fault.getMessage()).replaceFirst("\\.$", "");
    DamagedBaseline damage = new DamagedBaseline(file, "is damaged (" + detail + ")", RESTORE);
    damage.addSuppressed(fault);
    return damage;
  }

  static DamagedBaseline notABaseline(Path file) {
    return new DamagedBaseline(
        file,
        "has lost its metadata, or was not recorded by Domotion",
        "Keep SVG optimisers away from it. " + RESTORE);
  }

  static DamagedBaseline newerFormat(Path file, int format) {
    return new DamagedBaseline(
        file,
        "has format version " + format + ", newer than the " + Recording.FORMAT + " read here",
        "Upgrade Domotion. -Dupdate.visual=all would overwrite it in the older format.",
        true);
  }

  static DamagedBaseline halfPair(Path present, Path absent) {
    return new DamagedBaseline(
        present,
        "is half a pair: there is no " + absent.getFileName() + " beside it",
        "Check that both files are committed and that neither is ignored, or record it again.");
  }

  static DamagedBaseline mismatchedPair(Path svg, Path png) {
    return new DamagedBaseline(
        svg,
        "is half-written: " + png.getFileName() + " is not the screenshot it was recorded with",
        "An update was interrupted, or the PNG was edited or merged alone. " + RESTORE);
  }
}
