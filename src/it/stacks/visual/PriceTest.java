import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.junit.DomotionTest;

/** Every module gets a copy. Text takes a capture through PDFBox, and a cause through Gson. */
class PriceTest {
  @DomotionTest(width = 300, height = 120)
  void price(Page page, Domotion domotion) {
    page.setContent(
        "<style>.price { color: %s }</style><p class=price>$40</p><input value=Coupon>"
            .formatted(System.getProperty("colour", "teal")));
    Svg svg = domotion.capture(page);

    assertThat(svg.markup()).contains("$40", "Coupon").doesNotContain("data-raster");
    assertThat(svg).matchesScreenshot();
    assertThat(svg).matchesBaseline();
  }
}
