package dev.domotion.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.BrowserProcesses;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BrowserPoolTest {
  @RegisterExtension final TestBrowser shared = new TestBrowser();

  @Test
  void lendsABrowserAgainWithoutItsContexts() {
    Browser first = shared.lease().browser();
    BrowserContext context = shared.lease().newContext(TestBrowser.SMALL);
    shared.close();

    assertThat(shared.lease().browser()).isSameAs(first);
    assertThat(first.contexts()).doesNotContain(context);
  }

  @Test
  void leavesNoProcessAndNoGlobalStateAndStillServesItsHosts() {
    Map<Object, Object> properties = Map.copyOf(System.getProperties());
    Host host;
    BrowserProcesses processes;
    try (BrowserPool pool = new BrowserPool(Settings.fromSystem())) {
      pool.startAhead();
      Lease neverReturned = pool.lease();
      host = neverReturned.host();
      processes = BrowserProcesses.of(neverReturned.browser());
      assertThat(processes.anyRunning()).isTrue();
    }
    assertThat(processes.anyRunning()).isFalse();

    BrowserProcesses shortLived =
        host.withScratch(
            1,
            outer -> {
              assertThat(host.<ScratchPage>withScratch(1, inner -> inner)).isSameAs(outer);
              return BrowserProcesses.of(outer.page().context().browser());
            });

    assertThat(shortLived.anyRunning()).isFalse();
    assertThat(System.getProperty("playwright.cli.dir"))
        .isEqualTo(properties.get("playwright.cli.dir"));
  }

  @Test
  void replacesABrowserThatDiedWhileIdle() {
    ProcessHandle process = BrowserProcesses.of(shared.lease().browser()).browser();
    shared.close();
    BrowserProcesses.kill(process);

    assertThat(shared.page("<p>alive").innerText("p")).isEqualTo("alive");
  }

  @Test
  void aHostServesAnotherThreadAfterItsLease() {
    Host host = shared.host();
    shared.close();

    Object ratio =
        CompletableFuture.supplyAsync(
                () -> host.withScratch(2, scratch -> scratch.page().evaluate("devicePixelRatio")))
            .join();

    assertThat(ratio).isEqualTo(2);
  }

  @Test
  void aScratchPageIsKeptUntilItCrashes() {
    Host host = shared.host();
    ScratchPage first = host.withScratch(1, scratch -> scratch);
    assertThat(host.<ScratchPage>withScratch(1, scratch -> scratch)).isSameAs(first);

    assertThatThrownBy(
            () -> host.withScratch(1, scratch -> scratch.page().navigate("chrome://crash")))
        .isInstanceOf(PlaywrightException.class);

    assertThat(host.<Object>withScratch(1, scratch -> scratch.page().evaluate("1 + 1")))
        .isEqualTo(2);
  }

  @Test
  void noRequestLeavesAScratchPage() {
    try (LoopbackServer server = new LoopbackServer().html("/", "reached")) {
      Object outcome =
          shared
              .host()
              .withScratch(
                  1,
                  scratch ->
                      scratch
                          .page()
                          .evaluate(
                              "url => fetch(url).then(() => 'sent', () => 'refused')",
                              server.url("/")));

      assertThat(outcome).isEqualTo("refused");
      assertThat(server.requests()).isEmpty();
    }
  }

  @Test
  void worksInAForeignBrowserAndLeavesItAsItWas() {
    Page page = shared.page("<p>theirs");
    Browser theirs = shared.lease().browser();
    int contexts = theirs.contexts().size();
    assertThat(Host.of(page, TestBrowser.pool()).foreign()).isFalse();

    try (BrowserPool other = new BrowserPool(Settings.fromSystem())) {
      Host host = Host.of(page, other);

      assertThat(host.foreign()).isTrue();
      assertThat(host.environment()).isEqualTo(shared.host().environment());
      assertThat(host.<Browser>withScratch(1, scratch -> scratch.page().context().browser()))
          .isSameAs(theirs);
    }
    assertThat(theirs.contexts()).hasSize(contexts);
  }

  @Test
  void hintingIsPartOfTheEnvironment() {
    Environment unhinted = shared.host().environment();
    try (TestBrowser browser = TestBrowser.hinted()) {
      Environment hinted = browser.host().environment();

      assertThat(hinted.browser()).isEqualTo(unhinted.browser()).startsWith("Chromium ");
      assertThat(hinted.cpu())
          .isEqualTo(System.getProperty("os.arch").equals("aarch64") ? "arm" : "x86");
      assertThat(hinted.rendering().equals(unhinted.rendering()))
          .isEqualTo(Platform.current() != Platform.LINUX);
    }
  }
}
