package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Says on which arguments a function is one to one. It is the last part of that function's name.
 *
 * <p>A term may apply the function to anything of the right sorts, and no finite set of results has
 * room for all of that. So the promise holds only under its guard.
 */
public final class Injection {
  private List<Term> places = List.of();
  private Term guard = Logic.FALSE;

  /** Returns the promise of the function that the term applies, if it has one. */
  public static Optional<Injection> of(Term term) {
    return term.is(Symbol.Role.OPAQUE)
        ? term.symbol().name().lastPart(Injection.class).filter(Injection::isStated)
        : Optional.empty();
  }

  /**
   * States the promise, which may mention functions that are named after it.
   *
   * @param example the function at variables, at constants, and at a size in terms of those
   * @param where a formula in those variables
   */
  public void promise(Term example, Term where) {
    places = example.arguments();
    guard = where;
  }

  public boolean isStated() {
    return !places.isEmpty();
  }

  /** Returns the formula that the promise covers the arguments of this application. */
  public Term covers(Term term) {
    List<Term> given = term.arguments();
    if (!Term.sorts(given).equals(Term.sorts(places))) {
      return Logic.FALSE;
    }
    int first = term.symbol().sized() ? 1 : 0;
    Substitution at =
        new Substitution(
            part -> {
              int index = places.lastIndexOf(part);
              return part.is(Symbol.Role.VARIABLE) && index >= first ? given.get(index) : null;
            });
    List<Term> demands = new ArrayList<>(List.of(at.apply(guard)));
    for (int i = 0; i < given.size(); i++) {
      if (i >= first && given.get(i).sort() == Sort.INT) {
        // The guard was made for variables of this range, and may take it for granted.
        demands.add(Ints.within(given.get(i), places.get(i).interval()));
      }
      demands.add(
          given.get(i).sort() == Sort.BITS
              ? Logic.equal(given.get(i - 1), BitStrings.length(given.get(i)))
              : Logic.equal(given.get(i), at.apply(places.get(i))));
    }
    return Logic.and(demands);
  }

  /** Returns the axiom that each argument is a function of the result, which includes its size. */
  Term axiom(Term term) {
    int first = term.symbol().sized() ? 1 : 0;
    List<Term> result = new ArrayList<>(term.arguments().subList(0, first));
    result.add(term);
    List<Term> inverses = new ArrayList<>();
    for (int i = first; i < term.arguments().size(); i++) {
      Term argument = term.argument(i);
      Name name = term.symbol().name().child(".inverse" + i);
      Symbol inverse = Symbol.of(name, Symbol.Role.OPAQUE, argument.sort());
      // A string is made at its length, which is the argument before it.
      List<Term> parts = new ArrayList<>(term.arguments().subList(inverse.sized() ? i - 1 : i, i));
      parts.addAll(result);
      inverses.add(Logic.equal(inverse.apply(parts), argument));
    }
    return Logic.implies(covers(term), Logic.and(inverses));
  }
}
