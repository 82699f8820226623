package dev.domotion.junit;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.compare.Tolerance;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.selenium.SeleniumCaptures;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.baseline.TestIdentity;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/**
 * One execution of a test method, from its first {@code @BeforeEach} to its last
 * {@code @AfterEach}.
 */
final class TestSession implements StoredResource {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(TestSession.class);

  // How long a thread that @Timeout has interrupted gets to let go of the page.
  private static final long GRACE_MILLIS = 1000;

  private final TestRun run;
  private final ExtensionContext test;
  private final PageSetup setup;
  private final TestPage page;
  private final Domotion domotion;
  private final Set<Object> adopted = new HashSet<>();
  private final ReentrantLock inUse = new ReentrantLock();
  private volatile Supplier<TestBaselines> baselines;

  private TestSession(ExtensionContext test) {
    this.run = TestRun.of(test);
    this.test = test;
    this.setup =
        MatrixProvider.variantOf(test).map(Variant::setup).orElseGet(() -> Annotations.setup(test));
    this.page = new TestPage(run, test, setup);
    this.baselines = baselinesOf(TestNames.identify(test, Optional.empty()));
    this.domotion = Bridge.domotion(this::hostOf, () -> baselines.get());
  }

  static void begin(ExtensionContext test) {
    Annotations.checkCombination(test.getRequiredTestMethod());
    test.getStore(NAMESPACE).put(TestSession.class, new TestSession(test));
  }

  /** The session of a test, or of the factory above a dynamic test; none outside a test. */
  static Optional<TestSession> of(ExtensionContext context) {
    return Optional.ofNullable(
        context.getStore(NAMESPACE).get(TestSession.class, TestSession.class));
  }

  TestPage page() {
    return page;
  }

  Domotion domotion() {
    return domotion;
  }

  /** Declared as an Object, so that no class of Selenium is loaded until a test asks for it. */
  Object selenium() {
    return new SeleniumCaptures(run.relayed(), () -> baselines.get());
  }

  /** Names later snapshots for the invocation's arguments, which JUnit shows only now. */
  void nameFor(List<?> arguments) {
    LiteralArguments.label(test.getRequiredTestMethod(), arguments)
        .ifPresent(label -> baselines = baselinesOf(TestNames.identify(test, Optional.of(label))));
  }

  /** Runs one of the test's methods, on whichever thread JUnit chose. */
  <T> T invoke(Invocation<T> method, List<?> arguments) throws Throwable {
    boolean locked = takeOver();
    try {
      if (Annotations.usesPlaywright(test)) {
        arguments.forEach(this::adopt);
      }
      return method.proceed();
    } catch (RuntimeException fault) {
      throw locked ? page.explain(fault) : fault;
    } finally {
      if (locked) {
        inUse.unlock();
      }
    }
  }

  /** Takes up a page or a context that Playwright's own extension made. */
  private void adopt(@Nullable Object argument) {
    if (argument instanceof BrowserContext theirs && adopted.add(theirs)) {
      run.prepare(theirs, test);
    } else if (argument instanceof Page theirs && adopted.add(theirs)) {
      adopt(theirs.context());
      PlaywrightPages.adopt(theirs, setup);
    }
  }

  /** Runs a dynamic test under its own name. They share the factory's page, so they take turns. */
  void invokeDynamic(Invocation<?> dynamicTest, ExtensionContext context) throws Throwable {
    inUse.lock();
    Supplier<TestBaselines> ofFactory = baselines;
    try {
      baselines = baselinesOf(TestNames.identify(context, Optional.empty()));
      invoke(dynamicTest, List.of());
    } finally {
      baselines = ofFactory;
      inUse.unlock();
    }
  }

  /** Runs a fixture's test, in a context of its own. */
  void invokeFixture(FixtureRun fixture, Invocation<?> dynamicTest, ExtensionContext context)
      throws Throwable {
    TestBaselines own =
        baselinesOf(TestNames.identifyFixture(context))
            .get()
            .withSource(fixture.sourceHash())
            .drawingAll(fixture.checksDrawing());
    try (TestPage fresh = new TestPage(run, test, setup)) {
      fixture.equip(fresh, Bridge.domotion(this::hostOf, () -> own));
      try {
        dynamicTest.proceed();
      } catch (RuntimeException fault) {
        throw fresh.explain(fault);
      }
    }
  }

  @Override
  public void close() {
    if (takeOver()) {
      try {
        page.close();
      } finally {
        inUse.unlock();
      }
    }
  }

  /** Takes the page from the method before. One that will not stop loses its browser. */
  private boolean takeOver() {
    try {
      if (inUse.tryLock() || inUse.tryLock(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        return true;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    page.discard();
    return false;
  }

  private Host hostOf(Page captured) {
    return Host.of(captured, run.pool());
  }

  /** A test's baselines, made when it first captures. */
  private Supplier<TestBaselines> baselinesOf(TestIdentity identity) {
    Tolerance tolerance = Annotations.tolerance(test);
    AtomicReference<@Nullable TestBaselines> made = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(
            made.updateAndGet(
                known -> known == null ? run.baselines().forTest(identity, tolerance) : known));
  }
}
