package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.Unchecked.Searched;
import dev.hopcheck.processor.prover.kernel.Certificate.Detail;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.BoundForm;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The side conditions of the rules of chains, on derivations that no search would propose. */
final class DerivationsTest {
  private static final Unchecked CLASSES =
      Unchecked.snippet(
          """
          interface Source { int next(); }
          interface Other { int get(); }
          @Oracle record Die(int faces, int unused) implements Source { public int next() { return Sample.below(faces); } }
          @Oracle record Stuck() implements Other { public int get() { return 0; } }
          @Reduction record Shift(int by, Source inner) implements Source { public int next() { return inner.next() + by; } }
          @GameHop record Reduced(int n) {
            Proof<Source> proof() {
              var hard = Claim.of(DieGames.die(n, 0), DieGames.die(1, 0));
              return Proof.of(Claim.of(ShiftGames.shift(1, DieGames.die(n, 0)), ShiftGames.shift(1, DieGames.die(1, 0))))
                  .assuming(hard)
                  .assuming(Claim.of(ShiftGames.shift(2, DieGames.die(1, 0)), ShiftGames.shift(2, DieGames.die(1, 0))))
                  .assuming(Claim.of(StuckGames.stuck(), StuckGames.stuck()))
                  .qed();
            }
          }
          @GameHop record Branching(int n) {
            Proof<Source> proof() {
              var claim = Claim.of(DieGames.die(n, 0), DieGames.die(n, 1)).upTo(n);
              Bound other = Bound.advantage(claim);
              return n > 5
                  ? Proof.of(claim).hopWithin(DieGames.die(n, 1), Bound.of(0).times(n - 5)).qed(other)
                  : Proof.of(claim).hopWithin(DieGames.die(n, 1), Bound.of(0)).qed(other);
            }
          }
          @GameHop record Hybrids(int n) {
            Proof<Source> proof() {
              var claim = Claim.of(DieGames.die(2, 0), DieGames.die(2, n));
              return n > 5
                  ? Proof.of(claim).hybrid(n - 5, i -> DieGames.die(2, i), (i, chain) -> chain).qed()
                  : Proof.of(claim).qed();
            }
          }
          """);

  private final Searched reduced = CLASSES.search("demo.Reduced");
  private final Script.Hop hop = hops(reduced, 0).get(0);
  private final ClaimForm hard = reduced.statement().declared().get(0);
  private final Inference<GameForm, ClaimForm, Detail> assumed =
      new Inference.Assumed<>(hard.left(), hard.right(), hard);

  private static Script script(Searched theorem, int branch) {
    return theorem.statement().cases().get(branch).chain().script();
  }

  private static List<Script.Hop> hops(Searched theorem, int branch) {
    return script(theorem, branch).lines().stream()
        .filter(Script.Hop.class::isInstance)
        .map(Script.Hop.class::cast)
        .toList();
  }

  /** Returns all that the rules find wrong when the hop has this derivation. */
  private static String faults(
      Searched theorem, Script.Hop hop, Inference<GameForm, ClaimForm, Detail> derivation) {
    var derivations = new LinkedHashMap<>(theorem.certificate().derivations());
    derivations.put(hop, derivation);
    try {
      Judgement judgement =
          theorem.check(new Certificate(derivations, theorem.certificate().evidence()));
      String faults =
          judgement.hops().stream()
              .flatMap(one -> one.faults().stream())
              .map(Stop::reason)
              .collect(joining("\n"));
      assertThat(faults.isEmpty() || !(judgement.isTheorem() || judgement.proves(hop.number())))
          .isTrue();
      return faults;
    } catch (Stop refused) {
      return refused.reason();
    }
  }

  private String faults(Inference<GameForm, ClaimForm, Detail> derivation) {
    return faults(reduced, hop, derivation);
  }

  private static Inference<GameForm, ClaimForm, Detail> alike(GameForm left, GameForm right) {
    return new Inference.Equivalent<>(
        left, right, new Certificate.Advised(new Script.Advice.None(false)));
  }

