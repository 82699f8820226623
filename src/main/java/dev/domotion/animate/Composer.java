package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Artwork;
import dev.domotion.internal.animate.timeline.Composition;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Captures and draws the frames of one animation, and puts them on a stage. Good for one use. */
final class Composer {
  private final List<Frame> frames;
  private final List<Slot> slots;
  private final double loop;
  private final Sheet sheet;
  private final Consumer<String> progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> patchWarnings = new LinkedHashSet<>();

  Composer(List<Frame> frames, Consumer<String> progress) {
    this.frames = frames;
    this.progress = progress;
    this.slots = Slot.of(frames);
    this.loop = slots.isEmpty() ? 0 : slots.get(slots.size() - 1).end();
    if (loop == 0) {
      throw new DomotionException(
          "The animation lasts no time. Add a frame that is held for a while.");
    }
    this.sheet = new Sheet(loop);
  }

  /** The animation. Without a size, the stage is just large enough for every frame. */
  Composition compose(Recorder recorder, @Nullable Rect size, @Nullable Chrome chrome) {
    List<Still> stills = new ArrayList<>();
    for (Frame frame : frames) {
      stills.add(step("Capturing", stills.size(), () -> frame.picture.apply(recorder)));
    }
    Rect stage = size != null ? size : extent(stills, recorder);
    Transitions transitions =
        new Transitions(
            sheet, stage, frames.stream().map(frame -> frame.transition).toList(), slots);
    // Sliding frames meet between pixels, where whatever is behind them would show as a line.
    Element content = Element.of("g").add(Element.rect(stage).fill(stills.get(0).backdrop()));
    for (int i = 0; i < frames.size(); i++) {
      int index = i;
      content.add(
          transitions.stage(i, step("Drawing", i, () -> draw(index, stills.get(index), stage))));
    }
    Element root =
        chrome == null
            ? sheet.finish(stage.width(), stage.height(), content)
            : framed(content, stage, chrome, stills.get(0));
    patchWarnings.removeAll(warnings);
    return new Composition(root, loop, List.copyOf(warnings), List.copyOf(patchWarnings));
  }

  private static Rect extent(List<Still> stills, Recorder recorder) {
    Rect used = stills.stream().map(Still::place).reduce(recorder.usedViewport(), Rect::union);
    return Rect.between(0, 0, used.right(), used.bottom());
  }

  private Element draw(int index, Still still, Rect stage) {
    Frame frame = frames.get(index);
    Consumer<String> warn = warning -> warnings.add(name(index) + warning);
    still.warnings().forEach(warn);
    still.shot().capture().warnings().forEach(warn);

    Slot slot = slots.get(index);
    OverlayLayer overlays = new OverlayLayer(sheet, still, stage, slot, frame.overlays, warn);
    MotionLayer page =
        new MotionLayer(sheet, still.shot(), slot, frame.motions, overlays.replacedText(), warn);
    page.patchWarnings().forEach(warning -> patchWarnings.add(name(index) + warning));
    Element picture = page.draw();
    List<Element> above = overlays.drawOver(picture);
    Parts.unmarked(picture);

    Element drawing = Element.of("g").add(Element.rect(stage).fill(still.backdrop()));
    if (!still.place().equals(stage) || still.zoom() != 1) {
      Rect region = still.shot().capture().region();
      Rect own = new Rect(0, 0, region.width(), region.height());
      drawing.add(Element.of("g").transform(still.toStage()).add(sheet.clip(own, picture)));
    } else if (picture.attributes().isEmpty()) {
      drawing.children().addAll(picture.children());
    } else {
      drawing.add(picture);
    }
    above.forEach(drawing::add);
    return drawing;
  }

  private Element framed(Element content, Rect stage, Chrome chrome, Still first) {
    Map<String, Object> look =
        Map.of(
            "type", chrome.type().name().toLowerCase(Locale.ROOT),
            "url", chrome.url(),
            "title", chrome.title(),
            "width", stage.width(),
            "height", stage.height());
    Artwork art = Artwork.draw(sheet, first.shot().host(), Composer.class, "chrome", look);
    RoundRect screen = art.measures().member("screen").roundRect();
    Element whole =
        Element.of("g")
            .add(art.drawing())
            .add(sheet.clip(screen, Sheet.shift(screen.rect().origin(), content)));
    return sheet.finish(art.measures().number("width"), art.measures().number("height"), whole);
  }

  private <T> T step(String activity, int index, Supplier<T> work) {
    progress.accept(activity + " frame " + (index + 1) + " of " + frames.size());
    try {
      return work.get();
    } catch (DomotionException e) {
      throw new DomotionException(name(index) + e.getMessage(), e);
    }
  }

  private static String name(int index) {
    return "frames[" + index + "]: ";
  }
}
