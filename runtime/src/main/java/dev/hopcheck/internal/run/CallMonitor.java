package dev.hopcheck.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread see how far a check has come, and end a call that takes too long. */
public final class CallMonitor {
  private static final ThreadLocal<@Nullable CallMonitor> CURRENT = new ThreadLocal<>();

  private final AtomicLong calls = new AtomicLong();
  private final AtomicLong running = new AtomicLong();
  private final List<Thread> helpers = new CopyOnWriteArrayList<>();
  private volatile long overdue = -1;
  private volatile boolean cancelled;

  /** Does the job on this thread, under this watch. */
  public <T> T over(Supplier<T> job) {
    CURRENT.set(this);
    try {
      return job.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** Returns how many calls of users' code have begun. */
  public long calls() {
    return calls.get();
  }

  /** Returns the number of the call that is running, or 0 between calls. */
  public long running() {
    return running.get();
  }

  /** Has the call with this number refused at its next guard. */
  public void expire(long call) {
    overdue = call;
  }

  /** Has all further work refused, since nobody waits for its result. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Returns the threads that the watched one has started, and that may still be alive. */
  public List<Thread> helpers() {
    return List.copyOf(helpers);
  }

  void addHelper(Thread started) {
    helpers.removeIf(helper -> !helper.isAlive());
    helpers.add(started);
  }

  /** Returns the monitor of this thread, or one that nobody looks at. */
  public static CallMonitor current() {
    CallMonitor monitor = CURRENT.get();
    return monitor == null ? new CallMonitor() : monitor;
  }

  /**
   * Returns what to hand to {@link #leave}. Only the watched thread writes, so none of it locks.
   */
  long enter() {
    long outer = running.getPlain();
    calls.setOpaque(calls.getPlain() + 1);
    running.setOpaque(calls.getPlain());
    return outer;
  }

  void leave(long outer) {
    running.setOpaque(outer);
  }

  boolean isOverdue() {
    return cancelled || overdue == running.getPlain();
  }
}
