package dev.domotion.compare;

import dev.domotion.error.DomotionException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a container holds, by key. Only containers of one {@code shape} are compared by part. */
record ContainerParts(Class<?> shape, Map<@Nullable Object, @Nullable Object> byKey) {
  /** The parts of a value; empty if it is to be compared whole. */
  static Optional<ContainerParts> of(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return Optional.of(new ContainerParts(Map.class, new LinkedHashMap<>(map)));
    } else if (value instanceof Collection<?> items && !(value instanceof Set)) {
      return Optional.of(ofArray(items.toArray()));
    } else if (value instanceof Optional<?> optional) {
      return Optional.of(
          new ContainerParts(Optional.class, ofArray(optional.stream().toArray()).byKey));
    } else if (value instanceof Record record) {
      return ofRecord(record);
    }
    return value != null && value.getClass().isArray()
        ? Optional.of(ofArray(value))
        : Optional.empty();
  }

  /** The container in a few characters. */
  String outline() {
    String content = byKey.isEmpty() ? "" : "…";
    if (shape == Map.class) {
      return "{" + content + "}";
    }
    return (shape == List.class ? "" : shape.getSimpleName()) + "[" + content + "]";
  }

  private static ContainerParts ofArray(Object array) {
    ContainerParts parts = new ContainerParts(List.class, new LinkedHashMap<>());
    for (int i = 0; i < Array.getLength(array); i++) {
      parts.byKey.put(i, Array.get(array, i));
    }
    return parts;
  }

  private static Optional<ContainerParts> ofRecord(Record record) {
    ContainerParts parts = new ContainerParts(record.getClass(), new LinkedHashMap<>());
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (!accessor.trySetAccessible()) {
        return Optional.empty();
      }
      try {
        parts.byKey.put(component.getName(), accessor.invoke(record));
      } catch (IllegalAccessException | InvocationTargetException e) {
        throw new DomotionException(
            "Cannot compare %s: its accessor %s() threw %s. Compare the other components instead."
                .formatted(parts.shape.getName(), component.getName(), e.getCause()),
            e);
      }
    }
    return Optional.of(parts);
  }
}
