package dev.domotion.animate;

import static dev.domotion.testing.Player.wrongPercent;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.Svg;
import dev.domotion.animate.Motion.Property;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.testing.Player;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each change of size against the page itself at that size. */
class ResizeTest {
  private static final String CELLS =
      """
      <style>
        body { margin: 0; display: grid; grid: repeat(3, 96px) / repeat(4, 96px); gap: 4px; font: 12px/16px sans-serif }
        body > div { position: relative; background: #eee }
        b { display: block; box-sizing: border-box; width: 64px; height: 64px; background: #c00 }
      </style>
      """;

  private static Cinema cinema;

  @BeforeAll
  static void open() {
    cinema = new Cinema();
  }

  @AfterAll
  static void close() {
    cinema.close();
  }

  private static Motion growing(Property side) {
    return Motion.of("b, button", side, "16px", "64px", ofMillis(960));
  }

  private static Animation of(Svg page, Motion... motions) {
    return Animation.of(Frame.of(page, ofSeconds(3)).withMotions(motions));
  }

  private static Image pageWith(String css) {
    cinema.run(
        "document.querySelectorAll('b, button').forEach(b => b.style.cssText += ';" + css + "')");
    return cinema.drawn();
  }

  @Test
  void aHeightGrowsFromTheEdgeThatTheLayoutHoldsStill() {
    Svg page =
        cinema.capture(
            CELLS
                + """
                <div style="display:flex;align-items:flex-end"><b></b></div>
                <div style="display:flex"><b style="align-self:center"></b></div>
                <div><b style="position:absolute;bottom:30px"></b></div>
                <div><b style="position:absolute;top:30px"></b></div>
                <div style="display:flex;flex-direction:column"><b style="margin-top:auto"></b>May</div>
                <div style="display:flex;flex-direction:column-reverse"><b></b></div>
                <div style="display:grid;--at:end;place-items:var(--at)"><b></b></div>
                <div style="display:flex;align-items:end"><span><b></b>June</span></div>
                <div><b style="position:absolute;top:50%;transform:translateY(-50%)"></b></div>
                <div style="display:flex;flex-direction:column"><i style="flex:1"></i><b></b></div>
                <div><b style="display:inline-block"></b><i style="display:inline-block;height:80px"></i></div>
                <div><table style="height:96px"><tr><td style="vertical-align:bottom"><b></b></table></div>
                """);
    Image midway = cinema.play(of(page, growing(Property.HEIGHT))).at(480);

    assertThat(wrongPercent(pageWith("height:40px"), midway)).isLessThan(0.02);
  }

  @Test
  void aWidthGrowsFromTheEdgeThatTheLayoutHoldsStill() {
    Svg page =
        cinema.capture(
            CELLS
                + """
                <div><b></b></div>
                <div dir=rtl><b></b></div>
                <div><b style="margin:auto"></b></div>
                <div><b style="float:right"></b></div>
                <div><b style="position:absolute;inset-inline-end:20px"></b></div>
                <div dir=rtl style="display:flex;justify-content:flex-end"><b></b></div>
                <div style="text-align:center"><b style="display:inline-block"></b></div>
                <div style="writing-mode:vertical-rl"><b></b></div>
                <div><b style="position:absolute;inset:0;margin:auto"></b></div>
                <div><span style="display:contents"><b style="margin-left:auto"></b></span></div>
                <div dir=rtl><b style="clip-path:polygon(0 0,100% 50%,0 100%)"></b></div>
                <div><b style="position:fixed;right:10px;bottom:10px"></b></div>
                """);
    Image midway = cinema.play(of(page, growing(Property.WIDTH))).at(480);

    assertThat(wrongPercent(pageWith("width:40px"), midway)).isLessThan(0.02);
  }

  @Test
  void theTallestBarOfAChartStandsOnItsAxisToo() {
    Svg page =
        cinema.capture(
            "<body style='margin:0'><p style='margin:0;display:flex;align-items:end'><b style='width:9px;height:64px;background:red'></b><b style='width:9px;height:20px'></b>");
    Image midway = cinema.play(of(page, growing(Property.HEIGHT))).at(480);

    assertThat(Player.boxOf(midway, 0xff0000)).isEqualTo(new Box(0, 24, 9, 40));
  }

