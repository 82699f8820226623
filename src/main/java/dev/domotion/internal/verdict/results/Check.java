package dev.domotion.internal.verdict.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a result compares. */
public enum Check {
  /** Today's capture with its baseline. */
  @JsonProperty("baseline")
  BASELINE,
  /** The vector drawing of a capture with Chromium's screenshot of it. */
  @JsonProperty("drawing")
  DRAWING,
  /** Two image files. */
  @JsonProperty("files")
  FILES
}
