package dev.domotion.junit;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.selenium.SeleniumDomotion;
import java.lang.reflect.Method;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** Connects JUnit's callbacks to the {@link TestSession} of each test. It holds no state. */
final class DomotionExtension
    implements BeforeEachCallback,
        AfterEachCallback,
        ParameterResolver,
        InvocationInterceptor,
        TestWatcher {

  @Override
  public void beforeEach(ExtensionContext context) {
    TestSession.begin(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestRun.of(context).ended(context, context.getExecutionException().isEmpty());
  }

  @Override
  public void testDisabled(ExtensionContext context, Optional<String> reason) {
    TestRun.of(context).ended(context, false);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    if (type == Page.class || type == BrowserContext.class) {
      return !Annotations.usesPlaywright(context);
    }
    return type == Domotion.class || type == Fixtures.class || type == SeleniumDomotion.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    TestSession session =
        TestSession.of(context)
            .orElseThrow(
                () ->
                    new ParameterResolutionException(
                        "Each test has its own %s, so a constructor, @BeforeAll or @AfterAll cannot take one. Take it in the test method or in @BeforeEach."
                            .formatted(type.getSimpleName())));
    if (type == Page.class) {
      return session.page().page();
    }
    if (type == BrowserContext.class) {
      return session.page().context();
    }
    if (type == SeleniumDomotion.class) {
      return session.selenium();
    }
    return type == Domotion.class ? session.domotion() : Fixtures.create();
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    session(context).invoke(invocation, call.getArguments());
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    session(context).invoke(invocation, call.getArguments());
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    session(context).nameFor(call.getArguments());
    session(context).invoke(invocation, call.getArguments());
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    return session(context).invoke(invocation, call.getArguments());
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context)
      throws Throwable {
    boolean passed = false;
    try {
      if (call.getExecutable() instanceof FixtureRun fixture) {
        session(context).invokeFixture(fixture, invocation, context);
      } else {
        session(context).invokeDynamic(invocation, context);
      }
      passed = true;
    } finally {
      TestRun.of(context).ended(context, passed);
    }
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    // JUnit runs @AfterEach only if every beforeEach callback, ours too, has passed.
    session(context).invoke(invocation, call.getArguments());
  }

  private static TestSession session(ExtensionContext context) {
    return TestSession.of(context).orElseThrow();
  }
}
