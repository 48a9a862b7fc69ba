package dev.hopcheck.processor.prover.logic;

import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts questions to SMTInterpol, each within a number of steps. */
final class SmtBackend {
  /** The solver's own checks for cancellation in one question. A count, so no clock decides. */
  private static final int MOST_STEPS = 200_000;

  private final Script script;
  private final SmtTranslation translation;
  private final WorkBudget work;
  private int steps;

  SmtBackend(WorkBudget work) {
    this.work = work;
    DefaultLogger logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    script = new SMTInterpol(logger, () -> ++steps > MOST_STEPS);
    script.setOption(":verbosity", 0);
    script.setOption(":produce-models", true);
    script.setOption(":global-declarations", true);
    translation = new SmtTranslation(script);
  }

  /**
   * Returns nothing if the formulas are unsatisfiable. Otherwise it returns the truth of the wanted
   * formulas in a model.
   */
  Optional<List<Term>> satisfy(List<Term> formulas, List<Term> wanted) {
    Set<Term> terms = Term.subterms(formulas);
    work.spend(terms.size());
    var question = translation.question(formulas, terms);
    var asked =
        wanted.stream()
            .map(translation::translate)
            .toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new);
    steps = 0;
    script.push(1);
    try {
      script.assertTerm(question);
      Script.LBool answer = script.checkSat();
      work.spend(steps);
      // Once cancelled the solver may have dropped work, so nothing it says then is used.
      if (steps > MOST_STEPS || answer == Script.LBool.UNKNOWN) {
        throw new Stop("the solver ran out of steps; split the hop into smaller ones");
      }
      if (answer == Script.LBool.UNSAT) {
        return Optional.empty();
      }
      if (asked.length == 0) {
        return Optional.of(List.of());
      }
      var values = script.getValue(asked);
      return Optional.of(
          Stream.of(asked)
              .map(one -> Logic.of(!script.term("false").equals(values.get(one))))
              .toList());
    } catch (SMTLIBException e) {
      throw new Stop("the solver refused a question: " + e.getMessage());
    } finally {
      steps = 0;
      script.pop(1);
    }
  }
}
