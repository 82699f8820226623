package dev.domotion;

import com.microsoft.playwright.Page;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of this package that the rest of the library may use, and users may not. */
final class PackageMembers implements Bridge.Members {
  @Override
  public Domotion domotion(
      Function<Page, Host> hosts, Supplier<@Nullable TestBaselines> baselines) {
    return new Domotion(hosts, baselines);
  }

  @Override
  public Shot shot(Svg svg) {
    return svg.shot();
  }

  @Override
  public Svg svg(Shot shot, TestBaselines baselines, Plugins plugins) {
    return new Svg(shot, baselines, plugins);
  }
}
