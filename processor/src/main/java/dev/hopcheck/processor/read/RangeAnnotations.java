package dev.hopcheck.processor.read;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Ranges;
import dev.hopcheck.internal.run.Refusal;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Puts the error of a bad {@code @Range} on the element that bears it. */
final class RangeAnnotations {
  private RangeAnnotations() {}

  /** Checks a record component, or a method or a constructor with its parameters. */
  static void check(Element member) throws AnnotationMisuse {
    if (member instanceof RecordComponentElement) {
      check(member, member.asType());
    } else if (member instanceof ExecutableElement executable) {
      check(executable, executable.getReturnType());
      for (VariableElement parameter : executable.getParameters()) {
        check(parameter, parameter.asType());
      }
    }
  }

  private static void check(Element element, TypeMirror type) throws AnnotationMisuse {
    Range range = element.getAnnotation(Range.class);
    if (range == null) {
      return;
    }
    try {
      Ranges.requireFit(range, nameOf(type));
    } catch (Refusal refusal) {
      throw new AnnotationMisuse(element, refusal.tag(), refusal.text());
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
