package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A random function. Its value at a key is a fixed pattern, filled with draws of that key's own.
 *
 * @param name tells it from every other random function of the hop
 * @param pattern a value that mentions nothing but the holes and fixed terms
 */
public record FunctionForm(Name name, Value pattern, FlatValue flat, List<Term> holes) {
  private static final Name HOLE = Name.root("hole");

  /** Takes a value that was sampled as the pattern of all. Returns nothing if it cannot be one. */
  public static Optional<FunctionForm> from(Name place, Value sampled) {
    List<Term> draws = Term.draws(FlatValue.ofData(sampled).terms());
    List<Term> holes = new ArrayList<>();
    for (Term draw : draws) {
      String kind = draw.sort() == Sort.ATOM ? Draws.kindOf(draw) : "";
      holes.add(
          draw.symbol()
              .renamed(Draws.withKind(HOLE.child("" + holes.size()), kind), Symbol.Role.OPAQUE)
              .apply(draw.arguments()));
    }
    Value pattern = Values.map(sampled, null, Substitution.of(draws, holes));
    FlatValue flat = FlatValue.ofData(pattern);
    return Stream.concat(flat.terms().stream(), holes.stream()).allMatch(Term::isFixed)
        ? Optional.of(
            new FunctionForm(place.child("" + flat + holes, flat, holes), pattern, flat, holes))
        : Optional.empty();
  }

  /** Returns the part of this function that keys of one shape use. */
  public FunctionForm forKeys(ValueShape shape) {
    return new FunctionForm(name.child(shape.text(), shape), pattern, flat, holes);
  }

  /** Returns the draws that belong to a key, one for each hole. */
  public List<Term> cells(List<Term> key) {
    return holes.stream()
        .map(
            hole ->
                hole.symbol()
                    .renamed(
                        name.child(hole.symbol().toString(), hole), Symbol.Role.RANDOM_FUNCTION)
                    .apply(Stream.concat(hole.arguments().stream(), key.stream()).toList()))
        .toList();
  }

  /** Returns whether the term is one of this function's cells, for keys of any shape. */
  public boolean owns(Term term) {
    return term.is(Symbol.Role.RANDOM_FUNCTION) && term.symbol().name().isWithin(name);
  }

  /** Returns a value that is sampled anew, each of its draws under the next of the names. */
  public Value sample(Supplier<Name> names) {
    List<Term> draws = holes.stream().map(hole -> Draws.like(hole, names.get())).toList();
    return Values.map(pattern, null, Substitution.of(holes, draws));
  }

  public Value at(List<Term> key) {
    return Values.map(pattern, null, Substitution.of(holes, cells(key)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FunctionForm family && name.equals(family.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
