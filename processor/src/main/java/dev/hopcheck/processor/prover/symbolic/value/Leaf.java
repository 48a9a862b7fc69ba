package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;

/** A primitive, or the term inside a bit string, a residue or an atom. */
public record Leaf(Term term, Width width) implements Value {
  /** How a primitive is stored. Any other leaf counts as {@code INT}. */
  public enum Width {
    BOOLEAN(Interval.BIT),
    INT(Interval.INT),
    LONG(Interval.LONG),
    /** A group's order, a modulus or a residue, which no primitive need be able to hold. */
    UNBOUNDED(Interval.ALL),
    /**
     * An integer of any size, where code has an {@code int}: a query bound, or what comes of one.
     */
    COUNT(Interval.ALL);

    @SuppressWarnings("ImmutableEnumChecker") // An interval is a record of numbers.
    private final Interval range;

    Width(Interval range) {
      this.range = range;
    }

    public Interval range() {
      return range;
    }
  }

  public static Leaf of(Term term) {
    return term.sort() == Sort.BOOL
        ? new Leaf(Ints.of(term), Width.BOOLEAN)
        : new Leaf(term, Width.INT);
  }

  public static Leaf of(int number) {
    return of(Ints.of(number));
  }

  /** Returns the formula that this is not 0, which is how the JVM reads a boolean. */
  public Term truth() {
    return Logic.not(Logic.equal(term, Ints.ZERO));
  }

  @Override
  public boolean isCount() {
    return width == Width.COUNT;
  }

  public Leaf with(Term other) {
    return new Leaf(other, width);
  }
}
