package dev.hopcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class as a game. Its fields are its state, its constructor samples the first state, and
 * the interface that it implements is its specification.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Oracle {
  /** The specification, for a class that implements more than one interface. */
  Class<?> value() default void.class;
}
