package dev.domotion.internal.review.approve;

import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Progress.Ending;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.baseline.SnapshotName;
import dev.domotion.internal.verdict.results.PlatformFolder;
import dev.domotion.internal.verdict.results.TestClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How much of the class behind a baseline folder a run went through. Any test of a class may use
 * any name in its folder, so nothing finer than the class is safe to judge.
 */
final class Coverage {
  enum Extent {
    /** No test of the class was selected. */
    NONE,
    /** A test was left out, is disabled, failed or was aborted. */
    PART,
    /** All methods passed, but JUnit does not say whether it left out invocations of one. */
    ALL_METHODS,
    ALL
  }

  private static final Pattern INVOCATION = Pattern.compile(":#\\d+]");

  private final Map<String, Set<String>> classesByFolder = new HashMap<>();
  private final Map<String, List<TestClass>> declarations;
  private final Map<String, List<Ending>> endings;

  Coverage(StoredRun run) {
    declarations =
        run.progress().classes().stream().collect(Collectors.groupingBy(TestClass::name));
    endings = run.progress().tests().stream().collect(Collectors.groupingBy(Ending::testClass));
    declarations.keySet().forEach(name -> own(SnapshotName.folderName(name), name));
    Map<String, String> classesByTest = new HashMap<>();
    run.progress().tests().forEach(test -> classesByTest.put(test.id(), test.testClass()));
    for (Entry entry : run.entries()) {
      String baseline = PlatformFolder.strip(entry.baseline());
      int slash = baseline.indexOf('/');
      if (slash > 0) {
        // A result whose test never ended gets a class that is not declared, and so not whole.
        own(baseline.substring(0, slash), classesByTest.getOrDefault(entry.result().test(), ""));
      }
    }
  }

  Extent of(String folder) {
    return classesByFolder.getOrDefault(folder, Set.of()).stream()
        .map(this::ofClass)
        .min(Extent::compareTo)
        .orElse(Extent.NONE);
  }

  private Extent ofClass(String name) {
    List<Ending> tests = endings.getOrDefault(name, List.of());
    Set<String> ran = tests.stream().map(Ending::method).collect(Collectors.toSet());
    List<TestClass> declared = declarations.getOrDefault(name, List.of());
    boolean whole =
        !declared.isEmpty()
            && declared.stream().allMatch(testClass -> ran.containsAll(testClass.methods()))
            && tests.stream().allMatch(Ending::passed);
    if (!whole) {
      return Extent.PART;
    }
    boolean invocations = tests.stream().anyMatch(test -> INVOCATION.matcher(test.id()).find());
    return invocations ? Extent.ALL_METHODS : Extent.ALL;
  }

  private void own(String folder, String testClass) {
    classesByFolder.computeIfAbsent(folder, key -> new HashSet<>()).add(testClass);
  }
}
