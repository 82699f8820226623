package dev.domotion.internal;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reaches members of the root package that would otherwise have to be public. {@link Domotion}
 * hands them over as it loads, the way the JDK's own packages share their internals.
 */
public final class Bridge {
  private static volatile @Nullable Members members;

  /** What the root package hands over. */
  public interface Members {
    Domotion domotion(Function<Page, Host> hosts, Supplier<@Nullable TestBaselines> baselines);

    Svg svg(Shot shot, TestBaselines baselines, Plugins plugins);

    Shot shot(Svg svg);
  }

  private Bridge() {}

  public static void install(Members handedOver) {
    members = handedOver;
  }

  /** A {@link Domotion} with a host for each page, and the baselines of the running test if any. */
  public static Domotion domotion(
      Function<Page, Host> hosts, Supplier<@Nullable TestBaselines> baselines) {
    return members().domotion(hosts, baselines);
  }

  /** A {@link Domotion} outside any test. */
  public static Domotion domotion(Function<Page, Host> hosts) {
    return domotion(hosts, () -> null);
  }

  /** A capture of a test, made from a shot. */
  public static Svg svg(Shot shot, TestBaselines baselines, Plugins plugins) {
    return members().svg(shot, baselines, plugins);
  }

  /** The shot behind a capture. */
  public static Shot shot(Svg svg) {
    return members().shot(svg);
  }

  private static Members members() {
    try {
      MethodHandles.lookup().ensureInitialized(Domotion.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Domotion is a public class", e);
    }
    return Objects.requireNonNull(members);
  }
}
