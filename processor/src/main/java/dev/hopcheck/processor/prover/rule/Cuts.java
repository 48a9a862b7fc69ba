package dev.hopcheck.processor.prover.rule;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A uniform bit string is two independent uniform ones, joined. */
public final class Cuts {
  private static final int MOST_CUTS = 12;

  private Cuts() {}

  /** Returns a substitution that cuts draws wherever the terms slice them. */
  public static UnaryOperator<Term> along(List<Term> terms, List<Term> hypotheses, Solver solver) {
    List<Substitution> cuts = new ArrayList<>();
    List<Term> current = terms;
    while (cuts.size() < MOST_CUTS) {
      Optional<Substitution> cut =
          Term.subterms(current).stream()
              .filter(term -> term.is(Term.Op.SLICE) && term.argument(0).is(Symbol.Role.DRAW))
              .flatMap(
                  slice ->
                      Stream.of(slice.argument(1), Ints.plus(slice.argument(1), slice.argument(2)))
                          .flatMap(at -> cut(slice.argument(0), at, hypotheses, solver).stream()))
              .findFirst();
      if (cut.isEmpty()) {
        break;
      }
      cuts.add(cut.get());
      current = cut.get().all(current);
    }
    return term -> {
      Term result = term;
      for (Substitution cut : cuts) {
        result = cut.apply(result);
      }
      return result;
    };
  }

  /** The place of a cut must lie inside the string, and must not depend on any draw. */
  private static Optional<Substitution> cut(
      Term draw, Term at, List<Term> hypotheses, Solver solver) {
    Term length = draw.argument(0);
    if (at.mentions(Symbol.Role.DRAW)
        || solver.proves(hypotheses, Logic.or(Logic.equal(at, Ints.ZERO), Logic.equal(at, length)))
        || !solver.proves(
            hypotheses, Logic.and(Ints.atMost(Ints.ZERO, at), Ints.atMost(at, length)))) {
      return Optional.empty();
    }
    Name name = draw.symbol().name();
    return Optional.of(
        Substitution.of(
            draw,
            BitStrings.concat(
                Draws.bits(name.child(".head"), at),
                Draws.bits(name.child(".tail"), Ints.minus(length, at)))));
  }
}
