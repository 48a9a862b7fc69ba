package dev.hopcheck.internal.proof;

import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compares the bound that an author claims with the one that the proof gives. */
final class ClaimedBound {
  private ClaimedBound() {}

  /** Returns what the proof needs and the claimed bound does not allow for, if anything. */
  static Optional<String> shortfall(ProofInternals.Terms claimed, List<Use> uses, Fraction error) {
    if (error.compareTo(claimed.error()) > 0) {
      return Optional.of("an error term of " + error);
    }
    List<Fraction> left =
        new ArrayList<>(claimed.shares().stream().map(ProofInternals.Share::times).toList());
    for (Use use : uses) {
      Fraction open = Fraction.of(use.count(), 1);
      for (int i = 0; i < left.size(); i++) {
        if (ConcreteDescriptions.INSTANCE.covers(
            claimed.shares().get(i).assumption(), use.assumption())) {
          Fraction paid = open.compareTo(left.get(i)) < 0 ? open : left.get(i);
          open = open.minus(paid);
          left.set(i, left.get(i).minus(paid));
        }
      }
      if (open.signum() > 0) {
        return Optional.of(open + " * Adv[" + use.assumption() + "] more");
      }
    }
    return Optional.empty();
  }
}
