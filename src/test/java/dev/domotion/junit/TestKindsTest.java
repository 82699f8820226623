package dev.domotion.junit;

import static com.microsoft.playwright.options.ColorScheme.DARK;
import static com.microsoft.playwright.options.ColorScheme.LIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.junit.SampleProject.Outcome;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestKindsTest {
  @TempDir Path folder;

  @Test
  void everyKindOfTestHasBaselinesOfItsOwnInParallelToo() {
    SampleProject project = new SampleProject(folder).inParallel();

    Outcome outcome = project.run(Kinds.class, PerClass.class, Themes.class);

    outcome.assertAllPassed(20);
    assertThat(outcome.printed()).hasLineCount(1).contains("22 new", "report.html");

    assertThat(project.baselines())
        .containsExactlyInAnyOrder(
            "Kinds/inherited",
            "Kinds/several",
            "Kinds/several-2",
            "Kinds/named",
            "Kinds/literal.red",
            "Kinds/literal.blue",
            "Kinds/caseOnly.1",
            "Kinds/caseOnly.2",
            "Kinds/computed.1",
            "Kinds/repeated.1",
            "Kinds/repeated.2",
            "Kinds/dynamic.cold.blue",
            "Kinds/dynamic.cold.teal",
            "Kinds/matrix.40x30.light",
            "Kinds/matrix.40x30.dark",
            "Kinds/matrix.20x30@2-mobile.light",
            "Kinds/matrix.20x30@2-mobile.dark",
            "Kinds/onAnotherThread",
            "Kinds.Inner/nested",
            "PerClass/inherited",
            "Themes/themed.1",
            "Themes/themed.2");
  }

  @Test
  void aRerunOfOneInvocationKeepsItsNameAndItsFailure() {
    SampleProject project = new SampleProject(folder);
    Changing.second = "blue";
    project.run(Changing.class).assertAllPassed(2);

    Changing.second = "green";
    Outcome changed = project.run(Changing.class);
    String failed =
        changed
            .results()
            .testEvents()
            .failed()
            .list()
            .get(0)
            .getTestDescriptor()
            .getUniqueId()
            .toString();
    Outcome rerun = project.run(selectUniqueId(failed));

    // A shell would act on the $ in its name, so the command has the key of this one invocation.
    String key = Hashes.sha256("TestKindsTest$Changing.colours.2").substring(0, 12);
    assertThat(changed.passed()).isOne();
    assertThat(rerun.passed()).isZero();
    assertThat(rerun.failures().values())
        .singleElement()
        .satisfies(
            failure ->
                assertThat(failure)
                    .hasMessageContainingAll(
                        "Changing.colours.2 differs", " approve " + key + " "));
    assertThat(project.baselines())
        .containsExactlyInAnyOrder("Changing/colours.1", "Changing/colours.2");
  }

  @Test
  void theAttemptsOfARetryingTestShareOneBaseline() {
    SampleProject project = new SampleProject(folder);

    Outcome outcome = project.run(Retried.class);

    assertThat(outcome.failures()).containsOnlyKeys("[2]");
    assertThat(project.baselines()).containsExactly("Retried/attempt");
  }

  @Test
  void toleranceOfAClassAndOfAMethodAddUp() {
    SampleProject project = new SampleProject(folder);
    Tolerant.colour = "#808080";
    project.run(Tolerant.class).assertAllPassed(3);

    Tolerant.colour = "#888888";
    Outcome outcome = project.run(Tolerant.class);

    assertThat(outcome.failures()).containsOnlyKeys("strictAgain");
  }

  private static void check(Page page, Domotion domotion, String colour) {
    page.setContent("<body style='background: %s'>".formatted(colour));
    assertThat(domotion.capture(page)).matchesBaseline();
  }

  @Sample
  @DomotionTest(width = 40, height = 30)
  abstract static class Small {}

  abstract static class Inheritance extends Small {
    @Test
    void inherited(Page page, Domotion domotion) {
      check(page, domotion, "gold");
    }
  }

  static class Kinds extends Inheritance {
    @Test
    void several(Page page, Domotion domotion) {
      check(page, domotion, "red");
      check(page, domotion, "blue");
      assertThat(domotion.capture(page)).matchesBaseline("named");
    }

    @Flaky
    @ParameterizedTest
    @ValueSource(strings = {"red", "blue"})
    void literal(String colour, Page page, Domotion domotion) {
      check(page, domotion, colour);
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "RED"})
    void caseOnly(String colour, Page page, Domotion domotion) {
      check(page, domotion, colour);
    }

    @ParameterizedTest
    @CsvSource("red")
    void computed(String colour, Page page, Domotion domotion) {
      check(page, domotion, colour);
    }

    @RepeatedTest(2)
    void repeated(Page page, Domotion domotion) {
      check(page, domotion, "red");
    }

    @TestFactory
    DynamicNode dynamic(Page page, Domotion domotion) {
      return dynamicContainer(
          "cold",
          Stream.of("blue", "teal")
              .map(colour -> dynamicTest(colour, () -> check(page, domotion, colour))));
    }

    @Flaky
    @DomotionMatrix(
        viewports = {"40x30", "20x30@2 mobile"},
        colorSchemes = {LIGHT, DARK})
    void matrix(Page page, Domotion domotion, TestInfo test) {
      boolean dark = (Boolean) page.evaluate("matchMedia('(prefers-color-scheme: dark)').matches");
      assertThat(test.getDisplayName())
          .startsWith(page.viewportSize().width + "x30")
          .endsWith(dark ? "dark" : "light");
      check(page, domotion, "red");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void onAnotherThread(Page page, Domotion domotion) {
      check(page, domotion, "red");
    }

    @Nested
    class Inner {
      @Test
      void nested(Page page, Domotion domotion) {
        check(page, domotion, "red");
      }
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class PerClass extends Inheritance {}

  @ParameterizedClass
  @ValueSource(strings = {"white", "black"})
  static class Themes extends Small {
    private final String colour;

    Themes(String colour) {
      this.colour = colour;
    }

    @Test
    void themed(Page page, Domotion domotion) {
      check(page, domotion, colour);
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Tag("flaky")
  @interface Flaky {}

  @Retention(RetentionPolicy.RUNTIME)
  @TestTemplate
  @ExtendWith(TwoAttempts.class)
  @interface RetryingTest {}

  static class TwoAttempts implements TestTemplateInvocationContextProvider {
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
      return true;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
        ExtensionContext context) {
      return Stream.of(
          new TestTemplateInvocationContext() {}, new TestTemplateInvocationContext() {});
    }
  }

  static class Retried extends Small {
    @RetryingTest
    void attempt(Page page, Domotion domotion, TestInfo test) {
      check(page, domotion, test.getDisplayName().equals("[1]") ? "red" : "blue");
    }
  }

  static class Changing extends Small {
    static String second;

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void colours(boolean first, Page page, Domotion domotion) {
      check(page, domotion, first ? "red" : second);
    }
  }

  @Tolerate(threshold = 0.1)
  static class Tolerant extends Small {
    static String colour;

    @Test
    void asItsClass(Page page, Domotion domotion) {
      check(page, domotion, colour);
    }

    @Test
    @Tolerate(threshold = 0)
    void strictAgain(Page page, Domotion domotion) {
      check(page, domotion, colour);
    }

    @Test
    @Tolerate(
        threshold = 0,
        maxDiffPixels = 40,
        ignore = @Tolerate.Area(x = 0, y = 1, width = 40, height = 29))
    void withinABudget(Page page, Domotion domotion) {
      check(page, domotion, colour);
    }
  }
}
