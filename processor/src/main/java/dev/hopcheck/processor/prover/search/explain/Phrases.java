package dev.hopcheck.processor.prover.search.explain;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes terms in infix notation. */
final class Phrases {

  private static final int BRIEF_TERMS = 60;
  private static final Pattern PART_OF_MAP = Pattern.compile("(keys|values)\\((.*)\\)");

  private final StateNames names;
  private final Map<Term, Term> lengths = new HashMap<>();
  private long room = Long.MAX_VALUE;

  Phrases(StateNames names) {
    this.names = names;
  }

  /** Returns the sum that a formula says is at most zero, if it says that. */
  static Optional<Term> atMostZero(Term formula) {
    if (formula.is(Op.NOT) && formula.argument(0).is(Op.AT_MOST_ZERO)) {
      return Optional.of(Ints.minus(Ints.ONE, formula.argument(0).argument(0)));
    }
    return formula.is(Op.AT_MOST_ZERO) ? Optional.of(formula.argument(0)) : Optional.empty();
  }

  String equation(Term variable, Term value) {
    if (names.isLogarithm(variable)) {
      return name(variable) + " = " + element(value);
    }
    return term(variable) + " = " + term(value);
  }

  /** Has the length of each bit string among the variables written as such. */
  void nameLengths(List<Term> variables) {
    variables.stream()
        .filter(one -> one.sort() == Sort.BITS)
        .forEach(one -> lengths.put(one.argument(0), one));
  }

  /** Writes something with only its first terms: a term that shares its parts may be huge. */
  String briefly(Supplier<String> writing) {
    room = BRIEF_TERMS;
    String text = writing.get();
    room = Long.MAX_VALUE;
    return text;
  }

  String term(Term term) {
    if (--room < 0) {
      return "...";
    }
    if (lengths.containsKey(term)) {
      return "|" + term(lengths.get(term)) + "|";
    }
    Optional<Term> bounded = atMostZero(term);
    if (bounded.isPresent()) {
      Term sum = ThreeWayComparison.undo(bounded.get());
      return Ints.constant(sum).equals(BigInteger.ONE)
          ? balanced(Ints.minus(sum, Ints.ONE), " < ")
          : balanced(sum, " <= ");
    }
    return switch (term.op()) {
      case APPLY -> names.isLogarithm(term) ? "log(" + name(term) + ")" : application(term);
      case TRUE -> "true";
      case NOT -> negation(term.argument(0));
      case AND -> joined(term.arguments(), " and ");
      case ITE ->
          "if "
              + term(term.argument(0))
              + " then "
              + operand(term.argument(1))
              + " else "
              + operand(term.argument(2));
      case EQUAL -> comparison(term, " = ");
      case SUM -> sum(term);
      case PRODUCT -> joined(term.arguments(), " * ");
      case MOD -> joined(term.arguments(), " mod ");
      case DIV -> joined(term.arguments(), " div ");
      case XOR -> joined(term.arguments(), " xor ");
      case SLICE ->
          operand(term.argument(0))
              + call(
                  ".slice",
                  List.of(term.argument(1), Ints.plus(term.argument(1), term.argument(2))));
      case CONCAT -> joined(term.arguments(), " || ");
      default ->
          call(term.op().name().toLowerCase(Locale.ROOT).replace("one_", ""), term.arguments());
    };
  }

  /** Returns the group element with this logarithm. */
  String element(Term logarithm) {
    return names.isLogarithm(logarithm)
        ? name(logarithm)
        : "g^(" + term(logarithm.is(Op.MOD) ? logarithm.argument(0) : logarithm) + ")";
  }

  private String name(Term term) {
    return QueryCounters.isVariable(term) ? term.symbol().toString() : names.of(term.symbol());
  }

  private String application(Term term) {
    String name = term.symbol().toString();
    if (term.is(Symbol.Role.PARAMETER)) {
      return name;
    }
    List<Term> given = term.arguments();
    List<String> shown = new ArrayList<>();
    // A bit string comes after its length, and a group element after the group's order.
    for (int i = term.symbol().sized() ? 1 : 0; i < given.size(); i++) {
      boolean more = i + 1 < given.size();
      if (more && name.contains("$Element") && term(given.get(i)).startsWith("|")) {
        shown.add(element(given.get(++i)));
      } else if (!(more
          && given.get(i + 1).sort() == Sort.BITS
          && given.get(i).sort() == Sort.INT)) {
        shown.add(term(given.get(i)));
      }
    }
    Optional<String> lookUp = term.is(Symbol.Role.OPAQUE) ? lookUp(term, shown) : Optional.empty();
    if (lookUp.isPresent()) {
      return lookUp.get();
    }
    String arguments = shown.isEmpty() ? "" : "(" + String.join(", ", shown) + ")";
    if (!term.is(Symbol.Role.OPAQUE)) {
      return name(term) + arguments;
    }
    // A part of what a scheme returns has a name such as enc.keyGen(<types>).first.
    int open = name.indexOf('(');
    return open < 0
        ? name + arguments
        : name.substring(0, open) + arguments + name.substring(name.lastIndexOf(')') + 1);
  }

