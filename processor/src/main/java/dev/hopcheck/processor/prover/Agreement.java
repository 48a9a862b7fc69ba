package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.SizeGrid;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.processor.prover.kernel.AdvantageBound;
import dev.hopcheck.processor.prover.kernel.HopReview;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Type;

/**
 * Where the prover's reading of a proof agrees with the exhaustive checker's. The two may match
 * different facts to a hop, since games that are the same at one size need not be at all.
 *
 * <p>A proof has one derivation: the prover's if it has proved every hop, and else the checker's.
 * In that one the prover may stand in for a hop only if it charges no more for it than the checker.
 *
 * @param hops those for which the prover may stand in
 * @param totals whether the prover's bound, at the instances, is at least the checker's
 */
public record Agreement(Set<String> hops, boolean totals) {
  /** What both engines can say of a claim in the same words. Two claims may have one outline. */
  private record ClaimOutline(
      String name, List<List<String>> games, List<String> counters, List<Term> numbers) {
    boolean mayBe(ClaimOutline other) {
      return name.equals(other.name)
          && games.equals(other.games)
          && counters.equals(other.counters)
          && numbers.size() == other.numbers.size()
          && !Logic.equal(numbers, other.numbers).equals(Logic.FALSE);
    }
  }

  static Agreement of(
      World world,
      TheoremStatement statement,
      Judgement judgement,
      Plan plan,
      List<TheoremParameter> parameters) {
    AdvantageBound bound = judgement.bound();
    boolean exact = plan.typedParameters().isEmpty();
    Set<String> hops = new HashSet<>();
    judgement.hops().forEach(hop -> hops.add(hop.hop().number()));
    boolean totals = !exact;
    for (Instance instance : plan.instances()) {
      if (instance.sizes().isEmpty()
          && plan.typedParameters().stream().anyMatch(TheoremParameter::isSized)) {
        continue;
      }
      Substitution sizes = sizes(world, plan, parameters, instance);
      Review review = Review.of(plan.proofAt(instance));
      // The type variables of an instance that the author lists have no known size.
      boolean listed = instance.sizes().isEmpty() && !exact;
      for (HopReview hop : judgement.hops()) {
        String number = hop.hop().number();
        AdvantageBound charge = hop.total();
        Fraction allowed = review.errors().getOrDefault(number, Fraction.ZERO);
        Map<List<Object>, Term> counted = counted(review, number::equals, exact);
        if (!(listed
                ? charge.error().isZero() || allowed.signum() > 0
                : charge.error().at(sizes).filter(one -> one.compareTo(allowed) <= 0).isPresent())
            || !isAtMost(predicted(charge.uses(), sizes, exact), counted)
            || (exact && charge.uses().stream().anyMatch(use -> hasTwin(use, statement)))) {
          hops.remove(number);
        }
      }
      totals &=
          isAtMost(counted(review, hop -> true, exact), predicted(bound.uses(), sizes, exact))
              && bound
                  .error()
                  .at(sizes)
                  .filter(unused -> !listed)
                  .map(error -> error.compareTo(review.error()) >= 0)
                  .orElseGet(() -> chargesEachHop(judgement, review));
    }
    return new Agreement(hops, totals);
  }

  /** A formula with a scheme's length in it has no value here, but must leave out no hop's term. */
  private static boolean chargesEachHop(Judgement judgement, Review review) {
    Set<String> charged = new HashSet<>();
    judgement.hops().stream()
        .filter(hop -> !hop.bound().error().isZero())
        .forEach(hop -> charged.add(hop.hop().number()));
    return review.errors().entrySet().stream()
        .allMatch(hop -> hop.getValue().signum() == 0 || charged.contains(hop.getKey()));
  }

