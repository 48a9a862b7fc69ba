package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.Hits;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.kernel.TurnCounters;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Guesses what holds of games that have paused in a loop, and how many turns a query has. */
final class PauseGuesses {
  private static final Term TURNS = QueryCounters.variable(TurnCounters.TURNS);
  private static final Term STEPS = QueryCounters.variable(TurnCounters.STEPS);

  /** More than one loop has that counts with an {@code int}. */
  private static final Term MANY = Ints.of(BigInteger.ONE.shiftLeft(33));

  private static final int MOST_LOOPS = 4;

  private final Arrival first;
  private final List<Term> numbers = new ArrayList<>();
  private final Map<Symbol, Term> sizes = new HashMap<>();
  private final Set<Term> formulas = new LinkedHashSet<>();

  private PauseGuesses(Arrival first) {
    this.first = first;
    for (int i = 0; i < first.variables().size(); i++) {
      Term variable = first.variables().get(i);
      Term value = first.values().get(i);
      if (variable.sort() == Sort.INT && !variable.symbol().sized()) {
        if (value.isFixed() && !Ints.isConstant(value)) {
          sizes.put(variable.symbol(), value);
        }
        if (!QueryCounters.isVariable(variable)) {
          numbers.add(variable);
        }
      }
    }
  }

  /** The states are the first that are met with some patterns. */
  static List<Invariant> from(Arrival first, Collection<Term> landmarks, GameProduct product) {
    PauseGuesses guesses = new PauseGuesses(first);
    if (product.error().isPresent()) {
      first.tables().forEach(guesses::growth);
    }
    if (first.isPaused()) {
      guesses.turns(landmarks);
      guesses.lengths(landmarks);
      guesses.known();
      guesses.tests(product);
    }
    return guesses.formulas.stream().<Invariant>map(Invariant.Holds::new).toList();
  }

  /** The step that begins a query often writes nothing. */
  private void growth(StatePattern.Slot table) {
    formulas.add(Ints.less(Table.sizeOf(table.base().members()), STEPS));
  }

  private Term initial(Term term) {
    return first.substitution().apply(term);
  }

  /** Some number moves one way at each turn, in this loop or after a few others. */
  private void turns(Collection<Term> landmarks) {
    for (Term number : numbers) {
      for (Term start : numbers) {
        Term gap = Ints.minus(Ints.minus(number, start), TURNS);
        if (!initial(start).isFixed() && !number.equals(start) && initial(gap).isFixed()) {
          formulas.add(Logic.equal(gap, initial(gap)));
        }
      }
      for (Term gap : List.of(Ints.minus(TURNS, number), Ints.plus(TURNS, number))) {
        if (initial(gap).isFixed()) {
          formulas.add(Ints.atMost(gap, initial(gap)));
        } else {
          landmarks.forEach(landmark -> formulas.add(Ints.atMost(gap, landmark)));
          for (int loops = 1; loops <= MOST_LOOPS; loops++) {
            formulas.add(Ints.atMost(gap, Ints.times(MANY, Ints.of(loops))));
          }
        }
      }
    }
  }

  /** A length or a position may move by a block at each turn, and stay within so many blocks. */
  private void lengths(Collection<Term> landmarks) {
    Set<Term> blocks = new LinkedHashSet<>(landmarks);
    numbers.stream()
        .map(one -> sizes.get(one.symbol()))
        .filter(Objects::nonNull)
        .forEach(blocks::add);
    List<Term> counters = numbers.stream().filter(one -> Ints.isConstant(initial(one))).toList();
    for (Term number : numbers) {
      for (Term block : blocks) {
        if (!initial(number).isFixed()) {
          blocks.forEach(count -> formulas.add(Ints.atMost(number, Ints.times(count, block))));
        }
        for (Term counter : counters) {
          Term gap = Ints.minus(number, Ints.times(counter, block));
          if (!counter.equals(number) && initial(gap).isFixed()) {
            formulas.add(Logic.equal(gap, initial(gap)));
          }
        }
      }
    }
  }

