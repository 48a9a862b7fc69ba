package dev.hopcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that a scheme's method of one parameter uses no coins, and gives different results for
 * different arguments of a domain. A theorem says nothing of sizes at which no method can do so.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OneToOne {
  /**
   * The name of the scheme's method, with no parameters, that returns that domain. If it is left
   * out, the domain is all of a type variable, or all elements or exponents of the theorem's one
   * group, as the parameter's type says.
   */
  String value() default "";
}
