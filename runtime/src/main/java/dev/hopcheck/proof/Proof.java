package dev.hopcheck.proof;

import java.util.List;

/**
 * A claim, what is assumed for it, and a derivation. {@link #of} starts a chain of hops that builds
 * one.
 */
public record Proof<S>(Claim<S> claim, List<Claim<?>> assumptions, Derivation derivation) {
  /** Copies the assumptions. */
  public Proof {
    assumptions = List.copyOf(assumptions);
  }

  /** Starts a chain at the claim's left game. */
  public static <S> Chain<S, Object> of(Claim<S> claim) {
    return Chain.start(claim);
  }

  /** Returns the bound on an adversary's advantage, as one term for each directed assumption. */
  public List<Use> bound() {
    return Use.gather(Kernel.review(this).occurrences());
  }

  @Override
  public String toString() {
    return claim
        + (assumptions.isEmpty() ? "" : ", assuming " + assumptions)
        + "\n"
        + derivation.print();
  }
}
