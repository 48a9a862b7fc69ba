package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.Cut;
import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Splits one call of two games into cases, and looks for a coupling of the draws in each. */
final class CouplingSearch {
  private static final int MOST_COUPLINGS = 40;
  private static final int MOST_STORED = 4;

  private record Attempt(
      List<Coupling.Link> links,
      Coupling coupling,
      List<JointStep.Outcome> outcomes,
      int agreement) {}

  private final int opening;
  private int openings;
  private final IdentityHashMap<JointStep.Outcome, StopContext.FailedCoupling> cases =
      new IdentityHashMap<>();

  /** The constructors have no answer to tell one coupling from another, so the caller picks one. */
  CouplingSearch(int opening) {
    this.opening = opening;
  }

  /** Returns how many couplings the constructors' draws have. */
  int openings() {
    return openings;
  }

  /** Returns the case and the coupling that an outcome of the last call has come from. */
  StopContext.FailedCoupling caseOf(JointStep.Outcome outcome) {
    return requireNonNull(cases.get(outcome));
  }

  /**
   * Returns the cases, and adds their outcomes to the list. The constructors' query has no name.
   */
  Evidence.CaseTree split(
      Solver solver,
      GameProduct.Turn turn,
      List<List<Step>> steps,
      String query,
      CouplingWishes wishes,
      List<JointStep.Outcome> outcomes) {
    cases.clear();
    try {
      return split(
          new JointStep(solver, turn.hypotheses(), steps.get(0), steps.get(1)),
          query,
          wishes,
          outcomes);
    } catch (Stop stop) {
      throw StopContext.inCall(stop, turn, steps);
    }
  }

  private Evidence.CaseTree split(
      JointStep step, String query, CouplingWishes wishes, List<JointStep.Outcome> outcomes) {
    Optional<Term> open = step.openBranch();
    if (open.isPresent()) {
      return splitOn(open.get(), step, query, wishes, outcomes);
    }
    Predicate<Term> holds = formula -> step.solver().proves(step.hypotheses(), formula);
    List<Cut> cuts =
        CutSearch.along(Matchmaker.seams(withOwn(wishes.pairs(step, term -> term), step)), holds);
    try {
      return couple(step, cuts, List.of(), query, wishes, outcomes);
    } catch (Stop stop) {
      if (!(stop.context() instanceof StopContext.FailedCoupling)) {
        throw stop;
      }
      for (Pair<Term, Term> stored : storedResidues(step)) {
        try {
          return couple(step, cuts, List.of(stored), query, wishes, outcomes);
        } catch (Stop again) {
          if (!(again.context() instanceof StopContext.FailedCoupling)) {
            throw again;
          }
        }
      }
      PieceAlignment pieces = PieceAlignment.of(pairs(step), holds).orElseThrow(() -> stop);
      try {
        return pieces.open().isPresent()
            ? splitOn(pieces.open().get(), step, query, wishes, outcomes)
            : couple(step, pieces.cuts(), pieces.pairs(), query, wishes, outcomes);
      } catch (Stop again) {
        // The first is about the draws as the games make them.
        throw stop;
      }
    }
  }

  /** Returns numbers that the games store, of which one is worked out modulo something. */
  private static List<Pair<Term, Term>> storedResidues(JointStep step) {
    return stored(step.left())
        .flatMap(a -> stored(step.right()).map(b -> new Pair<>(a, b)))
        .filter(pair -> pair.first().is(Term.Op.MOD) || pair.second().is(Term.Op.MOD))
        .limit(MOST_STORED)
        .toList();
  }

  private static Stream<Term> stored(List<Step> steps) {
    return steps.stream()
        .flatMap(one -> one.next().terms().stream())
        .filter(term -> term.sort() == Sort.INT && term.mentions(Symbol.Role.DRAW))
        .distinct();
  }

  private Evidence.Split splitOn(
      Term condition,
      JointStep step,
      String query,
      CouplingWishes wishes,
      List<JointStep.Outcome> outcomes) {
    Function<Term, Evidence.CaseTree> branch =
        choice ->
            step.solver().provesRoughly(step.hypotheses(), Logic.not(choice))
                ? new Evidence.Impossible()
                : split(step.given(choice), query, wishes, outcomes);
    return new Evidence.Split(
        condition, branch.apply(condition), branch.apply(Logic.not(condition)));
  }

