package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import java.util.List;

/**
 * A goal, for all values of the parameters that meet the hypotheses. The author's advice is for the
 * search.
 */
public record ProofObligation(Goal goal, List<Term> hypotheses, Script.Advice advice) {
  public ProofObligation {
    hypotheses = List.copyOf(hypotheses);
  }

  public ProofObligation(Goal goal, List<Term> hypotheses) {
    this(goal, hypotheses, new Script.Advice.None(false));
  }

  public ProofObligation with(Goal other) {
    return new ProofObligation(other, hypotheses, advice);
  }
}
