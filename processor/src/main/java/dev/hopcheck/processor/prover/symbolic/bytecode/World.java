package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** What all symbolic runs of one proof share. */
public final class World {
  private static final long MOST_INSTRUCTIONS = 3_000_000;

  private static final int INSTRUCTIONS_PER_STEP = 64;

  private static final Name SIZE = Name.root("");

  private final Solver solver;
  private final Classes classes;
  private final boolean everyOrder;
  private final LargeCounts counts;
  private final StaticFields statics = new StaticFields(this);

  private final List<PathEvent.SchemeCall> proofCalls = new ArrayList<>();

  private final Map<Name, Injection> injections = new HashMap<>();
  private final Set<String> unreadPromises = new TreeSet<>();

  private final Set<Object> countTakers = new HashSet<>();
  private Set<Object> summarised = new HashSet<>();

  private long instructions;
  private boolean tracesLines;
  private Optional<PathObserver> observer = Optional.empty();
  private boolean choosesLists;
  private boolean hasListDomain;

  /** Makes one in which the order of every group is an {@code int}. */
  public World(Solver solver, ClassBytes bytes, ClassLoader loader) {
    this(solver, bytes, loader, false, LargeCounts.NONE);
  }

  public World(
      Solver solver, ClassBytes bytes, ClassLoader loader, boolean everyOrder, LargeCounts counts) {
    this.counts = counts;
    this.everyOrder = everyOrder;
    this.solver = solver;
    this.classes = new Classes(bytes, loader);
  }

  /** Other ways to read code. They are kept among the summarised loops, and are as sound. */
  enum Reading {
    LOOPS_BY_TURNS,
    /** By turns, and each path says how one turn follows from the last, for an induction. */
    LOOPS_IN_STEP,
    /** A query has a {@link Pause} in each turn of a loop that does more than compute. */
    LOOPS_PAUSED,
    FUNCTIONS_AS_BLOCKS,
    LISTS_AS_MAPS,
    /** Tables keep the sizes of their keys, and have no drawn capacity, as a scan needs. */
    TABLES_FOR_SCANS
  }

  /** A loop has turned out to be of symbolic length, so runs that unrolled it must begin again. */
  private static final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1;

