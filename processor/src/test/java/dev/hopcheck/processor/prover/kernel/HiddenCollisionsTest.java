package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.Unchecked.Searched;
import dev.hopcheck.processor.prover.kernel.Rewrites.Tables;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The side conditions of hidden keys that the search never tries to break. */
final class HiddenCollisionsTest {
  private static final Searched THEOREM =
      Unchecked.snippet(
              """
              interface Spec { boolean ask(Bits token); }
              @Oracle final class Issuing implements Spec {
                final int k; final Set<Bits> live = new HashSet<>();
                Issuing(int k) { this.k = k; }
                public boolean ask(Bits token) {
                  boolean found = live.contains(token); live.add(Sample.bits(k)); return found; } }
              @Oracle record Shut() implements Spec { public boolean ask(Bits token) { return false; } }
              @GameHop record Tokens(int k, int q) { Proof<Spec> proof() {
                var tokens = Domain.bits(k);
                return Proof.of(Claim.of(IssuingGames.issuing(k), ShutGames.shut()).query(Spec::ask, tokens).upTo(q))
                    .hopWithin(ShutGames.shut(), Bound.of(q).times(q).times(2).over(tokens)).qed(); } }
              """)
          .search("demo.Tokens");

  private final ProofObligation obligation =
      THEOREM.certificate().evidence().keySet().stream()
          .filter(one -> one.goal() instanceof Goal.Near)
          .findFirst()
          .orElseThrow();
  private final Evidence.Simulation evidence =
      (Evidence.Simulation) THEOREM.certificate().evidence().get(obligation);
  private final Set<Object> hidden = evidence.rewrites().hidden();

  private GameProduct product(Goal goal, Tables tables, boolean delays) {
    THEOREM.world().solver().renew();
    return new GameProduct(
        THEOREM.world(),
        obligation.with(goal),
        new Rewrites(tables, delays, false, List.of(), hidden),
        FunctionCoupling.INDEPENDENT,
        place -> true);
  }

  @Test
  void noOtherRuleMovesADraw() {
    assertThat(Kernel.gap(THEOREM.world(), obligation, evidence)).isEmpty();
    assertThrows(Stop.class, () -> product(obligation.goal(), Tables.AS_WRITTEN, true));
    assertThrows(Stop.class, () -> product(obligation.goal(), Tables.CACHES_AS_FUNCTIONS, false));
  }

  @Test
  void anotherGameSettlesTheQueriesAndAnErrorIsPaid() {
    Goal.Near near = (Goal.Near) obligation.goal();
    assertThrows(Stop.class, () -> product(near.rarelyBad(0), Tables.AS_WRITTEN, false));
    Goal free = new Goal.Equivalent(near.games(), near.context());
    assertThrows(Stop.class, () -> product(free, Tables.AS_WRITTEN, false));
  }

  @Test
  void aDrawInAKeyIsNotCut() {
    GameProduct product = product(obligation.goal(), Tables.AS_WRITTEN, false);
    GameProduct.Turn start = product.start();
    List<StatePattern> states =
        Stream.of(0, 1)
            .map(side -> product.steps(start, side, product.rewrite(start, side, List.of())))
            .map(steps -> steps.get(0).next())
            .toList();
    Arrival first =
        product.arrive(start, new JointStep.Outcome(List.of(), states, Logic.TRUE)).orElseThrow();
    GameProduct.Turn turn =
        product.ask(
            new Location(first, evidence.locations().get(first.key()).invariants()),
            product.queries().get(0));
    Term draw =
        turn.omitted().get(0).get(0).accesses().keySet().stream()
            .flatMap(access -> Term.draws(access.key().terms()).stream())
            .findFirst()
            .orElseThrow();
    List<Cut> cuts = List.of(new Cut(draw, Ints.ZERO));
    HiddenCollisions collisions = new HiddenCollisions(THEOREM.world().solver());
    collisions.note(turn, new Evidence.Round(List.of(), Evidence.Coupled.ALONE));
    for (Evidence.Round round :
        List.of(
            new Evidence.Round(List.of(cuts), Evidence.Coupled.ALONE),
            new Evidence.Round(List.of(), new Evidence.Coupled(cuts, List.of())))) {
      assertThrows(Stop.class, () -> collisions.note(turn, round));
    }
  }
}
