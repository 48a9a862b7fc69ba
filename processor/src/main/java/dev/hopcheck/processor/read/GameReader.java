package dev.hopcheck.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.source.Positions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Reads an {@code @Oracle} or a {@code @Reduction}. */
final class GameReader {
  private static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

  private final TypeMirrors mirrors;
  private final Positions positions;

  GameReader(TypeMirrors mirrors, Positions positions) {
    this.mirrors = mirrors;
    this.positions = positions;
  }

  static boolean isGame(TypeElement type) {
    return type.getAnnotation(Oracle.class) != null || type.getAnnotation(Reduction.class) != null;
  }

  private record Member(VariableElement element, TypeMirror type, int hiddenBy) {}

  GameModel read(TypeElement type) throws AnnotationMisuse {
    boolean reduction = type.getAnnotation(Reduction.class) != null;
    if (reduction && type.getAnnotation(Oracle.class) != null) {
      throw new AnnotationMisuse(
          type, Tag.BAD_GAME, "a class is an @Oracle or a @Reduction, not both");
    }
    mirrors.requireInstantiable(type, Tag.BAD_GAME);
    DeclaredType specification = specification(type);
    requireNoOverride(type, TypeMirrors.elementOf(specification));
    List<ExecutableElement> constructors = constructors(type);
    if (constructors.isEmpty()) {
      throw new AnnotationMisuse(
          type, Tag.BAD_GAME, "give this game a constructor that is not private");
    }
    List<Member> fields = fields(type);
    ClassName name = ClassName.get(type);
    ClassName builders = ClassName.get(name.packageName(), name.simpleNames().get(0) + "Games");

    // A class in a file of another name draws a lint warning, which nothing suppresses, from any
    // signature in another file. A builder that nobody calls leaves such classes out.
    List<TypeMirror> signatures = new ArrayList<>(List.of(specification));
    type.getTypeParameters().forEach(variable -> signatures.addAll(variable.getBounds()));
    constructors.forEach(one -> one.getParameters().forEach(p -> signatures.add(p.asType())));
    fields.forEach(field -> signatures.add(field.type()));
    boolean typed =
        signatures.stream().noneMatch(this::mentionsAuxiliary)
            || positions.mentions(builders.simpleName());
    BiFunction<TypeMirror, TypeName, TypeName> written =
        (mirror, otherwise) ->
            mirror.getKind().isPrimitive() || (typed && mirrors.canName(mirror, type))
                ? TypeName.get(mirror)
                : otherwise;

    List<GameModel.ConstructorModel> makers = new ArrayList<>();
    Set<String> given = new HashSet<>();
    List<TypeMirror> inners = new ArrayList<>();
    for (ExecutableElement constructor : constructors) {
      int inner = reduction ? inner(constructor) : -1;
      makers.add(maker(type, constructor, inner, written));
      Set<String> own = new HashSet<>();
      constructor.getParameters().forEach(p -> own.add(p.asType() + " " + p));
      if (makers.size() == 1) {
        given.addAll(own);
      }
      given.retainAll(own);
      if (reduction) {
        inners.add(constructor.getParameters().get(inner).asType());
      }
    }
    List<GameModel.StateField> state = new ArrayList<>();
    for (Member field : fields) {
      boolean isArgument =
          TypeMirrors.has(field.element(), Modifier.FINAL)
              && given.contains(field.type() + " " + field.element());
      if (!isArgument
          && inners.stream().noneMatch(t -> mirrors.types().isSameType(t, field.type()))) {
        state.add(
            new GameModel.StateField(
                field.element().toString(),
                written.apply(field.type(), ClassName.OBJECT),
                field.hiddenBy()));
      }
    }
    List<TypeElement> nest = TypeMirrors.nest(type);
    return new GameModel(
        name,
        builders,
        TypeMirrors.has(nest.get(nest.size() - 1), Modifier.PUBLIC),
        typed ? type.getTypeParameters().stream().map(TypeVariableName::get).toList() : List.of(),
        written.apply(specification, ANY),
        ClassName.get(TypeMirrors.elementOf(specification)),
        makers,
        state);
  }

