package dev.domotion.internal.verdict.baseline;

import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.ResultSink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.FileInfo;

/** Sends one test's results to the report, and makes the errors that link to them. */
final class Reporter {
  private final TestIdentity test;
  private final ResultSink sink;

  Reporter(TestIdentity test, ResultSink sink) {
    this.test = test;
    this.sink = sink;
  }

  void record(Result.Builder result, ResultFiles evidence) {
    sink.record(result.test(test.uniqueId()).build(), evidence);
  }

  /** Records a failure and gives its message. */
  String recordFault(Result.Builder failure, ResultFiles evidence) {
    Result result = failure.test(test.uniqueId()).build();
    return FailureMessage.of(result, List.of(), sink.record(result, evidence));
  }

  /**
   * Records a failure and gives its error, with the two files that an IDE can set side by side.
   *
   * @param warnings those that deserve a line in the message
   */
  AssertionError recordFailure(
      Result.Builder failure, ResultFiles evidence, List<String> warnings) {
    Result result = failure.test(test.uniqueId()).build();
    Receipt receipt = sink.record(result, evidence);
    String message = FailureMessage.of(result, warnings, receipt);
    boolean drawn = evidence.content(FileRole.ACTUAL_SVG).isPresent();
    FileRole role = drawn ? FileRole.ACTUAL_SVG : FileRole.ACTUAL_PNG;
    Optional<FileInfo> actual = written(role, evidence, receipt);
    Optional<FileInfo> expected =
        evidence.baseline().isEmpty()
            ? written(FileRole.ACTUAL_PNG, evidence, receipt)
            : evidence
                .baseline()
                .map(drawn ? BaselineStore::svg : BaselineStore::png)
                .map(Reporter::info);
    return actual.isPresent() && expected.isPresent()
        ? new AssertionFailedError(message, expected.get(), actual.get())
        : new AssertionFailedError(message);
  }

  private static Optional<FileInfo> written(FileRole role, ResultFiles evidence, Receipt receipt) {
    return Optional.ofNullable(receipt.files().get(role))
        .flatMap(file -> evidence.content(role).map(bytes -> new FileInfo(file.toString(), bytes)));
  }

  private static FileInfo info(Path baseline) {
    byte[] content = BaselineStore.read(baseline);
    return new FileInfo(baseline.toString(), content == null ? new byte[0] : content);
  }
}
