package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.LoopEffect;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One path through some code: the branches that it took, the draws that it made, and what it may
 * assume. All paths are found by running the code again and again, each time with other branches.
 */
public final class SymbolicPath implements Obj.Owner {
  private static final int MOST_PATHS = 600;
  private static final int MOST_CONDITIONS = 200;

  /** What the code is, which decides what it may do. */
  public enum Mode {
    /** It builds a proof, or is a static initialiser. Its objects last. */
    PERMANENT,
    /** A game's constructor. */
    CONSTRUCTOR,
    /** A query, or other code that may sample. */
    QUERY,
    /** Code that must not sample. */
    PURE
  }

  /** A finished path. */
  public record Ended<T>(SymbolicPath path, T result) {}

  /**
   * A write to a map that has a place.
   *
   * @param value null if the key was removed
   * @param fresh whether the key was surely absent
   * @param conditions how many conditions the path had by then
   */
  public record Fill(
      Name place, FlatValue key, @Nullable Value value, boolean fresh, int conditions) {}

  private record Branch(Term formula, boolean taken) {}

  private final World world;
  private final Mode mode;
  private final Name name;
  private final int depth;
  private final List<Branch> branches;
  private final List<Term> known;
  private final List<Term> conditions = new ArrayList<>();
  private final List<Term> facts = new ArrayList<>();
  private final List<Fill> fills = new ArrayList<>();
  private final List<PathEvent> events = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private int plainForks;
  private @Nullable TestFilter screen;
  private boolean inexact;
  private boolean toleratesUnknowns;

  private SymbolicPath(
      World world, Mode mode, Name name, int depth, List<Term> given, List<Branch> branches) {
    this.world = world;
    this.mode = mode;
    this.name = name;
    this.depth = depth;
    this.known = new ArrayList<>(given);
    this.branches = branches;
  }

  /**
   * Runs the code along every path that the hypotheses allow. The paths' conditions exclude each
   * other, and together cover every case.
   *
   * @param name the names of all draws lie below it
   */
  public static <T> List<Ended<T>> explore(
      World world, Mode mode, Name name, List<Term> hypotheses, Function<SymbolicPath, T> code) {
    return explore(world, mode, name, 0, hypotheses, code);
  }

  private static <T> List<Ended<T>> explore(
      World world,
      Mode mode,
      Name name,
      int depth,
      List<Term> hypotheses,
      Function<SymbolicPath, T> code) {
    List<Ended<T>> paths = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    for (int runs = 0; runs < MOST_PATHS; runs++) {
      SymbolicPath path = new SymbolicPath(world, mode, name, depth, hypotheses, branches);
      try {
        paths.add(new Ended<>(path, code.apply(path)));
      } catch (Stop stop) {
        if (world.solver().work().isSpent() || !path.proves(Logic.FALSE)) {
          throw stop.witnessedBy(path.known());
        }
      }
      while (!branches.isEmpty() && !branches.get(branches.size() - 1).taken()) {
        branches.remove(branches.size() - 1);
      }
      if (branches.isEmpty()) {
        return paths;
      }
      branches.add(new Branch(branches.remove(branches.size() - 1).formula(), false));
    }
    throw new Stop("it has more than " + MOST_PATHS + " paths");
  }

  /** Explores code that runs inside this path, and can read its objects but not change them. */
  public <T> List<Ended<T>> nested(Mode inner, List<Term> more, Function<SymbolicPath, T> code) {
    return explore(
        world,
        inner,
        nestedName(),
        depth + 1,
        Stream.concat(known.stream(), more.stream()).toList(),
        code);
  }

  /** Returns the name that the draws of nested paths lie below. */
  Name nestedName() {
    return name.child("'");
  }

  /** Returns whether the formula holds on this path, which forks if it could go either way. */
  public boolean decide(Term formula) {
    if (formula.equals(Logic.TRUE) || formula.equals(Logic.FALSE)) {
      return formula.equals(Logic.TRUE);
    }
    if (surely(formula)) {
      return true;
    }
    if (surely(Logic.not(formula))) {
      return false;
    }
    if (conditions.size() == MOST_CONDITIONS) {
      throw new Stop("a loop goes on for as long as its draws let it");
    }
    if (conditions.size() == branches.size()) {
      branches.add(new Branch(formula, true));
    }
    Branch branch = branches.get(conditions.size());
    if (!branch.formula().equals(formula)) {
      throw new Stop("the same code took two different courses");
    }
    boolean taken = branch.taken();
    Term condition = taken ? formula : Logic.not(formula);
    conditions.add(condition);
    events.add(new PathEvent.Fork(condition));
    known.add(condition);
    plainForks += formula.mentions(Symbol.Role.DRAW) ? 0 : 1;
    return taken;
  }