    Restart() {
      super(null, null, false, false);
    }
  }

  /**
   * The code takes an order or an exponent as an {@code int}, so it has no meaning at every order.
   */
  public static final class OrderMustFit extends RuntimeException {
    private static final long serialVersionUID = 1;

    OrderMustFit() {
      super(null, null, false, false);
    }
  }

  /** Returns whether the groups that are parameters have any order at all. */
  public boolean hasEveryOrder() {
    return everyOrder;
  }

  public LargeCounts counts() {
    return counts;
  }

  /** Returns whether a count is ever given in this place. Runs begin again at the first one. */
  boolean takesCounts(Object place, boolean given) {
    if (given && countTakers.add(place)) {
      throw new Restart();
    }
    return countTakers.contains(place);
  }

  /** Returns an order or a modulus, as a group or a domain holds it. */
  public Leaf order(Term term) {
    return new Leaf(term, everyOrder ? Leaf.Width.UNBOUNDED : Leaf.Width.INT);
  }

  /** Returns an order, a modulus or a residue to code that asks for it as an {@code int}. */
  Leaf asInt(Term term) {
    if (everyOrder && !term.interval().isWithin(Interval.INT)) {
      throw new OrderMustFit();
    }
    return Leaf.of(term);
  }

  public Solver solver() {
    return solver;
  }

  /** Returns the term of a size, or of a group's order. */
  public Term sizeOf(TheoremParameter parameter) {
    boolean group = parameter.kind() == TheoremParameter.Kind.GROUP;
    Interval range =
        new Interval(
            BigInteger.valueOf(group ? Math.max(1, parameter.min()) : parameter.min()),
            (group ? everyOrder : counts.parameters().contains(parameter.name()))
                ? null
                : BigInteger.valueOf(parameter.max()));
    Name name = SIZE.child(group ? "|" + parameter.name() + "|" : parameter.name(), parameter);
    return Symbol.within(
            parameter.prime() ? Primes.named(name) : name, Symbol.Role.PARAMETER, range)
        .apply();
  }

  /**
   * Returns the promises of one-to-one methods that have been read, by the function's plain name.
   */
  Map<Name, Injection> injections() {
    return injections;
  }

  /** Returns the names of the one-to-one methods whose promises the solver is not told. */
  public Set<String> unreadPromises() {
    return unreadPromises;
  }

  /** Has paths note their lines, or no longer. */
  public void traceLines(boolean on) {
    tracesLines = on;
  }

  boolean tracesLines() {
    return tracesLines;
  }

  /** Has paths note what they cost, or with no observer no longer. */
  public void observe(Optional<PathObserver> other) {
    observer = other;
  }

  public Optional<PathObserver> observer() {
    return observer;
  }

  public Classes classes() {
    return classes;
  }

  /** Returns the calls to schemes that were made while the proof was built. */
  public List<PathEvent.SchemeCall> proofCalls() {
    return List.copyOf(proofCalls);
  }

  void note(PathEvent.SchemeCall call) {
    proofCalls.add(call);
  }

  /** Returns what the static fields hold that have been set so far. */
  public List<Value> staticValues() {
    return statics.values();
  }

  StaticFields statics() {
    return statics;
  }

  /** Does a job with a fresh budget, as often as it finds another loop of symbolic length. */
  public <T> T attempt(Supplier<T> job) {
    while (true) {
      instructions = 0;
      solver.renew();
      try {
        return job.get();
      } catch (Restart again) {
        // There are only so many loops, and none restarts twice.
      }
    }
  }

  /**
   * Like {@link #attempt}, but reads lists as maps if one grows. If that fails, it reads them
   * element by element after all, since more can be done with such a list.
   */
  private <T> T attemptWithAnyLists(Supplier<T> job) {
    choosesLists = true;
    try {
      return attempt(job);
    } catch (Stop asMaps) {
      choosesLists = false;
      if (!summarised.remove(Reading.LISTS_AS_MAPS)) {
        throw asMaps;
      }
      try {
        return attempt(job);
      } catch (Stop asWritten) {
        throw asMaps;
      }
    } finally {
      choosesLists = false;
    }
  }

  /**
   * Like {@link #attemptWithAnyLists}. If that fails and there are loops, it tries with them in
   * step, or no longer in step. The first stop is the one that counts.
   */
  public <T> T attemptWithAnyReading(Supplier<T> job) {
    try {
      return attemptWithAnyLists(job);
    } catch (Stop first) {
      if (solver.work().isSpent() || !hasLoops()) {
        throw first;
      }
      Set<Object> before = new HashSet<>(summarised);
      if (!summarised.remove(Reading.LOOPS_IN_STEP)) {
        summarised.add(Reading.LOOPS_IN_STEP);
      }
      try {
        return attemptWithAnyLists(job);
      } catch (Stop second) {
        summarised = before;
        throw first;
      }
    } finally {
      // The next goal may need the cells one by one.
      summarised.remove(Reading.FUNCTIONS_AS_BLOCKS);
    }
  }

  /** Returns whether some loop has turned out to be of symbolic length. */
  public boolean hasLoops() {
    return !summarised.stream().allMatch(Reading.class::isInstance);
  }

  /** Like {@link #attemptWithAnyLists}, with loops that pause. */
  public <T> T attemptWithPauses(Supplier<T> job) {
    summarised.add(Reading.LOOPS_PAUSED);
    try {
      return attemptWithAnyLists(job);
    } finally {
      summarised.remove(Reading.LOOPS_PAUSED);
      summarised.remove(Reading.FUNCTIONS_AS_BLOCKS);
    }
  }

  public boolean pausesLoops() {
    return reads(Reading.LOOPS_PAUSED);
  }

  void noteListDomain() {
    hasListDomain = true;
  }

  /** Returns whether queries may be lists, so that sequences are best used wherever they can be. */
  public boolean hasListDomain() {
    return hasListDomain;
  }

  boolean mayChooseLists() {
    return choosesLists && !reads(Reading.LISTS_AS_MAPS);
  }

  /** Returns the loops that are read by their summaries. Any choice of those is sound. */
  public Set<Object> summarisedLoops() {
    return Set.copyOf(summarised);
  }

  /** Does a job once, with a fresh budget and with just these loops summarised. */
  public void reading(Set<Object> loops, Runnable job) {
    Set<Object> before = summarised;
    summarised = new HashSet<>(loops);
    instructions = 0;
    solver.renew();
    try {
      job.run();
    } catch (Restart again) {
      throw new Stop("a loop of symbolic length has no summary");
    } finally {
      summarised = before;
    }
  }

  /**
   * A summary takes what static fields hold as fixed, which it is not while they are set up. An
   * initialiser has no symbolic values, so its loops can simply run.
   */
  boolean isSummarised(MethodCode.Point point) {
    return !summarised.isEmpty() && summarised.contains(point) && !statics.isInitialising();
  }

  boolean reads(Reading reading) {
    return summarised.contains(reading);
  }

  /** Takes a loop's head, or a {@link Reading}. */
  RuntimeException summarise(Object what) {
    summarised.add(what);
    return new Restart();
  }

  void tick() {
    if (++instructions > MOST_INSTRUCTIONS) {
      throw new Stop("it runs for too long");
    }
    if (instructions % INSTRUCTIONS_PER_STEP == 0) {
      solver.work().spend(1);
    }
  }
}