  /** With no parameters the verdict is "proved", so an outline must leave no doubt of the claim. */
  private static boolean hasTwin(AdvantageBound.Multiple use, TheoremStatement statement) {
    ClaimOutline used = outline(use.assumption(), true);
    return statement.declared().stream()
        .anyMatch(
            other ->
                outline(other, true).mayBe(used)
                    && !SymbolicDescriptions.PLAINLY.sameClaim(other, use.assumption()));
  }

  private static boolean isAtMost(Map<List<Object>, Term> some, Map<List<Object>, Term> others) {
    return some.entrySet().stream()
        .allMatch(
            one ->
                Ints.atMost(one.getValue(), others.getOrDefault(one.getKey(), Ints.ZERO))
                    .equals(Logic.TRUE));
  }

  private static Substitution sizes(
      World world, Plan plan, List<TheoremParameter> parameters, Instance instance) {
    Map<Symbol, Term> sizes = new HashMap<>();
    for (java.lang.reflect.Type variable : plan.theorem().getTypeParameters()) {
      sizes.put(
          Size.ofType(variable).factors().get(0).symbol(),
          Ints.of(SizeGrid.typeSize(instance.sizes(), variable)));
    }
    for (TheoremParameter parameter : parameters) {
      Integer size = instance.sizes().get(parameter.name());
      if (size != null) {
        sizes.put(world.sizeOf(parameter).symbol(), Ints.of(size.longValue()));
      }
    }
    return Substitution.of(sizes);
  }

  private static Map<List<Object>, Term> predicted(
      List<AdvantageBound.Multiple> uses, Substitution sizes, boolean exact) {
    Map<List<Object>, Term> counts = new HashMap<>();
    for (AdvantageBound.Multiple use : uses) {
      counts.merge(
          List.of(outline(use.assumption(), exact), use.reversed()),
          sizes.apply(use.count()),
          Ints::plus);
    }
    counts.values().removeIf(Ints.ZERO::equals);
    return counts;
  }

  private static Map<List<Object>, Term> counted(
      Review review, Predicate<String> hops, boolean exact) {
    Map<List<Object>, Term> counts = new HashMap<>();
    for (Review.Occurrence use : review.occurrences()) {
      if (hops.test(use.hop().number())) {
        counts.merge(
            List.of(outline(use.assumption(), exact), use.reversed()), Ints.ONE, Ints::plus);
      }
    }
    return counts;
  }

  /** A number may depend on a scheme, so it is compared only where there are no parameters. */
  private static ClaimOutline outline(ClaimForm claim, boolean exact) {
    List<List<String>> games = new ArrayList<>();
    List<Term> numbers = new ArrayList<>(claim.bounds().most().values());
    for (GameForm game : List.of(claim.left(), claim.right())) {
      games.add(game.layers().stream().map(GameForm.Layer::type).toList());
      for (GameForm.Layer layer : game.layers()) {
        for (Value argument : layer.arguments()) {
          if (argument instanceof Obj box && box.type().equals(Values.INTEGER)) {
            numbers.add(box.term(0));
          }
        }
      }
    }
    return new ClaimOutline(
        claim.name(), games, claim.bounds().counters(), exact ? numbers : List.of());
  }

  private static ClaimOutline outline(Claim<?> claim, boolean exact) {
    List<List<String>> games = new ArrayList<>();
    QueryBounds<Term> bounds =
        ProofInternals.OF.bounds(claim).map(most -> Ints.of(most.longValue()));
    List<Term> numbers = new ArrayList<>(bounds.most().values());
    for (Game<?, ?> game : List.of(claim.left(), claim.right())) {
      List<Layer> layers = ProofInternals.OF.layers(game);
      games.add(layers.stream().map(layer -> Type.getInternalName(layer.type())).toList());
      for (Layer layer : layers) {
        for (Object argument : layer.arguments()) {
          if (argument instanceof Integer number) {
            numbers.add(Ints.of(number.longValue()));
          }
        }
      }
    }
    return new ClaimOutline(
        ProofInternals.OF.name(claim), games, bounds.counters(), exact ? numbers : List.of());
  }
}
