package dev.hopcheck.processor.prover.audit;

import static java.util.stream.Collectors.joining;

import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.FormulaLet;
import de.uni_freiburg.informatik.ultimate.logic.FunctionSymbol;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import dev.hopcheck.processor.prover.logic.SmtTranslation;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A script in standard SMT-LIB, in which each question has a scope and declarations of its own. */
final class SmtLibText {
  private final StringBuilder text = new StringBuilder();

  SmtLibText() {
    text.append("(set-info :smt-lib-version 2.6)\n(set-logic " + SmtTranslation.LOGIC + ")\n");
    SmtTranslation.DECLARED_SORTS.forEach(sort -> text.append("(declare-sort " + sort + " 0)\n"));
  }

  void add(int number, Term question) {
    text.append("\n; Question " + number + "\n(push 1)\n");
    Set<FunctionSymbol> functions = new LinkedHashSet<>();
    collect(question, new HashSet<>(), functions);
    for (FunctionSymbol function : functions) {
      String parameters =
          Stream.of(function.getParameterSorts()).map(Object::toString).collect(joining(" "));
      text.append("(declare-fun " + function.getName() + " (" + parameters + ") ")
          .append(function.getReturnSort() + ")\n");
    }
    // SMTInterpol begins the name of a shared term with a dot, which the standard keeps for
    // solvers.
    String formula = new FormulaLet().let(question).toStringDirect().replace(".cse", "t");
    text.append("(assert " + formula + ")\n(check-sat)\n(pop 1)\n");
  }

  private static void collect(Term term, Set<Term> seen, Set<FunctionSymbol> functions) {
    if (term instanceof ApplicationTerm application && seen.add(term)) {
      for (Term argument : application.getParameters()) {
        collect(argument, seen, functions);
      }
      if (!application.getFunction().isIntern()) {
        functions.add(application.getFunction());
      }
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
