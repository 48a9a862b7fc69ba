package dev.hopcheck.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The control that one check has over users' code on its thread: it decides every draw, counts the
 * work, and remembers a refusal.
 */
public final class Run {
  private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();
  private static final int LOOPS_PER_STEP = 8;

  private final Limits limits;
  private final TableFilling filling;
  private final long maxWork;
  private final long maxLoops;
  private final long maxDraws;
  private final long maxOutcomes;
  private final Deque<String> suspended = new ArrayDeque<>();
  private final CallMonitor monitor = CallMonitor.current();
  private long work;
  private long loops;
  private @Nullable CoinTape tape;
  private @Nullable CoinSource source;
  private String noCoins = "this code";
  private @Nullable Refusal pending;
  private @Nullable Set<String> notes;

  private @Nullable SpareCores spareCores;

  /** The spare cores that this is a job of, if it is one. */
  private final @Nullable SpareCores employer;

  private Run(Limits limits, @Nullable SpareCores employer) {
    this.employer = employer;
    this.limits = limits;
    this.filling = employer == null ? TableFilling.chosen() : employer.filling();
    this.maxWork = limits.of(Limit.WORK);
    this.maxLoops = limits.of(Limit.LOOPS);
    this.maxDraws = limits.of(Limit.DRAWS);
    this.maxOutcomes = limits.of(Limit.OUTCOMES);
  }

  /** Does the job with a fresh budget. */
  public static <T> T with(Limits limits, Function<Run, T> job) {
    return new Run(limits, null).perform(job);
  }

  /** Does a job on a spare core, for as long as that is wanted. */
  static void aside(Limits limits, SpareCores spareCores, Consumer<Run> job) {
    Run unused =
        new Run(limits, spareCores)
            .perform(
                run -> {
                  job.accept(run);
                  return run;
                });
  }

