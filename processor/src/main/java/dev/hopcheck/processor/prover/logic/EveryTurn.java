package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Says that a formula holds at every turn, from 0 to the greatest {@code int}. To the solver it is
 * an unknown predicate of the formula's other terms, so a substitution reaches those. Only {@link
 * Induction} looks inside.
 */
public final class EveryTurn {
  private static final Name ROOT = Name.root("everyTurn");

  /** The count and the values only serve guesses. The leaves stand for the first arguments. */
  private record Body(Term turn, Term formula, Term count, List<Term> values, List<Term> leaves) {}

  private final Body body;
  private final List<Term> arguments;

  private EveryTurn(Body body, List<Term> arguments) {
    this.body = body;
    this.arguments = arguments;
  }

  /**
   * Returns the statement.
   *
   * @param turn a variable whose range is {@link Interval#LENGTH}
   * @param count how many turns the loop has
   * @param values what it holds after {@code turn} of them
   */
  public static Term holds(Term turn, Term formula, Term count, List<Term> values) {
    List<Term> leaves =
        Term.subterms(List.of(formula, count)).stream()
            .filter(term -> term.is(Term.Op.APPLY) && !term.mentions(turn))
            .toList();
    List<Term> arguments = new ArrayList<>(leaves);
    leaves.stream()
        .filter(leaf -> leaf.sort() == Sort.BITS)
        .forEach(leaf -> arguments.add(BitStrings.length(leaf)));
    Name name = ROOT.child("", new Body(turn, formula, count, values, leaves));
    return Symbol.of(name, Symbol.Role.OPAQUE, Sort.BOOL).apply(arguments);
  }

  /** Returns the statements of this sort that are conjuncts of the formulas. */
  public static List<EveryTurn> among(List<Term> formulas) {
    List<EveryTurn> found = new ArrayList<>();
    for (Term formula : formulas) {
      for (Term part : Logic.conjuncts(formula)) {
        of(part).ifPresent(found::add);
      }
    }
    return found;
  }

  static Optional<EveryTurn> of(Term term) {
    return term.is(Symbol.Role.OPAQUE) && term.symbol().name().isWithin(ROOT)
        ? term.symbol()
            .name()
            .lastPart(Body.class)
            .map(body -> new EveryTurn(body, term.arguments()))
        : Optional.empty();
  }

  /** Returns what follows of one turn. */
  public Term at(Term turn) {
    return Logic.implies(Ints.within(turn, Interval.LENGTH), in(turn).apply(body.formula()));
  }

  Term count() {
    return in(Ints.ZERO).apply(body.count());
  }

  public List<Term> valuesAt(Term turn) {
    return in(turn).all(body.values());
  }

  private Substitution in(Term turn) {
    return new Substitution(
        term -> {
          int leaf = body.leaves().indexOf(term);
          return leaf >= 0 ? arguments.get(leaf) : term.equals(body.turn()) ? turn : null;
        });
  }
}