  /** Derives the hop by way of a rule, with equivalences before and after it. */
  private static Inference<GameForm, ClaimForm, Detail> through(
      Script.Hop hop, Inference<GameForm, ClaimForm, Detail> rule) {
    return new Inference.Sequence<>(
        hop.left(),
        hop.right(),
        List.of(alike(hop.left(), rule.left()), rule, alike(rule.right(), hop.right())));
  }

  private Inference<GameForm, ClaimForm, Detail> under(int depth, GameForm right) {
    return new Inference.Reduced<>(hop.left(), right, depth, hard, assumed);
  }

  @Test
  void aReductionIsTheSameOnBothSidesOfItsClaim() {
    assertThat(faults(under(1, hop.right()))).isEmpty();
    assertThat(faults(under(0, hop.right()))).contains("nothing leads");
    assertThat(faults(under(2, hop.right()))).contains("different reductions");
    assertThat(faults(under(-1, hop.right()))).contains("different reductions");
    GameForm shifted = reduced.statement().declared().get(1).left();
    assertThat(faults(through(hop, under(1, shifted)))).contains("different reductions");
    assertThat(faults(through(hop, under(1, hop.left())))).contains("nothing leads");
    assertThat(
            faults(
                through(hop, new Inference.Reduced<>(hop.right(), hop.right(), 1, hard, assumed))))
        .contains("nothing leads");
  }

  @Test
  void everyGameAnswersTheQueriesOfTheGoal() {
    assertThat(faults(through(hop, assumed))).isEmpty();
    GameForm stuck = reduced.statement().declared().get(2).left();
    Inference<GameForm, ClaimForm, Detail> idle = new Inference.Sequence<>(stuck, stuck, List.of());
    assertThat(
            faults(through(hop, idle))
                .lines()
                .filter(line -> line.contains("must implement Source"))
                .count())
        .isEqualTo(2);
  }

  @Test
  void gamesAndClaimsDependOnNothingButTheParameters() {
    GameForm.Layer die = hard.left().layers().get(0);
    List<Value> arguments =
        List.of(Values.box(Values.INTEGER, Leaf.of(Samples.X)), die.arguments().get(1));
    GameForm open =
        new GameForm(
            List.of(
                new GameForm.Layer(
                    die.type(),
                    die.descriptor(),
                    die.specification(),
                    die.state(),
                    -1,
                    arguments)));
    assertThat(faults(through(hop, alike(open, open)))).contains("more than the parameters");
    ClaimForm counted =
        new ClaimForm("", hard.left(), hard.right(), List.of(), Samples.upTo(Samples.X));
    assertThat(faults(new Inference.Reduced<>(hop.left(), hop.right(), 1, counted, assumed)))
        .contains("more than the parameters");
  }

  @Test
  void aBadEventIsBoundedByAReduction() {
    Function<Inference<GameForm, ClaimForm, Detail>, String> bounded =
        premise -> faults(new Inference.UntilBad<>(hop.left(), hop.right(), premise));
    assertThat(bounded.apply(under(1, hop.right()))).isEmpty();
    assertThat(bounded.apply(new Inference.Symmetric<>(under(1, hop.right())))).isEmpty();
    assertThat(bounded.apply(assumed)).contains("bounded by one reduction");
    assertThat(bounded.apply(new Inference.Reduced<>(hard.left(), hard.right(), 0, hard, assumed)))
        .contains("bounded by one reduction");
  }

