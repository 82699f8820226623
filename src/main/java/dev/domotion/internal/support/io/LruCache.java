package dev.domotion.internal.support.io;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A thread-safe cache that drops its least recently used values once they outweigh a limit. */
public final class LruCache<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long limit;
  private final ToLongFunction<V> weigher;
  private long weight;

  /** A cache whose values weigh at most {@code limit} together. */
  public LruCache(long limit, ToLongFunction<V> weigher) {
    this.limit = limit;
    this.weigher = weigher;
  }

  /** The value of a key, or null when it is not held. */
  public synchronized @Nullable V get(K key) {
    return entries.get(key);
  }

  /** Holds a value. */
  public synchronized void put(K key, V value) {
    V replaced = entries.put(key, value);
    weight += weigher.applyAsLong(value) - (replaced == null ? 0 : weigher.applyAsLong(replaced));
    for (Iterator<V> eldest = entries.values().iterator(); weight > limit && eldest.hasNext(); ) {
      weight -= weigher.applyAsLong(eldest.next());
      eldest.remove();
    }
  }
}
