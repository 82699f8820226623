package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.NaturalOrder;
import dev.domotion.internal.verdict.results.Status;
import java.util.Comparator;
import java.util.List;

/**
 * All that a report says.
 *
 * @param title its heading
 * @param origin where the run took place; each result has its own too
 * @param entries its results: failures first, then by id
 * @param progress which tests came to an end
 */
public record StoredRun(String title, Origin origin, List<Entry> entries, Progress progress) {
  static final String DEFAULT_TITLE = "Visual tests";

  private static final Comparator<Entry> ORDER =
      Comparator.comparing((Entry entry) -> entry.result().status())
          .thenComparing(Entry::id, NaturalOrder::compare);

  public StoredRun {
    entries = entries.stream().sorted(ORDER).toList();
  }

  /** The results that ended in one way. */
  public List<Entry> with(Status status) {
    return entries.stream().filter(entry -> entry.result().status() == status).toList();
  }

  /** The results that can be approved. */
  public List<Entry> candidates() {
    return entries.stream().filter(Entry::candidate).toList();
  }

  /** Where its results were made; several for merged shards and for modules. */
  public List<Origin> origins() {
    return entries.isEmpty()
        ? List.of(origin)
        : entries.stream().map(Entry::origin).distinct().toList();
  }
}
