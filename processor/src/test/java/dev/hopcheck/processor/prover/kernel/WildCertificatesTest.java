package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.Unchecked.Searched;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Whole pieces of evidence for false goals, which no search would propose. */
final class WildCertificatesTest {
  private static final Rewrites PLAIN = new Rewrites(Rewrites.Tables.AS_WRITTEN, false, false);
  private static final List<List<Cut>> UNCUT = List.of(List.of(), List.of());

  private final Searched theorem =
      Unchecked.snippet(
              """
              interface Spec { boolean ask(); }
              @Oracle final class Always implements Spec {
                final RandomFunction<Integer, Bits> f; Bits a, b;
                Always(int n) { f = Sample.function(Domain.range(0, 1), Domain.bits(n)); a = Sample.bits(n); b = a; }
                public boolean ask() { return a.equals(b); }
              }
              @Oracle final class Never implements Spec {
                Bits x;
                Never(int n) { x = Sample.bits(n); }
                public boolean ask() { return false; }
              }
              @GameHop record Apart(int n) {
                Proof<Spec> proof() {
                  var claim = Claim.of(AlwaysGames.always(n), NeverGames.never(n)).upTo(1);
                  return Proof.of(claim).assuming(claim).qed();
                }
              }
              """)
          .search("demo.Apart");
  private final ClaimForm claim = theorem.statement().declared().get(0);
  private final Term length = claim.left().terms().get(0);
  private final ProofObligation near =
      new ProofObligation(
          new Goal.Near(
              List.of(claim.left(), claim.right()),
              claim,
              Ratio.of(Ints.ONE).over(Size.ofBits(length))),
          List.of());

  private Optional<String> gap(
      Evidence.CaseTree opening, Map<List<Object>, Evidence.AtLocation> locations) {
    BadEventBudget.Charge charge =
        new BadEventBudget.Charge(
            new Ratio.Part(Ints.ONE, Size.ofBits(length)),
            Map.of(QueryBounds.ALL, new BadEventBudget.Line(Map.of(), 1)),
            Map.of());
    Evidence.Round round = new Evidence.Round(UNCUT, opening);
    return Kernel.gap(
            theorem.world(),
            near,
            new Evidence.Simulation(
                Set.of(), PLAIN, List.of(), Set.of(), round, locations, List.of(charge), Ints.ZERO))
        .map(Stop::reason);
  }

  @Test
  void noSymbolHasAnEmptyRange() {
    Name name = Name.root("any");
    assertThat(Symbol.within(name, Symbol.Role.OPAQUE, Interval.of(1, 1)).name()).isEqualTo(name);
    assertThrows(Stop.class, () -> Symbol.within(name, Symbol.Role.OPAQUE, Interval.of(1, 0)));
  }

  /** The link makes a = x + f(0) true, and then the test a = b looks like a guess at f(0). */
  @Test
  void noCouplingPassesOnACellThatABadEventRestsOn() {
    theorem.world().solver().renew();
    GameProduct product =
        new GameProduct(theorem.world(), near, PLAIN, FunctionCoupling.INDEPENDENT, place -> true);
    GameProduct.Turn start = product.start();
    List<Step> left = product.steps(start, 0, product.rewrite(start, 0, List.of()));
    List<Step> right = product.steps(start, 1, product.rewrite(start, 1, List.of()));
    FunctionForm function =
        GamePath.objects(left.get(0).next().pattern()).stream()
            .map(one -> one.data())
            .filter(FunctionForm.class::isInstance)
            .map(FunctionForm.class::cast)
            .findFirst()
            .orElseThrow();
    FlatValue key = FlatValue.ofData(Values.box(Values.INTEGER, Leaf.of(0)));
    Term cell = function.forKeys(key.shape()).cells(key.terms()).get(0);
    Term a = Term.draws(left.get(0).terms()).get(0);
    Term x = Term.draws(right.get(0).terms()).get(0);
    Evidence.Coupled linked =
        new Evidence.Coupled(
            List.of(), List.of(new Coupling.Link(a, BitStrings.xor(a, cell), x, x)));
    JointStep step = new JointStep(theorem.world().solver(), List.of(), left, right);
    Arrival arrival = product.arrive(start, step.check(linked).get(0)).orElseThrow();
    List<Term> fields = arrival.variables().stream().filter(one -> one.sort() == a.sort()).toList();
    Invariant masked =
        new Invariant.Holds(Logic.equal(fields.get(0), BitStrings.xor(fields.get(2), cell)));
    Evidence.AtLocation location =
        new Evidence.AtLocation(
            List.of(masked), List.of(new Evidence.Round(UNCUT, Evidence.Coupled.ALONE)));
    assertThat(gap(linked, Map.of(arrival.key(), location)))
        .hasValue("a coupling may pass on a value that a bad event rests on");
  }
}
