package dev.domotion.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.compare.PixelDiff;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.draw.paint.Drawing;
import dev.domotion.internal.draw.scene.Backdrop;
import dev.domotion.internal.draw.scene.BackdropFilter;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.BoxShadow;
import dev.domotion.internal.draw.scene.Bullet;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Crisp;
import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.LineFill;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Part;
import dev.domotion.internal.draw.scene.Picture;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.draw.scene.TextShadow;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.verify.Patch;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.TestBrowser;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes something out of a correct drawing, and expects a patch and a warning in its place. */
class VerifierTest {
  private static final String BASE = "<link rel=stylesheet href=assets/fixture.css>";
  private static final Map<Class<?>, String> PAINTERS =
      Map.ofEntries(
          Map.entry(Backdrop.class, "text-generated"),
          Map.entry(ClipGroup.class, "order-clips"),
          Map.entry(Transform.class, "transform-2d"),
          Map.entry(Shape.class, "control-toggles"),
          Map.entry(TextRun.class, "text-spacing"),
          Map.entry(Decoration.class, "text-decorations"),
          Map.entry(TextShadow.class, "text-shadow-stroke"),
          Map.entry(Bullet.class, "text-list-markers"),
          Map.entry(LineFill.class, "text-selection"),
          Map.entry(ColorFill.class, "background-colors"),
          Map.entry(Tiles.class, "background-linear-gradient"),
          Map.entry(Border.class, "border-styles"),
          Map.entry(BoxShadow.class, "border-shadows"),
          Map.entry(Effect.Opacity.class, "order-clips"),
          Map.entry(Effect.Blend.class, "effect-blend-modes"),
          Map.entry(Effect.PathClip.class, "effect-clip-path"),
          Map.entry(Effect.Mask.class, "effect-masks"),
          Map.entry(Effect.Filtered.class, "effect-filters"),
          Map.entry(Effect.Mirrored.class, "effect-backdrop-filter"),
          Map.entry(Picture.class, "image-object-fit"),
          Map.entry(Graphic.class, "svg-shapes"));

  /** Nodes that only hold others, or only change how edges are shaded. */
  private static final Set<Class<?>> NO_PAINT =
      Set.of(Group.class, Part.class, Crisp.class, BackdropFilter.class);

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  static Stream<Class<?>> painters() {
    return kinds(Node.class).filter(kind -> !NO_PAINT.contains(kind));
  }

  private static Stream<Class<?>> kinds(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(VerifierTest::kinds)
        : Stream.of(type);
  }

  @ParameterizedTest
  @MethodSource("painters")
  void theLossOfAPainterIsPatchedAndWarnedAbout(Class<?> kind) {
    assertThat(PAINTERS).as("a fixture for each kind of node").containsKey(kind);
    Page page = browser.blank(PageSetup.DEFAULTS.withSize(480, 300));
    LocalFiles.open(page, Path.of("fixtures", PAINTERS.get(kind) + ".html"));

    assertRepaired(capture(page), kind, "");
  }

  @Test
  void aFaintShadowIsMissed() {
    Page page =
        browser.page(
            "<div class=card style='margin:40px;height:80px;box-shadow:0 2px 8px rgb(0 0 0/6%)'></div>");
    assertRepaired(capture(page), BoxShadow.class, "div.card");
  }

