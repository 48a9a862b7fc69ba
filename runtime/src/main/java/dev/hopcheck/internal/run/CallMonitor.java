package dev.hopcheck.internal.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread see how far a check has come, and end a call that takes too long. */
public final class CallMonitor {
  private static final ThreadLocal<@Nullable CallMonitor> CURRENT = new ThreadLocal<>();

  private final AtomicLong calls = new AtomicLong();
  private final AtomicLong running = new AtomicLong();
  private volatile long overdue = -1;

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

  static CallMonitor current() {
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
    return overdue == running.getPlain();
  }
}
