package dev.hopcheck.processor.prover.symbolic.proof;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import java.util.List;
import java.util.Optional;

/**
 * A theorem as it is written, for all values of its parameters. Only reading its code makes one.
 */
public final class TheoremStatement {
  /** A bound that the author claims, on this line. */
  public record ClaimedBound(BoundForm bound, Site site) {}

  /** What the theorem says wherever the hypotheses hold. */
  public record Case(Script.Branch chain, Optional<ClaimedBound> claimed) {}

  private final Term precondition;
  private final List<Case> cases;
  private final List<ClaimForm> declared;

  TheoremStatement(Term precondition, List<Case> cases, List<ClaimForm> declared) {
    this.precondition = precondition;
    this.cases = List.copyOf(cases);
    this.declared = List.copyOf(declared);
  }

  /** Returns the formula that the theorem's constructor accepts the parameters. */
  public Term precondition() {
    return precondition;
  }

  /** Returns cases that together cover all values of the parameters that meet the precondition. */
  public List<Case> cases() {
    return cases;
  }

  /** Returns every assumption that the proof or a lemma declares, used or not. */
  public List<ClaimForm> declared() {
    return declared;
  }
}