  /** Like {@link #decide}, for a test of the code's own, which goes through the screen first. */
  boolean test(Term formula, Object place) {
    return decide(screen == null ? formula : screen.apply(formula, place));
  }

  FlatValue label(Obj table, FlatValue key, boolean stores) {
    if (screen == null || depth > 0) {
      throw new Stop("a table with hidden keys is used outside a query's own code");
    }
    return screen.label(table.data(), key, stores);
  }

  public void screenWith(TestFilter other) {
    screen = other;
  }

  boolean isScreened() {
    return screen != null;
  }

  /** Lets a loop leave values that may be anything, since only what can happen matters here. */
  public void tolerateUnknowns() {
    toleratesUnknowns = true;
  }

  boolean toleratesUnknowns() {
    return toleratesUnknowns;
  }

  boolean maySample() {
    return mode == Mode.QUERY || mode == Mode.CONSTRUCTOR;
  }

  void markInexact() {
    inexact = true;
  }

  /** Returns whether the path shows what can happen, but not how likely that is. */
  public boolean isInexact() {
    return inexact;
  }

  /** Returns an index from 0 to {@code count - 1}, by cases, or stops if it may lie outside. */
  int choose(Term index, int count, String otherwise) {
    require(Ints.isIndex(index, Ints.of(count)), otherwise);
    for (int i = 0; i < count - 1; i++) {
      if (decide(Logic.equal(index, Ints.of(i)))) {
        return i;
      }
    }
    return count - 1;
  }

  /** Stops unless the formula holds on this path, for Java would throw. */
  public void require(Term formula, String otherwise) {
    if (!proves(formula)) {
      throw new Stop(
          otherwise, Stream.concat(known.stream(), Stream.of(Logic.not(formula))).toList());
    }
  }

  /** Adds a fact that holds by construction, whatever the draws on this path are. */
  void assume(Term fact) {
    if (!fact.equals(Logic.TRUE)) {
      facts.add(fact);
      known.add(fact);
    }
  }

  public boolean proves(Term formula) {
    return formula.equals(Logic.TRUE) || world.solver().proves(known, formula);
  }

  boolean surely(Term formula) {
    return world.solver().provesRoughly(known, formula);
  }

  /** Returns a new name of the given kind, the same in every run of this path. */
  Name fresh(String kind) {
    return name.child("." + kind + counts.merge(kind, 1, Integer::sum));
  }

  /** Returns a name for a new draw. */
  Name draw() {
    if (!maySample()) {
      throw LoopEffect.stop(
          "it samples in a recursion of symbolic length, or where a proof is built; draw a whole bit"
              + " string or a Sample.function instead");
    }
    return fresh("draw");
  }

  /** Returns the names that its draws lie below, one for each that it has made. */
  public List<Name> drawNames() {
    return IntStream.rangeClosed(1, counts.getOrDefault("draw", 0))
        .mapToObj(n -> name.child(".draw" + n))
        .toList();
  }

  /** Runs code that a scheme would run out of sight, where its coins need not be fair. */
  <T> T withoutCoins(Supplier<T> code, String otherwise) {
    int before = sampled();
    T result = code.get();
    if (sampled() > before) {
      throw new Stop(otherwise);
    }
    return result;
  }

  private int sampled() {
    return counts.getOrDefault("draw", 0)
        + counts.getOrDefault("function", 0)
        + counts.getOrDefault("turns", 0);
  }

  void log(Name place, FlatValue key, @Nullable Value value, boolean fresh) {
    fills.add(new Fill(place, key, value, fresh, conditions.size()));
  }

  void note(PathEvent event) {
    events.add(event);
    if (isPermanent() && event instanceof PathEvent.SchemeCall call) {
      world.note(call);
    }
  }

  /** Notes an event if the world has an observer. */
  public void show(PathEvent event) {
    if (world.observer().isPresent()) {
      events.add(event);
      world.observer().get().saw(event);
    }
  }

  public List<PathEvent> events() {
    return List.copyOf(events);
  }

  public World world() {
    return world;
  }

  /** Returns how many paths this one is nested in. */
  int depth() {
    return depth;
  }

  Mode mode() {
    return mode;
  }

  /** Returns how often the path has forked on something other than a draw. */
  int plainForks() {
    return plainForks;
  }

  /** Returns the hypotheses, the conditions and the facts. */
  public List<Term> known() {
    return List.copyOf(known);
  }

  public List<Term> conditions() {
    return List.copyOf(conditions);
  }

  public List<Term> facts() {
    return List.copyOf(facts);
  }

  public List<Fill> fills() {
    return List.copyOf(fills);
  }

  @Override
  public boolean isPermanent() {
    return mode == Mode.PERMANENT;
  }
}
