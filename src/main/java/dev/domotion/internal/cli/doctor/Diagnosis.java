package dev.domotion.internal.cli.doctor;

/** One line of the examination: what was looked at, what was seen, and how bad that is. */
public record Diagnosis(Level level, String subject, String detail) {

  /** How a finding bears on running tests. */
  public enum Level {
    /** Nothing to do. */
    OK,
    /** Tests run, but perhaps not as the user expects. */
    WARNING,
    /** Tests cannot run. */
    PROBLEM
  }

  static Diagnosis ok(String subject, String detail) {
    return new Diagnosis(Level.OK, subject, detail);
  }

  static Diagnosis warning(String subject, String detail) {
    return new Diagnosis(Level.WARNING, subject, detail);
  }

  static Diagnosis problem(String subject, String detail) {
    return new Diagnosis(Level.PROBLEM, subject, detail);
  }
}
