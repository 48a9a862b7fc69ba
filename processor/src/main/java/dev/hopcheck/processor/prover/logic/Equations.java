package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hypotheses with those of the form {@code variable = term} solved, so that the normal forms can
 * see through them.
 *
 * @param solution gives the value of each variable that was solved for
 * @param rest what the hypotheses say about the other variables
 */
public record Equations(Substitution solution, List<Term> rest) {
  /** Solves for the given variables only, the last ones first. */
  public static Equations solve(List<Term> hypotheses, List<Term> variables) {
    Map<Symbol, Integer> rank = new HashMap<>();
    variables.forEach(variable -> rank.put(variable.symbol(), rank.size()));
    Map<Symbol, Term> solved = new HashMap<>();
    List<Term> facts = new ArrayList<>();
    hypotheses.forEach(hypothesis -> facts.addAll(Logic.conjuncts(hypothesis)));
    for (Term fact : facts) {
      Term equation = fact.is(Op.EQUAL) ? Substitution.of(solved).apply(fact) : fact;
      if (equation.is(Op.EQUAL)) {
        solutions(equation).entrySet().stream()
            .filter(
                one ->
                    rank.containsKey(one.getKey().symbol())
                        && !one.getValue().mentions(one.getKey()))
            .max(Comparator.comparing(one -> rank.get(one.getKey().symbol())))
            .ifPresent(
                one -> {
                  Substitution step = Substitution.of(one.getKey(), one.getValue());
                  solved.replaceAll((symbol, value) -> step.apply(value));
                  solved.put(one.getKey().symbol(), one.getValue());
                });
      }
    }
    Substitution solution = Substitution.of(solved);
    Set<Term> rest = new LinkedHashSet<>(solution.all(facts));
    // The range of a variable that has gone still holds of its value.
    for (Term variable : variables) {
      if (variable.sort() == Sort.INT && solved.containsKey(variable.symbol())) {
        Term value = solution.apply(variable);
        rest.add(Ints.within(value, variable.interval()));
        if (variable.symbol().sized()) {
          rest.add(Ints.less(value, solution.apply(variable.argument(0))));
        }
      }
    }
    rest.remove(Logic.TRUE);
    return new Equations(solution, List.copyOf(rest));
  }

  private static Map<Term, Term> solutions(Term equation) {
    Map<Term, Term> solutions = new LinkedHashMap<>();
    Term a = equation.argument(0);
    Term b = equation.argument(1);
    if (a.sort() == Sort.INT) {
      Ints.monomials(a)
          .forEach(
              (monomial, coefficient) -> {
                if (coefficient.abs().equals(BigInteger.ONE)) {
                  solutions.put(monomial, Ints.minus(monomial, Ints.scale(a, coefficient)));
                }
              });
    } else if (a.sort() == Sort.ATOM || BitStrings.length(a).equals(BitStrings.length(b))) {
      solutions.put(a, b);
      solutions.put(b, a);
    }
    solutions.keySet().removeIf(term -> !term.is(Op.APPLY));
    return solutions;
  }
}
