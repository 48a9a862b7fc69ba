package dev.hopcheck.processor.prover.logic;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Translates terms for SMTInterpol, into linear arithmetic with uninterpreted functions. */
public final class SmtTranslation {
  public static final Logics LOGIC = Logics.QF_UFLIA;

  /** The sorts that the solver does not have by itself. */
  public static final List<Sort> DECLARED_SORTS = List.of(Sort.BITS, Sort.ATOM);

  /** Multiplication with its arguments in a given order, for the axiom that they commute. */
  static final Symbol TIMES = Symbol.of(Name.root("times"), Symbol.Role.OPAQUE, Sort.INT);

  private final Script script;
  private final Map<Term, de.uni_freiburg.informatik.ultimate.logic.Term> translated =
      new HashMap<>();
  private final Map<List<Object>, String> functions = new HashMap<>();

  /** Takes a script that has its options and nothing else, and declares in it what it needs. */
  public SmtTranslation(Script script) {
    this.script = script;
    script.setLogic(LOGIC);
    DECLARED_SORTS.forEach(sort -> script.declareSort(sort.name(), 0));
  }

  /** Returns what the solver was given when it made the refutation. */
  public de.uni_freiburg.informatik.ultimate.logic.Term question(Solver.Refutation answer) {
    List<Term> formulas = Axioms.close(answer.formula(), answer.bits());
    return question(formulas, Term.subterms(formulas));
  }

  /** Returns the conjunction of the formulas and of the bounds of their subterms. */
  de.uni_freiburg.informatik.ultimate.logic.Term question(List<Term> formulas, Set<Term> terms) {
    List<de.uni_freiburg.informatik.ultimate.logic.Term> assertions = new ArrayList<>();
    formulas.forEach(formula -> assertions.add(translate(formula)));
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
    // One assertion costs much less than many, for the solver prepares each afresh.
    assertions.add(translate(Logic.TRUE));
    return script.term(
        "and", assertions.toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new));
  }

  private de.uni_freiburg.informatik.ultimate.logic.Term number(BigInteger value) {
    return value.signum() < 0
        ? script.term("-", script.numeral(value.negate()))
        : script.numeral(value);
  }

  de.uni_freiburg.informatik.ultimate.logic.Term translate(Term term) {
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
