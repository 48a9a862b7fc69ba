package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.Coupling;
import dev.hopcheck.processor.prover.rule.Cuts;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.search.Matchmaker;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One query, put to both games. It splits on the branches that no draw decides; in each case it
 * couples the draws, and shows that any two paths that can then be taken together answer alike.
 */
final class Round {
  private static final int MOST_COUPLINGS = 40;

  /** Where the games may be afterwards, and what is known if they are. */
  record Outcome(List<Term> hypotheses, List<StatePattern> states) {}

  private record Attempt(List<Outcome> outcomes, List<Term> goals, int agreement) {}

  private final Solver solver;
  private final int opening;
  private int openings;

  Round(Solver solver, int opening) {
    this.solver = solver;
    this.opening = opening;
  }

  int openings() {
    return openings;
  }

  /** Plays the constructors, which have no answer to tell one coupling from another. */
  List<Outcome> open(List<Term> hypotheses, List<List<Step>> steps) {
    return play(hypotheses, steps, "");
  }

  List<Outcome> play(List<Term> hypotheses, List<List<Step>> steps, String query) {
    if (steps.size() == 1) {
      return steps.get(0).stream()
          .map(step -> new Outcome(with(hypotheses, step), List.of(step.next())))
          .toList();
    }
    return split(hypotheses, steps.get(0), steps.get(1), query);
  }

  private List<Outcome> split(
      List<Term> hypotheses, List<Step> left, List<Step> right, String query) {
    Optional<Term> open =
        Stream.concat(left.stream(), right.stream())
            .flatMap(step -> step.move().conditions().stream())
            .filter(
                condition ->
                    !condition.mentions(Symbol.Role.DRAW) && !hypotheses.contains(condition))
            .findFirst();
    if (open.isEmpty()) {
      return couple(hypotheses, left, right, query);
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Term choice : List.of(open.get(), Logic.not(open.get()))) {
      if (!solver.provesRoughly(hypotheses, Logic.not(choice))) {
        List<Term> more = Stream.concat(hypotheses.stream(), Stream.of(choice)).toList();
        outcomes.addAll(split(more, allowing(left, choice), allowing(right, choice), query));
      }
    }
    return outcomes;
  }

  private static List<Step> allowing(List<Step> steps, Term choice) {
    return steps.stream()
        .filter(step -> !step.move().conditions().contains(Logic.not(choice)))
        .toList();
  }

  private List<Outcome> couple(
      List<Term> hypotheses, List<Step> uncutLeft, List<Step> uncutRight, String query) {
    UnaryOperator<Term> cuts =
        Cuts.along(Matchmaker.seams(pairs(uncutLeft, uncutRight)), hypotheses, solver);
    List<Step> left = uncutLeft.stream().map(step -> step.map(cuts)).toList();
    List<Step> right = uncutRight.stream().map(step -> step.map(cuts)).toList();
    Coupling.Setting setting = new Coupling.Setting(solver, hypotheses, draws(left), draws(right));
    List<Attempt> passed = new ArrayList<>();
    List<Term> witness = List.of();
    List<Attempt> attempts =
        Matchmaker.propose(pairs(left, right), setting)
            .limit(MOST_COUPLINGS)
            .flatMap(links -> Coupling.of(links, setting).stream())
            .map(coupling -> under(coupling, hypotheses, left, right))
            .sorted(Comparator.comparing(attempt -> -attempt.agreement()))
            .toList();
    if (query.isEmpty()) {
      openings = Math.max(openings, attempts.size());
    }
    for (Attempt attempt : attempts) {
      Optional<List<Term>> failure = refute(attempt);
      if (failure.isEmpty()) {
        passed.add(attempt);
        if (!query.isEmpty() || passed.size() > opening) {
          break;
        }
      } else if (witness.isEmpty()) {
        witness = failure.get();
      }
    }
    if (passed.isEmpty()) {
      throw new Stop(
          ("it found no way to match the two games' draws and states so that "
                  + query
                  + " answers alike;")
              + " add a game between them, or give an abstraction",
          witness);
    }
    return passed.get(passed.size() - 1).outcomes();
  }

  private static List<Pair<Term, Term>> pairs(List<Step> left, List<Step> right) {
    return Matchmaker.pairs(
        left.stream().map(Step::move).toList(), right.stream().map(Step::move).toList());
  }

  private static Set<Term> draws(List<Step> steps) {
    return new LinkedHashSet<>(
        Term.draws(steps.stream().flatMap(step -> step.terms().stream()).toList()));
  }

  private static Attempt under(
      Coupling coupling, List<Term> hypotheses, List<Step> left, List<Step> right) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Term> goals = new ArrayList<>();
    List<Term> shared =
        Stream.concat(hypotheses.stream(), coupling.constraints().stream()).toList();
    int agreement = 0;
    for (Step other : right) {
      Step b = other.map(coupling.solution());
      for (Step a : left) {
        List<Term> known = with(with(shared, a), b);
        if (!Logic.and(known).equals(Logic.FALSE)) {
          Term goal = a.move().answer().sameAs(b.move().answer());
          outcomes.add(new Outcome(known, List.of(a.next(), b.next())));
          goals.add(goal);
          agreement += goal.equals(Logic.TRUE) ? 100 : -100;
          agreement += (int) b.next().terms().stream().filter(a.next().terms()::contains).count();
        }
      }
    }
    return new Attempt(outcomes, goals, agreement / Math.max(1, outcomes.size()));
  }

  /** Returns a case in which the answers are not shown to agree. */
  private Optional<List<Term>> refute(Attempt attempt) {
    for (int i = 0; i < attempt.goals().size(); i++) {
      List<Term> known = attempt.outcomes().get(i).hypotheses();
      Term goal = attempt.goals().get(i);
      if (!solver.proves(known, goal)) {
        return Optional.of(Stream.concat(known.stream(), Stream.of(Logic.not(goal))).toList());
      }
    }
    return Optional.empty();
  }

  private static List<Term> with(List<Term> hypotheses, Step step) {
    return Stream.of(hypotheses, step.move().conditions(), step.move().facts())
        .flatMap(List::stream)
        .toList();
  }
}
