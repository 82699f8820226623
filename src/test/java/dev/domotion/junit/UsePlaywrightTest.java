package dev.domotion.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.junit.Options;
import com.microsoft.playwright.junit.OptionsFactory;
import com.microsoft.playwright.junit.UsePlaywright;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.internal.browser.BrowserFinder;
import dev.domotion.internal.support.settings.Settings;
import java.util.Map;

@UsePlaywright(UsePlaywrightTest.InstalledBrowser.class)
class UsePlaywrightTest {

  @DomotionTest(width = 200, height = 60)
  void capturesThePageThatPlaywrightMade(Page page, Domotion domotion) {
    page.setContent("<p>Made elsewhere");

    Svg svg = domotion.capture(page);

    assertThat(svg.markup()).contains("width=\"200\"", "Made elsewhere");
    assertThat(svg).matchesScreenshot();
  }

  public static final class InstalledBrowser implements OptionsFactory {
    @Override
    public Options getOptions() {
      return new Options()
          .setPlaywrightCreateOptions(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
          .setLaunchOptions(
              new BrowserType.LaunchOptions()
                  .setExecutablePath(
                      new BrowserFinder(Settings.fromSystem()).find().orElseThrow()));
    }
  }
}
