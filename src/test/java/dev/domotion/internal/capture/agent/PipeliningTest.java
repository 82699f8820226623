package dev.domotion.internal.capture.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PipeliningTest {
  private static final Duration LIMIT = Duration.ofSeconds(20);

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  private Page page;
  private ProtocolSession direct;

  @BeforeEach
  void open() {
    page = browser.blank(TestBrowser.SMALL);
    direct = new ProtocolSession(page, page.context().newCDPSession(page));
  }

  @Test
  void aCommandCanWaitForALaterOne() {
    Supplier<JsonObject> first = evaluate(direct, "new Promise(done => window.finish = done)");
    evaluate(direct, "finish(7)");

    assertThat(value(first.get())).isEqualTo(7);
  }

  @Test
  void aSessionThatLacksPlaywrightsOwnMethodIsAskedOneCommandAtATime() {
    CDPSession plain = direct;
    ProtocolSession session = new ProtocolSession(page, plain);

    Supplier<JsonObject> first =
        evaluate(session, "new Promise(done => setTimeout(() => done(window.n = 3), 50))");
    Supplier<JsonObject> second = evaluate(session, "n * 2");

    assertThat(value(second.get())).isEqualTo(6);
    assertThat(value(first.get())).isEqualTo(3);
    assertThatThrownBy(() -> session.send("No.suchMethod"))
        .isInstanceOf(PlaywrightException.class)
        .hasMessageContaining("No.suchMethod");
  }

  private static Supplier<JsonObject> evaluate(ProtocolSession session, String script) {
    return session.start(
        "Runtime.evaluate", Map.of("expression", script, "awaitPromise", true), LIMIT);
  }

  private static int value(JsonObject answer) {
    return answer.getAsJsonObject("result").get("value").getAsInt();
  }
}
