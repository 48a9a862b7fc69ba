package dev.hopcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Promises that the result of a scheme's method lies in a domain. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface In {
  /**
   * The name of the scheme's method that returns the domain. It takes no parameters, or the same
   * ones as the annotated method.
   */
  String value();
}
