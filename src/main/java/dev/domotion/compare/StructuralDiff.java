package dev.domotion.compare;

import dev.domotion.compare.ValueChange.Kind;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what was created, removed and changed between two structures of maps, lists, arrays and
 * records. It is safe on cycles and at any depth.
 *
 * <p>Maps are compared by key, and records of one class by component. Arrays, optionals and
 * collections other than sets are compared by index. {@link BigDecimal}s are compared by their
 * numeric value, and everything else by {@code equals}.
 */
public final class StructuralDiff {
  private final List<ValueChange> changes = new ArrayList<>();
  private final List<@Nullable Object> path = new ArrayList<>();
  private final Deque<Level> open = new ArrayDeque<>();

  /** The containers that are open or need no second look, and whether each leads into a cycle. */
  private final Map<Identities, Boolean> seen = new HashMap<>();

  private int cyclesMet;

  private record Identities(@Nullable Object before, @Nullable Object after) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identities pair && before == pair.before && after == pair.after;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(before) + System.identityHashCode(after);
    }
  }

  private record Level(
      Identities pair,
      ContainerParts before,
      ContainerParts after,
      Iterator<@Nullable Object> keys,
      int earlierChanges,
      int earlierCycles) {}

  private StructuralDiff() {}

  /**
   * {@return the differences, in the order of the earlier structure} One that lies in a cycle, or
   * in a shared part that leads into one, is given once.
   *
   * @param before the earlier structure
   * @param after the later structure
   */
  public static List<ValueChange> between(@Nullable Object before, @Nullable Object after) {
    StructuralDiff diff = new StructuralDiff();
    diff.compare(before, after);
    while (!diff.open.isEmpty()) {
      diff.advance(diff.open.element());
    }
    return List.copyOf(diff.changes);
  }

  private void advance(Level level) {
    path.subList(open.size() - 1, path.size()).clear();
    if (!level.keys.hasNext()) {
      close(open.pop());
      return;
    }
    Object key = level.keys.next();
    path.add(key);
    Object before = level.before.byKey().get(key);
    Object after = level.after.byKey().get(key);
    if (!level.after.byKey().containsKey(key)) {
      report(Kind.REMOVED, before, null);
    } else if (!level.before.byKey().containsKey(key)) {
      report(Kind.CREATED, null, after);
    } else {
      compare(before, after);
    }
  }

  private void compare(@Nullable Object before, @Nullable Object after) {
    Identities pair = new Identities(before, after);
    if (before == after || seen.containsKey(pair)) {
      cyclesMet += seen.getOrDefault(pair, false) ? 1 : 0;
      return;
    }
    ContainerParts earlier = ContainerParts.of(before).orElse(null);
    ContainerParts later = ContainerParts.of(after).orElse(null);
    if (earlier != null && later != null && earlier.shape() == later.shape()) {
      Set<@Nullable Object> keys = new LinkedHashSet<>(earlier.byKey().keySet());
      keys.addAll(later.byKey().keySet());
      seen.put(pair, true);
      open.push(new Level(pair, earlier, later, keys.iterator(), changes.size(), cyclesMet));
    } else if (earlier != null || later != null || !areEqual(before, after)) {
      report(Kind.CHANGED, before, after);
    }
  }

  /** A changed part is looked at again on each path to it, but a cycle has paths without end. */
  private void close(Level level) {
    boolean cyclic = cyclesMet > level.earlierCycles;
    if (cyclic || changes.size() == level.earlierChanges) {
      seen.put(level.pair, cyclic);
    } else {
      seen.remove(level.pair);
    }
  }

  private void report(Kind kind, @Nullable Object before, @Nullable Object after) {
    changes.add(
        new ValueChange(kind, Collections.unmodifiableList(new ArrayList<>(path)), before, after));
  }

  private static boolean areEqual(@Nullable Object before, @Nullable Object after) {
    if (before instanceof BigDecimal a && after instanceof BigDecimal b) {
      return a.compareTo(b) == 0;
    }
    return Objects.equals(before, after);
  }
}
