package dev.domotion.junit;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotatedMethods;
import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.junit.UsePlaywright;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.ClockAndSeed;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reads what the annotations on a test and around it ask for. */
final class Annotations {
  static final int UNSET = -1;

  private Annotations() {}

  /** The device of the nearest {@link DomotionTest}. */
  static PageSetup setup(ExtensionContext context) {
    List<DomotionTest> all = outermostFirst(context, DomotionTest.class);
    if (all.isEmpty()) {
      return PageSetup.DEFAULTS;
    }
    DomotionTest nearest = all.get(all.size() - 1);
    return new PageSetup(
        nearest.width(),
        nearest.height(),
        nearest.scale(),
        nearest.colorScheme(),
        nearest.mobile(),
        nearest.locale(),
        nearest.timeZone());
  }

  /** Every {@link Tolerate} around a test, the inner laid over the outer. */
  static Tolerance tolerance(ExtensionContext context) {
    Tolerance tolerance = Tolerance.defaults();
    for (Tolerate annotation : outermostFirst(context, Tolerate.class)) {
      try {
        tolerance = toTolerance(annotation).over(tolerance);
      } catch (IllegalArgumentException e) {
        throw new ExtensionConfigurationException("In @Tolerate, " + e.getMessage(), e);
      }
    }
    return tolerance;
  }

  /** The nearest {@link FixedClock} and {@link SeededRandom}, or else those of the run. */
  static ClockAndSeed clockAndSeed(ExtensionContext context, ClockAndSeed ofRun) {
    String time = ofRun.time();
    for (FixedClock clock : outermostFirst(context, FixedClock.class)) {
      time =
          ClockAndSeed.parseTime(clock.value())
              .orElseThrow(
                  () ->
                      new ExtensionConfigurationException(
                          "@FixedClock has \"%s\". Use %s."
                              .formatted(clock.value(), ClockAndSeed.TIME_FORMS)));
    }
    Long seed = ofRun.seed();
    for (SeededRandom random : outermostFirst(context, SeededRandom.class)) {
      seed = random.value();
    }
    return new ClockAndSeed(time, seed);
  }

  /** Whether Playwright's own extension supplies the page. */
  static boolean usesPlaywright(ExtensionContext context) {
    return !outermostFirst(context, UsePlaywright.class).isEmpty();
  }

  /** Whether a test method has a page among its parameters that Domotion is to supply. */
  static boolean takesOurPage(ExtensionContext context) {
    return context
            .getTestMethod()
            .filter(method -> List.of(method.getParameterTypes()).contains(Page.class))
            .isPresent()
        && !usesPlaywright(context);
  }

  /** Calls the {@link ContextOptions} methods of a test's instances. */
  static void customize(ExtensionContext context, Browser.NewContextOptions options) {
    for (Object instance : context.getRequiredTestInstances().getAllInstances()) {
      for (Method method :
          findAnnotatedMethods(
              instance.getClass(), ContextOptions.class, HierarchyTraversalMode.TOP_DOWN)) {
        if (method.getReturnType() != void.class
            || !List.of(method.getParameterTypes()).equals(List.of(options.getClass()))) {
          throw new ExtensionConfigurationException(
              "A @ContextOptions method changes the options that it is given. Write: void "
                  + method.getName()
                  + "(Browser.NewContextOptions options)");
        }
        ReflectionSupport.invokeMethod(method, instance, options);
      }
    }
  }

  /** Refuses a method that two annotations would each run in their own way. */
  static void checkCombination(Method method) {
    List<String> templates =
        Arrays.stream(method.getAnnotations())
            .map(Annotation::annotationType)
            .filter(type -> type == TestTemplate.class || isAnnotated(type, TestTemplate.class))
            .map(type -> "@" + type.getSimpleName())
            .toList();
    if (isAnnotated(method, DomotionTest.class) && !templates.isEmpty()) {
      throw new ExtensionConfigurationException(
          "%s has both @DomotionTest and %s, and on a method @DomotionTest makes a test of its own. Move @DomotionTest to the class and keep %s on the method."
              .formatted(method.getName(), templates.get(0), templates.get(0)));
    }
    if (isAnnotated(method, DomotionMatrix.class) && templates.size() > 1) {
      throw new ExtensionConfigurationException(
          "%s has %s, which JUnit cannot multiply. Keep one, and put @DomotionTest on the class."
              .formatted(method.getName(), String.join(" and ", templates)));
    }
  }

  private static Tolerance toTolerance(Tolerate annotation) {
    Tolerance tolerance = Tolerance.defaults();
    if (annotation.threshold() != UNSET) {
      tolerance = tolerance.withThreshold(annotation.threshold());
    }
    if (annotation.ignoreAntiAliasing()) {
      tolerance = tolerance.withIgnoreAntiAliasing(true);
    }
    if (annotation.maxDiffPixels() != UNSET) {
      tolerance = tolerance.withMaxDiffPixels(annotation.maxDiffPixels());
    }
    if (annotation.maxDiffRatio() != UNSET) {
      tolerance = tolerance.withMaxDiffRatio(annotation.maxDiffRatio());
    }
    if (annotation.minSsim() != UNSET) {
      tolerance = tolerance.withMinSsim(annotation.minSsim());
    }
    for (Tolerate.Area area : annotation.ignore()) {
      tolerance = tolerance.withIgnored(new Box(area.x(), area.y(), area.width(), area.height()));
    }
    return tolerance;
  }

  private static <A extends Annotation> List<A> outermostFirst(
      ExtensionContext context, Class<A> type) {
    List<A> found = new ArrayList<>();
    for (ExtensionContext level : TestNames.lineage(context)) {
      // An invocation has the element of its template, which must count once.
      findAnnotation(level.getElement(), type)
          .filter(annotation -> found.isEmpty() || !found.get(found.size() - 1).equals(annotation))
          .ifPresent(found::add);
    }
    return found;
  }
}
