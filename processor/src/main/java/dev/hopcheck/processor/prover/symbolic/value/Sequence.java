package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list or an array of symbolic length, of bit strings that are equally long.
 *
 * @param count how many strings it has
 * @param nulls how many nulls follow those, which is 0 in a list
 * @param width the length of each string; it says nothing where there is none
 * @param bits all of them, joined
 */
public record Sequence(Term count, Term nulls, Term width, Term bits) {
  /** The position of the width among an object's parts. */
  static final int WIDTH = 2;

  public static Sequence of(Obj object) {
    return new Sequence(
        object.term(0), object.term(1), object.term(WIDTH), object.object(3).term(0));
  }

  public static boolean isList(Obj object) {
    return object.is(Kind.SEQUENCE) && !object.type().startsWith("[");
  }

  public List<Value> parts() {
    return List.of(Leaf.of(count), Leaf.of(nulls), Leaf.of(width), Values.bits(bits));
  }

  public Obj make(String type, Obj.@Nullable Owner owner) {
    return new Obj(Kind.SEQUENCE, type, "", parts(), owner);
  }

  /** Returns the strings from one index up to another, joined. */
  public Term between(Term from, Term to) {
    return BitStrings.slice(bits, Ints.times(from, width), Ints.times(Ints.minus(to, from), width));
  }
}
