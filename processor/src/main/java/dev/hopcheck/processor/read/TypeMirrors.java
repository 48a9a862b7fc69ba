package dev.hopcheck.processor.read;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types that the readers share. */
record TypeMirrors(Types types, Elements elements) {
  TypeMirrors(ProcessingEnvironment environment) {
    this(environment.getTypeUtils(), environment.getElementUtils());
  }

  static TypeElement elementOf(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  static boolean is(TypeMirror type, Class<?> expected) {
    return type.getKind() == TypeKind.DECLARED
        && elementOf(type).getQualifiedName().contentEquals(expected.getCanonicalName());
  }

  static boolean isInterface(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && elementOf(type).getKind() == ElementKind.INTERFACE;
  }

  static boolean isJdk(TypeMirror type) {
    return Site.isJdk(elementOf(type).getQualifiedName().toString());
  }

  static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** Returns the class and those around it, innermost first. */
  static List<TypeElement> nest(TypeElement type) {
    List<TypeElement> nest = new ArrayList<>();
    for (Element at = type; at instanceof TypeElement outer; at = at.getEnclosingElement()) {
      nest.add(outer);
    }
    return nest;
  }

  /** Returns every class that the type's name mentions, with its type arguments. */
  static List<DeclaredType> mentioned(@Nullable TypeMirror type) {
    if (type == null) {
      return List.of();
    }
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unresolved();
    }
    List<DeclaredType> found = new ArrayList<>();
    if (type instanceof ArrayType array) {
      found.addAll(mentioned(array.getComponentType()));
    } else if (type instanceof WildcardType wildcard) {
      found.addAll(mentioned(wildcard.getExtendsBound()));
      found.addAll(mentioned(wildcard.getSuperBound()));
    } else if (type.getKind() == TypeKind.DECLARED) {
      DeclaredType declared = (DeclaredType) type;
      found.add(declared);
      declared.getTypeArguments().forEach(argument -> found.addAll(mentioned(argument)));
    }
    return found;
  }

  /** Returns whether generated code beside {@code from} can write the type, and draw no warning. */
  boolean canName(TypeMirror type, TypeElement from) {
    return mentioned(type).stream()
        .allMatch(
            one ->
                canSee(elementOf(one), from)
                    && one.getTypeArguments().size() == elementOf(one).getTypeParameters().size());
  }

  boolean canSee(TypeElement type, TypeElement from) {
    boolean samePackage = elements.getPackageOf(type).equals(elements.getPackageOf(from));
    return nest(type).stream()
        .allMatch(one -> samePackage ? !has(one, Modifier.PRIVATE) : has(one, Modifier.PUBLIC));
  }

  /** Returns the abstract methods of an interface that are not {@link Object}'s. */
  List<ExecutableElement> queries(TypeElement specification) {
    TypeElement object = elements.getTypeElement(Object.class.getName());
    List<ExecutableElement> ofObject = ElementFilter.methodsIn(object.getEnclosedElements());
    return ElementFilter.methodsIn(elements.getAllMembers(specification)).stream()
        .filter(method -> has(method, Modifier.ABSTRACT))
        .filter(method -> ofObject.stream().noneMatch(o -> o.toString().equals(method.toString())))
        .toList();
  }

  /** Returns a class that an annotation names, if it is given. */
  static Optional<TypeMirror> classValue(TypeElement type, Class<?> annotation, String name) {
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (is(mirror.getAnnotationType(), annotation)) {
        for (var entry : mirror.getElementValues().entrySet()) {
          if (entry.getKey().getSimpleName().contentEquals(name)) {
            if (!(entry.getValue().getValue() instanceof TypeMirror value)
                || value.getKind() == TypeKind.ERROR) {
              throw new Unresolved();
            }
            return Optional.of(value).filter(given -> given.getKind() != TypeKind.VOID);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses a class that generated code cannot name, or that the checker cannot instantiate. */
  void requireInstantiable(TypeElement type, Tag tag) throws AnnotationMisuse {
    if ((type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.RECORD)
        || has(type, Modifier.ABSTRACT)) {
      throw new AnnotationMisuse(
          type, tag, type.getSimpleName() + " must be a concrete class or a record");
    }
    if (!canSee(type, type)) {
      throw new AnnotationMisuse(
          type, tag, "generated code cannot name " + type.getSimpleName() + "; drop \"private\"");
    }
    if (type.getNestingKind() != NestingKind.TOP_LEVEL && !has(type, Modifier.STATIC)) {
      throw new AnnotationMisuse(
          type, tag, "make the nested class " + type.getSimpleName() + " static");
    }
  }
}