  @Test
  void aPaleHairlineIsMissed() {
    Page page =
        browser.page(
            "<div class=card style='margin:40px;height:80px;border:1px solid #f6f6f6'></div>");
    Rendering patched = assertRepaired(capture(page), Border.class, "div.card");

    long area = patched.patches().stream().mapToLong(patch -> patch.box().area()).sum();
    assertThat(area).as("the patches follow the border").isLessThan(304 * 82 / 2);
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 8", "false, 5, 6", "false, 3, 8", "true, 1, 0", "true, 7, 4"})
  void oneWrongGlyphIsPatchedAlone(boolean hinted, String shown, String drawn) {
    try (TestBrowser own = hinted ? TestBrowser.hinted() : new TestBrowser()) {
      Shot shot =
          capture(
              own,
              own.page(
                  BASE + "<p id=total style='margin:20px'>Total 9" + shown + "2 items<p>" + drawn));
      Renderer renderer = renderer(shot);
      Drawing drawing = renderer.paint(renderer.scene(node -> false, Set.of()), run -> null);
      List<Element> runs =
          drawing.root().subtree().stream()
              .filter(element -> element.get("aria-label") != null)
              .toList();
      runs.get(0).children().get(6).set("href", runs.get(1).children().get(0).get("href"));

      Rendering patched = renderer.finish(renderer.verify(drawing).get(), List.of());

      assertThat(patched.warnings())
          .singleElement()
          .asString()
          .startsWith("p#total: its text differs");
      assertThat(patched.patches()).singleElement().matches(patch -> patch.box().width() <= 20);
    }
  }

  @Test
  void correctTextIsNotPatchedWhereTheBrowserHintsIt() {
    StringBuilder html = new StringBuilder();
    for (String family : List.of("sans-serif", "serif", "monospace")) {
      for (int size : List.of(11, 13, 16, 22)) {
        html.append(
            "<div style='font:%dpx %s'>Hazy <b>effects</b> <i>quiz</i> ETZ 2,570 @&amp;=</div>"
                .formatted(size, family));
      }
    }
    Image unhinted = capture(browser.page(html.toString())).screenshot();
    try (TestBrowser hinted = TestBrowser.hinted()) {
      Shot shot = capture(hinted, hinted.page(html.toString()));

      assertThat(shot.screenshot().pixels()).isNotEqualTo(unhinted.pixels());
      assertThat(shot.rendering().warnings()).isEmpty();
    }
  }

  @Test
  void whatHasNoVectorFormIsPatchedWithItsReason() {
    Shot shot =
        capture(
            browser.page(
                "<div id=tilt style='margin:50px;height:99px;background:teal;transform:perspective(200px) rotateY(30deg)'></div>"));

    assertThat(shot.rendering().warnings())
        .first()
        .asString()
        .startsWith("div#tilt: perspective has no vector form");
    assertThat(shot.rendering().markup()).contains("<image data-raster=\"div#tilt: perspective");
    assertThat(shot.rendering().vectorMarkup()).doesNotContain("data-raster");
    assertLooksRight(shot, shot.rendering());
  }

  @Test
  void aStageThatTripsStillGivesTheRightPicture() {
    Shot shot = capture(browser.page("<div style='height:50px;background:teal'></div>"));

    Rendering rendering =
        shot.render(
            node -> {
              throw new IllegalStateException("tripped");
            });

    assertThat(rendering.warnings()).first().asString().contains("could not be drawn", "tripped");
    assertLooksRight(shot, rendering);
  }

  private Rendering assertRepaired(Shot shot, Class<?> lost, String element) {
    assertThat(shot.rendering().patches()).as("patches of the whole drawing").isEmpty();
    Renderer renderer = renderer(shot);
    Node scene = (Node) without(lost, renderer.scene(node -> false, Set.of()));

    Rendering patched =
        renderer.finish(renderer.verify(renderer.paint(scene, run -> null)).get(), List.of());

    assertThat(patched.patches()).isNotEmpty();
    assertThat(patched.warnings())
        .isNotEmpty()
        .allMatch(warning -> warning.startsWith(element) && warning.contains("patched"));
    assertLooksRight(shot, patched);
    return patched;
  }

  private static void assertLooksRight(Shot shot, Rendering rendering) {
    Image screenshot = shot.screenshot();
    Image picture =
        Rasterizer.inPixelsOf(
            shot.host(), rendering.markup(), screenshot.width(), screenshot.height(), 1);
    assertThat(PixelDiff.defaults().compare(screenshot, picture).count())
        .isLessThan(screenshot.pixels().length / 400);
    for (Patch patch : rendering.patches()) {
      assertThat(picture.crop(patch.box()).pixels())
          .isEqualTo(screenshot.crop(patch.box()).pixels());
    }
  }

  /** A copy of part of a scene in which nodes of one kind only pass their content through. */
  private static Object without(Class<?> kind, Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> without(kind, item)).toList();
    }
    if (!(value instanceof Node node)) {
      return value;
    }
    if (kind.isInstance(node)) {
      return without(kind, Group.of(node.children()));
    }
    try {
      RecordComponent[] components = node.getClass().getRecordComponents();
      Object[] arguments = new Object[components.length];
      for (int i = 0; i < components.length; i++) {
        arguments[i] = without(kind, components[i].getAccessor().invoke(node));
      }
      Class<?>[] types =
          Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return node.getClass().getDeclaredConstructor(types).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a node that is no record", e);
    }
  }

  private static Renderer renderer(Shot shot) {
    return new Renderer(shot.capture(), shot.screenshot(), shot.host());
  }

  private Shot capture(Page page) {
    return capture(browser, page);
  }

  private static Shot capture(TestBrowser browser, Page page) {
    return new Shot(
        Capturer.capture(page, null, CaptureOptions.defaults(), List.of()),
        browser.host(),
        List.of());
  }
}
