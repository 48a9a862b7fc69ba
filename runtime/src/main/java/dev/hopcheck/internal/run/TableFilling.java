package dev.hopcheck.internal.run;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When a check draws the cells of a random function: each as it is first read, or all as the
 * function is made. Nothing but reading a cell can show it, so a game answers alike either way.
 */
public final class TableFilling {
  private static final ThreadLocal<@Nullable TableFilling> CHOSEN = new ThreadLocal<>();

  private static final double FEW_FUNCTIONS = 256;

  /** A table is drawn whole if there are no more functions than this between its domains. */
  private final double mostFunctions;

  private volatile boolean anyLazy;
  private volatile boolean anyWhole;

  private TableFilling(double mostFunctions) {
    this.mostFunctions = mostFunctions;
  }

  /** Draws each cell as it is first read. A check does so unless it is told otherwise. */
  public static TableFilling lazy() {
    return new TableFilling(0);
  }

  /** Draws small tables at once, which makes fewer states if every cell will be read. */
  public static TableFilling wholeIfSmall() {
    return new TableFilling(FEW_FUNCTIONS);
  }

  /** Draws every table at once. */
  public static TableFilling whole() {
    return new TableFilling(Double.POSITIVE_INFINITY);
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

  /** Returns whether some table was left to be filled as it is read. */
  public boolean anyLazy() {
    return anyLazy;
  }

  /** Returns whether some table was drawn at once. */
  public boolean anyWhole() {
    return anyWhole;
  }

  /** Notes that a function is being made, and returns whether all its cells are to be drawn now. */
  public static boolean startTable(BigInteger inputs, BigInteger outputs) {
    Run run = Run.current();
    if (run == null) {
      return false;
    }
    // Code that may not sample may not make a function either, even if it reads no cell.
    int unused = run.draw(1);
    TableFilling filling = run.filling();
    if (StrictMath.pow(Math.max(2, outputs.doubleValue()), inputs.doubleValue())
        <= filling.mostFunctions) {
      filling.anyWhole = true;
      return true;
    }
    filling.anyLazy = true;
    return false;
  }

  static TableFilling chosen() {
    TableFilling chosen = CHOSEN.get();
    return chosen == null ? lazy() : chosen;
  }
}
