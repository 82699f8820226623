package dev.domotion.internal.verdict.baseline;

import dev.domotion.image.Image;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.draw.Rendering;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.io.Futures;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.FactReader;
import dev.domotion.internal.verdict.facts.Facts;
import dev.domotion.internal.verdict.results.PatchedArea;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A capture of a page, as a candidate for a baseline. */
final class CapturedPage implements Candidate {
  static final String SOURCE = "data-source";

  private final Shot shot;
  private final String source;
  private @Nullable CompletableFuture<Facts> facts;
  private @Nullable Recording recording;

  /** {@code source} is a hash of the page's source, or empty. */
  CapturedPage(Shot shot, String source) {
    this.shot = shot;
    this.source = source;
  }

  @Override
  public byte[] png() {
    return shot.capture().screenshot();
  }

  @Override
  public Image image() {
    return shot.screenshot();
  }

  @Override
  public boolean hasDrawing() {
    return true;
  }

  @Override
  public List<String> captureWarnings() {
    return shot.capture().warnings();
  }

  @Override
  public List<String> pending() {
    return shot.capture().pending();
  }

  @Override
  public double scale() {
    return shot.capture().scale();
  }

  @Override
  public Optional<Recording> recording() {
    return Optional.of(recorded());
  }

  @Override
  public List<PatchedArea> patches() {
    return shot.rendering().patches().stream()
        .map(patch -> new PatchedArea(patch.box(), patch.element() + ": " + patch.reason()))
        .toList();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(captureWarnings().stream(), shot.rendering().warnings().stream())
        .distinct()
        .toList();
  }

  @Override
  public Optional<PageComparison> beside(Baseline baseline) {
    if (!baseline.hasSvg()) {
      return Optional.empty();
    }
    CompletableFuture<Optional<Recording>> parsed =
        CompletableFuture.supplyAsync(baseline::recording);
    // Drawing is mostly a wait for the browser, in which that work is free.
    CompletableFuture<Facts> elements = facts();
    Map<String, DrawnFonts> fonts = shot.fonts();
    Optional<PageComparison> pages =
        Futures.join(parsed)
            .map(
                then ->
                    new PageComparison(
                        then, baseline.image(), this, Futures.join(elements), fonts));
    shot.verifyAhead();
    return pages;
  }

  Shot shot() {
    return shot;
  }

  Environment environment() {
    return twin().map(Recording::environment).orElseGet(shot.host()::environment);
  }

  /** The facts of its elements, which are gathered in the background. */
  private CompletableFuture<Facts> facts() {
    if (facts == null) {
      Optional<Recording> twin = twin();
      facts =
          CompletableFuture.supplyAsync(
              () -> twin.map(Recording::facts).orElseGet(() -> FactReader.read(shot.capture())));
    }
    return facts;
  }

  Recording recorded() {
    if (recording == null) {
      CompletableFuture<Facts> elements = facts();
      Image image = image();
      CompletableFuture<String> pixels = CompletableFuture.supplyAsync(() -> Recording.hash(image));
      Rendering rendering = shot.rendering();
      Element drawing = Element.of("svg");
      drawing.attributes().putAll(rendering.tree().attributes());
      drawing.children().addAll(rendering.tree().children());
      if (!source.isEmpty()) {
        drawing.set(SOURCE, source);
      }
      recording =
          new Recording(
              drawing,
              Futures.join(pixels),
              environment(),
              rendering.fonts(),
              Futures.join(elements));
    }
    return recording;
  }

  private Optional<Recording> twin() {
    return shot.readOrStandIn().map(known -> ((ClassBaselines.Twin) known).recording());
  }
}
