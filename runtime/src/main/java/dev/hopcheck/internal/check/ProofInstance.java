package dev.hopcheck.internal.check;

import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Fraction;
import java.util.Comparator;
import java.util.function.Predicate;

/**
 * A theorem's proof at one instance, as the kernel has reviewed it.
 *
 * @param built the proof as its author built it
 */
record ProofInstance(Instance instance, Proof<?> built, Review review) {
  static ProofInstance of(Plan plan, Instance instance) {
    Proof<?> built = plan.proofAt(instance);
    Proof<?> proof =
        built.derivation() instanceof Derivation.Labelled || isChain(built.derivation())
            ? built
            : new Proof<>(
                built.claim(),
                built.assumptions(),
                new Derivation.Labelled(Review.WHOLE, built.derivation()));
    return new ProofInstance(instance, built, plan.withoutCoins(() -> Review.of(proof)));
  }

  private static boolean isChain(Derivation derivation) {
    return derivation instanceof Derivation.Transitive both
        && (both.first() instanceof Derivation.Labelled || isChain(both.first()));
  }

  /** Returns the largest error term among the hops that are not proved. */
  Fraction largestTerm(Predicate<String> proved) {
    return review.obligations().stream()
        .filter(Obligation.Closeness.class::isInstance)
        .map(Obligation.Closeness.class::cast)
        .filter(near -> !proved.test(near.origin().hop().number()))
        .map(Obligation.Closeness::error)
        .max(Comparator.naturalOrder())
        .orElse(Fraction.ZERO);
  }

  /** Returns whether a hop that is not proved has a term here that holds of any two games. */
  boolean showsNothing(Predicate<String> proved) {
    return largestTerm(proved).compareTo(Fraction.ONE) >= 0;
  }
}