  /** The pieces are terms that ought to be equal once the cuts are made. */
  private Evidence.Coupled couple(
      JointStep uncut,
      List<Cut> cuts,
      List<Pair<Term, Term>> pieces,
      String query,
      CouplingWishes wishes,
      List<JointStep.Outcome> outcomes) {
    Solver solver = uncut.solver();
    Predicate<Term> holds = formula -> solver.proves(uncut.hypotheses(), formula);

    JointStep step = uncut.cut(cuts);
    Coupling.Setting setting = step.setting();
    UnaryOperator<Term> cutting = Cut.all(cuts, holds);
    List<Attempt> attempts =
        Stream.of(withOwn(wishes.pairs(step, cutting), step), withOwn(pieces, step))
            .distinct()
            .flatMap(pairs -> Matchmaker.propose(pairs, setting).limit(MOST_COUPLINGS))
            .distinct()
            .flatMap(
                links ->
                    Coupling.of(links, setting)
                        .map(coupling -> attempt(links, coupling, step.under(coupling)))
                        .stream())
            .sorted(Comparator.comparing(attempt -> -attempt.agreement()))
            .toList();
    if (!wishes.isEmpty()) {
      attempts =
          keeping(
              wishes.meeting(step, cutting, attempts, Attempt::coupling), wishes, query, solver);
    }
    if (query.isEmpty()) {
      openings = Math.max(openings, attempts.size());
    }
    List<Attempt> passed = new ArrayList<>();
    Optional<StopContext.FailedCoupling> first = Optional.empty();
    for (Attempt attempt : attempts) {
      Optional<JointStep.Outcome> failure = refute(attempt, solver);
      if (failure.isEmpty()) {
        passed.add(attempt);
        if (!query.isEmpty() || passed.size() > opening) {
          break;
        }
      } else if (first.isEmpty()) {
        first =
            Optional.of(
                new StopContext.FailedCoupling(uncut, step, attempt.coupling(), failure.get()));
      }
    }
    if (passed.isEmpty()) {
      throw new Stop(
              "it cannot show that "
                  + (query.isEmpty()
                      ? "the two games begin alike"
                      : query + " answers alike in the two games"),
              first.map(failed -> witness(failed.outcome())).orElse(List.of()))
          .in(first.orElse(null));
    }
    Attempt chosen = passed.get(passed.size() - 1);
    outcomes.addAll(chosen.outcomes());
    chosen
        .outcomes()
        .forEach(
            one ->
                cases.put(
                    one, new StopContext.FailedCoupling(uncut, step, chosen.coupling(), one)));
    return new Evidence.Coupled(cuts, chosen.links());
  }

  /** Narrows the couplings to those that keep the author's invariants, if any does. */
  private static List<Attempt> keeping(
      List<Attempt> attempts, CouplingWishes wishes, String query, Solver solver) {
    List<Attempt> good =
        attempts.stream()
            .filter(
                one ->
                    attempts.size() > 1
                        && refute(one, solver).isEmpty()
                        && wishes.keepsInvariants(one.outcomes()))
            .limit(query.isEmpty() ? attempts.size() : 1)
            .toList();
    return good.isEmpty() ? attempts : good;
  }

  private static List<Pair<Term, Term>> withOwn(List<Pair<Term, Term>> wished, JointStep step) {
    return Stream.concat(wished.stream(), pairs(step).stream()).toList();
  }

  private static List<Pair<Term, Term>> pairs(JointStep step) {
    List<Pair<Term, Term>> pairs =
        new ArrayList<>(
            Matchmaker.pairs(
                step.left().stream().map(Step::move).toList(),
                step.right().stream().map(Step::move).toList()));
    // A pause shows nothing, but the strings that the turns build are answered in the end.
    for (Term left : built(step.left())) {
      built(step.right()).forEach(right -> pairs.add(new Pair<>(left, right)));
    }
    return pairs;
  }

  /** Returns the last pieces of the strings that paused games have just made longer. */
  private static List<Term> built(List<Step> steps) {
    return steps.stream()
        .filter(one -> PausedQueries.isPaused(one.next().pattern()))
        .flatMap(one -> one.next().values().stream())
        .filter(term -> term.is(Term.Op.CONCAT))
        .map(term -> term.argument(term.arguments().size() - 1))
        .filter(term -> term.mentions(Symbol.Role.DRAW))
        .distinct()
        .toList();
  }

  /** A coupling is promising if it makes answers, and then states, the very same terms. */
  private static Attempt attempt(
      List<Coupling.Link> links, Coupling coupling, List<JointStep.Outcome> outcomes) {
    int agreement = 0;
    for (JointStep.Outcome outcome : outcomes) {
      List<Term> left = outcome.states().get(0).terms();
      agreement += outcome.agreement().equals(Logic.TRUE) ? 100 : -100;
      agreement += (int) outcome.states().get(1).terms().stream().filter(left::contains).count();
    }
    return new Attempt(links, coupling, outcomes, agreement / Math.max(1, outcomes.size()));
  }

  /** Returns a case in which the answers are not shown to agree. */
  private static Optional<JointStep.Outcome> refute(Attempt attempt, Solver solver) {
    return attempt.outcomes().stream()
        .filter(one -> !solver.proves(one.hypotheses(), one.agreement()))
        .findFirst();
  }

  private static List<Term> witness(JointStep.Outcome failed) {
    return Stream.concat(failed.hypotheses().stream(), Stream.of(Logic.not(failed.agreement())))
        .toList();
  }
}
