package dev.hopcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a theorem, which the compiler checks. Either {@link #from} and {@link #to} name two oracles
 * that behave alike, or the class has a method {@code proof()}, and the theorem holds for all
 * values of its constructor's parameters.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GameHop {
  /** The value of {@link #queries} that sets no bound. */
  int UNBOUNDED = -1;

  /** The first oracle of a single hop. */
  Class<?> from() default void.class;

  /** The second oracle of a single hop. */
  Class<?> to() default void.class;

  /** The most queries that an adversary makes in a single hop. */
  int queries() default UNBOUNDED;

  /**
   * The most advantage that an adversary gains in a single hop, as a fraction such as {@code
   * "3/4"}. It needs {@link #queries}. By default the oracles behave exactly alike.
   */
  String within() default "";

  /**
   * The sizes that the exhaustive checker runs, such as {@code "kappa = 1, depth = 1..3"}. A
   * parameter that an entry leaves out takes its default sizes. A type variable {@code K} has
   * 2^kappa elements, unless the entry gives their number, as in {@code "|K| = 3"}. Where the
   * prover stops, sizes near these are run as well.
   */
  String[] sizes() default "";

  /**
   * Real parameters at which the reports give the bound in numbers, such as {@code "q = 2^48, |X| =
   * 2^128"}. Each entry gives a value to all that the bound depends on. The theorem must be proved
   * at those values; a parameter that only bounds queries may then be of any size.
   */
  String[] numbers() default {};

  /**
   * The most that the error term may be at each entry of {@link #numbers}, such as {@code "2^-32"}.
   * If it is more, the build fails and gives the largest number of queries that meets this.
   */
  String target() default "";

  /** How many arbitrary schemes the exhaustive checker tries at each size. */
  int seeds() default 3;

  /**
   * Whether the author is content with the verdict {@code checked}, and wants no warning for it.
   */
  boolean acceptChecked() default false;
}
