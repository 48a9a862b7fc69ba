package dev.hopcheck.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/**
 * An oracle or a reduction, as its builder needs it.
 *
 * @param builders the generated class that holds its builder
 * @param specification the interface, with its type arguments; a wildcard if it cannot be named
 */
public record GameModel(
    ClassName type,
    ClassName builders,
    boolean isPublic,
    List<TypeVariableName> variables,
    TypeName specification,
    ClassName rawSpecification,
    List<ConstructorModel> makers,
    List<StateField> state) {

  /** A constructor. {@code inner} is the position of a reduction's inner oracle, or -1. */
  public record ConstructorModel(List<Argument> arguments, int inner) {}

  /** A constructor's parameter. */
  public record Argument(String name, TypeName type, TypeName erasure) {}

  /** A field. {@code hiddenBy} counts the fields of subclasses that have its name. */
  public record StateField(String name, TypeName type, int hiddenBy) {}

  public boolean isReduction() {
    return makers.get(0).inner() >= 0;
  }
}
