package dev.domotion.junit;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.PageScripts;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Takes up the pages that Playwright's own {@code @UsePlaywright} made. */
final class PlaywrightPages {
  private PlaywrightPages() {}

  /** Applies what the test asks for beyond the defaults, and leaves the rest to Playwright. */
  static void adopt(Page page, PageSetup setup) {
    PageSetup defaults = PageSetup.DEFAULTS;
    PageSetup sized = defaults.withSize(setup.width(), setup.height());
    if (!setup.equals(sized.withColorScheme(setup.colorScheme()))) {
      throw new ExtensionConfigurationException(
          "@UsePlaywright makes this test's context, so @DomotionTest cannot set its scale, mobile, locale or timeZone. Set them in the OptionsFactory, or remove @UsePlaywright.");
    }
    if (!sized.equals(defaults)) {
      page.setViewportSize(setup.width(), setup.height());
    }
    if (setup.colorScheme() != defaults.colorScheme()) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(setup.colorScheme()));
    }
    PageScripts.addTo(page);
  }
}
