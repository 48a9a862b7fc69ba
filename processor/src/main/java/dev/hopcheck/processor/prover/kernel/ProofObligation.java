package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;

/** A goal, for all values of the parameters that meet the hypotheses. */
public record ProofObligation(Goal goal, List<Term> hypotheses) {
  public ProofObligation {
    hypotheses = List.copyOf(hypotheses);
  }

  public ProofObligation with(Goal other) {
    return new ProofObligation(other, hypotheses);
  }
}
