package dev.domotion.internal.cli.diff;

import dev.domotion.compare.StructuralDiff;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.json.JsonData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the data in two JSON files. */
final class JsonFiles {
  private JsonFiles() {}

  static Outcome compare(Path before, Path after) {
    List<@Nullable Object> data = new ArrayList<>();
    for (Path file : List.of(before, after)) {
      try {
        data.add(JsonData.read(file));
      } catch (DomotionException e) {
        return new Inputs.UnreadableException(file, e).outcome();
      }
    }
    return new Outcome.Structural(StructuralDiff.between(data.get(0), data.get(1)));
  }
}
