package dev.hopcheck.processor.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;

/** Does jobs that do not depend on one another, on as many threads as there are cores. */
final class ParallelJobs<B> {
  private final List<Thread> threads = new ArrayList<>();

  /** The tasks whose results are still to be taken, in the order of taking. */
  private final BlockingQueue<FutureTask<B>> queue = new LinkedBlockingQueue<>();

  /** Starts the jobs. Their results come in the order of the inputs, or else as they end. */
  <A> ParallelJobs(List<A> inputs, Function<A, B> job, boolean inOrder) {
    List<FutureTask<B>> tasks = new ArrayList<>();
    for (A input : inputs) {
      tasks.add(
          new FutureTask<>(() -> job.apply(input)) {
            @Override
            protected void done() {
              if (!inOrder) {
                queue.add(this);
              }
            }
          });
    }
    if (inOrder) {
      queue.addAll(tasks);
    }
    // A task that another thread has begun returns at once.
    Runnable all = () -> tasks.forEach(FutureTask::run);
    for (int i = 0; i < Math.min(Runtime.getRuntime().availableProcessors(), tasks.size()); i++) {
      Thread thread = new Thread(all, "hopcheck");
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  /** Waits for one more result. An interrupt is passed on to the jobs. */
  B next() {
    boolean interrupted = false;
    FutureTask<B> task = null;
    try {
      while (true) {
        try {
          task = task == null ? queue.take() : task;
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