  /** Writes a question to a table as Java asks it. The table is the last of the arguments. */
  private Optional<String> lookUp(Term term, List<String> shown) {
    if (shown.size() < 2) {
      return Optional.empty();
    }
    String table = shown.get(shown.size() - 1);
    String key = "(" + String.join(", ", shown.subList(0, shown.size() - 1)) + ")";
    Matcher map = PART_OF_MAP.matcher(table);
    if (Table.membersOf(term).isPresent()) {
      return Optional.of(
          map.matches() ? map.group(2) + ".containsKey" + key : table + ".contains" + key);
    }
    return map.matches() && map.group(1).equals("values")
        ? Optional.of(
            map.group(2)
                + ".get"
                + key
                + names.inEntry(
                    map.group(2),
                    Stream.of(term.symbol().toString().split("\\.", -1)).skip(1).toList()))
        : Optional.empty();
  }

  private String negation(Term formula) {
    if (formula.is(Op.EQUAL)) {
      return comparison(formula, " != ");
    }
    if (formula.is(Op.AND)) {
      return joined(formula.arguments().stream().map(Logic::not).toList(), " or ");
    }
    return formula.is(Op.TRUE) ? "false" : "not " + operand(formula);
  }

  private String comparison(Term equal, String sign) {
    List<Term> truths = truthsCompared(equal.argument(0));
    if (!truths.isEmpty()) {
      return joined(truths, sign);
    }
    return equal.argument(0).sort() == Sort.INT
        ? balanced(equal.argument(0), sign)
        : term(equal.argument(0)) + sign + term(equal.argument(1));
  }

  /** Returns the two formulas if the sum is the difference of their truth values. */
  private static List<Term> truthsCompared(Term sum) {
    List<Term> truths =
        sum.is(Op.SUM)
            ? sum.arguments().stream()
                .filter(part -> part.is(Op.ITE))
                .map(part -> part.argument(0))
                .toList()
            : List.of();
    return truths.size() == 2
            && Logic.equal(sum, Ints.ZERO)
                .equals(Logic.equal(Ints.of(truths.get(0)), Ints.of(truths.get(1))))
        ? truths
        : List.of();
  }

  /** Compares a sum with zero, with its negative parts taken to the right. */
  private String balanced(Term sum, String sign) {
    Term right = Ints.of(Ints.constant(sum).negate().max(BigInteger.ZERO));
    for (Map.Entry<Term, BigInteger> part : Ints.monomials(sum).entrySet()) {
      right =
          Ints.plus(
              right, Ints.scale(part.getKey(), part.getValue().negate().max(BigInteger.ZERO)));
    }
    return term(Ints.plus(sum, right)) + sign + term(right);
  }

  private String sum(Term sum) {
    List<String> parts = new ArrayList<>();
    Ints.monomials(sum)
        .forEach(
            (monomial, factor) ->
                parts.add(
                    (factor.signum() < 0 ? "- " : "+ ")
                        + (factor.abs().equals(BigInteger.ONE) ? "" : factor.abs() + " * ")
                        + (monomial.is(Op.PRODUCT) ? term(monomial) : operand(monomial))));
    parts.sort(null);
    BigInteger constant = Ints.constant(sum);
    if (parts.isEmpty() || constant.signum() != 0) {
      parts.add((constant.signum() < 0 ? "- " : "+ ") + constant.abs());
    }
    return String.join(" ", parts).replaceFirst("^\\+ ", "").replaceFirst("^- ", "-");
  }

  private String joined(List<Term> terms, String sign) {
    return terms.stream().map(this::operand).collect(joining(sign));
  }

  private String operand(Term term) {
    return term.is(Op.APPLY) || term.is(Op.SLICE) || term.arguments().isEmpty()
        ? term(term)
        : "(" + term(term) + ")";
  }

  private String call(String name, List<Term> arguments) {
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(this::term).collect(joining(", ", name + "(", ")"));
  }
}
