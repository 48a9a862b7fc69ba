package dev.hopcheck.processor.prover.logic;

import static java.util.stream.Collectors.joining;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Translates terms for SMTInterpol, into linear arithmetic with uninterpreted functions. */
final class SmtBackend {
  /** Multiplication with its arguments in a given order, for the axiom that they commute. */
  static final Symbol TIMES = Symbol.of(Name.root("times"), Symbol.Role.OPAQUE, Sort.INT);

  /** The solver's own checks for cancellation in one question. A count, so no clock decides. */
  private static final int MOST_STEPS = 200_000;

  private final Script script;
  private final Consumer<String> log;
  private final Map<Term, de.uni_freiburg.informatik.ultimate.logic.Term> translated =
      new HashMap<>();
  private final Map<List<Object>, String> functions = new HashMap<>();
  private final WorkBudget work;
  private int steps;

  SmtBackend(Consumer<String> log, WorkBudget work) {
    this.work = work;
    this.log = log;
    DefaultLogger logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    script = new SMTInterpol(logger, () -> ++steps > MOST_STEPS);
    script.setOption(":verbosity", 0);
    script.setOption(":produce-models", true);
    script.setOption(":global-declarations", true);
    script.setLogic(Logics.QF_UFLIA);
    log.accept("(set-option :global-declarations true)(set-logic QF_UFLIA)");
    for (Sort sort : List.of(Sort.BITS, Sort.ATOM)) {
      script.declareSort(sort.name(), 0);
      log.accept("(declare-sort " + sort + " 0)");
    }
  }

  /**
   * Returns nothing if the formulas are unsatisfiable. Otherwise it returns the truth of the wanted
   * formulas in a model.
   */
  Optional<List<Term>> satisfy(List<Term> formulas, List<Term> wanted) {
    List<de.uni_freiburg.informatik.ultimate.logic.Term> assertions = new ArrayList<>();
    formulas.forEach(formula -> assertions.add(translate(formula)));
    Set<Term> terms = Term.subterms(formulas);
    work.spend(terms.size());
    for (Term term : terms) {
      if (term.sort() == Sort.INT && !term.is(Op.SUM) && !term.is(Op.ITE)) {
        Interval range = term.interval();
        if (range.min() != null) {
          assertions.add(script.term("<=", number(range.min()), translate(term)));
        }
        if (range.max() != null) {
          assertions.add(script.term("<=", translate(term), number(range.max())));
        }
      }
    }
    var asked =
        wanted.stream()
            .map(this::translate)
            .toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new);
    if (log != Solver.SILENT) {
      log.accept(
          assertions.stream()
              .map(one -> "(assert " + one + ")")
              .collect(joining("", "(push 1)", "(check-sat)(pop 1)")));
    }
    steps = 0;
    script.push(1);
    try {
      // One assertion costs much less than many, for the solver prepares each afresh.
      assertions.add(translate(Logic.TRUE));
      script.assertTerm(
          script.term(
              "and", assertions.toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new)));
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

  private de.uni_freiburg.informatik.ultimate.logic.Term number(BigInteger value) {
    return value.signum() < 0
        ? script.term("-", script.numeral(value.negate()))
        : script.numeral(value);
  }

  private de.uni_freiburg.informatik.ultimate.logic.Term translate(Term term) {
    var known = translated.get(term);
    if (known == null) {
      known = build(term);
      translated.put(term, known);
    }
    return known;
  }

  private de.uni_freiburg.informatik.ultimate.logic.Term build(Term term) {
    return switch (term.op()) {
      case TRUE -> script.term("true");
      case NOT, AND, ITE -> call(term.op().name().toLowerCase(Locale.ROOT), term.arguments());
      case EQUAL -> call("=", term.arguments());
      case AT_MOST_ZERO -> call("<=", List.of(term.argument(0), Ints.ZERO));
      case SUM -> {
        var sum = number(Ints.constant(term));
        for (Map.Entry<Term, BigInteger> part : Ints.monomials(term).entrySet()) {
          sum =
              script.term(
                  "+", sum, script.term("*", number(part.getValue()), translate(part.getKey())));
        }
        yield sum;
      }
      case MOD, DIV ->
          Ints.isConstant(term.argument(1)) && Ints.constant(term.argument(1)).signum() > 0
              ? call(term.op().name().toLowerCase(Locale.ROOT), term.arguments())
              : uninterpreted(term.op(), term, term.arguments());
      case CONCAT ->
          uninterpreted(
              term.op(),
              term,
              List.of(term.argument(0), BitStrings.length(term.argument(0)), term.argument(1)));
      case APPLY -> uninterpreted(term.symbol(), term, term.arguments());
      default -> uninterpreted(term.op(), term, term.arguments());
    };
  }

  private de.uni_freiburg.informatik.ultimate.logic.Term uninterpreted(
      Object head, Term term, List<Term> arguments) {
    List<Sort> sorts = Term.sorts(arguments);
    String name = functions.get(List.of(head, sorts));
    if (name == null) {
      name = "f" + functions.size();
      functions.put(List.of(head, sorts), name);
      var parameters =
          sorts.stream()
              .map(this::sort)
              .toArray(de.uni_freiburg.informatik.ultimate.logic.Sort[]::new);
      script.declareFun(name, parameters, sort(term.sort()));
      log.accept(
          Stream.of(parameters)
                  .map(Object::toString)
                  .collect(joining(" ", "(declare-fun " + name + " (", ") "))
              + (sort(term.sort()) + ")"));
    }
    return call(name, arguments);
  }

  private de.uni_freiburg.informatik.ultimate.logic.Term call(String name, List<Term> arguments) {
    return script.term(
        name,
        arguments.stream()
            .map(this::translate)
            .toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new));
  }

  private de.uni_freiburg.informatik.ultimate.logic.Sort sort(Sort sort) {
    return script.sort(sort == Sort.BOOL ? "Bool" : sort == Sort.INT ? "Int" : sort.name());
  }
}
