package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.InferredCounts;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.runtime.Fraction;
import java.util.List;
import java.util.Optional;

/**
 * A claim, what is assumed for it, and a derivation. {@link #of} starts a chain of hops that builds
 * one.
 *
 * @param claimed the bound that the author states, if any
 */
public record Proof<S>(
    Claim<S> claim, List<Claim<?>> assumptions, Derivation derivation, Optional<Bound> claimed) {
  /** Copies the assumptions. */
  public Proof {
    assumptions = List.copyOf(assumptions);
  }

  /** Makes a proof whose author states no bound. */
  public Proof(Claim<S> claim, List<Claim<?>> assumptions, Derivation derivation) {
    this(claim, assumptions, derivation, Optional.empty());
  }

  /** Starts a chain at the claim's left game. */
  public static <S> Chain<S, Object> of(Claim<S> claim) {
    return Chain.start(claim);
  }

  /**
   * Stands for a query bound that is left to Hopcheck, as in {@code using(new
   * SwitchingLemma<>(blocks, Proof.innerQueries()))}. It is the most queries that the proof's
   * reductions ask of the assumptions and lemmas that have this very number as a bound, and is
   * checked like one that is written out. Calls on one line give one number.
   *
   * <p>The prover works it out, so such a proof can be built only while the compiler checks it.
   */
  public static int innerQueries() {
    return InferredCounts.forCaller();
  }

  /** Returns the bound on an adversary's advantage, as one term for each directed assumption. */
  public List<Use> bound() {
    return Review.of(this).uses();
  }

  /** Returns the sum of the hops' error terms, which the bound has beside its assumptions. */
  public Fraction error() {
    return Review.of(this).error();
  }

  @Override
  public String toString() {
    return claim
        + (assumptions.isEmpty() ? "" : ", assuming " + assumptions)
        + "\n"
        + derivation.print();
  }
}
