package dev.hopcheck.processor.prover.audit;

import static com.google.common.truth.Truth.assertThat;

import de.uni_freiburg.informatik.ultimate.logic.Annotation;
import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.TermVariable;
import de.uni_freiburg.informatik.ultimate.logic.Theory;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.ProofLiteral;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.ProofRules;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver.Refutation;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.verdict.EngineOutcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The audit takes true refutations, and refuses false ones and proofs with a gap. */
class SolverAuditTest {
  private static final Term X = number("x");
  private static final Term Y = number("y");
  private static final Term Z = number("z");
  private static final Refutation TRUE_ONE =
      new Refutation(Logic.and(Ints.less(X, Y), Ints.less(Y, Z), Ints.less(Z, X)), false);
  private static final Refutation FALSE_ONE =
      new Refutation(Logic.and(Ints.less(X, Y), Ints.less(Y, Z)), false);

  private static Term number(String name) {
    return Symbol.of(Name.root(name), Symbol.Role.VARIABLE, Sort.INT).apply();
  }

  private static ProofResult provedAndAudited(Refutation... answers) {
    CheckReport proved =
        new CheckReport(
            "P", Verdict.PROVED, List.of(), List.of(), List.of(), CheckReport.EXACT, List.of());
    return new EngineOutcome(proved, Map.of(), false, Optional.empty())
        .audited(SolverAudit.of(List.of(answers)))
        .result();
  }

  @Test
  void aTrueRefutationLeavesTheVerdict() {
    ProofResult result = provedAndAudited(TRUE_ONE);
    assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(result.auditedAnswers()).isEqualTo(1);
  }

  @Test
  void aFalseRefutationFailsTheProofAndIsInTheFile() {
    ProofResult result = provedAndAudited(TRUE_ONE, FALSE_ONE, TRUE_ONE);
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.problems().get(0).text())
        .startsWith(
            "[hopcheck:internal] the audit of the solver's answers fails in P.smt2, at question 2"
                + " of 3: asked again, the solver says \"sat\"");
    assertThat(result.auditScript().lines().filter("(check-sat)"::equals).count()).isEqualTo(3);
  }

  @Test
  void aQuestionHasTheAxiomsOfBitsOnlyIfItHadThemAtFirst() {
    Term a = Symbol.of(Name.root("a"), Symbol.Role.VARIABLE, Sort.BITS).apply(X);
    Term b = Symbol.of(Name.root("b"), Symbol.Role.VARIABLE, Sort.BITS).apply(X);
    Term c = Symbol.of(Name.root("c"), Symbol.Role.VARIABLE, Sort.BITS).apply(X);
    Term odd =
        Logic.and(
            Logic.equal(BitStrings.xor(a, b), c),
            BitStrings.bit(a, Y),
            BitStrings.bit(b, Y),
            BitStrings.bit(c, Y));
    assertThat(SolverAudit.of(List.of(new Refutation(odd, true))).objection()).isEmpty();
    assertThat(SolverAudit.of(List.of(new Refutation(odd, false))).objection()).isPresent();
  }

  @Test
  void aSolverThatRunsOutOfStepsConfirmsNothing() {
    assertThat(new ProofProducingSolver(TRUE_ONE, 0).objection())
        .hasValue("asked again, the solver ran out of steps");
  }

  @Test
  void aProofMayAssumeNothingButTheQuestionAndMustEndInAContradiction() {
    ProofProducingSolver solver = asked(FALSE_ONE);
    Theory theory = solver.question().getTheory();
    ProofRules rules = new ProofRules(theory);
    var foreign =
        rules.resolutionRule(theory.mFalse, rules.asserted(theory.mFalse), rules.falseElim());
    assertThat(solver.objectionTo(foreign).orElseThrow()).contains("rejects");
    assertThat(solver.objectionTo(rules.asserted(solver.question())).orElseThrow())
        .contains("rejects");
  }

  @Test
  void aProofMayHaveNoOracleStep() {
    ProofProducingSolver solver = asked(FALSE_ONE);
    var hole =
        new ProofRules(solver.question().getTheory())
            .oracle(new ProofLiteral[0], new Annotation[] {new Annotation(":trust", null)});
    assertThat(solver.objectionTo(hole).orElseThrow()).contains("takes on trust");
  }

  /** With p defined as false, the checker alone would take this for a refutation of p. */
  @Test
  void aProofMayNotDefineAFunctionOfTheQuestion() {
    Term flag = Symbol.of(Name.root("p"), Symbol.Role.OPAQUE, Sort.BOOL).apply(X);
    ProofProducingSolver solver = asked(new Refutation(flag, false));
    var question = (ApplicationTerm) solver.question();
    var p = (ApplicationTerm) question.getParameters()[0];
    Theory theory = question.getTheory();
    ProofRules rules = new ProofRules(theory);
    var definition = theory.term("=", p, theory.mFalse);
    var holds =
        rules.resolutionRule(question, rules.asserted(question), rules.andElim(0, question));
    var implies = rules.resolutionRule(definition, rules.expand(p), rules.iffElim2(definition));
    var absurd =
        rules.resolutionRule(
            theory.mFalse, rules.resolutionRule(p, holds, implies), rules.falseElim());
    var never =
        theory.lambda(
            new TermVariable[] {theory.createTermVariable("n", theory.getNumericSort())},
            theory.mFalse);
    assertThat(solver.objectionTo(rules.defineFun(p.getFunction(), never, absurd)).orElseThrow())
        .contains("takes on trust");
  }

  private static ProofProducingSolver asked(Refutation answer) {
    ProofProducingSolver solver = new ProofProducingSolver(answer, Long.MAX_VALUE);
    assertThat(solver.objection()).isPresent();
    return solver;
  }
}
