package dev.domotion.internal.browser;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Arrays;

/**
 * Ends the waiting for a driver whose answer did not fit the heap. Playwright's reader thread dies
 * of that without telling anyone, and every call would then wait for ever.
 */
public final class DriverWatch {
  private static final String READER = "com.microsoft.playwright.impl.ReaderThread";
  private static final Thread.UncaughtExceptionHandler HANDLER = DriverWatch::readerDied;
  private static volatile boolean heapRanOut;

  private DriverWatch() {}

  /** Watches the drivers that run now, the user's own too. */
  public static void watchAll() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    Thread[] threads = new Thread[group.activeCount() * 2];
    Arrays.stream(threads, 0, group.enumerate(threads))
        .filter(thread -> thread.getClass().getName().equals(READER))
        .forEach(reader -> reader.setUncaughtExceptionHandler(HANDLER));
  }

  static boolean heapRanOut() {
    return heapRanOut;
  }

  private static void readerDied(Thread reader, Throwable cause) {
    heapRanOut |= cause instanceof OutOfMemoryError;
    try {
      field(reader, "exception").set(reader, new IOException(cause));
      // A driver cannot end while it is stuck in writing.
      ((InputStream) field(reader, "in").get(reader)).transferTo(OutputStream.nullOutputStream());
    } catch (ReflectiveOperationException | IOException anotherPlaywright) {
      reader.getThreadGroup().uncaughtException(reader, cause);
    }
  }

  private static Field field(Thread reader, String name) throws NoSuchFieldException {
    Field field = reader.getClass().getDeclaredField(name);
    field.trySetAccessible();
    return field;
  }
}
