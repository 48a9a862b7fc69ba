package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Cut;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes to cut draws wherever some terms slice them. */
final class CutSearch {
  private static final int MOST_CUTS = 12;

  private CutSearch() {}

  static List<Cut> along(List<Term> terms, Predicate<Term> holds) {
    List<Cut> cuts = new ArrayList<>();
    List<Term> current = terms;
    while (cuts.size() < MOST_CUTS) {
      Optional<Cut> cut =
          Term.subterms(current).stream()
              .filter(term -> term.is(Term.Op.SLICE) && term.argument(0).is(Symbol.Role.DRAW))
              .flatMap(
                  slice ->
                      Stream.of(slice.argument(1), Ints.plus(slice.argument(1), slice.argument(2)))
                          .map(at -> new Cut(slice.argument(0), at)))
              .filter(one -> !one.at().mentions(Symbol.Role.DRAW) && !holds.test(isAtAnEnd(one)))
              .filter(one -> one.substitution(holds).isPresent())
              .findFirst();
      if (cut.isEmpty()) {
        break;
      }
      cuts.add(cut.get());
      current = cut.get().substitution(holds).orElseThrow().all(current);
    }
    return cuts;
  }

  private static Term isAtAnEnd(Cut cut) {
    return Logic.or(
        Logic.equal(cut.at(), Ints.ZERO), Logic.equal(cut.at(), cut.draw().argument(0)));
  }
}
