package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A uniform bit string is two independent uniform ones, joined at this place. */
public record Cut(Term draw, Term at) {
  /** Returns the substitution that makes the cuts, one after another. */
  public static UnaryOperator<Term> all(List<Cut> cuts, Predicate<Term> holds) {
    List<Substitution> each = new ArrayList<>();
    for (Cut cut : cuts) {
      each.add(
          cut.substitution(holds)
              .orElseThrow(() -> new Stop("a draw cannot be cut at that place")));
    }
    return term -> {
      Term result = term;
      for (Substitution cut : each) {
        result = cut.apply(result);
      }
      return result;
    };
  }

  /** The place must lie inside the string, and must be settled before the call. */
  public Optional<Substitution> substitution(Predicate<Term> holds) {
    if (!draw.is(Symbol.Role.DRAW)
        || draw.sort() != Sort.BITS
        || at.mentions(Symbol.Role.DRAW)
        || AnyKey.occursIn(at)
        || !holds.test(
            Logic.and(
                WellFormed.of(at),
                Ints.atMost(Ints.ZERO, at),
                Ints.atMost(at, draw.argument(0))))) {
      return Optional.empty();
    }
    Name name = draw.symbol().name();
    Term joined =
        BitStrings.concat(
            Draws.bits(name.child(".head"), at),
            Draws.bits(name.child(".tail"), Ints.minus(draw.argument(0), at)));
    return Optional.of(new Substitution(term -> term.equals(draw) ? joined : null));
  }
}
