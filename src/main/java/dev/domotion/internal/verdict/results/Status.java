package dev.domotion.internal.verdict.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** How a check ended, in the order in which a report lists results. */
public enum Status {
  /** The pictures differ, or the baseline is damaged or is missing where it may not be recorded. */
  @JsonProperty("failed")
  FAILED,
  /** There was no baseline, so one was recorded. */
  @JsonProperty("new")
  NEW,
  /** The baseline was rewritten on request. */
  @JsonProperty("updated")
  UPDATED,
  /** The screenshots differ only because another rasteriser drew them. */
  @JsonProperty("drift")
  DRIFT,
  @JsonProperty("passed")
  PASSED;

  /** The status as reports and summaries spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
