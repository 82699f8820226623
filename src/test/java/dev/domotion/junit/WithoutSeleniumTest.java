package dev.domotion.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.Domotion;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** Selenium is optional. */
class WithoutSeleniumTest {
  @Sample
  @DomotionTest
  static class Chart {
    @Test
    void bars(Domotion domotion, TestInfo ofAnotherResolver) {
      assertThat(domotion.image(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB)))
          .matchesBaseline();
    }
  }

  /** Runs in the class loader that lacks Selenium. */
  record Build(Path folder) implements Runnable {
    @Override
    public void run() {
      new SampleProject(folder).run(Chart.class).assertAllPassed(1);
    }
  }

  @Test
  void aTestRunsWithoutAskingForAnyClassOfIt(@TempDir Path folder) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    Set<String> refused = ConcurrentHashMap.newKeySet();
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();

    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith("org.openqa.")) {
              refused.add(name);
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      thread.setContextClassLoader(loader);
      Constructor<?> build =
          loader.loadClass(Build.class.getName()).getDeclaredConstructor(Path.class);
      build.setAccessible(true);
      ((Runnable) build.newInstance(folder)).run();
    } finally {
      thread.setContextClassLoader(usual);
    }

    assertThat(refused).isEmpty();
  }
}
