package dev.domotion.internal.review.store;

import dev.domotion.internal.verdict.results.TestClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * Which tests a run could have run, and how those that it did run ended.
 *
 * @param classes the classes of which at least one test was selected
 * @param tests their tests, invocations and dynamic tests that came to an end
 */
public record Progress(List<TestClass> classes, List<Ending> tests) {
  public static final Progress NONE = new Progress(List.of(), List.of());

  /**
   * The end of a test.
   *
   * @param testClass the name of its {@link TestClass}
   * @param method its key among that class's methods
   * @param id its JUnit unique id
   * @param passed false if it failed, was aborted or is disabled
   */
  public record Ending(String testClass, String method, String id, boolean passed) {}

  public Progress {
    classes = classes.stream().distinct().sorted(Comparator.comparing(TestClass::name)).toList();
    tests = List.copyOf(tests);
  }

  /** Joins parts of one run, in which a rerun of a test replaces its earlier ending. */
  static Progress inSequence(Collection<Progress> parts) {
    return join(parts, (earlier, later) -> later);
  }

  /** Joins shards, in which a test has passed only if it passed wherever it ran. */
  public static Progress sideBySide(Collection<Progress> parts) {
    return join(parts, (one, other) -> one.passed() ? other : one);
  }

  private static Progress join(Collection<Progress> parts, BinaryOperator<Ending> choice) {
    List<TestClass> classes = new ArrayList<>();
    Map<String, Ending> tests = new TreeMap<>();
    for (Progress part : parts) {
      classes.addAll(part.classes());
      part.tests().forEach(test -> tests.merge(test.id(), test, choice));
    }
    return new Progress(classes, List.copyOf(tests.values()));
  }
}