  /** What is known of the query's arguments stays true of the variables that hold them. */
  private void known() {
    Map<Term, Term> holders = new HashMap<>();
    for (int i = 0; i < first.variables().size(); i++) {
      if (first.values().get(i).is(Symbol.Role.VARIABLE)) {
        holders.putIfAbsent(first.values().get(i), first.variables().get(i));
      }
    }
    Substitution held = new Substitution(holders::get);
    for (Term fact : Logic.conjuncts(Logic.and(first.hypotheses()))) {
      if (!fact.isFixed()
          && !fact.mentions(Symbol.Role.DRAW)
          && Term.subterms(List.of(fact)).stream()
              .filter(part -> part.is(Symbol.Role.VARIABLE))
              .allMatch(holders::containsKey)) {
        formulas.add(held.apply(fact));
      }
    }
  }

  /**
   * A test of the next turn may go one way if its bad event is out. The loop's own has, a step ago.
   */
  private void tests(GameProduct product) {
    Substitution fixed = Substitution.of(sizes);
    List<Term> known = new ArrayList<>();
    first.hypotheses().stream().filter(Term::isFixed).forEach(known::add);
    // The numbers are as they are now, and the strings and the tables are any.
    Map<Term, Term> apart = new HashMap<>();
    Term.subterms(first.hypotheses()).stream()
        .filter(part -> part.is(Symbol.Role.VARIABLE) && part.arguments().isEmpty())
        .forEach(
            part ->
                apart.put(
                    part,
                    part.symbol()
                        .renamed(part.symbol().name().child("'"), Symbol.Role.VARIABLE)
                        .apply()));
    Substitution earlier = new Substitution(apart::get);
    first.hypotheses().stream()
        .filter(fact -> !Hits.isRandom(fact))
        .map(earlier)
        .forEach(known::add);
    numbers.forEach(one -> known.add(Logic.equal(one, earlier.apply(initial(one)))));
    for (int side = 0; side < first.patterns().size(); side++) {
      Value state = Values.map(first.patterns().get(side), null, fixed);
      for (Term test : product.games().get(side).nextTests(state, known)) {
        formulas.add(test);
        for (Term number :
            test.is(Term.Op.AT_MOST_ZERO)
                    || (test.is(Term.Op.NOT) && test.argument(0).is(Term.Op.AT_MOST_ZERO))
                ? numbers
                : List.<Term>of()) {
          formulas.add(Substitution.of(number, Ints.minus(number, Ints.ONE)).apply(test));
        }
      }
    }
  }

  /** Returns the locations between queries, without what they say of steps, for the reader. */
  static List<Location> betweenQueries(Collection<Location> locations) {
    return locations.stream()
        .filter(one -> !one.first().isPaused())
        .map(
            one ->
                new Location(
                    one.first(),
                    one.invariants().stream().filter(PauseGuesses::isOfTheGames).toList()))
        .toList();
  }

  private static boolean isOfTheGames(Invariant invariant) {
    return !(invariant instanceof Invariant.Holds holds)
        || !(holds.formula().mentions(STEPS) || holds.formula().mentions(TURNS));
  }

  /** Returns a bound on the turns of a query that these steps keep to, the least that it finds. */
  static Term mostTurns(List<GameProduct.Turn> steps, Collection<Term> landmarks, Solver solver) {
    Set<Term> sums = new LinkedHashSet<>(List.of(Ints.ZERO));
    sums.addAll(landmarks);
    landmarks.forEach(one -> sums.add(Ints.plus(one, Ints.ONE)));
    landmarks.forEach(one -> landmarks.forEach(other -> sums.add(Ints.plus(one, other))));
    sums.add(Ints.times(MANY, Ints.of(MOST_LOOPS + 1)));
    return sums.stream()
        .filter(most -> steps.stream().allMatch(step -> TurnCounters.keepsTo(most, step, solver)))
        .findFirst()
        .orElseThrow(() -> new Stop("it cannot show that a loop ends"));
  }
}
