package dev.hopcheck.processor.read;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Tag;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The rules for {@code @Range}. */
final class Ranges {
  private static final Map<String, Integer> LARGEST =
      Map.of(
          "int",
          Integer.MAX_VALUE,
          "java.lang.Integer",
          Integer.MAX_VALUE,
          "long",
          Integer.MAX_VALUE,
          "java.lang.Long",
          Integer.MAX_VALUE,
          "short",
          (int) Short.MAX_VALUE,
          "java.lang.Short",
          (int) Short.MAX_VALUE,
          "byte",
          (int) Byte.MAX_VALUE,
          "java.lang.Byte",
          (int) Byte.MAX_VALUE);

  private Ranges() {}

  /** Checks a method or a constructor, and its parameters. */
  static void check(Element member) throws Misuse {
    if (member instanceof ExecutableElement executable) {
      check(executable, executable.getReturnType());
      for (VariableElement parameter : executable.getParameters()) {
        check(parameter, parameter.asType());
      }
    }
  }

  private static void check(Element element, TypeMirror type) throws Misuse {
    Range range = element.getAnnotation(Range.class);
    if (range == null) {
      return;
    }
    if (range.min() > range.max()) {
      throw new Misuse(element, Tag.EMPTY, "this range is empty; min must not be above max");
    }
    Integer largest = LARGEST.get(nameOf(type));
    if (largest == null) {
      throw new Misuse(element, Tag.NO_DOMAIN, "@Range is for whole numbers, not for " + type);
    }
    if (range.max() > largest || range.min() < -largest - 1) {
      throw new Misuse(element, Tag.NO_DOMAIN, "this range does not fit in a " + type);
    }
  }

  private static String nameOf(TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      String name = declared.asElement().toString();
      return name.equals(Optional.class.getName()) && !declared.getTypeArguments().isEmpty()
          ? nameOf(declared.getTypeArguments().get(0))
          : name;
    }
    return type.getKind().name().toLowerCase(Locale.ROOT);
  }
}
