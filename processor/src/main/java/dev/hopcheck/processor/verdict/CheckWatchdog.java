package dev.hopcheck.processor.verdict;

import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.CallMonitor;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs a check on a thread of its own, shows its progress, and gives up on a call that hangs. It
 * counts its own ticks, so that a machine that pauses or sleeps ends no check.
 */
final class CheckWatchdog {
  private static final int TICKS_PER_SECOND = 10;
  private static final int SECONDS_PER_LINE = 5;
  private static final int SECONDS_OF_GRACE = 2;
  private static final long MILLIS_TO_END = 500;

  /** From this version on, nothing but the end of the process stops a thread. */
  private static final int WITHOUT_STOP = 20;

  private final Limits limits;
  private final Consumer<String> progress;
  private final Duration tick;
  private final List<WatchedThread> threads = new CopyOnWriteArrayList<>();

  /** A thread of the check, with the call that it was last seen in. */
  private static final class WatchedThread {
    final Thread thread;
    final CallMonitor monitor;
    final Future<?> task;
    long call;
    long since;

    WatchedThread(Thread thread, CallMonitor monitor, Future<?> task) {
      this.thread = thread;
      this.monitor = monitor;
      this.task = task;
    }
  }

  CheckWatchdog(Limits limits, Consumer<String> progress) {
    this(limits, progress, Duration.ofSeconds(1).dividedBy(TICKS_PER_SECOND));
  }

  CheckWatchdog(Limits limits, Consumer<String> progress, Duration tick) {
    this.limits = limits;
    this.progress = progress;
    this.tick = tick;
  }

  /** Starts a job on a thread of its own, which is watched for as long as the check runs. */
  <T> Future<T> start(Supplier<T> job) {
    CallMonitor monitor = new CallMonitor();
    FutureTask<T> task = new FutureTask<>(() -> monitor.over(job));
    Thread thread = new Thread(null, task, "hopcheck", limits.stackBytes());
    thread.setDaemon(true);
    threads.add(new WatchedThread(thread, monitor, task));
    thread.start();
    return task;
  }

  EngineOutcome run(String proof, Supplier<EngineOutcome> check) {
    Future<EngineOutcome> task = start(check);
    try {
      return await(proof, task);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      return cause instanceof VirtualMachineError
          ? EngineOutcome.unfinished(proof, Failure.of(Refusal.of(cause)))
          : EngineOutcome.failed(
              proof,
              Failure.of(
                  Tag.INTERNAL, "the check broke down, which is a fault of Hopcheck's: " + cause));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return EngineOutcome.unfinished(
          proof, Failure.of(Tag.NOT_CHECKED, "the build was interrupted"));
    } finally {
      endThreads();
    }
  }

  /** Whatever is still at work, such as the other engine after a hang, works for nobody. */
  private void endThreads() {
    for (WatchedThread watched : threads) {
      watched.monitor.cancel();
      watched.task.cancel(false);
    }
    for (WatchedThread watched : threads) {
      long call = watched.monitor.running();
      if (call != 0 && !ends(watched.thread) && watched.monitor.running() == call) {
        stop(watched.thread);
      }
      for (Thread helper : watched.monitor.helpers()) {
        if (!ends(helper)) {
          stop(helper);
        }
      }
    }
  }

  private static boolean ends(Thread thread) {
    try {
      thread.join(MILLIS_TO_END);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      // It has had no time to reach a guard, so it is not known to be stuck.
      return true;
    }
    return !thread.isAlive();
  }

  /** The thread is stuck in a game's call to the JDK, on objects that only this check has. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void stop(Thread thread) {
    if (Runtime.version().feature() < WITHOUT_STOP) {
      thread.setUncaughtExceptionHandler((dead, cause) -> {});
      thread.stop();
    }
  }

  private EngineOutcome await(String proof, Future<EngineOutcome> task)
      throws ExecutionException, InterruptedException {
    for (long ticks = 1; ; ticks++) {
      try {
        return task.get(tick.toNanos(), TimeUnit.NANOSECONDS);
      } catch (TimeoutException stillRunning) {
        long calls = 0;
        for (WatchedThread watched : threads) {
          if (hangs(watched, ticks)) {
            // It is inside the JDK, where no guard can stop it.
            Refusal refusal = Limit.SECONDS.reached(limits.of(Limit.SECONDS));
            return EngineOutcome.unfinished(
                proof, Failure.of(refusal.at(watched.thread.getStackTrace())));
          }
          calls += watched.monitor.calls();
        }
        if (ticks % (SECONDS_PER_LINE * TICKS_PER_SECOND) == 0) {
          progress.accept(
              ("hopcheck: still checking " + proof + " after " + ticks / TICKS_PER_SECOND + " s, ")
                  + (calls + " calls so far"));
        }
      }
    }
  }

  /** Has a call that is late refused, and returns whether even that has not ended it. */
  private boolean hangs(WatchedThread watched, long ticks) {
    long now = watched.monitor.running();
    if (now == 0 || now != watched.call) {
      watched.call = now;
      watched.since = ticks;
    }
    long late = (ticks - watched.since) / TICKS_PER_SECOND - limits.of(Limit.SECONDS);
    if (late >= 0) {
      watched.monitor.expire(watched.call);
    }
    return late >= SECONDS_OF_GRACE;
  }
}
