package dev.hopcheck.internal.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When a check draws the cells of a random function: each as it is first read, or all as the
 * function is made. Nothing but reading a cell can show it, so a game answers alike either way.
 */
public final class TableFilling {
  private static final ThreadLocal<@Nullable TableFilling> CHOSEN = new ThreadLocal<>();

  private final boolean whole;
  private volatile boolean used;

  private TableFilling(boolean whole) {
    this.whole = whole;
  }

  /** Draws each cell as it is first read. A check does so unless it is told otherwise. */
  public static TableFilling lazy() {
    return new TableFilling(false);
  }

  /** Draws every cell at once. */
  public static TableFilling whole() {
    return new TableFilling(true);
  }

  /** Does the job, and has each {@link Run} that it starts fill tables in this way. */
  public <T> T over(Supplier<T> job) {
    TableFilling outer = CHOSEN.get();
    CHOSEN.set(this);
    try {
      return job.get();
    } finally {
      CHOSEN.set(outer);
    }
  }

  /** Returns whether any function was made. */
  public boolean wasUsed() {
    return used;
  }

  /** Notes that a function is being made, and returns whether all its cells are to be drawn now. */
  public static boolean startTable() {
    Run run = Run.current();
    if (run == null) {
      return false;
    }
    // Code that may not sample may not make a function either, even if it reads no cell.
    int unused = run.draw(1);
    run.filling().used = true;
    return run.filling().whole;
  }

  static TableFilling chosen() {
    TableFilling chosen = CHOSEN.get();
    return chosen == null ? lazy() : chosen;
  }
}
