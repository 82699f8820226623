package dev.domotion.internal.support.io;

import java.util.Locale;

/** The operating system of this JVM. */
public enum Platform {
  LINUX,
  MAC,
  WINDOWS;

  public static Platform current() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
  }
}
