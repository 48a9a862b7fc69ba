package dev.hopcheck.internal.instance;

import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Residue;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** The arguments among which a scheme's method is one to one. Both engines read them here. */
public sealed interface OneToOneInputs {
  /** The domain that a method of the scheme returns. */
  record OfMethod(Method domain) implements OneToOneInputs {}

  /** All of a type variable. */
  record OfVariable(Type variable) implements OneToOneInputs {}

  /** The elements, or the exponents, of a group that is a parameter of the theorem. */
  record OfGroup(TheoremParameter group, boolean exponents) implements OneToOneInputs {}

  /** Returns nothing if the method makes no such promise. */
  static Optional<OneToOneInputs> of(TheoremParameter scheme, Method method) {
    OneToOne promise = method.getAnnotation(OneToOne.class);
    if (promise == null) {
      return Optional.empty();
    }
    String subject = "@OneToOne on " + method.getName();
    if (method.getParameterCount() != 1 || method.getReturnType() == Domain.class) {
      throw Run.refuse(
          Tag.BAD_SCHEME,
          subject + " needs one parameter, which may be a record, and a result that is no Domain");
    }
    Type input = Generics.of(scheme.type()).resolve(method.getGenericParameterTypes()[0]);
    if (promise.value().isEmpty() && SchemeMethod.isVariable(input)) {
      return Optional.of(new OfVariable(input));
    }
    if (promise.value().isEmpty()
        && scheme.group().isPresent()
        && (input == Group.Element.class || input == Residue.class)) {
      return Optional.of(new OfGroup(scheme.group().get(), input == Residue.class));
    }
    Method domain =
        Stream.of(Generics.erase(scheme.type()).getMethods())
            .filter(one -> one.getName().equals(promise.value()) && one.getParameterCount() == 0)
            .filter(one -> one.getReturnType() == Domain.class)
            .findFirst()
            .orElseThrow(
                () ->
                    Run.refuse(
                        Tag.BAD_SCHEME,
                        subject
                            + " must name a method with no parameters that returns the Domain of its"
                            + " arguments; only a type variable needs none, and an element or an"
                            + " exponent in a theorem with one Group"));
    return Optional.of(new OfMethod(Calls.open(domain)));
  }
}
