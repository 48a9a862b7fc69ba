package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One call, put to both games. In each case of a split that no draw decides, the draws are coupled,
 * and any two paths that can then be taken together must answer alike.
 */
public record JointStep(Solver solver, List<Term> hypotheses, List<Step> left, List<Step> right) {
  /**
   * Where the games may be afterwards.
   *
   * @param hypotheses what is known if they are
   * @param agreement says that they have answered alike
   */
  public record Outcome(List<Term> hypotheses, List<StatePattern> states, Term agreement) {}

  /** Returns the outcomes of one game by itself. */
  public static List<Outcome> alone(List<Term> hypotheses, List<Step> steps) {
    return steps.stream()
        .map(step -> new Outcome(with(hypotheses, step), List.of(step.next()), Logic.TRUE))
        .toList();
  }

  /** Returns the outcomes of all cases, if the games answer alike in each. */
  List<Outcome> check(Evidence.CaseTree cases) {
    if (cases instanceof Evidence.Split split) {
      if (split.condition().mentions(Symbol.Role.DRAW) || AnyKey.occursIn(split.condition())) {
        throw new Stop("a split into cases depends on what is not settled before the call");
      }
      List<Outcome> outcomes = new ArrayList<>(given(split.condition()).check(split.yes()));
      outcomes.addAll(given(Logic.not(split.condition())).check(split.no()));
      return outcomes;
    }
    if (!(cases instanceof Evidence.Coupled coupled)) {
      if (!solver.proves(hypotheses, Logic.FALSE)) {
        throw new Stop("a case that is left out can arise");
      }
      return List.of();
    }
    if (openBranch().isPresent()) {
      throw new Stop("draws are coupled before all other branches are decided");
    }
    JointStep cut = cut(coupled.cuts());
    List<Outcome> outcomes =
        cut.under(
            Coupling.of(coupled.links(), cut.setting())
                .orElseThrow(() -> new Stop("the links are no coupling")));
    if (!outcomes.stream().allMatch(one -> solver.proves(one.hypotheses(), one.agreement()))) {
      throw new Stop("the games may answer differently");
    }
    return outcomes;
  }

  /** Returns the condition of a branch that neither a draw nor the hypotheses decide. */
  public Optional<Term> openBranch() {
    return Stream.concat(left.stream(), right.stream())
        .flatMap(step -> step.move().conditions().stream())
        .filter(
            condition -> !condition.mentions(Symbol.Role.DRAW) && !hypotheses.contains(condition))
        .findFirst();
  }

  /** Returns the case in which the condition holds. */
  public JointStep given(Term condition) {
    Predicate<Step> possible = step -> !step.move().conditions().contains(Logic.not(condition));
    return new JointStep(
        solver,
        Stream.concat(hypotheses.stream(), Stream.of(condition)).toList(),
        left.stream().filter(possible).toList(),
        right.stream().filter(possible).toList());
  }

  public JointStep cut(List<Cut> cuts) {
    UnaryOperator<Term> all = Cut.all(cuts, formula -> solver.proves(hypotheses, formula));
    return new JointStep(
        solver,
        hypotheses,
        left.stream().map(step -> step.map(all)).toList(),
        right.stream().map(step -> step.map(all)).toList());
  }

  public Coupling.Setting setting() {
    return new Coupling.Setting(solver, hypotheses, draws(left), draws(right));
  }

  private static Set<Term> draws(List<Step> steps) {
    return new LinkedHashSet<>(
        Term.draws(steps.stream().flatMap(step -> step.terms().stream()).toList()));
  }

  /** Returns an outcome for each two paths that are not plainly apart under the coupling. */
  public List<Outcome> under(Coupling coupling) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Term> shared =
        Stream.concat(hypotheses.stream(), coupling.constraints().stream()).toList();
    for (Step other : right) {
      Step b = other.map(coupling.solution());
      for (Step a : left) {
        List<Term> known = with(with(shared, a), b);
        if (!Logic.and(known).equals(Logic.FALSE)) {
          outcomes.add(
              new Outcome(
                  known, List.of(a.next(), b.next()), a.move().answer().sameAs(b.move().answer())));
        }
      }
    }
    return outcomes;
  }

  private static List<Term> with(List<Term> hypotheses, Step step) {
    return Stream.of(hypotheses, step.move().conditions(), step.move().facts())
        .flatMap(List::stream)
        .toList();
  }
}