  @ParameterizedTest
  @ValueSource(strings = {"width", "height", "width height"})
  void cornersLinesShadowsAndTextKeepTheirShape(String sides) {
    Svg page =
        cinema.capture(
            CELLS
                + """
                <style>body > div { display: grid; place-items: end start; padding: 14px }</style>
                <div><button style="width:64px;height:64px;padding:0;border:0;border-radius:999px;background:#c00"></button></div>
                <div><b style="border-radius:14px 14px 0 0;background:linear-gradient(45deg,#00f,#0c0)"></b></div>
                <div><b style="border-radius:50%;opacity:.6"></b></div>
                <div><b style="border:5px solid #006;border-radius:12px;background:#09f4"></b></div>
                <div><b style="border:6px solid;border-color:red green blue #000;background:none"></b></div>
                <div><b style="border-radius:9px;background:#fff8;box-shadow:4px 4px 6px 2px #000"></b></div>
                <div><b style="border-radius:9px;background:#fff;box-shadow:inset 0 0 4px 4px #000"></b></div>
                <div><b style="border-radius:9px;outline:3px solid #000;outline-offset:3px"></b></div>
                <div><b style="display:grid;place-content:center;color:#fff;border-radius:12px">7</b></div>
                <div><b style="position:relative"><i style="position:absolute;top:-16px;right:0">9</i></b></div>
                <div><b style="overflow:hidden;white-space:nowrap;border-radius:12px;color:#fff">A long line of text</b></div>
                <div><b style="background:repeating-linear-gradient(90deg,#000 0 4px,#fc0 4px 8px);filter:drop-shadow(3px 3px 0 red)"></b></div>
                """);
    List<String> names = List.of(sides.split(" "));
    Motion[] motions =
        names.stream()
            .map(name -> growing(Property.valueOf(name.toUpperCase(Locale.ROOT))))
            .toArray(Motion[]::new);
    Player player = cinema.play(of(page, motions).withOptimize(names.size() > 1));

    assertThat(wrongPercent(cinema.drawn(), player.flatAt(2000))).isLessThan(0.05);
    for (int size : new int[] {40, 20}) {
      Image real =
          pageWith(names.stream().map(name -> name + ":" + size + "px").collect(joining(";")));
      assertThat(wrongPercent(real, player.flatAt((size - 16) * 20)))
          .as("at %d px", size)
          .isLessThan(0.1);
    }
  }

  @Test
  void aWidthAndAHeightMayKeepDifferentPaces() {
    Svg page =
        cinema.capture(CELLS + "<div><b style='position:absolute;right:0;bottom:0'></b></div>");
    Player player =
        cinema.play(
            of(page, growing(Property.WIDTH), growing(Property.HEIGHT).withDelay(ofMillis(160))));

    assertThat(Player.boxOf(player.at(480), 0xcc0000)).isEqualTo(new Box(56, 64, 40, 32));
  }

  @Test
  void aBoxOfNoSizeShowsNothing() {
    Svg page = cinema.capture(CELLS + "<div><b style='margin:auto;width:63px'></b></div>");
    Player player =
        cinema.play(
            of(
                page,
                Motion.of("b", Property.WIDTH, "0", "100%", ofSeconds(1)).withDelay(ofSeconds(1))));

    assertThat(Player.boxOf(player.at(500), 0xcc0000).width()).isZero();
    assertThat(Player.boxOf(player.at(2500), 0xcc0000)).isEqualTo(new Box(0, 0, 96, 64));
  }

  @Test
  void aLengthLeavesOutThePaddingOfAContentBox() {
    Svg page =
        cinema.capture(CELLS + "<div><b style='box-sizing:content-box;padding:5px'></b></div>");
    Image midway = cinema.play(of(page, growing(Property.WIDTH))).at(480);

    assertThat(Player.boxOf(midway, 0xcc0000)).isEqualTo(new Box(0, 0, 50, 74));
  }
}
