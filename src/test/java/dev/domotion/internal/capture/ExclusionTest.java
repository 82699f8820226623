package dev.domotion.internal.capture;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.MAGENTA;
import static dev.domotion.internal.capture.Captured.RED;
import static dev.domotion.internal.capture.Captured.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ForcedColors;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.options.Exclusion;
import dev.domotion.testing.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExclusionTest {
  private static final String TWO_BOXES =
      BARE
          + """
          <div id=first style="display:block !important;height:20px;background:red"><b style="visibility:visible">secret</b></div>
          <div id=second style="height:20px;background:blue"></div>
          """;

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  void aMaskFillsEveryKindOfElementAndDropsWhatItHolds() {
    String html =
        """
        <style>.m { width: 61px; height: 31px; margin: 4px; box-sizing: border-box; vertical-align: top }
          div, p, img { float: left } p::before { content: "SECRET" }</style>
        <div class=m title=SECRET>SECRET 😀</div><p class=m><b style="color:red">SECRET</b></p>
        <input class=m value=SECRET><input class=m placeholder=SECRET><input class=m type=checkbox CHECKED>
        <select class=m><option>SECRET</select><textarea class=m>SECRET</textarea><button class=m>SECRET</button>
        <img class=m alt=SECRET src=SECRET.png><iframe class=m srcdoc=SECRET></iframe>
        <svg class=m><text y=20>SECRET</text></svg><div class=m><template shadowrootmode=closed><i>SECRET</i></template></div>
        <table><tr class=m><td style="width:40px"><div style="width:9px;overflow:hidden">SECRET</div></table>
        """;
    Page page = browser.page(html);
    Captured plain = Captured.of(page);

    Captured masked = Captured.of(page, DEFAULTS.withMask(".m"));

    assertThat(plain.everything()).contains("SECRET");
    assertThat(masked.everything()).doesNotContain("SECRET");
    for (var element : page.locator(".m").all()) {
      var box = element.boundingBox();
      Image inside =
          masked
              .image()
              .crop(
                  new Box(
                      (int) box.x + 1, (int) box.y + 1, (int) box.width - 2, (int) box.height - 2));
      assertThat(inside.pixels())
          .as("%s", element.evaluate("e => e.outerHTML"))
          .containsOnly(0xffff00ff);
    }
    TestBrowser.load(page, html.replace("SECRET", "other").replace("CHECKED", ""));
    assertThat(Captured.of(page, DEFAULTS.withMask(".m")).image().pixels())
        .isEqualTo(masked.image().pixels());
  }

  @Test
  void masksKeepTheirPlaceInTheStackingOrder() {
    Page page =
        browser.page(
            BARE
                + """
                <style>::backdrop { background: none }</style>
                <div class=m style="height:100px"></div>
                <dialog id=d style="margin:0;padding:20px;border:0;outline:0;background:blue"><div class=m style="width:20px;height:20px"></div></dialog>
                <script>d.showModal()</script>
                """);

    Captured captured =
        Captured.of(page, DEFAULTS.withMask(page.locator(".m")).withMaskColor("green"));

    assertThat(
            List.of(captured.colorAt(10, 10), captured.colorAt(30, 30), captured.colorAt(90, 10)))
        .containsExactly(BLUE, GREEN, GREEN);
  }

  @Test
  void hidingKeepsTheSpaceAndRemovingDoesNot() {
    Page page = browser.page(TWO_BOXES);
    String before = page.content();

    Captured hidden = Captured.of(page, DEFAULTS.withHidden(page.locator("#first")));
    Captured removed = Captured.of(page, DEFAULTS.withMask("#first").withRemoved("#first"));

    assertThat(hidden.count(WHITE)).isEqualTo(400 * 280);
    assertThat(hidden.colorAt(0, 30)).isEqualTo(BLUE);
    assertThat(removed.colorAt(0, 0)).isEqualTo(BLUE);
    assertThat(hidden.everything() + removed.everything()).doesNotContain("secret");
    assertThat(page.content()).isEqualTo(before);
  }

  @Test
  void aPredicateSeesTagsAttributesTextAndStyles() {
    Page page = browser.page(TWO_BOXES);

    Captured captured =
        Captured.of(
            page,
            DEFAULTS
                .withExcluded(
                    Exclusion.Mode.REMOVE, e -> e.tag().equals("div") && e.text().equals("secret"))
                .withExcluded(
                    Exclusion.Mode.MASK,
                    e ->
                        e.attribute("id").isPresent()
                            && e.style("background-color").equals("rgb(0, 0, 255)")));

    assertThat(captured.colorAt(0, 0)).isEqualTo(MAGENTA);
    assertThat(captured.count(MAGENTA)).isEqualTo(400 * 20);
  }

  @Test
  void aMaskFollowsAnElementThatIsRedrawnAllTheTime() {
    Page page =
        browser.page(
            "<div id=app></div><script>const draw = () => app.innerHTML = `<p class=clock>tick ${Date.now()}</p>`; draw(); setInterval(draw, 20)</script>");

    assertThat(Captured.of(page, DEFAULTS.withMask(page.locator(".clock"))).everything())
        .doesNotContain("tick");
  }

  @Test
  void theExtraStyleSheetReachesShadowTreesAndFramesAndStartsNoTransition() {
    Page page =
        browser.page(
            """
            <p style="transition:all 600s"></p><div><template shadowrootmode=open><p></p></template></div>
            <iframe srcdoc="<p>"></iframe>
            """);

    Captured captured =
        Captured.of(page, DEFAULTS.withStyle("p { width: 20px; height: 20px; background: red }"));

    assertThat(captured.count(RED)).isEqualTo(3 * 20 * 20);
    assertThat(
            page.evaluate("document.getAnimations().length + document.adoptedStyleSheets.length"))
        .isEqualTo(0);
  }

  @Test
  void focusAndScrollSurviveExclusion() {
    Page page =
        browser.page(
            "<form style='height:900px'><input id=field onblur='window.blurred = true'></form>");
    page.evaluate("() => { field.focus(); scrollTo(0, 500) }");

    Captured.of(page, DEFAULTS.withHidden("form"));
    assertThat(page.evaluate("window.blurred")).isNull();

    Captured.of(page, DEFAULTS.withRemoved("form"));
    assertThat(page.evaluate("[document.activeElement.id, scrollY]"))
        .isEqualTo(List.of("field", 500));
  }

  @Test
  void badOptionsAreNamedAndLeaveThePageAlone() {
    Page page = browser.page(TWO_BOXES);
    String before = page.content();

    assertThatThrownBy(
            () -> Captured.of(page, DEFAULTS.withMask(page.locator("b")).withHidden("text=Buy")))
        .hasMessageContainingAll("\"text=Buy\" is not a CSS selector", "page.locator");
    assertThatThrownBy(() -> Captured.of(page, DEFAULTS.withMaskColor("red } * { x")))
        .hasMessageContaining("not a CSS colour");
    assertThatThrownBy(() -> Captured.of(page, DEFAULTS.withMask(browser.page("").locator("b"))))
        .hasMessageContaining("another page");
    assertThat(page.content()).isEqualTo(before);
  }

  @Test
  void aMaskHidesItsTextUnderForcedColoursAndFirstLetterStyles() {
    Page page =
        browser.page(
            """
            <style>p::first-letter { -webkit-text-fill-color: red; background: blue }
              p::first-line { text-shadow: 1px 1px red }</style><p>8,506</p>
            """);
    page.emulateMedia(new Page.EmulateMediaOptions().setForcedColors(ForcedColors.ACTIVE));

    Captured masked = Captured.of(page.locator("p"), DEFAULTS.withMask("p"));

    assertThat(masked.count(MAGENTA)).isEqualTo(masked.image().pixels().length);
    assertThat(masked.everything()).doesNotContain("506");
  }
}
