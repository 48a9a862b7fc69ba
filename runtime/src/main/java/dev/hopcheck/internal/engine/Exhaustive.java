package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.TableFilling;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Derivation;
import java.util.List;
import java.util.Optional;

/** Checks the calculus's obligations at one instance. */
public final class Exhaustive {
  private Exhaustive() {}

  /** Returns why the obligation fails, or could not be checked within the limits. */
  public static Optional<Failure> check(Obligation obligation, Limits limits) {
    try {
      if (obligation instanceof Obligation.Equivalence equivalence) {
        return equivalence(equivalence, limits);
      }
      if (obligation instanceof Obligation.Closeness closeness) {
        return Run.with(limits, run -> closeness(closeness, run));
      }
      if (obligation instanceof Obligation.Confinement confinement) {
        return Run.with(limits, run -> confinement(confinement, run));
      }
      if (obligation instanceof Obligation.Invariance invariance) {
        InvariantCheck.check(invariance, limits);
        return Optional.empty();
      }
      Obligation.Misuse misuse = (Obligation.Misuse) obligation;
      return Optional.of(Failure.of(misuse.tag(), misuse.message()));
    } catch (Refusal refusal) {
      return Optional.of(Failure.of(refusal));
    }
  }

  private static Optional<Failure> equivalence(Obligation.Equivalence obligation, Limits limits) {
    Derivation.Equivalent games = obligation.games();
    if (games.abstraction().isEmpty()) {
      return decide(obligation, new ConfinementObserver(), new ConfinementObserver(), limits);
    }
    List<Query> queries = Run.with(limits, run -> List.copyOf(obligation.queries().all(run)));
    try {
      // A map speaks of whole functions: it may read any cell, and its results are compared.
      return TableFilling.whole()
          .over(() -> Run.with(limits, run -> abstraction(obligation, queries, run)));
    } catch (Refusal refusal) {
      if (refusal.tag() != Tag.WRONG_ABSTRACTION && refusal.tag() != Tag.WRONG_VALUATION) {
        throw refusal;
      }
      return Optional.of(withSecondOpinion(refusal, obligation, queries, limits));
    }
  }

  private static Optional<Failure> abstraction(
      Obligation.Equivalence obligation, List<Query> queries, Run run) {
    Derivation.Equivalent games = obligation.games();
    ProductAutomaton product = new ProductAutomaton(run, games.left(), games.right(), queries);
    new AbstractionCheck(
            run, product, queries, ProofInternals.OF.mapping(games.abstraction().orElseThrow()))
        .check(obligation.bounds());
    return Optional.empty();
  }

  private static Failure withSecondOpinion(
      Refusal wrong, Obligation.Equivalence obligation, List<Query> queries, Limits limits) {
    Optional<Attack> attack = Optional.empty();
    String opinion;
    try {
      attack =
          attack(obligation, queries, new ConfinementObserver(), new ConfinementObserver(), limits);
      opinion =
          attack
              .map(
                  found ->
                      "No abstraction can be right, for the games differ.\n" + found.describe())
              .orElse(
                  "The games are equivalent all the same here: mend the abstraction, or drop it.");
    } catch (Refusal refusal) {
      opinion = "Whether the games are equivalent all the same is unknown: " + refusal.text();
    }
    return new Failure(wrong.tag(), wrong.text() + "\n" + opinion, attack, Optional.empty());
  }

  /** Decides an equivalence that has no abstraction, with an observer for each game. */
  static Optional<Failure> decide(
      Obligation.Equivalence obligation,
      ConfinementObserver left,
      ConfinementObserver right,
      Limits limits) {
    Derivation.Equivalent games = obligation.games();
    try {
      List<Query> queries = Run.with(limits, run -> List.copyOf(obligation.queries().all(run)));
      return attack(obligation, queries, left, right, limits)
          .map(
              attack ->
                  new Failure(
                      Tag.DISTINGUISHABLE,
                      games.left() + " and " + games.right() + " differ.\n" + attack.describe(),
                      Optional.of(attack),
                      Optional.empty()));
    } catch (Refusal refusal) {
      return Optional.of(Failure.of(refusal));
    }
  }

  private static Optional<Attack> attack(
      Obligation.Equivalence obligation,
      List<Query> queries,
      ConfinementObserver left,
      ConfinementObserver right,
      Limits limits) {
    Derivation.Equivalent games = obligation.games();
    Optional<List<Integer>> shortest =
        Run.with(
            limits,
            run -> {
              ProductAutomaton product =
                  new ProductAutomaton(run, games.left(), games.right(), queries, left, right);
              Optional<List<Integer>> found =
                  EquivalenceDecision.distinguish(
                      run, product, new MethodCounts(obligation.bounds(), queries));
              for (int side = 0; side < 2 && !obligation.bounds().isEmpty(); side++) {
                if (product.side(side).states() > Lookahead.FIRST_STATE) {
                  (side == 0 ? left : right).mayHaveSeenMore();
                }
              }
              return found;
            });
    return shortest.map(
        list ->
            Run.with(
                limits,
                run ->
                    Attacks.along(
                        run,
                        new ProductAutomaton(run, games.left(), games.right(), queries),
                        queries,
                        list)));
  }

  private static Optional<Failure> closeness(Obligation.Closeness obligation, Run run) {
    List<Query> queries = List.copyOf(obligation.queries().all(run));
    ProductAutomaton product =
        new ProductAutomaton(run, obligation.left(), obligation.right(), queries);
    return BestAdversary.beating(obligation.error(), run, product, queries, obligation.bounds())
        .map(
            best ->
                new Failure(
                    Tag.BOUND_TOO_SMALL,
                    (obligation.left()
                            + " and "
                            + obligation.right()
                            + " are further apart than the error term.\n")
                        + best.describe(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(best)));
  }

  private static Optional<Failure> confinement(Obligation.Confinement obligation, Run run) {
    List<Query> queries = List.copyOf(obligation.queries().all(run));
    RunningGame.Watcher watcher = new ConfinementCheck(obligation.depth(), obligation.inner(), run);
    if (obligation.depth() == 0) {
      queries.forEach(query -> watcher.asked(0, query));
      return Optional.empty();
    }
    GameAutomaton automaton =
        new GameAutomaton(run, obligation.game(), queries, new Numbering<>(), watcher);
    MethodCounts counts = new MethodCounts(obligation.bounds(), queries);
    StateRounds rounds = new StateRounds(run, automaton, counts, automaton.initial());
    while (rounds.hasNext()) {
      rounds.next((state, query) -> {});
    }
    return Optional.empty();
  }
}
