package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The numbers of queries so far, which are part of the state: one for each bound of the claim. */
public record QueryCounters(QueryBounds<Term> bounds, boolean countsTurns) {
  private static final Name ASKED = Name.root("queries");

  /** Returns the variable of a counter. */
  public static Term variable(String counter) {
    Name name = ASKED.child(counter.equals(QueryBounds.ALL) ? "" : "(" + counter + ")");
    return Symbol.within(name, Symbol.Role.VARIABLE, Interval.NATURAL).apply();
  }

  public static boolean isVariable(Term term) {
    return term.is(Symbol.Role.VARIABLE) && term.symbol().name().isWithin(ASKED);
  }

  /** Gives each counter a value. */
  SortedMap<String, Term> each(Function<String, Term> value) {
    SortedMap<String, Term> asked = new TreeMap<>();
    bounds.counters().forEach(counter -> asked.put(counter, value.apply(counter)));
    if (countsTurns) {
      Stream.of(TurnCounters.STEPS, TurnCounters.TURNS)
          .forEach(counter -> asked.put(counter, value.apply(counter)));
    }
    return asked;
  }

  /** Returns the counters after one more query. */
  static SortedMap<String, Term> after(SortedMap<String, Term> asked, String method) {
    SortedMap<String, Term> next = new TreeMap<>(asked);
    next.replaceAll(
        (counter, n) -> QueryBounds.counts(counter, method) ? Ints.plus(n, Ints.ONE) : n);
    return next;
  }

  /** Returns what holds if the method may be asked once more. */
  List<Term> allow(SortedMap<String, Term> asked, String method) {
    SortedMap<String, Term> next = after(asked, method);
    return bounds.most().entrySet().stream()
        .map(one -> Ints.atMost(requireNonNull(next.get(one.getKey())), one.getValue()))
        .toList();
  }

  /** Returns what holds if any method may. */
  Term allowAny(SortedMap<String, Term> asked) {
    return Stream.concat(bounds.byMethod().keySet().stream(), bounds.uncounted().stream())
        .map(method -> Logic.and(allow(asked, method)))
        .reduce(Logic.FALSE, Logic::or);
  }
}
