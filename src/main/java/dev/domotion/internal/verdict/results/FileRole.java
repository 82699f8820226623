package dev.domotion.internal.verdict.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The part that a file plays in a result. */
public enum FileRole {
  @JsonProperty("baselinePng")
  BASELINE_PNG("baseline.png"),
  @JsonProperty("actualPng")
  ACTUAL_PNG("actual.png"),
  @JsonProperty("diffPng")
  DIFF_PNG("diff.png"),
  @JsonProperty("baselineSvg")
  BASELINE_SVG("baseline.svg"),
  @JsonProperty("actualSvg")
  ACTUAL_SVG("actual.svg");

  private final String suffix;

  FileRole(String suffix) {
    this.suffix = suffix;
  }

  /** How the name of such a file ends. */
  public String suffix() {
    return suffix;
  }
}
