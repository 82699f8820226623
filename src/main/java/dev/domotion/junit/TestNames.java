package dev.domotion.junit;

import dev.domotion.internal.verdict.baseline.TestIdentity;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Derives a test's identity from its place in JUnit's tree. Nothing in it depends on the order of
 * tests, on which were selected, or on the version of JUnit.
 */
final class TestNames {
  // A retry that had a name of its own would find no baseline, record one and pass.
  private static final Pattern RETRYING = Pattern.compile("Retry|Rerun|RepeatedIf|Flaky");

  private TestNames() {}

  /** The identity of a test, an invocation or a dynamic test, given a label for its arguments. */
  static TestIdentity identify(ExtensionContext context, Optional<String> arguments) {
    List<String> labels = new ArrayList<>();
    String uniqueId = context.getUniqueId();
    for (ExtensionContext level : lineage(context)) {
      switch (kind(level)) {
        case "class-template-invocation" -> labels.add(String.valueOf(invocationNumber(level)));
        case "dynamic-container", "dynamic-test" -> labels.add(level.getDisplayName());
        case "test-template-invocation" -> {
          if (retries(level.getRequiredTestMethod())) {
            uniqueId = level.getParent().orElseThrow().getUniqueId();
          } else {
            labels.addAll(invocationLabels(level, arguments));
          }
        }
        default -> {}
      }
    }
    return identity(context, uniqueId, labels);
  }

  /** The identity of a fixture's test, whose snapshots are named for the fixture alone. */
  static TestIdentity identifyFixture(ExtensionContext dynamicTest) {
    ExtensionContext parent = dynamicTest.getParent().orElseThrow();
    List<String> labels = identify(parent, Optional.empty()).invocations();
    return identity(dynamicTest, dynamicTest.getUniqueId(), labels);
  }

  /** The contexts from the engine's down to this one. */
  static List<ExtensionContext> lineage(ExtensionContext context) {
    List<ExtensionContext> lineage =
        context.getParent().map(TestNames::lineage).orElseGet(ArrayList::new);
    lineage.add(context);
    return lineage;
  }

  /** The test class and those it is nested in, outermost first, as they run and not as declared. */
  static List<Class<?>> classes(ExtensionContext context) {
    return lineage(context).stream()
        .flatMap(level -> level.getTestClass().stream())
        .distinct()
        .collect(Collectors.toList());
  }

  /** The test's method; for a dynamic test, its factory. */
  static Method method(ExtensionContext context) {
    return context.getTestMethod().orElseGet(() -> method(context.getParent().orElseThrow()));
  }

  /** The number, from 1, of a template's invocation. */
  static int invocationNumber(ExtensionContext invocation) {
    String id = invocation.getUniqueId();
    return Integer.parseInt(id.substring(id.lastIndexOf('#') + 1, id.length() - 1));
  }

  private static TestIdentity identity(
      ExtensionContext context, String uniqueId, List<String> labels) {
    List<Class<?>> classes = classes(context);
    List<String> names = new ArrayList<>(List.of(classes.get(0).getName()));
    classes.stream().skip(1).map(Class::getSimpleName).forEach(names::add);
    return new TestIdentity(uniqueId, names, method(context).getName(), labels);
  }

  private static List<String> invocationLabels(
      ExtensionContext invocation, Optional<String> arguments) {
    return MatrixProvider.variantOf(invocation)
        .map(Variant::labels)
        .orElseGet(() -> List.of(arguments.orElse(String.valueOf(invocationNumber(invocation)))));
  }

  /** The type of the last segment of a unique id, in which brackets and colons are escaped. */
  private static String kind(ExtensionContext context) {
    String id = context.getUniqueId();
    int start = id.lastIndexOf('[') + 1;
    return id.substring(start, id.indexOf(':', start));
  }

  /**
   * The annotation that makes the method a template decides, and not a tag beside it. Only a bare
   * {@code @TestTemplate} says nothing of what its invocations are.
   */
  private static boolean retries(Method method) {
    Set<Class<?>> all = new HashSet<>();
    addAnnotations(method, all);
    List<Class<?>> templates =
        all.stream().filter(type -> type.isAnnotationPresent(TestTemplate.class)).toList();
    return (templates.isEmpty() ? all.stream() : templates.stream())
        .anyMatch(type -> RETRYING.matcher(type.getSimpleName()).find());
  }

  private static void addAnnotations(AnnotatedElement element, Set<Class<?>> found) {
    for (Annotation annotation : element.getAnnotations()) {
      if (found.add(annotation.annotationType())) {
        addAnnotations(annotation.annotationType(), found);
      }
    }
  }
}