  private <T> T perform(Function<Run, T> job) {
    Run outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return job.apply(this);
    } catch (OutOfMemoryError e) {
      throw Refusal.of(e);
    } finally {
      CURRENT.set(outer);
      // A spare core's work is paid for by the check that takes its results.
      if (outer == null && employer == null) {
        WorkMeter.charge(work);
      }
      if (spareCores != null) {
        spareCores.dismiss();
      }
    }
  }

  /** Returns the spare cores, which start now and stop when this check ends. */
  public SpareCores spareCores() {
    if (spareCores == null) {
      spareCores = new SpareCores(limits, filling);
    }
    return spareCores;
  }

  TableFilling filling() {
    return filling;
  }

  public long limit(Limit limit) {
    return limits.of(limit);
  }

  /** Returns the check that is running on this thread, or null in an ordinary program. */
  public static @Nullable Run current() {
    return CURRENT.get();
  }

  /** Returns a refusal to throw from inside users' code, which that code cannot swallow. */
  public static Refusal refuse(Tag tag, String message) {
    Refusal refusal = new Refusal(tag, message, Site.ofCaller());
    Run run = current();
    return run == null ? refusal : run.remember(refusal);
  }

  /** Makes sure that something thrown ends the check, even if users' code catches it. */
  public static RuntimeException escalate(Throwable thrown) {
    Run run = current();
    if (run != null) {
      throw run.remember(Refusal.of(thrown));
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  /** Puts a better-worded refusal in place of the one that is on its way out. */
  public static Refusal replace(Refusal refusal) {
    Run run = current();
    if (run != null) {
      run.pending = refusal;
    }
    return refusal;
  }

  /** Refuses a count that is past its limit, if a check is running. */
  public static void within(Limit limit, long count) {
    Run run = current();
    if (run != null && count > run.limits.of(limit)) {
      throw run.remember(limit.reached(run.limits.of(limit)));
    }
  }

  /** Like {@link #within}, for the outcomes of one call. */
  public void countOutcomes(long count) {
    if (count > maxOutcomes) {
      throw Limit.OUTCOMES.reached(maxOutcomes);
    }
  }

  /** Runs users' code on the given coins. Whatever goes wrong comes out as a {@link Refusal}. */
  public <T extends @Nullable Object> T call(@Nullable CoinTape coins, Supplier<T> code) {
    if (monitor.isCancelled() || (employer != null && employer.isDismissed())) {
      throw new Refusal(Tag.NOT_CHECKED, "the check has ended");
    }
    CoinTape outer = tape;
    tape = coins;
    loops = 0;
    long outerCall = monitor.enter();
    try {
      T result = code.get();
      if (pending != null) {
        throw pending;
      }
      spend(1);
      return result;
    } catch (RuntimeException | Error thrown) {
      Refusal refusal = pending == null ? Refusal.of(thrown) : pending;
      pending = null;
      suspended.clear();
      throw refusal;
    } finally {
      tape = outer;
      monitor.leave(outerCall);
    }
  }

  /** Has the source decide all draws from now on, in place of a tape. */
  public void drawFrom(CoinSource other) {
    source = other;
  }

  @Nullable CoinSource source() {
    return source;
  }

  /** Runs users' code that must not sample; {@code what} names it in the refusal if it does. */
  public <T extends @Nullable Object> T callWithoutCoins(String what, Supplier<T> code) {
    String outer = noCoins;
    noCoins = what;
    try {
      return call(null, code);
    } finally {
      noCoins = outer;
    }
  }

  /** Forbids draws until {@link #resumeCoins}, or until the current call fails. */
  public void suspendCoins(String what) {
    suspended.push(what);
  }

  public void resumeCoins() {
    suspended.pop();
  }

  /** Returns the next coin, a number below {@code bound}. */
  public int draw(int bound) {
    if (tape == null || !suspended.isEmpty()) {
      String what = suspended.isEmpty() ? noCoins : suspended.peek();
      throw refuse(Tag.SHARED_STATE, what + " must not sample; draw inside a game instead");
    }
    if (tape.drawn() >= maxDraws) {
      throw remember(Limit.DRAWS.reached(maxDraws));
    }
    spend(1);
    return tape.draw(bound);
  }

  /** Counts one turn of a loop in users' code. */
  public void loop() {
    if (pending != null) {
      throw pending;
    }
    if (++loops > maxLoops) {
      throw remember(Limit.LOOPS.reached(maxLoops));
    }
    if (loops % LOOPS_PER_STEP == 0) {
      spend(1);
      if (monitor.isOverdue()) {
        throw remember(Limit.SECONDS.reached(limits.of(Limit.SECONDS)));
      }
    }
  }

  /** Returns the work that is left, which is negative once the limit is reached. */
  public long workLeft() {
    return maxWork - work;
  }

  /** Does a job whose result is kept, and so must cost the same whoever asks for it first. */
  public <T> T atNoCost(Supplier<T> job) {
    long workBefore = work;
    long loopsBefore = loops;
    work = 0;
    loops = 0;
    try {
      return job.get();
    } finally {
      work = workBefore;
      loops = loopsBefore;
    }
  }

  /** Counts work, in units of about one reflective call. */
  public void spend(long steps) {
    work += steps;
    if (work > maxWork) {
      throw remember(Limit.WORK.reached(maxWork));
    }
  }

  /** Does the job, and returns the facts that arbitrary schemes noted meanwhile. */
  public List<String> noting(Runnable job) {
    Set<String> facts = new TreeSet<>();
    notes = facts;
    try {
      job.run();
      return List.copyOf(facts);
    } finally {
      notes = null;
    }
  }

  /** Returns where to note facts about arbitrary schemes, if anybody is listening. */
  public @Nullable Set<String> notes() {
    return notes;
  }

  private Refusal remember(Refusal refusal) {
    if (pending == null) {
      pending = refusal;
    }
    return pending;
  }
}
