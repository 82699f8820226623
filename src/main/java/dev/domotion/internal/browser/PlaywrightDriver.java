package dev.domotion.internal.browser;

import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.impl.PlaywrightImpl;
import com.microsoft.playwright.impl.driver.Driver;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.browser.compat.PlaywrightVersion;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Platform;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * Starts Playwright's driver from a copy that is unpacked once for each user. {@code
 * Playwright.create()} would unpack 130 MB in every JVM, download three browsers, and fix its
 * options for all later callers.
 */
public final class PlaywrightDriver {
  private static final String DIRECTORY_PROPERTY = "playwright.cli.dir";
  private static final Pattern VERSION = Pattern.compile("\"version\": *\"([\\w.-]+)\"");

  private final Settings settings;

  /** A driver whose files and environment follow these settings. */
  public PlaywrightDriver(Settings settings) {
    this.settings = settings;
  }

  /** The version of the driver on the class path. Older jars have a copy for each system. */
  private static Optional<String> version() {
    return versionIn("/driver/package").or(() -> versionIn("/driver/linux/package"));
  }

  private static Optional<String> versionIn(String folder) {
    try (InputStream in = Driver.class.getResourceAsStream(folder + "/package.json")) {
      Matcher field = VERSION.matcher(in == null ? "" : Texts.decode(in.readAllBytes()));
      return field.find() ? Optional.of(field.group(1)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Starts a driver process. */
  public Playwright start() {
    Playwright.CreateOptions options = new Playwright.CreateOptions().setEnv(variables());
    Playwright driver = fromCache(() -> PlaywrightImpl.createImpl(options, true));
    DriverWatch.watchAll();
    return driver;
  }

  /** Playwright's command line, ready for its arguments. */
  public ProcessBuilder command() {
    return fromCache(() -> Driver.createAndInstall(variables(), false).createProcessBuilder());
  }

  private Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>(settings.variables());
    variables.put("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    // A capture does its own waiting for fonts, with a limit and a way to turn it off.
    variables.put("PW_TEST_SCREENSHOT_NO_FONTS_READY", "1");
    // Compiling the driver's 7 MB of JavaScript is about a quarter of its start.
    variables.putIfAbsent(
        "NODE_COMPILE_CACHE", UserCache.folder(settings).resolve("compiled").toString());
    return variables;
  }

  /**
   * A system property is Playwright's only way to be told of an unpacked driver. It is set under
   * the lock that {@code Playwright.create()} takes to read it, so no other caller sees it.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private <T> T fromCache(Supplier<T> action) {
    PlaywrightVersion.require();
    synchronized (Driver.class) {
      Optional<Path> copy = cachedCopy();
      copy.ifPresent(folder -> System.setProperty(DIRECTORY_PROPERTY, folder.toString()));
      try {
        return action.get();
      } finally {
        copy.ifPresent(folder -> System.clearProperty(DIRECTORY_PROPERTY));
      }
    }
  }

  /** Empty where the user has set the driver up, or the cache cannot serve. */
  private Optional<Path> cachedCopy() {
    Optional<String> version = version();
    if (version.isEmpty()
        || System.getProperty(DIRECTORY_PROPERTY) != null
        || System.getProperty("playwright.nodejs.path") != null
        || settings.variable("PLAYWRIGHT_DRIVER_DIR").isPresent()
        || settings.variable("PLAYWRIGHT_NODEJS_PATH").isPresent()) {
      return Optional.empty();
    }
    String name =
        String.join(
            "-", "driver", version.get(), Platform.current().name(), System.getProperty("os.arch"));
    Path folder = UserCache.folder(settings).resolve(name.toLowerCase(Locale.ROOT));
    try {
      if (!complete(folder)) {
        unpack(folder);
      }
    } catch (IOException e) {
      throw Disk.failure("unpack Playwright's driver into", folder, e);
    }
    return Optional.of(folder).filter(copy -> Files.isExecutable(node(copy)));
  }

  /** One JVM unpacks while the others wait, and a folder appears only when it is whole. */
  private static void unpack(Path folder) throws IOException {
    Path lock = folder.resolveSibling(folder.getFileName() + ".lock");
    Path draft = folder.resolveSibling(folder.getFileName() + ".part");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (!complete(folder)) {
        FileUtils.deleteDirectory(draft.toFile());
        FileUtils.deleteDirectory(folder.toFile());
        PlaywrightCalls.installDriver(draft);
        Disk.rename(draft, folder);
      }
    } catch (RuntimeException e) {
      FileUtils.deleteQuietly(draft.toFile());
      if (e.getCause() instanceof IOException wrapped) {
        throw wrapped;
      }
      throw e;
    } catch (URISyntaxException e) {
      throw new DomotionException("Cannot locate Playwright's driver in its jar: " + e, e);
    }
  }

  private static boolean complete(Path folder) {
    return Files.exists(node(folder)) && Files.exists(folder.resolve("package/cli.js"));
  }

  private static Path node(Path folder) {
    return folder.resolve(Platform.current() == Platform.WINDOWS ? "node.exe" : "node");
  }
}