  private void requireNoOverride(TypeElement type, TypeElement specification)
      throws AnnotationMisuse {
    Elements elements = mirrors.elements();
    for (ExecutableElement helper :
        ElementFilter.methodsIn(elements.getAllMembers(specification))) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (helper.isDefault() && elements.overrides(method, helper, type)) {
          throw new AnnotationMisuse(
              method,
              Tag.BAD_GAME,
              Layer.overrideOf(type.getSimpleName().toString(), method.getSimpleName().toString()));
        }
      }
    }
  }

  static List<ExecutableElement> constructors(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(constructor -> !TypeMirrors.has(constructor, Modifier.PRIVATE))
        .toList();
  }

  private boolean mentionsAuxiliary(TypeMirror type) {
    return TypeMirrors.mentioned(type).stream()
        .flatMap(one -> TypeMirrors.nest(TypeMirrors.elementOf(one)).stream())
        .anyMatch(positions::isAuxiliary);
  }

  private GameModel.ConstructorModel maker(
      TypeElement type,
      ExecutableElement constructor,
      int inner,
      BiFunction<TypeMirror, TypeName, TypeName> written)
      throws AnnotationMisuse {
    if (!constructor.getTypeParameters().isEmpty()) {
      throw new AnnotationMisuse(
          constructor, Tag.BAD_GAME, "move the type parameters to the class");
    }
    List<GameModel.Argument> arguments = new ArrayList<>();
    for (VariableElement parameter : constructor.getParameters()) {
      TypeMirror erasure = mirrors.types().erasure(parameter.asType());
      if (!TypeMirrors.mentioned(erasure).stream()
          .allMatch(t -> mirrors.canSee(TypeMirrors.elementOf(t), type))) {
        throw new AnnotationMisuse(
            parameter, Tag.BAD_GAME, "generated code cannot name this type; drop \"private\"");
      }
      TypeName otherwise = arguments.size() == inner ? ANY : ClassName.OBJECT;
      arguments.add(
          new GameModel.Argument(
              parameter.toString(),
              written.apply(parameter.asType(), otherwise),
              TypeName.get(erasure)));
    }
    return new GameModel.ConstructorModel(arguments, inner);
  }

  private static int inner(ExecutableElement constructor) throws AnnotationMisuse {
    List<? extends VariableElement> parameters = constructor.getParameters();
    List<? extends VariableElement> candidates =
        parameters.stream().filter(one -> TypeMirrors.isInterface(one.asType())).toList();
    for (VariableElement candidate : candidates) {
      if (candidates.size() == 1 || candidate.getSimpleName().contentEquals("inner")) {
        return parameters.indexOf(candidate);
      }
    }
    throw new AnnotationMisuse(
        requireNonNull(constructor.getEnclosingElement()),
        Tag.NO_INNER,
        candidates.isEmpty()
            ? "each constructor of a reduction takes its inner oracle, by its specification's"
                + " interface; with no inner oracle, mark the class @Oracle"
            : "name the constructor's parameter for the inner oracle \"inner\"");
  }

  /** Returns the interface whose methods are the class's queries. */
  DeclaredType specification(TypeElement type) throws AnnotationMisuse {
    Optional<TypeMirror> named =
        TypeMirrors.classValue(type, Oracle.class, "value")
            .or(() -> TypeMirrors.classValue(type, Reduction.class, "value"));
    Map<TypeElement, DeclaredType> all = new LinkedHashMap<>();
    collectInterfaces(type.asType(), all);
    List<DeclaredType> candidates =
        all.values().stream()
            .filter(
                one ->
                    named.isPresent()
                        ? mirrors.types().isSameType(mirrors.types().erasure(one), named.get())
                        : all.values().stream().noneMatch(other -> isProperSubtype(other, one)))
            .toList();
    candidates = prefer(candidates, one -> !mirrors.queries(TypeMirrors.elementOf(one)).isEmpty());
    candidates = prefer(candidates, one -> !TypeMirrors.isJdk(one));
    if (candidates.size() != 1) {
      throw new AnnotationMisuse(
          type,
          Tag.NO_SPECIFICATION,
          candidates.isEmpty()
              ? type.getSimpleName()
                  + " has no specification; make it implement "
                  + named.map(Object::toString).orElse("an interface whose methods are its queries")
              : type.getSimpleName()
                  + (" implements " + candidates)
                  + "; name its specification in the annotation, as in @Oracle(Die.class)");
    }
    TypeElement chosen = TypeMirrors.elementOf(candidates.get(0));
    if (mirrors.queries(chosen).isEmpty()) {
      throw new AnnotationMisuse(
          type,
          Tag.EMPTY,
          "the specification " + chosen + " has no queries; give it an abstract method");
    }
    if (!mirrors.canSee(chosen, type)) {
      throw new AnnotationMisuse(
          type, Tag.BAD_GAME, "generated code cannot name " + chosen + "; open it up");
    }
    return candidates.get(0);
  }

  private boolean isProperSubtype(DeclaredType a, DeclaredType b) {
    return !a.asElement().equals(b.asElement())
        && mirrors.types().isSubtype(mirrors.types().erasure(a), mirrors.types().erasure(b));
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> better) {
    return all.stream().anyMatch(better) ? all.stream().filter(better).toList() : all;
  }

  private void collectInterfaces(TypeMirror type, Map<TypeElement, DeclaredType> found) {
    TypeElement element = TypeMirrors.elementOf(type);
    // javac leaves an unresolved interface out of the direct supertypes.
    element.getInterfaces().forEach(TypeMirrors::mentioned);
    TypeMirrors.mentioned(element.getSuperclass());
    for (TypeMirror parent : mirrors.types().directSupertypes(type)) {
      if (TypeMirrors.isInterface(parent)) {
        found.putIfAbsent(TypeMirrors.elementOf(parent), (DeclaredType) parent);
      }
      collectInterfaces(parent, found);
    }
  }

  private List<Member> fields(TypeElement type) {
    List<Member> fields = new ArrayList<>();
    TypeMirror at = type.asType();
    for (;
        at.getKind() == TypeKind.DECLARED && !TypeMirrors.isJdk(at);
        at = TypeMirrors.elementOf(at).getSuperclass()) {
      List<Member> own = new ArrayList<>();
      for (VariableElement field :
          ElementFilter.fieldsIn(TypeMirrors.elementOf(at).getEnclosedElements())) {
        if (!TypeMirrors.has(field, Modifier.STATIC)) {
          long hiddenBy =
              fields.stream().filter(f -> f.element().toString().equals(field.toString())).count();
          TypeMirror fieldType = mirrors.types().asMemberOf((DeclaredType) type.asType(), field);
          own.add(new Member(field, fieldType, (int) hiddenBy));
        }
      }
      fields.addAll(0, own);
    }
    return fields;
  }
}
