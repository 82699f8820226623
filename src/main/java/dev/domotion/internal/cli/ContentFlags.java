package dev.domotion.internal.cli;

import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code capture} that say what of a page is drawn. */
final class ContentFlags {
  @Option(
      names = "--selector",
      paramLabel = "CSS",
      description = "Capture this element, not the viewport.")
  private @Nullable String selector;

  @Option(
      names = "--clip",
      paramLabel = "X,Y,W,H",
      converter = Converters.ToRect.class,
      description = "Capture only this rectangle of the viewport.")
  private @Nullable Rect clip;

  @Option(names = "--full-page", description = "Capture the whole scrollable page.")
  private boolean fullPage;

  @Option(
      names = "--expanded",
      description = "Grow the viewport until nothing is left to scroll, and capture it all.")
  private boolean expanded;

  @Option(
      names = "--no-scrolling",
      description = "Do not scroll to load lazy content or to reach the --selector element.")
  private boolean stayPut;

  @Option(
      names = "--no-freeze-animations",
      description = "Capture animations wherever they happen to be.")
  private boolean leaveAnimations;

  @Option(
      names = {"--hide", "--exclude"},
      paramLabel = "CSS",
      description = "Hide these elements, keeping their room.")
  private String[] hidden = {};

  @Option(
      names = "--remove",
      paramLabel = "CSS",
      description = "Take these elements out of the layout.")
  private String[] removed = {};

  @Option(
      names = "--mask",
      paramLabel = "CSS",
      description = "Cover these elements with a plain box.")
  private String[] masked = {};

  @Option(
      names = "--outer-shadows",
      description = "Make room for the shadows of the --selector element.")
  private boolean outerShadows;

  @Option(names = "--no-outer-transforms", description = "Draw the --selector element upright.")
  private boolean upright;

  @Option(
      names = "--fallback-image",
      paramLabel = "FILE",
      description = "Show this in place of a broken image.")
  private @Nullable Path fallbackImage;

  boolean wholePage() {
    return fullPage || expanded;
  }

  /** Adds what these flags say about the page's elements, but not the region. */
  CaptureOptions applyTo(CaptureOptions base) {
    CaptureOptions options =
        base.withHidden(hidden)
            .withRemoved(removed)
            .withMask(masked)
            .withScrolling(!stayPut)
            .withFreezeAnimations(!leaveAnimations);
    return fallbackImage == null ? options : options.withFallbackImage(fallbackImage);
  }

  Svg capture(Domotion domotion, Tab tab, CaptureOptions base) {
    CaptureOptions options =
        base.withOuterShadows(outerShadows)
            .withOuterTransforms(!upright)
            .withFullPage(fullPage)
            .withExpanded(expanded);
    if (clip != null) {
      options = options.withClip(clip.x(), clip.y(), clip.width(), clip.height());
    }
    return selector == null
        ? domotion.capture(tab.page(), options)
        : domotion.capture(tab.find(selector), options);
  }

  /** The part of the viewport that a scrolling demo shows. */
  Rect window(Tab tab) {
    Rect window = clip == null ? Rect.EVERYTHING : clip;
    return Optional.ofNullable(selector)
        .map(css -> tab.find(css).boundingBox())
        .map(box -> window.intersect(new Rect(box.x, box.y, box.width, box.height).enclosing()))
        .orElse(window);
  }
}
