package dev.hopcheck.processor.prover.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable or an uninterpreted function. If it is {@code sized}, its first argument is its length
 * in bits, or the number that it lies below.
 */
public record Symbol(Name name, Role role, Sort sort, boolean sized, Interval range) {
  /** Where a symbol's value comes from. */
  public enum Role {
    /** A size or a hybrid's index: fixed for the whole game. */
    PARAMETER,
    /** A fixed function, such as a scheme's method. */
    OPAQUE,
    /** Part of the state before a query, or of the query. */
    VARIABLE,
    /** A uniform value, independent of all others. */
    DRAW,
    /** A family of such values, drawn before the first query. */
    RANDOM_FUNCTION
  }

  /** The solver is told a symbol's range, so one with no value would prove anything. */
  public Symbol {
    if (range.min() != null && range.max() != null && range.min().compareTo(range.max()) > 0) {
      throw new Stop("the range of " + name + " is empty");
    }
  }

  public static Symbol of(Name name, Role role, Sort sort) {
    return new Symbol(name, role, sort, sort == Sort.BITS, Interval.ALL);
  }

  public static Symbol within(Name name, Role role, Interval range) {
    return new Symbol(name, role, Sort.INT, false, range);
  }

  /** Makes an integer from 0 up to, but without, its first argument. */
  public static Symbol below(Name name, Role role) {
    return new Symbol(name, role, Sort.INT, true, new Interval(BigInteger.ZERO, null));
  }

  public Symbol renamed(Name other, Role otherRole) {
    return new Symbol(other, otherRole, sort, sized, range);
  }

  public Term apply(Term... arguments) {
    return apply(List.of(arguments));
  }

  public Term apply(List<Term> arguments) {
    return sort == Sort.BITS && arguments.get(0).equals(Ints.ZERO)
        ? BitStrings.EMPTY
        : Term.make(Term.Op.APPLY, sort, this, arguments);
  }

  // Spelled out, since the implicit methods are slow in a cold JVM and every term calls them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Symbol that
            && name.equals(that.name)
            && role == that.role
            && sort == that.sort
            && sized == that.sized
            && Objects.equals(range.min(), that.range.min())
            && Objects.equals(range.max(), that.range.max()));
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
