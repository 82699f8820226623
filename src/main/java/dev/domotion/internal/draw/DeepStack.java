package dev.domotion.internal.draw;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.dom.DomNode;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs the stages that recurse once for each level of a page's nesting, however deep that is. */
final class DeepStack {
  private static final int SHALLOW = 150;
  private static final long STACK_BYTES = 256L << 20;

  private final boolean needed;

  DeepStack(DomNode root) {
    List<DomNode> level = List.of(root);
    for (int depth = 0; depth < SHALLOW && !level.isEmpty(); depth++) {
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
    needed = !level.isEmpty();
  }

  <T> T run(Supplier<T> work) {
    if (!needed) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "domotion-deep-page", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DomotionException("Interrupted while drawing the page.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
