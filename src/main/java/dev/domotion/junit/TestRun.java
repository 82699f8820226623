package dev.domotion.junit;

import com.microsoft.playwright.BrowserContext;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.RelayedBrowsers;
import dev.domotion.internal.browser.inject.ClockAndSeed;
import dev.domotion.internal.review.RunLog;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.Baselines;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What the tests of one launcher run share. It lives in JUnit's root store. */
final class TestRun implements StoredResource {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(TestRun.class);

  private final Settings settings;
  private final ClockAndSeed clockAndSeed;
  private final BrowserPool pool;
  private final RelayedBrowsers relayed;

  private final Set<Class<?>> declared = ConcurrentHashMap.newKeySet();
  private @Nullable RunLog log;
  private @Nullable Baselines baselines;

  private TestRun(ExtensionContext first) {
    settings = Settings.of(first.getRoot()::getConfigurationParameter);
    // A misspelt value is refused before a browser starts.
    settings.update();
    settings.platformBaselines();
    clockAndSeed = ClockAndSeed.of(settings);
    pool = new BrowserPool(settings);
    relayed = new RelayedBrowsers(settings, pool);
    if (Annotations.takesOurPage(first)) {
      pool.startAhead();
    }
  }

  static TestRun of(ExtensionContext context) {
    ExtensionContext root = context.getRoot();
    ExtensionContext.Store store = root.getStore(NAMESPACE);
    // Not getOrComputeIfAbsent: it keeps a failure, such as a bad setting, and fails the engine
    // too.
    synchronized (root) {
      TestRun run = store.get(TestRun.class, TestRun.class);
      if (run == null) {
        run = new TestRun(context);
        store.put(TestRun.class, run);
      }
      return run;
    }
  }

  Settings settings() {
    return settings;
  }

  /** Gives a test's context the fonts, the clock and the seed that the test asks for. */
  void prepare(BrowserContext context, ExtensionContext test) {
    pool.pinFonts(context);
    Annotations.clockAndSeed(test, clockAndSeed).addTo(context);
  }

  BrowserPool pool() {
    return pool;
  }

  RelayedBrowsers relayed() {
    return relayed;
  }

  synchronized Baselines baselines() {
    if (baselines == null) {
      baselines = new Baselines(settings, log());
    }
    return baselines;
  }

  // Opened on first use: until the first page is there, the cores are needed to start the browser.
  private synchronized RunLog log() {
    if (log == null) {
      log = RunLog.open(settings);
    }
    return log;
  }

  /** Notes how a test ended, so that the baselines of one that did not finish are never pruned. */
  void ended(ExtensionContext test, boolean passed) {
    List<Class<?>> classes = TestNames.classes(test);
    Class<?> topLevel = classes.get(0);
    if (declared.add(topLevel)) {
      log().declared(Inventory.of(topLevel));
    }
    String key = Inventory.key(classes, TestNames.method(test));
    log().ended(topLevel.getName(), key, test.getUniqueId(), passed);
  }

  @Override
  public synchronized void close() {
    try (pool;
        relayed) {
      if (log != null) {
        log.close();
      }
    }
  }
}
