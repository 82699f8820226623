package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a name that all JVMs of one build share, and that no other build has. */
public final class RunId {
  private static final Pattern PROCESS = Pattern.compile("pid(\\d{1,18})at(\\d{1,18})");

  /** A fork's first arguments are Surefire's temporary folder and the time of its dump files. */
  private static final Pattern SUREFIRE_FORK =
      Pattern.compile(
          "(?:surefirebooter\\S*\\.jar|\\.ForkedBooter) (.+) (\\d{4}-\\d\\d-\\d\\dT[\\d_-]+)-jvmRun");

  /** On Linux a start time rests on the boot time, which each JVM reads anew, in whole seconds. */
  private static final long START_TOLERANCE_MILLIS = 1000;

  private RunId() {}

  /** The id of the run that this JVM belongs to. */
  public static String current() {
    return ofFork(System.getProperty("sun.java.command", ""), mavenAbove())
        .orElseGet(() -> of(ProcessHandle.current()));
  }

  /** The id of the build that started a Surefire or Failsafe fork; empty for another JVM. */
  static Optional<String> ofFork(String command, Optional<ProcessHandle> maven) {
    Matcher fork = SUREFIRE_FORK.matcher(command);
    if (!fork.find()) {
      return Optional.empty();
    }
    return maven
        .map(RunId::of)
        .or(() -> Optional.of(fork.group(2) + markIn(Path.of(fork.group(1)))));
  }

  /** Names a process. The start time tells it from a later one with the same number. */
  static String of(ProcessHandle process) {
    long start = process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    return "pid" + process.pid() + "at" + start;
  }

  /** Whether the process that {@link #of} named is still there. */
  static boolean isAlive(String id) {
    Matcher parts = PROCESS.matcher(id);
    return parts.matches()
        && ProcessHandle.of(Long.parseLong(parts.group(1)))
            .filter(process -> same(id, of(process)))
            .isPresent();
  }

  /** Whether two ids name one run. */
  static boolean same(String one, String other) {
    Matcher a = PROCESS.matcher(one);
    Matcher b = PROCESS.matcher(other);
    if (!a.matches() || !b.matches()) {
      return one.equals(other);
    }
    long apart = Math.abs(Long.parseLong(a.group(2)) - Long.parseLong(b.group(2)));
    return a.group(1).equals(b.group(1)) && apart <= START_TOLERANCE_MILLIS;
  }

  /** The Maven above this fork and its shell, unless that is a daemon, which outlives a build. */
  private static Optional<ProcessHandle> mavenAbove() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return parent
        .filter(RunId::isMaven)
        .or(() -> parent.flatMap(ProcessHandle::parent).filter(RunId::isMaven));
  }

  private static boolean isMaven(ProcessHandle process) {
    String line = process.info().commandLine().orElse("");
    return (line.contains("classworlds.launcher.Launcher") || line.contains("MavenWrapperMain"))
        && !line.contains("mvnd.");
  }

  /** Surefire deletes its temporary folder after each execution, and this mark with it. */
  private static String markIn(Path folder) {
    Path mark = folder.resolve("domotion-run");
    try {
      try {
        Files.createFile(mark);
      } catch (FileAlreadyExistsException expected) {
        // An earlier fork has made it.
      }
      return Files.getLastModifiedTime(mark).toString();
    } catch (IOException e) {
      throw Disk.failure("write", mark, e);
    }
  }
}
