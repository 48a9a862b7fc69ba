package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Guesses what holds in every round of a loop. {@link LoopSummary} checks each guess. */
final class LoopGuesses {
  private LoopGuesses() {}

  /**
   * Returns formulas about the variables that can vary.
   *
   * @param firsts the variables' values in the first round
   * @param seconds their values in the second, on each path that has one
   */
  static List<Term> of(
      List<Term> variables, List<Term> firsts, List<List<Term>> seconds, Set<Term> varying) {
    List<Term> guesses = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Term variable = variables.get(i);
      if (varying.contains(variable)) {
        guesses.add(Logic.equal(variable, firsts.get(i)));
        if (variable.sort() == Sort.INT) {
          numbers.add(i);
          Stream.concat(variables.stream(), Stream.of(firsts.get(i), Ints.ZERO))
              .filter(other -> other.sort() == Sort.INT)
              .forEach(
                  other ->
                      guesses.addAll(
                          List.of(Ints.atMost(variable, other), Ints.atMost(other, variable))));
        }
      }
    }
    seconds.forEach(second -> guesses.addAll(inStep(numbers, variables, firsts, second)));
    return guesses;
  }

  /** A number or a length may move by the same amount whenever a counter moves by one. */
  private static List<Term> inStep(
      List<Integer> numbers, List<Term> variables, List<Term> firsts, List<Term> second) {
    IntFunction<Term> step = i -> Ints.minus(second.get(i), firsts.get(i));
    IntFunction<Term> moved = i -> Ints.minus(variables.get(i), firsts.get(i));
    List<Term> guesses = new ArrayList<>();
    for (int counter : numbers) {
      if (List.of(Ints.ONE, Ints.of(-1)).contains(step.apply(counter))) {
        Term rounds = Ints.times(step.apply(counter), moved.apply(counter));
        for (int i : numbers) {
          if (i != counter && step.apply(i).isFixed() && !step.apply(i).equals(Ints.ZERO)) {
            guesses.add(Logic.equal(moved.apply(i), Ints.times(step.apply(i), rounds)));
          }
        }
      }
    }
    return guesses;
  }

  /** Returns the values that counters have reached on a path that leaves the loop. */
  static Substitution atExit(List<Term> values, List<Term> unknowns, SymbolicPath exit) {
    List<Term> numbers =
        Stream.concat(values.stream(), Stream.of(Ints.ZERO))
            .filter(value -> value.sort() == Sort.INT)
            .toList();
    List<Term> equations =
        numbers.stream()
            .filter(number -> unknowns.stream().anyMatch(number::mentions))
            .flatMap(counter -> numbers.stream().map(other -> Logic.equal(counter, other)))
            .toList();
    Set<Term> reached = exit.world().solver().implied(exit.known(), equations);
    return Equations.solve(List.copyOf(reached), unknowns).solution();
  }
}
