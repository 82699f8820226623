package dev.domotion.internal.animate.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.SvgWriter;
import org.junit.jupiter.api.Test;

class ForeignSvgTest {
  private static String inline(String content) {
    return SvgWriter.writeCompact(
        ForeignSvg.parse("<svg width='1in' height='48'>" + content + "</svg>")
            .inline("n", new Rect(0, 0, 20, 10)));
  }

  @Test
  void scriptsHandlersAndOutsideLinksAreDropped() {
    String clean =
        inline(
            """
            <script>gone</script><s:script>gone</s:script><foreignObject><p>gone</p></foreignObject>
            <style>@import "gone.css"; a { fill: url('gone.svg#x') }</style>
            <a href="gone.html"><rect onclick="gone()" style="fill: url(gone.svg)"/></a>
            <image xlink:href="gone.png"/><use href="gone.svg#a"/>
            <set attributeName="href" to="gone"/><image href="data:image/png;base64,AA"/>
            """);

    assertThat(clean)
        .doesNotContain("gone")
        .contains("<rect style=\"fill: none\"/>", "data:image/png;base64,AA");
  }

  @Test
  void idsAndAllThatReferToThemGetTheNamespace() {
    assertThat(
            inline(
                "<g id='a' style='fill:url(\"#b\")' mask='url(#c)'><use xlink:href='#a'/><set begin='0.5s; a.end'/></g>"))
        .contains(
            "id=\"n_a\"",
            "fill:url(#n_b)",
            "mask=\"url(#n_c)\"",
            "href=\"#n_a\"",
            "begin=\"0.5s;n_a.end\"");
  }

  @Test
  void rulesAndKeyframesAreConfined() {
    assertThat(
            inline(
                "<style>#a, :is(b, c) { fill: #abc; animation: spin 1s } @media all { :root { x: 1 } } @keyframes spin { to { y: 2 } }</style>"))
        .contains(
            "<g class=\"n\">",
            ".n #n_a,.n :is(b, c){fill: #abc; animation: n_spin 1s}@media all{.n&gt;svg{x: 1}}@keyframes n_spin{to{y: 2}}");
  }

  @Test
  void itsOwnSizeBecomesItsViewBox() {
    assertThat(inline("")).contains("viewBox=\"0 0 96 48\"", "width=\"20\"", "height=\"10\"");
  }

  @Test
  void otherXmlIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ForeignSvg.parse("<html/>"))
        .withMessageContaining("root element is html");
  }
}
