package dev.domotion.internal.support.io;

/** Where a warning goes that no caller asked for: the platform's log, by default standard error. */
public final class Log {
  private Log() {}

  /** Logs a warning under the name {@code dev.domotion}. */
  public static void warn(String warning) {
    System.getLogger("dev.domotion").log(System.Logger.Level.WARNING, warning);
  }
}
