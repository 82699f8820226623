package dev.domotion.internal.review.approve;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.verdict.results.PlatformFolder;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Picks results by a pattern from the command line. */
public final class Selection {
  private Selection() {}

  /**
   * The results that a pattern names. A whole name means that result alone, even where it is a part
   * of others; {@code *} and {@code ?} are wildcards; anything else is looked for within the names.
   */
  public static List<Entry> of(List<Entry> entries, String pattern) {
    List<Entry> named = entries.stream().filter(entry -> entry.id().equals(pattern)).toList();
    if (named.isEmpty()) {
      named =
          inOneModule(
              pattern, entries.stream().filter(entry -> entry.localId().equals(pattern)).toList());
    }
    if (named.isEmpty()) {
      named = inOneModule(pattern, matching(entries, pattern, pattern::equals));
    }
    if (named.isEmpty()) {
      named = entries.stream().filter(entry -> entry.key().equals(pattern)).toList();
    }
    if (!named.isEmpty()) {
      return named;
    }
    if (pattern.contains("#")) {
      // Surefire's way to name a test.
      named = of(entries, pattern.replace('#', '.'));
    }
    String glob = pattern.contains("*") || pattern.contains("?") ? pattern : "*" + pattern + "*";
    return named.isEmpty()
        ? matching(
            entries, pattern, name -> FilenameUtils.wildcardMatch(name, glob, IOCase.INSENSITIVE))
        : named;
  }

  private static List<Entry> inOneModule(String name, List<Entry> named) {
    List<Entry> candidates = named.stream().filter(Entry::candidate).toList();
    if (candidates.stream().map(entry -> entry.origin().prefix()).distinct().count() > 1) {
      throw new DomotionException(
          "\""
              + name
              + "\" is in several modules. Name those to approve: "
              + candidates.stream().map(Entry::id).collect(Collectors.joining(", ")));
    }
    return named;
  }

  private static List<Entry> matching(List<Entry> entries, String pattern, Predicate<String> test) {
    return entries.stream().filter(entry -> names(entry, pattern).anyMatch(test)).toList();
  }

  /** A platform's folder counts only where it is spelled out, or "win" would name every result. */
  private static Stream<String> names(Entry entry, String pattern) {
    String path = entry.baseline();
    String baseline =
        pattern.startsWith(PlatformFolder.prefix(path)) ? path : PlatformFolder.strip(path);
    return Stream.of(
        entry.id(), entry.localId(), baseline, baseline.substring(baseline.lastIndexOf('/') + 1));
  }
}
