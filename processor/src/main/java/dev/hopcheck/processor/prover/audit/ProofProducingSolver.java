package dev.hopcheck.processor.prover.audit;

import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.MinimalProofChecker;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.hopcheck.processor.prover.logic.SmtTranslation;
import dev.hopcheck.processor.prover.logic.Solver;
import java.util.Optional;

/** A new SMTInterpol for one question, so that its proof can rest on no other assertion. */
final class ProofProducingSolver {
  private final LogProxy silence = new DefaultLogger();
  private final SMTInterpol script;
  private final Term question;
  private final long mostSteps;
  private long steps;

  ProofProducingSolver(Solver.Refutation answer, long mostSteps) {
    this.mostSteps = mostSteps;
    silence.setLoglevel(LogProxy.LOGLEVEL_OFF);
    script = new SMTInterpol(silence, () -> ++steps > mostSteps);
    script.setOption(":verbosity", 0);
    script.setOption(":produce-proofs", true);
    // At any other level, whole lemmas of a theory are steps that the checker takes on trust.
    script.setOption(":proof-level", SMTInterpol.ProofMode.LOWLEVEL);
    // The checker asks the script what a proof may assume.
    script.setOption(":produce-assertions", true);
    question = new SmtTranslation(script).question(answer);
  }

  Term question() {
    return question;
  }

  /** Asks the question, and returns what is wrong unless the answer is a checked "unsat". */
  Optional<String> objection() {
    try {
      script.assertTerm(question);
      Script.LBool answer = script.checkSat();
      if (steps > mostSteps) {
        return Optional.of("asked again, the solver ran out of steps");
      }
      return answer == Script.LBool.UNSAT
          ? objectionTo(script.getProof())
          : Optional.of("asked again, the solver says \"" + answer + "\" and not \"unsat\"");
    } catch (SMTLIBException | UnsupportedOperationException | AssertionError e) {
      // The checker throws the last of these at a step that is malformed.
      return Optional.of("the solver or its proof checker broke down with " + e);
    }
  }

  /** Returns what is wrong unless the proof derives a contradiction from the question alone. */
  Optional<String> objectionTo(Term proof) {
    MinimalProofChecker checker = new MinimalProofChecker(script, silence);
    if (!checker.check(proof)) {
      return Optional.of("the proof checker rejects the solver's proof");
    }
    // The checker lets both pass. A definition could give a meaning to a function of the question.
    if (checker.getNumberOfHoles() > 0 || checker.getNumberOfDefineFun() > 0) {
      return Optional.of("the solver's proof has a step that the proof checker takes on trust");
    }
    return Optional.empty();
  }
}
