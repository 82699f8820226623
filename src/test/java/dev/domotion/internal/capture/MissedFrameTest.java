package dev.domotion.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Chromium sometimes has no frame to give. A page that fails on demand stands in for that. */
class MissedFrameTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  void aScreenshotThatFindsNoFrameIsTakenAgain() {
    Capture capture = Capturer.capture(failing(2), null, CaptureOptions.defaults(), List.of());

    assertThat(Image.decode(capture.screenshot()).pixel(0, 0)).isEqualTo(0xff008080);
  }

  @Test
  void butNotForEver() {
    Page page = failing(Integer.MAX_VALUE);
    CaptureOptions brief = CaptureOptions.defaults().withTimeout(Duration.ofMillis(200));

    assertThatThrownBy(() -> Capturer.capture(page, null, brief, List.of()))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("Unable to capture screenshot");
  }

  private Page failing(int times) {
    Page real = browser.page(TestBrowser.SMALL.withScale(2), "<body style='background:teal'>");
    AtomicInteger left = new AtomicInteger(times);
    BrowserContext context =
        proxy(
            BrowserContext.class,
            (self, method, arguments) ->
                method.getName().equals("newCDPSession")
                    ? real.context().newCDPSession(real)
                    : method.invoke(real.context(), arguments));
    return proxy(
        Page.class,
        (self, method, arguments) -> {
          if (method.getName().equals("screenshot") && left.getAndDecrement() > 0) {
            throw new PlaywrightException(
                "Protocol error (Page.captureScreenshot): Unable to capture screenshot");
          }
          return method.getName().equals("context") ? context : method.invoke(real, arguments);
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
