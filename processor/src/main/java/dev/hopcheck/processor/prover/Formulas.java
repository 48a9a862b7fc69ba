package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.Audit;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.SizeGrid;
import dev.hopcheck.internal.instance.Slot;
import dev.hopcheck.internal.proof.Kernel;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.processor.prover.chain.Duties;
import dev.hopcheck.processor.prover.chain.ProofCalls;
import dev.hopcheck.processor.prover.hop.Goal;
import dev.hopcheck.processor.prover.term.Ints;
import dev.hopcheck.processor.prover.term.Ratio;
import dev.hopcheck.processor.prover.term.Size;
import dev.hopcheck.processor.prover.term.Substitution;
import dev.hopcheck.processor.prover.term.Symbol;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.proof.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The bound, as formulas in the parameters. It belongs to the derivation that the prover read,
 * which may take a hop for an equivalence where small sizes take it for an assumption.
 */
record Formulas(List<Duties.Use> uses, Ratio error, Set<String> appeals) {
  /** The appeals are the numbers of the hops that use an assumption or a lemma. */
  static Formulas of(Duties reading) {
    return new Formulas(
        reading.total(),
        reading.error(),
        reading.duties().stream()
            .filter(duty -> duty.goal() instanceof Goal.Confined)
            .map(Duties.Duty::hop)
            .collect(Collectors.toSet()));
  }

  List<Audit.Term> terms() {
    return uses.stream()
        .map(use -> new Audit.Term(use.name(), use.reversed(), use.count().toString()))
        .toList();
  }

  /**
   * Returns the terms if they also give the uses and the error of the instances that are checked.
   */
  Optional<List<Audit.Term>> termsOfInstances(Plan plan) {
    boolean fit =
        plan.instances().stream()
            .filter(
                instance ->
                    !instance.sizes().isEmpty() || plan.slots().stream().noneMatch(Slot::isSized))
            .allMatch(instance -> fits(plan, instance));
    return fit ? Optional.of(terms()) : Optional.empty();
  }

  private boolean fits(Plan plan, Instance instance) {
    Substitution sizes = sizes(plan, instance);
    Kernel.Review review = Kernel.review(plan.proofAt(instance));
    // With no parameters, hops of both engines make up one proof, so they must read each alike.
    return (!plan.slots().isEmpty() || appeals.equals(appealsOf(review)))
        && predicted(sizes).equals(counted(review.uses()))
        && ((instance.sizes().isEmpty() && !plan.slots().isEmpty())
            ? error.isZero() == (review.error().signum() == 0)
            : error.at(sizes).equals(Optional.of(review.error())));
  }

  private static Set<String> appealsOf(Kernel.Review review) {
    return review.obligations().stream()
        .filter(Obligation.Confinement.class::isInstance)
        .map(one -> one.origin().hop().number())
        .collect(Collectors.toSet());
  }

  private static Substitution sizes(Plan plan, Instance instance) {
    Map<Symbol, Term> sizes = new HashMap<>();
    for (java.lang.reflect.Type variable : plan.theorem().getTypeParameters()) {
      sizes.put(
          Size.ofType(variable.getTypeName()).factors().get(0).symbol(),
          Ints.of(SizeGrid.typeSize(instance.sizes(), variable)));
    }
    for (Slot slot : plan.slots()) {
      Integer size = instance.sizes().get(slot.name());
      if (size != null) {
        sizes.put(ProofCalls.size(slot).symbol(), Ints.of(size.longValue()));
      }
    }
    return Substitution.of(sizes);
  }

  private Map<String, Term> predicted(Substitution sizes) {
    Map<String, Term> counts = new HashMap<>();
    uses.forEach(
        use -> counts.merge(key(use.name(), use.reversed()), sizes.apply(use.count()), Ints::plus));
    counts.values().removeIf(Ints.ZERO::equals);
    return counts;
  }

  private static Map<String, Term> counted(List<Use> found) {
    Map<String, Term> counts = new HashMap<>();
    found.forEach(
        use ->
            counts.merge(
                key(use.assumption().toString(), use.reversed()),
                Ints.of(use.count()),
                Ints::plus));
    return counts;
  }

  /**
   * One engine writes a claim's arguments as numbers and the other as names, so they are left out.
   */
  private static String key(String claim, boolean reversed) {
    return reversed + " " + claim.replaceFirst("(\\(| up to ).*", "");
  }
}
