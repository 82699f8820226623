package dev.domotion.internal.support.settings;

/** Which baselines a run may rewrite. */
public enum UpdateMode {
  /** None. */
  NONE,
  /** Those that are missing or failing. */
  CHANGED,
  /** Every one that a test checks. */
  ALL
}
