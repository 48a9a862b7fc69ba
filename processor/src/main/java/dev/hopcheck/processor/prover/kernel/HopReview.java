package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import java.util.List;

/**
 * What one of the author's hops comes down to, on one branch of the proof.
 *
 * @param faults the rules that its derivation misuses
 * @param bound what it adds to the bound each time
 * @param times how often it is taken: more than once inside a hybrid argument or a guess
 */
public record HopReview(
    Script.Hop hop,
    List<ProofObligation> obligations,
    List<Stop> faults,
    AdvantageBound bound,
    Term times) {
  /** Returns all that it adds to the bound. */
  public AdvantageBound total() {
    return bound.times(times);
  }
}
