package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Pair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Solves equations between two games' draws, to a term of the left game and one of the right. */
final class DrawEquations {
  private DrawEquations() {}

  /** Returns such pairs for all equations in the formulas. */
  static List<Pair<Term, Term>> pairs(List<Term> formulas, Coupling.Setting setting) {
    return Stream.concat(
            piecewise(formulas), Term.subterms(formulas).stream().flatMap(DrawEquations::sides))
        .flatMap(sides -> Stream.of(sides, new Pair<>(sides.second(), sides.first())))
        .filter(one -> isIn(one.first(), setting.left()) && isIn(one.second(), setting.right()))
        .distinct()
        .toList();
  }

  /** Joins equations that give one draw different values, each under its own condition. */
  private static Stream<Pair<Term, Term>> piecewise(List<Term> formulas) {
    Map<Term, Term> values = new LinkedHashMap<>();
    for (Term clause : new LinkedHashSet<>(formulas)) {
      // An implication says that its conditions do not all hold with its conclusion false.
      List<Term> parts = Logic.conjuncts(Logic.not(clause));
      for (Term denied : parts) {
        Term condition = Logic.and(parts.stream().filter(part -> !part.equals(denied)).toList());
        sides(Logic.not(denied))
            .flatMap(sides -> Stream.of(sides, new Pair<>(sides.second(), sides.first())))
            .filter(sides -> sides.first().is(Symbol.Role.DRAW))
            .forEach(
                sides ->
                    values.merge(
                        sides.first(),
                        sides.second(),
                        (other, own) -> Logic.ite(condition, own, other)));
      }
    }
    return values.entrySet().stream()
        .filter(one -> one.getValue().is(Term.Op.ITE))
        .map(one -> new Pair<>(one.getKey(), one.getValue()));
  }

  private static boolean isIn(Term term, Set<Term> draws) {
    return term.mentions(Symbol.Role.DRAW) && draws.containsAll(Term.draws(List.of(term)));
  }

  /**
   * Returns ways to write a formula that is an equation in draws. One of numbers says that a sum is
   * zero.
   */
  private static Stream<Pair<Term, Term>> sides(Term equation) {
    if (!equation.is(Term.Op.EQUAL) || !equation.mentions(Symbol.Role.DRAW)) {
      return Stream.empty();
    }
    List<Pair<Term, Term>> ways = new ArrayList<>();
    Term first = equation.argument(0);
    if (first.sort() == Sort.INT) {
      Ints.monomials(first)
          .forEach(
              (monomial, factor) -> {
                if (factor.abs().equals(BigInteger.ONE)) {
                  ways.add(new Pair<>(monomial, Ints.minus(monomial, Ints.scale(first, factor))));
                }
              });
      return ways.stream();
    }
    Term second = equation.argument(1);
    ways.add(new Pair<>(first, second));
    if (first.is(Term.Op.XOR) || second.is(Term.Op.XOR)) {
      Term sum = BitStrings.xor(first, second);
      if (sum.is(Term.Op.XOR)) {
        sum.arguments().forEach(part -> ways.add(new Pair<>(part, BitStrings.xor(sum, part))));
      }
    }
    return ways.stream();
  }
}
