package dev.domotion.internal.verdict.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Page;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.RuleLocator;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.facts.FactReader;
import dev.domotion.internal.verdict.facts.Facts;
import dev.domotion.internal.verdict.facts.StableValues;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Causes, from the facts of real pages before and after a script changes them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExplanationTest {
  private static final List<Rect> EVERYWHERE = List.of(new Rect(0, 0, 400, 300));
  private static final String PLAN =
      """
      <style>
        body { margin: 0; font: 16px/20px sans-serif }
        .card { width: 300px; margin: 0 auto; padding: 8px; border: 1px solid }
        h1 { font-size: 20px; line-height: 1.5; margin: 0.5em 0 }
        .bar { width: 50%; height: 6px; background: #080 }
        .btn { display: inline-block; padding: 4px; background: #4e73df }
      </style>
      <main id=plans><div class=card>
        <h1>Pro <em>plan</em></h1><div class=price>$40</div>
        <div class=meter><div class=bar><div style="height: 2px"></div></div></div>
        <a class=btn>Buy</a>
      </div></main>""";

  private final TestBrowser browser = new TestBrowser();
  private final Page page = browser.blank(TestBrowser.SMALL);

  @AfterAll
  void close() {
    browser.close();
  }

  @Test
  void namesTheElementItsPathAndBothValues() {
    assertThat(explain(PLAN, "$('.btn').style.background = '#4e73b0'").causes(EVERYWHERE))
        .extracting(Cause::element, Cause::path, Cause::property, Cause::before, Cause::after)
        .containsExactly(
            tuple(
                "a.btn \"Buy\"",
                "main#plans > div.card",
                "background-color",
                "#4e73df",
                "#4e73b0"));
  }

  @Test
  void aLongTextIsQuotedWhereItChanged() {
    String words = "word ".repeat(30);
    Explanation explanation =
        explain("<p>" + words + "10</p>", "$('p').textContent = '" + words + "11'");

    assertThat(lines(explanation))
        .containsExactly("p text \"…word word word 10\" \"…word word word 11\"");
  }

  @Test
  void inheritedValuesAndCurrentColorAreFolded() {
    Explanation explanation = explain(PLAN, "$('.card').style.color = '#333'");

    assertThat(lines(explanation)).containsExactly("div.card \"Pro\" color #000000 #333333");
    assertThat(explanation.consequences(EVERYWHERE))
        .containsExactly("7 elements inherited the new color");
  }

  @Test
  void lengthsInEmFollowTheFontSize() {
    assertThat(lines(explain(PLAN, "$('h1').style.fontSize = '24px'")))
        .containsExactly("h1 \"Pro\" font-size 20px 24px");
  }

  @Test
  void elementsThatGaveWayAreFolded() {
    Explanation explanation = explain(PLAN, "$('.price').style.paddingBottom = '2px'");

    assertThat(lines(explanation)).containsExactly("div.price \"$40\" padding-bottom 0px 2px");
    assertThat(explanation.consequences(EVERYWHERE))
        .containsExactly(
            "4 elements below div.price moved down 2px", "4 elements changed size to fit");
  }

  @Test
  void severalSidesMakeOneShorthand() {
    assertThat(lines(explain(PLAN, "$('.btn').style.padding = '6px 12px'")))
        .containsExactly("a.btn \"Buy\" padding 4px 6px 12px");
  }

  @Test
  void aSizeIsNamedAsItWasDeclared() {
    assertThat(lines(explain(PLAN, "$('.bar').style.width = '60%'")))
        .containsExactly("div.bar width 50% 60%");
    assertThat(lines(explain(PLAN, "$('.bar').style.height = '9px'")))
        .containsExactly("div.bar height 6px 9px");
  }

  @Test
  void autoMarginsThatFollowACauseAreNoCause() {
    assertThat(lines(explain(PLAN, "$('.card').style.paddingLeft = '18px'")))
        .containsExactly("div.card \"Pro\" padding-left 8px 18px");
  }

  @Test
  void anInsertedSiblingIsTheOnlyCauseEvenWhenItPushesOthersOutOfSight() {
    StringBuilder list = new StringBuilder("<ol>");
    for (int i = 0; i < 40; i++) {
      list.append("<li><b>Item</b> ").append(i);
    }
    String insert = "$('li').insertAdjacentHTML('afterend', '<li><b>Item</b> new')";

    assertThat(lines(explain(list.toString(), insert))).containsExactly("li \"new\" created");
    assertThat(lines(explain(list.toString(), "$('li').remove()")))
        .containsExactly("li \"0\" removed");
  }

  @Test
  void anElementThatLostItsBoxIsNotTakenForRemoved() {
    assertThat(lines(explain(PLAN, "$('.btn').style.display = 'none'")))
        .containsExactly("a.btn display inline-block none");
  }

  @Test
  void siblingsThatSwappedPlacesAreNamed() {
    String swap = "$('.card').insertBefore($('.meter'), $('.price'))";

    assertThat(lines(explain(PLAN, swap)))
        .containsExactly(
            "div.card order of children … \"$40\", div.meter … … div.meter, \"$40\" …");
  }

  @Test
  void theSameChangeToManyElementsIsOneCause() {
    String restyle = "document.head.innerHTML = '<style>p { background: red }</style>'";

    assertThat(lines(explain("<p>a<p>a<p>a<p>a", restyle)))
        .containsExactly("p \"a\" and 3 more background-color transparent #ff0000");
  }

  @Test
  void aChangeOfPaintAwayFromTheChangedPixelsIsLeftOut() {
    Explanation explanation =
        explain(PLAN, "$('.btn').style.opacity = 0.5; $('h1').style.background = 'white'");

    assertThat(explanation.causes(List.of(new Rect(50, 80, 30, 20))))
        .extracting(Cause::property)
        .containsExactly("opacity");
  }

  @Test
  void addressesLoseWhatDiffersBetweenRuns() {
    assertThat(StableValues.css("url(\"http://localhost:8123/img/a.png;jsessionid=1?v=2\"), none"))
        .isEqualTo("url(a.png), none");
    assertThat(StableValues.address("blob:http://localhost:8123/0b1e")).isEqualTo("blob:");
    assertThat(StableValues.css("rgba(0, 0, 0, 0.5) 0px 1px")).isEqualTo("#00000080 0px 1px");
  }

  private Explanation explain(String html, String script) {
    page.setContent("<!doctype html>" + html);
    Facts before = facts();
    page.evaluate(
        "() => { const $ = selector => document.querySelector(selector); " + script + " }");
    return new Explanation(before, facts(), new Cascade(browser.host()), RuleLocator.NONE, false);
  }

  private Facts facts() {
    Capture capture = Capturer.capture(page, null, CaptureOptions.defaults(), List.of());
    return FactReader.read(capture);
  }

  private static List<String> lines(Explanation explanation) {
    return explanation.causes(EVERYWHERE).stream()
        .map(c -> String.join(" ", c.element(), c.property(), c.before(), c.after()).strip())
        .toList();
  }
}
