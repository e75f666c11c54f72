package org.modewright.core.task;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads with room to recurse through deep formulas and BDDs of many variables. */
public final class DeepStack {
  /** Address space only: memory is taken as the stack grows. */
  private static final long STACK_BYTES = 512L << 20;

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "Modewright worker", STACK_BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  public static Thread newThread(Runnable work) {
    return new DeepThread(work);
  }

  /** Does the work on a deep thread, this one if it is one, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepThread) {
      return work.get();
    }
    return await(start(work));
  }

  /** Starts the work on a deep thread of its own. */
  public static <T> Future<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    return task;
  }

  /** Waits for the result, and throws what the work threw. */
  public static <T> T await(Future<T> result) {
    try {
      return Uninterruptibles.getUninterruptibly(result);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new IllegalStateException(e);
    }
  }

  /**
   * The results of the work on each item, from so many deep threads. Throws what the work threw.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, int threads) {
    if (items.size() < 2 || threads < 2) {
      return call(() -> items.stream().map(work).toList());
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, items.size()), DeepStack::newThread);
    try {
      List<Future<R>> results =
          items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
      return results.stream().map(DeepStack::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
