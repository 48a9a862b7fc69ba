package dev.hopcheck.processor.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Does jobs that do not depend on one another, on as many threads as there are cores. */
final class ParallelJobs {
  private ParallelJobs() {}

  /** Returns the results in the order of the inputs. An interrupt is passed on to the jobs. */
  static <A, B> List<B> map(List<A> inputs, Function<A, B> job) {
    List<FutureTask<B>> tasks = new ArrayList<>();
    for (A input : inputs) {
      tasks.add(new FutureTask<>(() -> job.apply(input)));
    }
    // A task that another thread has begun returns at once.
    Runnable all = () -> tasks.forEach(FutureTask::run);
    List<Thread> others = new ArrayList<>();
    int threads = tasks.size() < 2 ? 1 : Runtime.getRuntime().availableProcessors();
    for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
      Thread other = new Thread(all, "hopcheck");
      other.setDaemon(true);
      other.start();
      others.add(other);
    }
    all.run();
    boolean interrupted = false;
    List<B> results = new ArrayList<>();
    while (results.size() < tasks.size()) {
      try {
        results.add(tasks.get(results.size()).get());
      } catch (InterruptedException e) {
        interrupted = true;
        others.forEach(Thread::interrupt);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) requireNonNull(e.getCause());
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return results;
  }
}
