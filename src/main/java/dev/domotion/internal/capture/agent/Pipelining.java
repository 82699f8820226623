package dev.domotion.internal.capture.agent;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a protocol command without waiting for its answer. {@link CDPSession#send} can neither time
 * out nor overlap another command, so this uses the method beneath it. With a Playwright that lacks
 * that method, commands are simply sent one at a time.
 */
final class Pipelining {
  private static final @Nullable Methods METHODS = find();

  private Pipelining() {}

  /** An answer that arrives while Playwright handles messages. */
  record Answer(BooleanSupplier arrived, Supplier<JsonObject> result) {}

  private record Methods(Method send, Method isDone, Method get) {}

  static Answer send(CDPSession session, String method, JsonObject parameters) {
    Methods methods = METHODS;
    if (methods == null || !methods.send().getDeclaringClass().isInstance(session)) {
      JsonObject result = session.send(method, parameters);
      return new Answer(() -> true, () -> result);
    }
    JsonObject message = new JsonObject();
    message.addProperty("method", method);
    message.add("params", parameters);
    Object pending = invoke(methods.send(), session, "send", message);
    return new Answer(
        () -> (Boolean) invoke(methods.isDone(), pending),
        () ->
            ((JsonElement) invoke(methods.get(), pending))
                .getAsJsonObject()
                .getAsJsonObject("result"));
  }

  private static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Methods find() {
    try {
      Method send =
          Class.forName("com.microsoft.playwright.impl.ChannelOwner")
              .getDeclaredMethod("sendMessageAsync", String.class, JsonObject.class);
      Method isDone = send.getReturnType().getMethod("isDone");
      Method get = send.getReturnType().getMethod("get");
      boolean open = send.trySetAccessible() && isDone.trySetAccessible() && get.trySetAccessible();
      return open ? new Methods(send, isDone, get) : null;
    } catch (ReflectiveOperationException anotherPlaywright) {
      return null;
    }
  }
}
