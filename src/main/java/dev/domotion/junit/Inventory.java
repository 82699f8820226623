package dev.domotion.junit;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotatedMethods;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import dev.domotion.internal.verdict.results.TestClass;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Lists the tests that Domotion serves in a class, whether or not this run selected them. */
final class Inventory {
  private Inventory() {}

  static TestClass of(Class<?> topLevel) {
    Set<String> keys = new HashSet<>();
    collect(List.of(topLevel), keys);
    return new TestClass(topLevel.getName(), location(topLevel), keys);
  }

  /** What tells a method from the others of its top-level class. */
  static String key(List<Class<?>> classes, Method method) {
    return classes.stream().map(Class::getSimpleName).collect(Collectors.joining("$"))
        + "#"
        + method.getName()
        + Arrays.stream(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(",", "(", ")"));
  }

  private static void collect(List<Class<?>> classes, Set<String> keys) {
    Class<?> innermost = classes.get(classes.size() - 1);
    boolean wholeClass = classes.stream().anyMatch(type -> isAnnotated(type, DomotionTest.class));
    for (Method method :
        findAnnotatedMethods(innermost, Testable.class, HierarchyTraversalMode.TOP_DOWN)) {
      if (wholeClass
          || isAnnotated(method, DomotionTest.class)
          || isAnnotated(method, DomotionMatrix.class)) {
        keys.add(key(classes, method));
      }
    }
    for (Class<?> nested :
        ReflectionSupport.findNestedClasses(
            innermost, type -> isAnnotated(type, Nested.class) && !classes.contains(type))) {
      collect(Stream.concat(classes.stream(), Stream.of(nested)).toList(), keys);
    }
  }

  private static String location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || source.getLocation() == null
          ? ""
          : Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return "";
    }
  }
}
