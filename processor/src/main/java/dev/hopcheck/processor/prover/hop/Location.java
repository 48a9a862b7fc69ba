package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.search.Guess;
import dev.hopcheck.processor.prover.search.Images;
import dev.hopcheck.processor.prover.search.Universal;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states of the games that have given patterns, and what is still believed of all of them. */
final class Location {
  private final List<Value> patterns;
  private final List<Term> variables;
  private final List<Guess> guesses;
  private final List<Universal> images;

  Location(List<Value> patterns, Guess.Arrival first, List<Guess> guesses) {
    this.patterns = patterns;
    this.guesses = new ArrayList<>(guesses);
    this.images = new ArrayList<>(Images.from(first));
    this.variables = new ArrayList<>(first.variables());
    for (StatePattern.Slot table : first.tables()) {
      Table.Base base = table.base();
      Term.subterms(List.of(base.members(), base.values(), base.paired())).stream()
          .filter(term -> term.is(Symbol.Role.VARIABLE))
          .forEach(variables::add);
    }
  }

  Value pattern(int side) {
    return patterns.get(side);
  }

  Relation.Case describe() {
    return new Relation.Case(patterns, variables, guesses.stream().map(Guess::hypothesis).toList());
  }

  /** Returns the invariant and some more hypotheses, solved as far as they go. */
  Equations assume(List<Term> more) {
    return Equations.solve(
        Stream.concat(guesses.stream().map(Guess::hypothesis), more.stream()).toList(), variables);
  }

  /** Returns the step with what the invariant says of the keys that it looks up. */
  Step inform(Step step, Substitution solution) {
    return images.isEmpty()
        ? step
        : step.knowing(
            images.stream()
                .flatMap(image -> image.instances(step.terms(), solution).stream())
                .toList());
  }

  /** Drops every guess that is not shown to hold on arrival, and returns whether there was one. */
  boolean weaken(Guess.Arrival arrival, List<Term> hypotheses, Solver solver) {
    List<Term> goals = guesses.stream().map(guess -> guess.goal().apply(arrival)).toList();
    Set<Term> shown = solver.implied(hypotheses, goals);
    List<Guess> kept =
        IntStream.range(0, goals.size())
            .filter(i -> shown.contains(goals.get(i)))
            .mapToObj(guesses::get)
            .toList();
    boolean weaker = kept.size() < guesses.size();
    guesses.clear();
    guesses.addAll(kept);
    return images.removeIf(image -> !solver.proves(hypotheses, image.goal(arrival))) || weaker;
  }
}
