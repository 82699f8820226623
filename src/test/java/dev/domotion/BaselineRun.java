package dev.domotion;

import dev.domotion.compare.Tolerance;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.Baselines;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.internal.verdict.baseline.TestIdentity;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of an imagined {@code shop.CartTest}, with its own settings and no report. */
final class BaselineRun {
  private final Baselines baselines;
  private final List<Result> results = new ArrayList<>();
  private ResultFiles evidence = ResultFiles.none();

  /** {@code parameters} are keys and values in turn. */
  BaselineRun(Path snapshots, String... parameters) {
    Map<String, String> values = new HashMap<>(Map.of(Settings.SNAPSHOTS, snapshots.toString()));
    for (int i = 0; i < parameters.length; i += 2) {
      values.put(parameters[i], parameters[i + 1]);
    }
    baselines = new Baselines(Settings.of(values, Map.of()), this::record);
  }

  static Path file(Path snapshots, String name) {
    return snapshots.resolve("shop.CartTest").resolve(name);
  }

  TestBaselines test(String method, String... invocations) {
    return test(Tolerance.defaults(), method, invocations);
  }

  TestBaselines test(Tolerance tolerance, String method, String... invocations) {
    List<String> labels = List.of(invocations);
    return baselines.forTest(
        new TestIdentity(method + labels, List.of("shop.CartTest"), method, labels), tolerance);
  }

  Result lastResult() {
    return results.get(results.size() - 1);
  }

  ResultFiles lastEvidence() {
    return evidence;
  }

  private Receipt record(Result result, ResultFiles files) {
    results.add(result);
    evidence = files;
    return new Receipt(
        URI.create("file:///out/report.html#result"),
        Map.of(
            FileRole.ACTUAL_PNG, Path.of("actual.png"), FileRole.ACTUAL_SVG, Path.of("actual.svg")),
        files.isCandidate() ? "approve " + result.name() : "");
  }
}
