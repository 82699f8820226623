package dev.domotion.project;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Links the library against the oldest Playwright and Gson that it supports, as a JVM would. */
class OldestLibrariesIT {
  private static final Path BUILD = Path.of(System.getProperty("build.folder"));
  private static final String IMPL = "com.microsoft.playwright.impl.";

  private static URLClassLoader oldest;

  @BeforeAll
  static void load() throws IOException {
    oldest =
        new URLClassLoader(
            new URL[] {jar("playwright"), jar("driver"), jar("gson")},
            ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    oldest.close();
  }

  @Test
  void everyNewerMemberIsUsedWithAFallback() {
    TreeSet<String> missing =
        new ClassFileImporter()
            .importPath(BUILD.resolve("classes")).stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(use -> isTheirs(use.getTargetOwner()) && !exists(use.getTarget()))
                .map(OldestLibrariesIT::describe)
                .collect(toCollection(TreeSet::new));

    assertThat(missing)
        .containsExactly(
            "PlaywrightCalls uses ConnectOverCDPOptions.setNoDefaults",
            "PlaywrightCalls uses DriverJar.installDriverTo",
            "PlaywrightCalls uses Page.requests",
            "PlaywrightCalls uses Request.existingResponse",
            // These only pass on the same calls, which nothing else here makes.
            "ProtocolSession uses CDPSession.offClose",
            "ProtocolSession uses CDPSession.onClose");
  }

  @Test
  void whatPipeliningAndDriverWatchReachByReflectionIsThere() throws ReflectiveOperationException {
    Class<?> json = oldest.loadClass("com.google.gson.JsonObject");
    Method send =
        oldest
            .loadClass(IMPL + "ChannelOwner")
            .getDeclaredMethod("sendMessageAsync", String.class, json);

    assertThat(send.getReturnType()).hasPublicMethods("isDone", "get");
    assertThat(oldest.loadClass(IMPL + "ReaderThread")).hasDeclaredFields("in", "exception");
  }

  private static boolean isTheirs(JavaClass owner) {
    return owner.getName().matches("com\\.(microsoft\\.playwright|google\\.gson)\\..*");
  }

  private static boolean exists(AccessTarget target) {
    try {
      Class<?> owner = oldest.loadClass(target.getOwner().getName());
      if (!(target instanceof CodeUnitAccessTarget called)) {
        return Arrays.stream(owner.getFields()).anyMatch(f -> f.getName().equals(target.getName()));
      }
      Stream<? extends Executable> namesakes =
          called.getName().equals("<init>")
              ? Arrays.stream(owner.getDeclaredConstructors())
              : Stream.of(owner, Object.class)
                  .flatMap(type -> Arrays.stream(type.getMethods()))
                  .filter(method -> method.getName().equals(called.getName()))
                  .filter(
                      m -> m.getReturnType().getName().equals(called.getRawReturnType().getName()));
      List<String> wanted = called.getRawParameterTypes().stream().map(JavaClass::getName).toList();
      return namesakes.anyMatch(
          found ->
              Arrays.stream(found.getParameterTypes()).map(Class::getName).toList().equals(wanted));
    } catch (ClassNotFoundException newerClass) {
      return false;
    }
  }

  private static String describe(JavaAccess<?> use) {
    return "%s uses %s.%s"
        .formatted(
            use.getOriginOwner().getSimpleName(),
            use.getTargetOwner().getSimpleName(),
            use.getName());
  }

  private static URL jar(String name) throws IOException {
    return BUILD.resolve("oldest/" + name + ".jar").toUri().toURL();
  }
}
