package dev.hopcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class as an oracle that answers with the help of another one. That inner oracle is the
 * constructor's only parameter of an interface type, or else the one named {@code inner}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Reduction {
  /** The specification, for a class that implements more than one interface. */
  Class<?> value() default void.class;
}
