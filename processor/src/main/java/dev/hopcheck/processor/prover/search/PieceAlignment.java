package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Cut;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Lines up two concatenations of draws whose seams lie at places that only the solver can compare.
 *
 * @param cuts give both strings their seams at the same places
 * @param pairs the pieces that then stand opposite each other
 * @param open a comparison of two places that has to be decided first, if there is one
 */
record PieceAlignment(List<Cut> cuts, List<Pair<Term, Term>> pairs, Optional<Term> open) {
  private static final int MOST_CUTS = 12;

  /** Returns nothing unless some of the pairs are such strings, and can be lined up. */
  static Optional<PieceAlignment> of(List<Pair<Term, Term>> wanted, Predicate<Term> holds) {
    PieceAlignment all = new PieceAlignment(new ArrayList<>(), new ArrayList<>(), Optional.empty());
    for (Pair<Term, Term> pair : wanted) {
      if (isJoinedDraws(pair.first()) && isJoinedDraws(pair.second())) {
        Optional<Term> open = all.add(pair.first(), pair.second(), holds);
        if (open.isPresent()) {
          return Optional.of(new PieceAlignment(List.of(), List.of(), open));
        }
      }
    }
    return Optional.of(all).filter(one -> !one.pairs.isEmpty());
  }

  private static boolean isJoinedDraws(Term term) {
    return term.is(Term.Op.CONCAT) && term.mentions(Symbol.Role.DRAW);
  }

  /** Walks along both strings, as far as it can. Returns a comparison that stops it. */
  private Optional<Term> add(Term left, Term right, Predicate<Term> holds) {
    UnaryOperator<Term> cut = Cut.all(cuts, holds);
    List<Term> a = pieces(cut.apply(left));
    List<Term> b = pieces(cut.apply(right));
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      Term first = BitStrings.length(a.get(i));
      Term second = BitStrings.length(b.get(i));
      if (holds.test(Logic.equal(first, second))) {
        continue;
      }
      if (first.mentions(Symbol.Role.DRAW) || second.mentions(Symbol.Role.DRAW)) {
        return Optional.empty();
      }
      boolean shorter = holds.test(Ints.atMost(first, second));
      if (!shorter && !holds.test(Ints.atMost(second, first))) {
        return Optional.of(Ints.less(first, second));
      }
      if (!holds.test(Logic.not(Logic.equal(first, second)))) {
        return Optional.of(Logic.equal(first, second));
      }
      Optional<Cut> more =
          drawOf((shorter ? b : a).get(i))
              .map(draw -> new Cut(draw, shorter ? first : second))
              .filter(one -> cuts.size() < MOST_CUTS && one.substitution(holds).isPresent());
      more.ifPresent(cuts::add);
      return more.isPresent() ? add(left, right, holds) : Optional.empty();
    }
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      pairs.add(new Pair<>(a.get(i), b.get(i)));
    }
    return Optional.empty();
  }

  private static Optional<Term> drawOf(Term piece) {
    return (piece.is(Term.Op.XOR) ? piece.arguments() : List.of(piece))
        .stream().filter(part -> part.is(Symbol.Role.DRAW)).findFirst();
  }

  private static List<Term> pieces(Term string) {
    List<Term> pieces = new ArrayList<>();
    Term rest = string;
    for (; rest.is(Term.Op.CONCAT); rest = rest.argument(1)) {
      pieces.add(rest.argument(0));
    }
    pieces.add(rest);
    return pieces;
  }
}
