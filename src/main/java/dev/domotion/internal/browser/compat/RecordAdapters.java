package dev.domotion.internal.browser.compat;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps a record to an object by its components' names. It serves every version of Gson alike. */
final class RecordAdapters implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    return type.getRawType().isRecord() ? new Adapter<T>(gson, type.getRawType()).nullSafe() : null;
  }

  private record Component(int index, Method accessor, TypeAdapter<Object> adapter) {}

  private static final class Adapter<T> extends TypeAdapter<T> {
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Constructor<?> constructor;
    private final Object[] defaults;

    @SuppressWarnings("unchecked")
    Adapter(Gson gson, Class<?> type) {
      RecordComponent[] declared = type.getRecordComponents();
      Class<?>[] types =
          Arrays.stream(declared).map(RecordComponent::getType).toArray(Class<?>[]::new);
      // A new array holds its type's zero.
      defaults = Arrays.stream(types).map(t -> Array.get(Array.newInstance(t, 1), 0)).toArray();
      for (RecordComponent each : declared) {
        Method accessor = each.getAccessor();
        accessor.setAccessible(true);
        TypeAdapter<?> adapter = gson.getAdapter(TypeToken.get(each.getGenericType()));
        components.put(
            each.getName(),
            new Component(components.size(), accessor, (TypeAdapter<Object>) adapter));
      }
      try {
        constructor = type.getDeclaredConstructor(types);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
      constructor.setAccessible(true);
    }

    @Override
    public void write(JsonWriter out, T record) throws IOException {
      out.beginObject();
      for (Map.Entry<String, Component> named : components.entrySet()) {
        Component component = named.getValue();
        try {
          component.adapter().write(out.name(named.getKey()), component.accessor().invoke(record));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
      out.endObject();
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(JsonReader in) throws IOException {
      Object[] values = defaults.clone();
      in.beginObject();
      while (in.hasNext()) {
        Component component = components.get(in.nextName());
        if (component == null) {
          in.skipValue();
        } else if (in.peek() == JsonToken.NULL && defaults[component.index()] != null) {
          throw new JsonParseException("A number or a boolean is null at " + in.getPath());
        } else {
          values[component.index()] = component.adapter().read(in);
        }
      }
      in.endObject();
      try {
        return (T) constructor.newInstance(values);
      } catch (InvocationTargetException e) {
        throw new JsonParseException("Cannot make a " + constructor.getName(), e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
