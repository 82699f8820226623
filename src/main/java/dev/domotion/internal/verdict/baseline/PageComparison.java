package dev.domotion.internal.verdict.baseline;

import dev.domotion.image.Image;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.capture.dom.RuleLocator;
import dev.domotion.internal.capture.dom.RuleSource;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.verdict.drift.DriftProof;
import dev.domotion.internal.verdict.drift.Likeness;
import dev.domotion.internal.verdict.drift.PixelGrid;
import dev.domotion.internal.verdict.drift.Rendition;
import dev.domotion.internal.verdict.explain.Doubt;
import dev.domotion.internal.verdict.explain.Explanation;
import dev.domotion.internal.verdict.facts.Facts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A capture beside the recording of its baseline, with what only the two together can tell. */
final class PageComparison {
  private final Recording then;
  private final CapturedPage now;
  private final Environment environment;
  private final FontChanges fontChanges;
  private final Rendition old;
  private final PixelGrid grid;
  private final Explanation explanation;
  private @Nullable DriftProof proof;

  PageComparison(
      Recording then,
      Image expected,
      CapturedPage now,
      Facts facts,
      Map<String, DrawnFonts> fonts) {
    Shot shot = now.shot();
    this.environment = now.environment();
    this.then = then;
    this.now = now;
    this.fontChanges = FontChanges.between(then.fonts(), fonts, sameBuild());
    this.old = new Rendition(expected, then.drawing(), then.facts());
    this.grid =
        new PixelGrid(
            Math.min(expected.width(), shot.screenshot().width()),
            Math.min(expected.height(), shot.screenshot().height()),
            shot.capture().scale(),
            shot.host());
    RuleSource source = shot.capture().content().root().detail(RuleSource.class);
    this.explanation =
        new Explanation(
            then.facts(),
            facts,
            new Cascade(shot.host()),
            source == null ? RuleLocator.NONE : source.locator(),
            !sameBuild());
  }

  Recording then() {
    return then;
  }

  FontChanges fontChanges() {
    return fontChanges;
  }

  PixelGrid grid() {
    return grid;
  }

  Explanation explanation() {
    return explanation;
  }

  boolean sameEnvironment() {
    return then.environment().drawsLike(environment);
  }

  /** Today's picture, with the baseline's pixels wherever a difference is proven to be drift. */
  Image withoutProvenDrift() {
    proof = new DriftProof(old, today(), explanation, grid);
    return proof.withoutDrift();
  }

  /** The same by the rules of format 1; empty for a baseline that has the evidence for proofs. */
  Optional<Image> withoutLikelyDrift() {
    return then.facts().withProvenance()
        ? Optional.empty()
        : Optional.of(new Likeness(old, today(), grid).withoutDrift(explanation, sameBuild()));
  }

  /** Why pixels were not taken for drift, if that was tried. */
  List<Doubt> doubts() {
    return proof == null ? List.of() : proof.reasons();
  }

  /** A sentence on the two environments, which differ. */
  String environments() {
    String before = name(then.environment());
    return before.equals(name(environment))
        ? "Recorded on " + before + " with other rendering settings, such as text hinting"
        : "Recorded on " + before + "; this is " + name(environment);
  }

  private Rendition today() {
    return new Rendition(now.image(), now.recorded().drawing(), now.recorded().facts());
  }

  private boolean sameBuild() {
    return then.environment().browser().equals(environment.browser());
  }

  private static String name(Environment environment) {
    return environment.browser() + ", " + environment.system() + ", " + environment.cpu();
  }
}
