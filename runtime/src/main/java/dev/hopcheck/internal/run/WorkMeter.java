package dev.hopcheck.internal.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds up the work of many {@link Run}s, each of which has a limit of its own. */
public final class WorkMeter {
  private static final ThreadLocal<@Nullable WorkMeter> CURRENT = new ThreadLocal<>();

  private long spent;

  /** Does the job, and counts the work of the runs that it starts on this thread. */
  public <T> T over(Supplier<T> job) {
    WorkMeter outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return job.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Returns the work of the runs that have ended. */
  public long spent() {
    return spent;
  }

  static void charge(long work) {
    WorkMeter meter = CURRENT.get();
    if (meter != null) {
      meter.spent += work;
    }
  }
}
