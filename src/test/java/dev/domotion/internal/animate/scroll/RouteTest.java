package dev.domotion.internal.animate.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.domotion.internal.animate.scroll.Route.Stop;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
  /** A view of 1000 by 1000 that can scroll 500 across and 2000 down, and may grow at its end. */
  private static final class Paper implements Scroller {
    private Point position = Point.ZERO;
    private double bottom = 2000;
    private int growths;

    @Override
    public Point position() {
      return position;
    }

    @Override
    public Rect range() {
      return new Rect(0, 0, 500, bottom);
    }

    @Override
    public Rect view() {
      return new Rect(0, 0, 1000, 1000);
    }

    @Override
    public Point positionOf(String selector) {
      return new Point(0, selector.length() * 100);
    }

    @Override
    public void scrollTo(Point to) {
      position =
          new Point(Math.max(0, Math.min(500, to.x())), Math.max(0, Math.min(bottom, to.y())));
      bottom += position.y() == bottom && growths-- > 0 ? 1000 : 0;
    }
  }

  private final Paper paper = new Paper();
  private final Route route = new Route(paper, 1000);

  private List<Stop> follow(String pattern) {
    return route.follow(ScrollPattern.parse(pattern), () -> {});
  }

  /** Each stop is written as x+y@arrival, with -departure if it has a pause. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          720px                        | 0@0 720@720
          down:bottom/8s               | 0@0 667@2668 1333@5332 2000@8000
          1s, 50% / 250ms , pause:0.5s | 0@0-1000 500@1250-1750
          720px,2s until bottom        | 0@0 720@720-2720 1440@3440-5440 2000@6000-8000
          100px,1s until 2 times       | 0@0 100@100-1100 200@1200-2200
          700px,up:200px,-100px,top    | 0@0 700@700 500@900 400@1000 0@1400
          selector(".a, .b")/1s        | 0@0 600@1000
          selector('[x="(y)"]')        | 0@0 450@450 900@900
          300px until selector(".cta") | 0@0 300@300 400@400
          right:300px,right,left:50%   | 0@0 300@300 500@500 0@1000
          up:300px,1s                  | 0@0-1000
          """)
  void aPatternBecomesStopsAndTimes(String pattern, String expected) {
    String stops =
        follow(pattern).stream().map(RouteTest::describe).collect(Collectors.joining(" "));

    assertThat(stops).isEqualTo(expected);
    assertThat(route.warnings()).isEmpty();
  }

  private static String describe(Stop stop) {
    String pause = stop.departure() > stop.arrival() ? "-" + Math.round(stop.departure()) : "";
    return Math.round(stop.position().x() + stop.position().y())
        + "@"
        + Math.round(stop.arrival())
        + pause;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                    | expected a distance
          720                   | at '720'
          720px/                | expected a duration
          720px 2s              | expected a comma
          sideways:10px         | at 'sideways:10px'
          down:left             | never reaches that edge
          2s until bottom       | pauses alone
          1px until 0 times     | from 1 to 1000 times
          1px until             | expected top, bottom
          1px until bottom, 2s  | expected the end
          """)
  void aBadPatternIsExplained(String pattern, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ScrollPattern.parse(pattern))
        .withMessageContaining(message);
  }

  @Test
  void aBottomThatRecedesIsFollowedInTheTimeGiven() {
    paper.growths = 2;
    List<Stop> stops = follow("bottom/4s");

    assertThat(describe(stops.get(stops.size() - 1))).isEqualTo("4000@4000");
  }

  @ParameterizedTest
  @CsvSource({"bottom", "700px until bottom"})
  void anEndlessPageStopsAtTheLimit(String pattern) {
    paper.growths = Integer.MAX_VALUE;
    route.prescroll();
    List<Stop> stops = follow(pattern);

    assertThat(stops.get(0).position().y()).isZero();
    assertThat(stops.get(stops.size() - 1).position().y()).isEqualTo(2000 + Route.MOST_GROWTH);
    assertThat(route.warnings()).singleElement().asString().contains("10000 px");
  }

  @Test
  void tinyStepsStopAtTheLimitOfCaptures() {
    assertThat(follow("1px until bottom")).hasSize(Route.MOST_STOPS);
    assertThat(route.warnings()).singleElement().asString().contains("200 captures");
  }

  @Test
  void aPatternThatGoesNowhereIsNotRepeated() {
    assertThat(follow("100px,-100px until bottom")).hasSize(3);
    assertThat(route.warnings()).singleElement().asString().contains("no nearer");
  }
}
