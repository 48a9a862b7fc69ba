package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.Unchecked.Searched;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The side conditions of making a query's draw at the start. */
final class EarlyDrawTest {
  private static final Searched THEOREM =
      Unchecked.snippet(
              """
              interface Spec { Bits ask(boolean draws); }
              @Oracle record Noise(int n) implements Spec {
                public Bits ask(boolean draws) { return draws ? Sample.bits(n) : Bits.zeros(n); } }
              @GameHop record Same(int n) { Proof<Spec> proof() {
                var claim = Claim.of(NoiseGames.noise(n), NoiseGames.noise(1)).upTo(3);
                return Proof.of(claim).assuming(claim).qed(); } }
              """)
          .search("demo.Same");

  private final ClaimForm claim = THEOREM.statement().declared().get(0);
  private final List<GameForm> games = List.of(claim.left(), claim.left());
  private final Goal equivalent = new Goal.Equivalent(games, claim);
  private final Queries.Case query = product(equivalent, List.of()).queries().get(0);
  private final Name first = SymbolicGame.LEFT.child(".draw1");
  private final EarlyDraw early =
      new EarlyDraw(query.method(), Draws.bits(first, claim.left().terms().get(0)));

  private static GameProduct product(Goal goal, List<EarlyDraw> draws) {
    THEOREM.world().solver().renew();
    return new GameProduct(
        THEOREM.world(),
        new ProofObligation(goal, List.of()),
        new Rewrites(Rewrites.Tables.AS_WRITTEN, false, true, draws),
        FunctionCoupling.INDEPENDENT,
        place -> true);
  }

  /** Returns the location that a turn comes to, by the first or the last path of each game. */
  private static Location after(GameProduct product, GameProduct.Turn turn, boolean draws) {
    List<StatePattern> states = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      states.add(
          product.steps(turn, side, product.rewrite(turn, side, List.of())).stream()
              .filter(
                  step -> draws != step.move().answer().terms().stream().allMatch(Term::isFixed))
              .findFirst()
              .orElseThrow()
              .next());
    }
    Arrival arrival =
        product.arrive(turn, new JointStep.Outcome(List.of(), states, Logic.TRUE)).orElseThrow();
    Term length = THEOREM.statement().declared().get(0).left().terms().get(0);
    return new Location(
        arrival,
        arrival.variables().stream()
            .filter(variable -> !QueryCounters.isVariable(variable))
            .<Invariant>map(variable -> new Invariant.Holds(Logic.equal(variable, length)))
            .toList());
  }

  private boolean readsCell(GameProduct.Turn turn) {
    return turn.paths().get(0).stream().anyMatch(path -> path.terms().contains(early.cell()));
  }

  @Test
  void onlyTheFirstDrawThatIsMadeComesFromTheStart() {
    GameProduct product = product(equivalent, List.of(early));
    GameProduct.Turn turn = product.ask(after(product, product.start(), false), query);
    assertThat(readsCell(turn)).isTrue();
    assertThat(readsCell(product.ask(after(product, turn, false), query))).isTrue();
    assertThat(readsCell(product.ask(after(product, turn, true), query))).isFalse();
  }

  @Test
  void itIsOfOneKindHoweverItsSizeIsWritten() {
    GameProduct product = product(equivalent, List.of(early));
    Location unknownSize = new Location(after(product, product.start(), false).first(), List.of());
    Location positive =
        new Location(
            unknownSize.first(),
            unknownSize.first().variables().stream()
                .<Invariant>map(variable -> new Invariant.Holds(Ints.atMost(Ints.ZERO, variable)))
                .toList());
    assertThat(assertThrows(Stop.class, () -> product.ask(positive, query)).reason())
        .contains("not always of one kind");
  }

  @Test
  void whatHoldsOfAnUnusedDrawIsNotSaidOfOneWithAnotherSize() {
    Term drawn = Draws.below(first, Ints.of(2));
    EarlyDraw wider = new EarlyDraw(query.method(), drawn.symbol().apply(Ints.of(8)));
    List<Term> facts = List.of(Ints.less(drawn, Ints.of(2)));
    Obj state = Obj.value(Obj.Kind.ARRAY, "[Ljava/lang/Object;", "");
    GamePath path = new GamePath(List.of(), facts, FlatValue.ofData(Obj.NULL), state, List.of());
    assertThat(wider.apply(query.method(), state, path, List.of(first)).facts()).isEqualTo(facts);
  }

  @Test
  void itsSizeIsFixed() {
    Term varying = Draws.bits(first, QueryCounters.variable("any"));
    assertThrows(Stop.class, () -> new EarlyDraw(query.method(), varying));
  }

  @Test
  void noBadEventRestsOnIt() {
    assertThrows(
        Stop.class, () -> product(new Goal.Near(games, claim, Ratio.ZERO), List.of(early)));
  }
}
