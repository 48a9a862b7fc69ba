package dev.hopcheck.processor.prover.audit;

import dev.hopcheck.processor.prover.logic.Solver;
import java.util.List;
import java.util.Optional;

/**
 * What came of checking the solver's answers for one proof.
 *
 * @param script all their questions, in SMT-LIB
 * @param objection what is wrong with the first answer that did not stand
 */
public record SolverAudit(int answers, String script, Optional<String> objection) {
  /** Ten times what a question had at first, since a new solver may take another way. */
  private static final long MOST_STEPS = 2_000_000;

  public static SolverAudit of(List<Solver.Refutation> answers) {
    SmtLibText script = new SmtLibText();
    Optional<String> objection = Optional.empty();
    for (int number = 1; number <= answers.size(); number++) {
      ProofProducingSolver solver = new ProofProducingSolver(answers.get(number - 1), MOST_STEPS);
      script.add(number, solver.question());
      if (objection.isEmpty()) {
        String which = "question " + number + " of " + answers.size() + ": ";
        objection = solver.objection().map(which::concat);
      }
    }
    return new SolverAudit(answers.size(), script.toString(), objection);
  }
}
