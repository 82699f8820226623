package dev.domotion.internal.verdict.baseline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.settle.KnownPictures;
import dev.domotion.internal.draw.StandIn;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.svg.Element;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The baselines of one test class, as pictures for which a capture need not read its page. */
public final class ClassBaselines implements KnownPictures {
  private final List<Path> pictures;
  private final Map<ByteBuffer, StandIn> twins = new HashMap<>();

  private ClassBaselines(List<Path> pictures) {
    this.pictures = pictures;
  }

  public static ClassBaselines none() {
    return new ClassBaselines(List.of());
  }

  static ClassBaselines in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return new ClassBaselines(files.filter(file -> file.toString().endsWith(".png")).toList());
    } catch (IOException | UncheckedIOException noneYet) {
      return none();
    }
  }

  @Override
  public boolean any() {
    return !pictures.isEmpty();
  }

  @Override
  public boolean contains(byte[] png) {
    return standIn(png).isPresent();
  }

  /** The baseline that has a picture. Once found, it stays as it was then. */
  public Optional<StandIn> standIn(byte[] png) {
    return Optional.ofNullable(
        twins.computeIfAbsent(
            ByteBuffer.wrap(png),
            unused ->
                pictures.stream()
                    .flatMap(file -> withPicture(file, png).stream())
                    .findFirst()
                    .map(Twin::new)
                    .orElse(null)));
  }

  private static Optional<Baseline> withPicture(Path file, byte[] png) {
    try {
      return Files.size(file) == png.length
          ? Baseline.read(BaselineStore.stemOf(file), true)
              .filter(baseline -> baseline.isCurrent() && Arrays.equals(baseline.png(), png))
          : Optional.empty();
    } catch (IOException | DomotionException itsOwnCheckWillSay) {
      return Optional.empty();
    }
  }

  /** A baseline that has the same pixels as a capture. */
  record Twin(Baseline baseline) implements StandIn {
    Recording recording() {
      return baseline.recording().orElseThrow();
    }

    @Override
    public Element drawing() {
      Element drawing = recording().drawing().copy();
      drawing.attributes().remove(CapturedPage.SOURCE);
      return drawing;
    }

    @Override
    public Map<String, DrawnFonts> fonts() {
      return recording().fonts();
    }
  }
}
