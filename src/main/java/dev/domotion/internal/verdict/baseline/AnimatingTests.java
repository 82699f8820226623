package dev.domotion.internal.verdict.baseline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Tells the test classes that make animations. They may animate the elements of a capture long
 * after its page has gone, so none of their captures may leave its page unread.
 */
final class AnimatingTests {
  private static final String ANIMATION = "dev/domotion/animate/";
  private static final Map<String, Boolean> KNOWN = new ConcurrentHashMap<>();

  private AnimatingTests() {}

  static boolean include(TestIdentity test) {
    return IntStream.rangeClosed(1, test.classes().size())
        .mapToObj(depth -> String.join("$", test.classes().subList(0, depth)))
        .anyMatch(name -> KNOWN.computeIfAbsent(name, AnimatingTests::namesAnimation));
  }

  /** A class file spells out each class that its code uses. */
  private static boolean namesAnimation(String className) {
    String file = className.replace('.', '/') + ".class";
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (InputStream code = loader == null ? null : loader.getResourceAsStream(file)) {
      return code != null
          && new String(code.readAllBytes(), StandardCharsets.ISO_8859_1).contains(ANIMATION);
    } catch (IOException unreadable) {
      return true;
    }
  }
}
