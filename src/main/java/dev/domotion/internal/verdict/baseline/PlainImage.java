package dev.domotion.internal.verdict.baseline;

import dev.domotion.image.Image;
import dev.domotion.internal.verdict.results.PatchedArea;
import java.util.List;
import java.util.Optional;

/** A picture from any tool. Its baseline is a PNG alone, so pixels decide. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would be large.
record PlainImage(byte[] png, Image image, List<String> captureWarnings) implements Candidate {
  @Override
  public boolean hasDrawing() {
    return false;
  }

  @Override
  public double scale() {
    return 1;
  }

  @Override
  public Optional<Recording> recording() {
    return Optional.empty();
  }

  @Override
  public List<PatchedArea> patches() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return captureWarnings;
  }

  @Override
  public Optional<PageComparison> beside(Baseline baseline) {
    return Optional.empty();
  }
}