  @Test
  void aBadEventLeavesThreeObligationsBesideThoseOfItsReduction() {
    Certificate certificate =
        new Certificate(
            Map.of(hop, new Inference.UntilBad<>(hop.left(), hop.right(), under(1, hop.right()))),
            Map.of());
    ClaimForm goal = script(reduced, 0).claim();
    assertThat(
            reduced.check(certificate).hops().get(0).obligations().stream()
                .map(ProofObligation::goal)
                .toList())
        .containsExactly(
            new Goal.UntilBad(List.of(hop.left(), hop.left()), goal, 1),
            new Goal.UntilBad(List.of(hop.right(), hop.left()), goal, 1),
            new Goal.NeverBad(List.of(hop.right()), goal, 1),
            new Goal.Confined(List.of(hop.left()), goal, 1, hard),
            new Goal.Confined(List.of(hop.right()), goal, 1, hard));
  }

  private static Inference<GameForm, ClaimForm, Detail> near(
      GameForm left, GameForm right, Script.Advice advice) {
    return new Inference.Near<>(left, right, new Certificate.Advised(advice));
  }

  @Test
  void anErrorTermIsANumberThatMakesSenseWhereItIsUsed() {
    Searched theorem = CLASSES.search("demo.Branching");
    Script.Hop first = hops(theorem, 0).get(0);
    Script.Hop second = hops(theorem, 1).get(0);
    assertThat(faults(theorem, first, near(first.left(), first.right(), first.advice()))).isEmpty();
    assertThat(faults(theorem, first, near(first.left(), first.right(), second.advice())))
        .contains("may be negative");
    BoundForm advantage = theorem.statement().cases().get(0).claimed().orElseThrow().bound();
    assertThat(
            faults(
                theorem,
                first,
                near(first.left(), first.right(), new Script.Advice.Within(advantage, List.of()))))
        .contains("cannot hold an advantage");
    QueryBounds<Term> none = QueryBounds.none(List.of("ask"));
    for (QueryBounds<Term> queries :
        List.of(Samples.upTo(Ints.ZERO), Samples.upTo(Ints.ONE).with("ask", Ints.ZERO), none)) {
      ClaimForm inner = new ClaimForm("", first.left(), first.right(), List.of(), queries);
      assertThat(
              faults(
                  theorem,
                  first,
                  new Inference.Reduced<>(
                      first.left(),
                      first.right(),
                      0,
                      inner,
                      near(first.left(), first.right(), first.advice()))))
          .contains(queries.isEmpty() ? "no query bound" : "may be negative");
    }
  }

  @Test
  void aHybridIsUsedOnlyWhereItWasWritten() {
    Searched theorem = CLASSES.search("demo.Hybrids");
    int with = hops(theorem, 0).size() > 1 ? 0 : 1;
    Script.Hybrid hybrid = (Script.Hybrid) script(theorem, with).lines().get(1);
    var rule =
        (Inference.Schematic<GameForm, ClaimForm, Detail>)
            Certificate.steps(script(theorem, with), theorem.certificate().derivations()).get(1);
    Script.Hop here = hops(theorem, with).get(1);
    String misplaced = "where it was not written";
    assertThat(faults(theorem, here, through(here, rule))).isEmpty();
    assertThat(
            faults(
                theorem,
                here,
                through(
                    here, new Inference.Schematic<>(rule.right(), rule.right(), rule.detail()))))
        .contains(misplaced);
    assertThat(
            faults(
                theorem,
                here,
                through(here, new Inference.Schematic<>(rule.left(), rule.left(), rule.detail()))))
        .contains(misplaced);
    Script.Hop elsewhere = hops(theorem, 1 - with).get(0);
    assertThat(faults(theorem, elsewhere, through(elsewhere, rule))).contains(misplaced);
    Script.Hop inside = (Script.Hop) hybrid.steps().get(0).script().lines().get(0);
    assertThat(faults(theorem, inside, through(inside, rule))).contains(misplaced);
    ClaimForm indexed =
        new ClaimForm("", rule.left(), rule.right(), List.of(), Samples.upTo(hybrid.index()));
    assertThat(
            faults(
                theorem,
                here,
                through(
                    here, new Inference.Reduced<>(rule.left(), rule.right(), 0, indexed, rule))))
        .contains(misplaced);
  }
}
