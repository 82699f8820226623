package dev.domotion.internal.verdict.results;

/** Takes the results of a run, from any thread. */
@FunctionalInterface
public interface ResultSink {
  /** Keeps a result and its files. */
  Receipt record(Result result, ResultFiles evidence);
}
