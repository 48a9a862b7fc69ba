package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/**
 * The guesses at one location that no arrival has refuted. Many are bounds on one sum that differ
 * in their constant. Only the tightest of those is assumed and shown, until it fails.
 */
final class LiveGuesses {
  /** A sum without its constant, and whether it is bounded from above. */
  private record Direction(SortedMap<Term, BigInteger> sum, boolean above) {}

  private final Solver solver;
  private final Set<Invariant> stated;
  private List<Invariant> alive;
  private List<Invariant> tightest = List.of();

  /**
   * Keeps those of the guesses that hold at the first arrival.
   *
   * @param stated those that are the author's, for which no tighter one stands in
   */
  LiveGuesses(Solver solver, Arrival first, List<Invariant> guesses, Set<Invariant> stated) {
    this.stated = stated;
    this.solver = solver;
    this.alive = guesses;
    keep(shown(first, guesses));
  }

  /** Returns some of them, which imply the others. */
  List<Invariant> tightest() {
    return tightest;
  }

  /** Drops each that is not shown to hold on arrival, and returns whether there was one. */
  boolean weaken(Arrival arrival) {
    Set<Invariant> held = shown(arrival, tightest);
    List<Invariant> lost = tightest.stream().filter(one -> !held.contains(one)).toList();
    if (lost.isEmpty()) {
      return false;
    }
    Set<Direction> loosened = new HashSet<>();
    lost.forEach(one -> direction(one).ifPresent(loosened::add));
    List<Invariant> looser =
        alive.stream()
            .filter(
                one -> !lost.contains(one) && direction(one).filter(loosened::contains).isPresent())
            .toList();
    Set<Invariant> kept = new HashSet<>(alive);
    lost.forEach(kept::remove);
    looser.forEach(kept::remove);
    kept.addAll(shown(arrival, looser));
    keep(kept);
    return true;
  }

  private void keep(Set<Invariant> kept) {
    alive = alive.stream().filter(kept::contains).toList();
    Map<Direction, Invariant> best = new HashMap<>();
    Set<Invariant> implied = new HashSet<>();
    for (Invariant one : alive) {
      Optional<Direction> direction = direction(one);
      Invariant other = direction.isEmpty() ? null : best.putIfAbsent(direction.get(), one);
      if (other != null && !other.equals(one)) {
        boolean tighter = constant(one).compareTo(constant(other)) > 0 == direction.get().above();
        implied.add(tighter ? other : one);
        best.put(direction.get(), tighter ? one : other);
      }
    }
    tightest = alive.stream().filter(one -> !implied.contains(one)).toList();
  }

  private Optional<Direction> direction(Invariant guess) {
    if (!(guess instanceof Invariant.Holds holds) || stated.contains(guess)) {
      return Optional.empty();
    }
    Term bound = unnegated(holds);
    return bound.is(Term.Op.AT_MOST_ZERO)
        ? Optional.of(
            new Direction(Ints.monomials(bound.argument(0)), bound.equals(holds.formula())))
        : Optional.empty();
  }

  private static BigInteger constant(Invariant bound) {
    return Ints.constant(unnegated((Invariant.Holds) bound).argument(0));
  }

  private static Term unnegated(Invariant.Holds holds) {
    return holds.formula().is(Term.Op.NOT) ? holds.formula().argument(0) : holds.formula();
  }

  private Set<Invariant> shown(Arrival arrival, List<Invariant> guesses) {
    Map<Invariant, Term> goals = new LinkedHashMap<>();
    guesses.forEach(one -> goals.put(one, one.goal(arrival)));
    // A statement about all keys may need the costly axioms, and so a question of its own.
    boolean costly = Solver.hasCostlyAxioms(Logic.and(arrival.hypotheses()));
    Predicate<Map.Entry<Invariant, Term>> hard =
        one ->
            one.getKey() instanceof Invariant.ForAllKeys
                && (costly || Solver.hasCostlyAxioms(one.getValue()));
    Set<Term> shown =
        solver.implied(
            arrival.hypotheses(),
            goals.entrySet().stream().filter(hard.negate()).map(Map.Entry::getValue).toList());
    goals
        .entrySet()
        .removeIf(
            one ->
                !(hard.test(one)
                    ? solver.proves(arrival.hypotheses(), one.getValue())
                    : shown.contains(one.getValue())));
    return goals.keySet();
  }
}
