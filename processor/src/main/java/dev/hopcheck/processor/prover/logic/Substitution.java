package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces subterms, all at once, and brings what holds them back into normal form. */
public final class Substitution implements UnaryOperator<Term> {

  private final Function<Term, @Nullable Term> replacement;
  private final Map<Term, Term> done = new HashMap<>();

  /** The function returns null for a term that is not itself replaced. */
  public Substitution(Function<Term, @Nullable Term> replacement) {
    this.replacement = replacement;
  }

  /** Replaces variables, whatever their size argument has become. */
  public static Substitution of(Map<Symbol, Term> values) {
    return new Substitution(term -> term.is(Term.Op.APPLY) ? values.get(term.symbol()) : null);
  }

  public static Substitution of(Term variable, Term value) {
    return of(Map.of(variable.symbol(), value));
  }

  public static Substitution of(List<Term> variables, List<Term> values) {
    Map<Symbol, Term> map = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      map.put(variables.get(i).symbol(), values.get(i));
    }
    return of(map);
  }

  public List<Term> all(Collection<Term> terms) {
    List<Term> results = new ArrayList<>(terms.size());
    for (Term term : terms) {
      results.add(apply(term));
    }
    return List.copyOf(results);
  }

  @Override
  public Term apply(Term term) {
    Term result = done.get(term);
    if (result == null) {
      result = replacement.apply(term);
      if (result == null) {
        List<Term> parts = all(term.arguments());
        result = parts.equals(term.arguments()) ? term : rebuild(term, parts);
      }
      done.put(term, result);
    }
    return result;
  }

  private static Term rebuild(Term term, List<Term> parts) {
    Term first = parts.get(0);
    return switch (term.op()) {
      case APPLY -> term.symbol().apply(parts);
      case TRUE -> term;
      case NOT -> Logic.not(first);
      case AND -> Logic.and(parts);
      case ITE -> Logic.ite(first, parts.get(1), parts.get(2));
      case EQUAL -> first.sort() == Sort.INT ? Ints.isZero(first) : Logic.same(first, parts.get(1));
      case AT_MOST_ZERO -> Ints.atMost(first, Ints.ZERO);
      case SUM -> {
        Term sum = Ints.of(Ints.constant(term));
        for (int i = 0; i < parts.size(); i++) {
          sum = Ints.plus(sum, Ints.number(term, i), parts.get(i));
        }
        yield sum;
      }
      case PRODUCT -> parts.stream().reduce(Ints.ONE, Ints::times);
      case MOD -> Ints.mod(first, parts.get(1));
      case DIV -> Ints.div(first, parts.get(1));
      case ZEROS -> BitStrings.zeros(first);
      case ONE_BIT -> BitStrings.ofBit(first);
      case XOR -> parts.stream().reduce(BitStrings::xor).orElseThrow();
      case CONCAT -> BitStrings.concat(first, parts.get(1));
      case SLICE -> BitStrings.slice(first, parts.get(1), parts.get(2));
      case BIT -> BitStrings.bit(first, parts.get(1));
    };
  }
}
